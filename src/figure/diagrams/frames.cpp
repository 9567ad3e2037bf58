#include "figure/diagrams/canvas.hpp"
#include "viewing/fit.hpp"

namespace frusta {

void framesDiagram(DiagramCanvas& c) {
    const Palette& colors = c.palette;
    const Vec3 point = probeInWorld(c.document);
    const LookAt first = c.camera.lookAt;
    Camera other = c.camera;
    other.lookAt = c.document.pipeline.pinned.value_or(LookAt{
        first.at + transformDirection(rotation({125}, first.up), first.eye - first.at) * 0.8, first.at, first.up});
    if (!c.document.pipeline.pinned) c.note("No camera is pinned, so camera 2 is an example.");
    const std::array<Mat4, 3> frameFromWorld{identity, pipelineOf(c.camera).eyeFromWorld,
                                             pipelineOf(other).eyeFromWorld};
    const double arm =
        0.2 * std::max({glm::length(first.eye - point), glm::length(other.lookAt.eye - point), glm::length(point)});
    std::vector<Vec3> extent{point};
    for (const Mat4& frame : frameFromWorld)
        for (const Vec3& tip : {Vec3(0), unitAxis(0), unitAxis(1), unitAxis(2)})
            extent.push_back(transformPoint(glm::inverse(frame), tip * arm));
    const Chart at = c.fit({c.room.min + Vec2(40, 28), c.room.max - Vec2(40, 74)}, extent, Fitting::exact, fromAbove());
    const Mat4 view = glViewMatrix(c.camera);
    c.probe(at(point), [=](const Vec2& to) { return transformPoint(view, at.back(to, point)); });

    std::array<Vec3, 3> coordinates{};
    for (std::size_t i = 0; i < 3; ++i) {
        const Color color = std::array{colors.muted, colors.view, colors.accent}.at(i);
        const std::string name = std::array{"P_w", "P_1", "P_2"}.at(i);
        const Mat4 worldFromFrame = glm::inverse(frameFromWorld.at(i));
        const Vec3 origin = worldFromFrame[3];
        coordinates.at(i) = transformPoint(frameFromWorld.at(i), point);
        c.tint(name, color);
        const char* title = std::array{"world", "camera 1", "camera 2"}.at(i);
        const Rect legend = Rect(c.room).cutBottom(42).column(static_cast<int>(i), 3, 8);
        c.label(at(origin), title, color, above + leftOf, 14);
        c.text(legend.row(0, 2, 0).centre(), typesetText(title), color, 0.5, 12.5);
        c.text(legend.row(1, 2, 0).centre(), typesetMarkup("$" + name + "$ = " + c.tuple(coordinates.at(i))), color,
               0.5, 14, legend.width());
        // Walking along each axis by its coordinate ends at P.
        Vec3 reached = origin;
        for (int axis = 0; axis < 3; ++axis) {
            const Vec2 tip = at(origin + Vec3(worldFromFrame[axis]) * arm);
            c.arrow(at(origin), tip, color, 2);
            c.label(tip, std::array{"$x$", "$y$", "$z$"}.at(axis), color, tip - at(origin), 13);
            const Vec3 next = reached + Vec3(worldFromFrame[axis]) * coordinates.at(i)[axis];
            c.dashes(at(reached), at(next), color);
            reached = next;
        }
        c.measure({name, 0.0}, glm::length(reached - point) / arm);
        if (i == 0) continue;
        const LookAt pose = i == 1 ? first : other.lookAt;
        c.handle(at(origin), color, {"Drag this camera.", [=](Document& edited, const Vec2& to) {
                                         LookAt moved = pose;
                                         moved.eye = roundedFor(at.back(to, origin), pose.distance());
                                         if (cameraAxes(moved)[0] == Vec3(0)) return;
                                         if (i == 1) edited.camera.lookAt = moved;
                                         else edited.pipeline.pinned = moved;
                                     }});
    }
    c.formula(typesetMarkup("$P_2$ = $V_2$ $V_1$⁻¹ $P_1$ = $V_2$ " + c.tuple(coordinates[0]) + " = " +
                            c.tuple(coordinates[2])));
}

} // namespace frusta
