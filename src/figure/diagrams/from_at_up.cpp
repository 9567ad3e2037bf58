#include "figure/diagrams/canvas.hpp"

namespace frusta {

void fromAtUpDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredFrustum(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const LookAt lookAt = c.camera.lookAt;
    const double distance = lookAt.distance();
    const double film = 0.55 * distance;
    const ViewWindow window = volume.windowAt(film);
    const Vec3 target{0, 0, -distance};
    const Vec3 up = 0.3 * distance * directionOf(lookAt.up * cameraAxes(lookAt));
    std::vector<Vec3> extent = sectionsOf(volume, {film});
    extent.insert(extent.end(), {Vec3(0), target, up, p});
    const Chart at =
        c.fit({c.room.min + Vec2(40, 26), c.room.max - Vec2(50, 62)}, extent, Fitting::readable, fromTheSide());
    const Vec2 from = at(Vec3(0));

    c.polygon(windowOn(at, window, film), colors.projection, 0.12);
    c.dashes(from, at(target), colors.view);
    c.arrow(from, at(up), colors.view, 2.2);
    c.line(from, at(p), colors.probe, 1.3);
    c.dot(at(p * (film / -p.z)), colors.probe, 3);
    for (const double y : {window.bottom, window.top}) c.line(from, at(Vec3(0, y, -film)), colors.accent, 1.1);
    c.probe(at(p), [=](const Vec2& to) { return at.back(to, p); });
    c.dot(from, colors.view, 5.5);
    c.label(from, "$F$ = " + c.tuple(lookAt.eye), colors.view, below, 14);
    const Camera camera = c.camera;
    c.handle(at(target), colors.view,
             {"Drag the point that the camera looks at.",
              [=](Document& edited, const Vec2& to) { edited.camera.lookAt.at = worldPointAt(camera, at.back(to)); }});
    c.label(at(target), "$A$ = " + c.tuple(lookAt.at), colors.view, below, 14);
    c.label(at(up), "$U$ = " + c.tuple(lookAt.up), colors.view, above, 14);
    c.angle(at, Vec3(0), {0, window.bottom, -film}, {0, window.top, -film}, 0.3 * film, {"v", fieldOfView(volume)[1]},
            colors.accent);
    c.label(at(Vec3(window.left, window.top, -film)), "film", colors.projection, above, 14);

    // Row vectors multiply from the left, so V is the transpose of the view matrix's rotation.
    const Pipeline pipeline = pipelineOf(camera);
    const Mat3 v = glm::transpose(Mat3(pipeline.eyeFromWorld));
    const Rect matrix = Rect::sized(c.room.max - Vec2(204, 50), {200, 50});
    for (int i = 0; i < 9; ++i)
        c.text(matrix.column(i % 3, 3, 0).row(i / 3, 3, 0).centre() + Vec2(26, 0),
               typesetText(c.number(v[i % 3][i / 3])), colors.view, 1, 12.5, 58);
    for (const auto& [x, inwards] : {std::pair{matrix.min.x, 4.0}, {matrix.max.x, -4.0}})
        c.path({{x + inwards, matrix.min.y}, {x, matrix.min.y}, {x, matrix.max.y}, {x + inwards, matrix.max.y}},
               colors.view, 1.1);
    c.text({matrix.min.x - 8, matrix.centre().y}, typesetMarkup("$V$ ="), colors.view, 1);
    const Vec3 offset = probeInWorld(c.document) - lookAt.eye;
    c.measure({"P_e", 0.0},
              glm::length(offset * v - trace(pipeline, probeInWorld(c.document)).eye) / glm::length(offset));
    for (const char* name : {"P_e", "P_w"}) c.tint(name, colors.probe);
    for (const char* name : {"F", "V"}) c.tint(name, colors.view);
    c.formula(typesetMarkup("$P_e$ = ($P_w$ − $F$) $V$ = " + c.tuple(offset) + " $V$ = " + c.tuple(offset * v)));
}

} // namespace frusta
