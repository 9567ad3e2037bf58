#include "figure/diagrams/canvas.hpp"

namespace frusta {

void stereoDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredFrustum(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const StereoRig& rig = c.document.projections.stereo;
    const double d = -p.z;
    const double screen = rig.convergence;
    const ViewWindow window = volume.windowAt(screen);
    const double enlarged = enlargement(rig.separation, 1.1 * std::abs(window.halfSize().x));
    if (enlarged > 1)
        c.note(fmt::format("From above. The separation and the parallax are drawn {} times too large.",
                           shortText(enlarged)));
    if (rig.toeIn) c.note("These are shifted windows, not toed-in eyes.");
    // From above, with ahead to the right, so +x is down.
    const Vec3 point{d, -p.x, 0};
    const auto eyeAt = [&](double side) { return Vec3(0, -side * enlarged * rig.separation / 2, 0); };
    const auto imageFor = [&](double side) { return glm::mix(eyeAt(side), point, screen / d); };
    const Vec3 leftEdge{screen, -window.left, 0};
    const Vec3 rightEdge{screen, -window.right, 0};
    const Rect area{c.room.min + Vec2(90, 24), c.room.max - Vec2(100, 52)};
    const Chart at = c.fit(area, {eyeAt(-1), eyeAt(1), leftEdge, rightEdge, point, imageFor(-1), imageFor(1)});

    c.line(at(leftEdge), at(rightEdge), colors.projection, 2.4);
    for (const double side : {-1, 1}) {
        const Color color = side < 0 ? colors.danger : colors.accent;
        c.polygon({at(eyeAt(side)), at(leftEdge), at(rightEdge)}, color, 0.05, 0);
        for (const Vec3& edge : {leftEdge, rightEdge}) c.line(at(eyeAt(side)), at(edge), color, 1.1, side > 0);
        c.line(at(eyeAt(side)), at(d > screen ? point : imageFor(side)), color, 1.8);
        c.dot(at(imageFor(side)), color, 3.2);
        c.handle(at(eyeAt(side)), color, {"Drag this eye.", [=](Document& edited, const Vec2& to) {
                                              double& separation = edited.projections.stereo.separation;
                                              separation =
                                                  draggedLength(-2 * side * at.back(to).y / enlarged, separation);
                                          }});
        c.label(at(eyeAt(side)), side < 0 ? "left eye" : "right eye", color, {-0.3, side}, 14);
    }
    const Formula s{"s", rig.separation};
    const Formula parallax = s * ((Formula("d", d) - Formula("c", screen)) / Formula("d", d));
    c.probe(at(point), [=](const Vec2& to) { return Vec3(-at.back(to).y, p.y, -at.back(to).x); });
    c.length(at, imageFor(-1), imageFor(1), {"p", parallax.value()}, colors.viewport, rightOf, enlarged);
    c.length(at, eyeAt(-1), eyeAt(1), s, colors.view, leftOf, enlarged);
    c.handle(at(leftEdge), colors.projection, {"Drag the shared window.", [=](Document& edited, const Vec2& to) {
                                                   edited.projections.stereo.convergence =
                                                       draggedLength(at.back(to).x, screen);
                                               }});
    c.label(at(leftEdge), "shared window", colors.projection, rightOf, 14);
    c.dimension(at, Vec3(0), {d, 0, 0}, area.max.y + 22, {"d", d}, colors.probe);
    c.dimension(at, Vec3(0), {screen, 0, 0}, area.max.y + 47, {"c", screen}, colors.projection);
    const auto eyes = stereoPair(c.camera, {rig.separation, screen, false});
    const auto ndcX = [&](const Camera& eye) {
        return transformPoint(pipelineOf(eye).glClipFromWorld(), probeInWorld(c.document)).x;
    };
    c.working("p", parallax, (ndcX(eyes[1]) - ndcX(eyes[0])) * window.halfSize().x);
}

} // namespace frusta
