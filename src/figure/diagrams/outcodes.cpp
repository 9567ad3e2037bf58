#include "figure/diagrams/canvas.hpp"
#include "viewing/clipping.hpp"
#include "viewing/fit.hpp"

namespace frusta {

void outcodesDiagram(DiagramCanvas& c) {
    requiredVolume(c.document);
    requireAhead(c.document, &ClippingLab::segment);
    const Palette& colors = c.palette;
    const Mat4 clipFromWorld = pipelineOf(c.camera).clipFromWorld();
    const std::array ends{clipFromWorld * Vec4(c.document.clipping.segment[0], 1),
                          clipFromWorld * Vec4(c.document.clipping.segment[1], 1)};
    const ClipPlanes planes = clipPlanes(c.camera.notation.convention);
    const auto sides = std::span(planes).first(4);
    const ClippedSegment clipped = clipSegment(ends[0], ends[1], sides);
    const double up = rulesOf(c.camera.notation.convention).clipYDown ? -1 : 1;
    const auto flat = [&](const Vec4& clip) { return Vec3(clip.x / clip.w, up * clip.y / clip.w, 0); };
    const Vec3 reach = glm::max(glm::max(glm::abs(flat(ends[0])), glm::abs(flat(ends[1]))) * 1.15, Vec3(2, 1.8, 0));
    const Rect area = c.room.inset(40, 6);
    const Chart at = c.fit(area, {-reach, reach}, Fitting::free);
    const auto bits = [](Outcode code) {
        return fmt::format("{}{}{}{}", code & 1, code >> 1 & 1, code >> 2 & 1, code >> 3 & 1);
    };

    c.box({at(-1, 1), at(1, -1)}, colors.projection, 0.08, 2.2);
    for (const double side : {-1, 1}) {
        c.dashes(at(side, -reach.y), at(side, reach.y), colors.projection);
        c.dashes(at(-reach.x, side), at(reach.x, side), colors.projection);
    }
    c.line(at(flat(ends[0])), at(flat(ends[1])), colors.probe, 1.3);
    if (clipped.visible) c.line(at(flat(clipped.ends[0])), at(flat(clipped.ends[1])), colors.probe, 4);
    for (const int end : {0, 1}) {
        const double depth = divideByW(ends.at(end)).z;
        c.handle(at(flat(ends.at(end))), colors.probe,
                 {"Drag this end.", [=](Document& edited, const Vec2& to) {
                      const Vec3 moved =
                          transformPoint(glm::inverse(clipFromWorld), {at.back(to).x, up * at.back(to).y, depth});
                      edited.clipping.segment.at(end) = roundedFor(moved, edited.camera.lookAt.distance());
                  }});
        c.label(at(flat(ends.at(end))), (end == 0 ? "$A$: " : "$B$: ") + bits(clipped.outcodes.at(end)), colors.probe);
    }
    for (std::size_t i = 0; i < clipped.cuts.size(); ++i) {
        const Cut& cut = clipped.cuts[i];
        c.dot(at(flat(cut.point)), colors.accent, 4.5);
        c.label(at(flat(cut.point)), fmt::format("$t_{}$ = {}", i + 1, c.number(cut.t)), colors.accent, below, 14);
        c.measure({"cut", 1.0}, std::abs(flat(cut.point)[cut.plane / 2]));
    }
    for (const double x : {-1, 0, 1})
        for (const double y : {-1, 0, 1})
            c.label(at(x * (1 + reach.x) / 2, y == 0 ? -0.7 : y * (1 + reach.y) / 2) + Vec2(0, 14),
                    bits(outcodeOf({2 * x, 2 * y * up, 0, 1}, sides)), colors.muted, above, 13);
    c.note("The bits are x < −w, x > w, y < −w and y > w. Near and far add two more.");
    if (clipped.cuts.empty())
        return c.formula(
            typesetMarkup(bits(clipped.outcodes[0]) + (clipped.visible ? " or " : " and ") + bits(clipped.outcodes[1]) +
                          (clipped.visible ? " = 0000, so it is accepted" : " ≠ 0000, so it is rejected")));
    const Vec4& plane = planes.at(clipped.cuts[0].plane);
    const Formula a{"a", glm::dot(plane, ends[0])};
    c.tint("t_1", colors.accent);
    c.formula(typesetMarkup(std::string("$a$, $b$ = $w$ ") +
                            std::array{"+ $x$", "− $x$", "+ $y$", "− $y$"}.at(clipped.cuts[0].plane) + " at $A$, $B$"));
    c.working("t_1", a / (a - Formula("b", glm::dot(plane, ends[1]))), clipped.cuts[0].t);
}

} // namespace frusta
