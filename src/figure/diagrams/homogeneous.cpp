#include "figure/diagrams/canvas.hpp"

namespace frusta {

void homogeneousDiagram(DiagramCanvas& c) {
    requiredVolume(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const Vec4 clip = glProjectionMatrix(c.camera) * Vec4(p, 1);
    const Vec3 point{clip.x, clip.w, 0};
    const Vec3 divided = point / clip.w;
    const Vec3 end = 1.25 * (clip.w > 1 ? point : divided);
    const double reach = std::max(1.2 * std::abs(end.x), 0.9 * end.y);
    const double side = clip.x > 0 ? -1 : 1;
    const Chart at = c.fit(c.room.inset(56, 14), {{-reach, -0.14 * end.y, 0}, {reach, end.y, 0}}, Fitting::exact);

    c.arrow(at(-reach, 0), at(reach, 0), colors.muted, 1);
    c.arrow(at(0, -0.14 * end.y), at(0, end.y), colors.muted, 1);
    c.line(at(-reach, 1), at(reach, 1), colors.projection, 2.2);
    c.line(at(-0.14 * end), at(end), colors.probe);
    c.dashes(at(point), at(point.x, 0), colors.faint);
    c.dashes(at(point), at(0, point.y), colors.faint);
    const Camera camera = c.camera;
    c.handle(at(point), colors.probe,
             {"Drag the point P.", [=](Document& edited, const Vec2& to) {
                  edited.probe = {worldPointAt(camera, withClipXAndW(camera, p, Vec2(at.back(to))))};
              }});
    c.label(at(point), "($x$, $w$) = " + c.tuple(Vec2(point)), colors.probe, {-side, 0});
    c.dot(at(divided), colors.projection, 4.5);
    c.label(at(divided), "($x_prime$, 1) = " + c.tuple(Vec2(divided)), colors.projection, {-1.5 * side, -1}, 14);
    c.label(at(side * reach, 1), "$w$ = 1", colors.projection, {side, 0});
    c.arrow(at(0, 0), at(0.5 * side * reach, 0), colors.accent, 3);
    c.label(at(0.5 * side * reach, 0), "a direction has $w$ = 0", colors.accent, below, 14);
    c.label(at(end), "all of this line is one point", colors.probe, {-side, 0}, 12.5);
    c.label(at(reach, 0), "$x$", colors.muted, rightOf);
    c.label(at(0, end.y), "$w$", colors.muted, {side, 0});
    for (const char* name : {"x", "w"}) c.tint(name, colors.probe);
    c.tint("x_prime", colors.projection);
    c.working("x_prime", Formula("x", clip.x) / Formula("w", clip.w),
              trace(pipelineOf(camera), probeInWorld(c.document)).ndc.value_or(Vec3(0)).x);
}

} // namespace frusta
