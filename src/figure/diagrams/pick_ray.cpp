#include "figure/diagrams/canvas.hpp"

namespace frusta {

void pickRayDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredVolume(c.document);
    const Palette& colors = c.palette;
    const Camera camera = c.camera;
    const Pixel pixel = c.document.picking.pixel;
    const Vec2 ndc = ndcOfPixel(camera, pixel);
    const double zFar = shownFar(volume);
    const auto onRay = [&](double distance) {
        return Vec3(volume.windowAt(distance).centre() + ndc * volume.windowAt(distance).halfSize(), -distance);
    };
    std::vector<Vec3> extent = sectionsOf(volume, {volume.zNear, zFar});
    extent.insert(extent.end(), {onRay(volume.perspective ? 0 : volume.zNear), onRay(zFar)});
    const Chart at =
        c.fit({c.room.min + Vec2(60, 6), c.room.max - Vec2(10, 6)}, extent, Fitting::readable, fromTheSide());
    const Points front = windowOn(at, volume.windowAt(volume.zNear), volume.zNear);
    const Points back = windowOn(at, volume.windowAt(zFar), zFar);

    c.polygon(front, colors.viewport, 0.12);
    c.polygon(back, colors.projection, 0.04, 1.2);
    for (std::size_t i = 0; i < 4; ++i) c.line(volume.perspective ? at(Vec3(0)) : front[i], back[i], colors.rule, 1);
    c.line(at(onRay(volume.zNear)), at(onRay(zFar)), colors.probe, 2.4);
    if (zFar != volume.zFar) c.axisBreak(at(onRay(volume.zNear)), at(onRay(zFar)), colors.probe);
    if (volume.perspective) {
        c.dashes(at(Vec3(0)), at(onRay(volume.zNear)), colors.probe);
        c.eye(at(Vec3(0)));
    }
    const ViewWindow window = volume.windowAt(volume.zNear);
    c.handle(at(onRay(volume.zNear)), colors.probe,
             {"Drag the pixel.", [=](Document& edited, const Vec2& to) {
                  const Vec2 moved = (Vec2(at.onPlane(to, -volume.zNear)) - window.centre()) / window.halfSize();
                  edited.picking.pixel = pixelAtNdc(camera, moved);
              }});
    c.dot(at(onRay(zFar)), colors.probe, 4.5);
    const DepthMapping mapping = depthMappingOf(camera).value();
    const Mat4 worldFromEye = glm::inverse(glViewMatrix(camera));
    for (const bool isNear : {true, false}) {
        const double distance = isNear ? volume.zNear : volume.zFar;
        const double depth = isNear == mapping.reversed ? mapping.range.high : mapping.range.low;
        const std::string place =
            std::isinf(distance) ? "infinitely far" : c.tuple(transformPoint(worldFromEye, onRay(distance)));
        const std::string name = isNear ? "$P_0$" : "$P_1$";
        c.label(at(onRay(isNear ? distance : zFar)), name, colors.probe, above, 16);
        c.text({c.room.min.x, c.room.max.y - (isNear ? 32 : 10)},
               typesetMarkup(fmt::format("depth {}: {} = {}", c.number(depth), name, place)), colors.probe, 0, 14);
    }
    c.label(front[3], fmt::format("pixel ({}, {})", pixel.x, pixel.y), colors.viewport, {-1, -1}, 14);
    c.label(back[3], "far plane", colors.projection, leftOf, 14);
    c.note("The points are in the world. Pixels count from the top left.");
    const Viewport viewport = viewportOf(camera);
    const Formula i{"i", static_cast<double>(pixel.x)};
    for (const char* name : {"i", "W"}) c.tint(name, colors.viewport);
    c.working("x_ndc",
              2 * ((viewport.x == 0 ? i : i - Formula("x_0", viewport.x)) + 0.5) / Formula("W", viewport.width) - 1,
              transformPoint(glProjectionMatrix(camera), onRay(volume.zNear)).x);
}

} // namespace frusta
