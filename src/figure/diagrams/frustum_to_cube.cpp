#include "figure/diagrams/canvas.hpp"

namespace frusta {

void frustumToCubeDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredVolume(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const double zNear = volume.zNear;
    const double zFar = std::isinf(volume.zFar) ? 6 * zNear : volume.zFar;
    if (std::isinf(volume.zFar)) c.note("The frustum goes on for ever, and fills the rest of the cube.");
    const auto across = [&](double ndcX, double distance) {
        const ViewWindow window = volume.windowAt(distance);
        return Vec3(window.centre().x + ndcX * window.halfSize().x, distance, 0);
    };
    const Rect area{c.room.min + Vec2(10, 26), c.room.max - Vec2(10, 44)};
    const Chart left = c.fit(area.column(0, 2, 64), {across(-1, zFar), across(1, zFar), across(-1, zNear),
                                                     across(1, zNear), across(0, volume.perspective ? 0 : zNear)});
    const Chart right = c.fit(area.column(1, 2, 64), {{-1, -1, 0}, {1, 1, 0}}, Fitting::exact);
    const Mat4 projection = projectionMatrix(volume);
    const auto inCube = [&](const Vec3& flat) {
        const Vec3 ndc = transformPoint(projection, {flat.x, 0, -flat.y});
        return right(ndc.x, ndc.z);
    };
    const auto both = [&](const std::vector<Vec3>& corners, Color color, double wash, double width) {
        std::array<Points, 2> shapes;
        for (const Vec3& corner : corners) {
            shapes[0].push_back(left(corner));
            shapes[1].push_back(inCube(corner));
        }
        for (const Points& shape : shapes) c.polygon(shape, color, wash, width);
    };
    both({across(-1, zNear), across(1, zNear), across(1, zFar), across(-1, zFar)}, colors.projection, 0.05, 0);
    c.polygon({left(across(-1, zNear)), left(across(1, zNear)), left(across(1, zFar)), left(across(-1, zFar))},
              colors.projection, 0, 2);
    c.box({right(-1, 1), right(1, -1)}, colors.projection, 0, 2);
    for (int i = 1; i < 8; ++i)
        both({across(-1, glm::mix(zNear, zFar, i / 8.0)), across(1, glm::mix(zNear, zFar, i / 8.0))}, colors.rule, 0,
             1);
    for (const double x : {-0.5, 0.0, 0.5}) both({across(x, zNear), across(x, zFar)}, colors.rule, 0, 1);
    const double half =
        std::min((zFar - zNear) / 16, 0.45 * std::abs(volume.windowAt(glm::mix(zNear, zFar, 0.125)).halfSize().x));
    for (int i = 0; i < 3; ++i) {
        const Vec3 centre = across(0.2, glm::mix(zNear, zFar, (3 + 5 * i) / 16.0));
        both({centre + Vec3(-half, -half, 0), centre + Vec3(half, -half, 0), centre + Vec3(half, half, 0),
              centre + Vec3(-half, half, 0)},
             std::array{colors.accent, colors.view, colors.viewport}.at(i), 0.3, 1.4);
    }
    const Vec3 probe{p.x, -p.z, 0};
    const double ndcX = transformPoint(projection, p).x;
    if (std::abs(ndcX) <= 1) both({across(ndcX, zNear), across(ndcX, zFar)}, colors.probe, 0, 1.7);
    if (std::abs(ndcX) <= 1 && probe.y >= zNear && probe.y <= zFar) c.dot(inCube(probe), colors.probe, 4.5);
    else c.note("P is outside this part of the volume.");
    if (c.room.contains(left(probe)))
        c.probe(
            left(probe), [=](const Vec2& to) { return Vec3(left.back(to).x, p.y, -left.back(to).y); }, leftOf);
    c.handle(left(across(1, zNear)), colors.projection,
             planeHandle(volume, true, [=](const Vec2& to) { return left.back(to).y; }));
    if (volume.perspective) {
        for (const double x : {-1, 1}) c.dashes(left(0, 0), left(across(x, zNear)), colors.projection);
        c.eye(left(0, 0), rightOf);
    }

    const double sign = eyeSignsOf(c.camera).z;
    const Mat4 own = clipFromGlClip(c.camera.notation) * projection * eyeFromGlEye(c.camera.notation);
    const auto depthOf = [&](double glZ) { return (clipFromGlClip(c.camera.notation) * Vec4(0, 0, glZ, 1)).z; };
    c.label(left(across(0, zFar)), "$z$ = " + c.number(-sign * zFar), colors.projection, above, 14);
    c.label(left(across(-1, zNear)), "$z$ = " + c.number(-sign * zNear), colors.projection, leftOf, 14);
    for (const double z : {-1, 1})
        c.label(right(0, z), "$z_prime$ = " + c.number(depthOf(z)), colors.projection, {0, -z}, 14);
    c.arrow(area.centre() - Vec2(22, 0), area.centre() + Vec2(22, 0), colors.ink, 1.4);
    c.label(area.centre(), volume.perspective ? "÷ $w$" : "$w$ = 1", colors.ink);
    c.caption({area.column(0, 2, 64).centre().x, c.room.max.y - 8}, "eye space, from above");
    c.caption({area.column(1, 2, 64).centre().x, c.room.max.y - 8}, "NDC");
    const Formula z{"z", sign * p.z};
    const Formula clipZ = Formula("A", entry(own, 2, 2)) * z + Formula("B", entry(own, 2, 3));
    c.tint("z", colors.probe);
    c.tint("z_prime", colors.probe);
    c.working("z_prime", volume.perspective ? clipZ / (sign > 0 ? -z : z) : clipZ,
              trace(pipelineOf(c.camera), probeInWorld(c.document)).ndc.value_or(Vec3(0)).z);
}

} // namespace frusta
