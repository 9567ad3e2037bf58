#include "figure/diagrams/canvas.hpp"
#include "viewing/clipping.hpp"

namespace frusta {

void wClippingDiagram(DiagramCanvas& c) {
    requiredFrustum(c.document);
    const Palette& colors = c.palette;
    const Camera camera = c.camera;
    std::array<Vec3, 2> segment = c.document.clipping.segment;
    if (!(distanceAhead(camera, segment[0]) * distanceAhead(camera, segment[1]) < 0)) {
        const double distance = camera.lookAt.distance();
        segment = {worldPointAt(camera, withClipXAndW(camera, Vec3(0), Vec2(-0.35, 0.8) * distance)),
                   worldPointAt(camera, withClipXAndW(camera, Vec3(0), Vec2(1.2, -0.5) * distance))};
        c.note("The lab's segment does not cross w = 0, so this one is an example.");
    }
    const Mat4 clipFromWorld = pipelineOf(camera).glClipFromWorld();
    const std::array ends{clipFromWorld * Vec4(segment[0], 1), clipFromWorld * Vec4(segment[1], 1)};
    const ClipPlanes planes = clipPlanes();
    const ClippedSegment clipped = clipSegment(ends[0], ends[1], std::span(planes).first(2));
    const double reach = 1.2 * std::max(std::abs(ends[0].w), std::abs(ends[1].w));
    const double wide = 1.15 * std::max({reach, std::abs(ends[0].x), std::abs(ends[1].x)});
    const Chart at = c.fit(c.room.inset(40, 14), {{-wide, -reach, 0}, {wide, reach, 0}});
    const auto place = [&](const Vec4& clip) { return at(clip.x, clip.w); };

    c.polygon({at(0, 0), at(-reach, reach), at(reach, reach)}, colors.projection, 0.14, 0);
    c.polygon({at(0, 0), at(-reach, -reach), at(reach, -reach)}, colors.muted, 0.08, 0);
    for (const double side : {-1, 1}) {
        c.line(at(0, 0), at(side * reach, reach), colors.projection, 2);
        c.dashes(at(0, 0), at(side * reach, -reach), colors.muted);
    }
    c.arrow(at(-wide, 0), at(wide, 0), colors.muted, 1);
    c.arrow(at(0, -reach), at(0, reach), colors.muted, 1);
    c.line(place(ends[0]), place(ends[1]), colors.accent, 1.3);
    if (clipped.visible) c.line(place(clipped.ends[0]), place(clipped.ends[1]), colors.accent, 4);
    for (const int end : {0, 1}) {
        c.handle(place(ends.at(end)), colors.accent,
                 {"Drag this end.", [=](Document& edited, const Vec2& to) {
                      edited.clipping.segment = segment;
                      edited.clipping.segment.at(end) = worldPointAt(
                          camera, withClipXAndW(camera, eyePointOf(camera, segment.at(end)), Vec2(at.back(to))));
                  }});
        c.label(place(ends.at(end)), (end == 0 ? "$A$ = " : "$B$ = ") + c.tuple(Vec2(ends.at(end).x, ends.at(end).w)),
                colors.accent, {ends.at(end).x, 0}, 14);
    }
    c.dot(place(glm::mix(ends[0], ends[1], ends[0].w / (ends[0].w - ends[1].w))), colors.accent, 4, true);
    c.label(at(reach, reach), "$x$ = $w$", colors.projection, {1, 1}, 14);
    c.label(at(-reach, reach), "$x$ = −$w$", colors.projection, {-1, 1}, 14);
    c.caption(at(0, -0.88 * reach), "behind the eye");
    c.label(at(wide, 0), "$x$", colors.muted, rightOf);
    c.label(at(0, reach), "$w$", colors.muted, {1, 1});
    if (!clipped.visible || clipped.cuts.empty())
        return c.formula(typesetMarkup("No part has −$w$ ≤ $x$ ≤ $w$, so nothing is kept"));
    const Cut& cut = clipped.cuts.back();
    const Formula a{"a", glm::dot(planes.at(cut.plane), ends[0])};
    c.dot(place(cut.point), colors.probe, 4.5);
    c.label(place(cut.point), c.stated({"t", cut.t}, colors.probe), colors.probe, rightOf, 14);
    c.formula(typesetMarkup(cut.plane == 0 ? "$a$, $b$ = $w$ + $x$ at $A$, $B$" : "$a$, $b$ = $w$ − $x$ at $A$, $B$"));
    c.working("t", a / (a - Formula("b", glm::dot(planes.at(cut.plane), ends[1]))), cut.t);
}

} // namespace frusta
