#include "figure/diagrams/canvas.hpp"
#include "viewing/clipping.hpp"

namespace frusta {

void foreshorteningDiagram(DiagramCanvas& c) {
    requiredFrustum(c.document);
    requireAhead(c.document, &ClippingLab::receding);
    const Palette& colors = c.palette;
    const std::array ends{eyePointOf(c.camera, c.document.clipping.receding[0]),
                          eyePointOf(c.camera, c.document.clipping.receding[1])};
    // Seen from the side on which the segment's image has its full length.
    Vec3 way = directionOf(Vec3(Vec2(ends[1]) / -ends[1].z - Vec2(ends[0]) / -ends[0].z, 0));
    if (way == Vec3(0)) way = unitAxis(1);
    const auto place = [&](double s) {
        const Vec3 point = glm::mix(ends[0], ends[1], s);
        return Vec3(-point.z, glm::dot(point, way), 0);
    };
    const double screen = 0.72 * std::min(place(0).x, place(1).x);
    const auto image = [&](double s) { return place(s) * (screen / place(s).x); };
    const Rect area{c.room.min + Vec2(40, 30), c.room.max - Vec2(40, 64)};
    const Chart at = c.fit(area, {Vec3(0), place(0), place(1)});
    const double foot = std::max({at(0, 0).y, at(place(0)).y, at(place(1)).y});

    c.line(at(place(0)), at(place(1)), colors.accent, 3);
    c.line(at(image(0)) + Vec2(0, 16), at(image(1)) - Vec2(0, 24), colors.projection, 1.2);
    c.line(at(image(0)), at(image(1)), colors.projection, 3);
    for (const double s : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        c.line(at(0, 0), at(place(s)), s == 0.5 ? colors.probe : colors.faint, s == 0.5 ? 1.7 : 1);
        c.dot(at(place(s)), s == 0.5 ? colors.probe : colors.accent, 3.5);
        c.dot(at(image(s)), s == 0.5 ? colors.probe : colors.projection, 2.6);
    }
    const Formula t = screenFraction(0.5, place(0).x, place(1).x);
    c.label(at(place(0.5)), c.stated({"s", 0.5}, colors.probe), colors.probe, {1, 1});
    c.label(at(image(0.5)), c.stated({"t", t.value()}, colors.probe), colors.probe, {-1, -1});
    c.label(at(image(1)) - Vec2(0, 24), "screen", colors.projection, above, 14);
    c.eye(at(0, 0));
    for (const int end : {0, 1}) {
        const Vec3 start = ends.at(end);
        c.handle(at(place(end)), colors.accent,
                 {"Drag this end.", [=](Document& edited, const Vec2& to) {
                      const Vec3 moved = start + way * (at.back(to).y - glm::dot(start, way));
                      edited.clipping.receding.at(end) = worldPointAt(edited.camera, {Vec2(moved), -at.back(to).x});
                  }});
        c.dimension(at, Vec3(0), {place(end).x, 0, 0}, foot + 34 + 25 * end, {end == 0 ? "w_0" : "w_1", place(end).x},
                    colors.accent);
    }
    const double span = image(1).y - image(0).y;
    c.working("t", t, std::abs(span) > 1e-6 * screen ? (image(0.5).y - image(0).y) / span : t.value());
}

} // namespace frusta
