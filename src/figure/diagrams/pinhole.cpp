#include "figure/diagrams/canvas.hpp"

namespace frusta {

void pinholeDiagram(DiagramCanvas& c) {
    requiredFrustum(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const Optics& optics = c.document.projections.pinhole;
    const double z = -p.z;
    const double s = filmDistance(optics);
    const double size = std::max(std::abs(p.y), 0.1 * (z + s));
    const double enlarged = enlargement(optics.aperture, 0.2 * size);
    if (enlarged > 1) c.note(fmt::format("The hole and the blur are drawn {} times too large.", shortText(enlarged)));
    const Vec3 point{-z, p.y, 0};
    const auto rim = [&](double side) { return Vec3(0, side * enlarged * optics.aperture / 2, 0); };
    const auto onFilm = [&](double side) { return glm::mix(point, rim(side), (z + s) / z); };
    const double half = 1.3 * std::max({std::abs(onFilm(-1).y), std::abs(onFilm(1).y), 0.7 * size});
    const Rect area{c.room.min + Vec2(24, 24), c.room.max - Vec2(86, 34)};
    const Chart at = c.fit(area, {point, {s, half, 0}, {s, -half, 0}});
    const double foot = std::max(at(point).y, at(s, -half).y) + 28;

    c.box({at(0, half), at(s, -half)}, colors.muted, 0.08, 0);
    for (const double side : {-1, 1}) c.path({at(rim(side)), at(0, side * half), at(s, side * half)}, colors.ink, 2.4);
    c.line(at(s, -half), at(s, half), colors.projection, 2.4);
    c.dashes(at(-z, 0), at(s, 0), colors.faint);
    c.polygon({at(point), at(onFilm(-1)), at(onFilm(1))}, colors.probe, 0.18, 1.1);
    c.arrow(at(-z, 0), at(point) + Vec2(0, p.y > 0 ? 6 : -6), colors.accent, 3);
    c.arrow(at(s, 0) - Vec2(7, 0), at(onFilm(0)) - Vec2(7, 0), colors.accent, 2);
    c.probe(at(point), [=](const Vec2& to) { return Vec3(p.x, at.back(to).y, at.back(to).x); });
    const Formula blur = blurDiameter(optics, z);
    c.length(at, onFilm(-1), onFilm(1), {"b", blur.value()}, colors.probe, rightOf, enlarged);
    c.label(at(rim(-1)), c.stated({"A", optics.aperture}, colors.view), colors.view, {-1, 1});
    c.handle(at(rim(1)), colors.view, {"Drag the hole's edge.", [=](Document& edited, const Vec2& to) {
                                           double& aperture = edited.projections.pinhole.aperture;
                                           aperture = draggedLength(2 * at.back(to).y / enlarged, aperture);
                                       }});
    c.handle(at(s, half), colors.projection, {"Drag the film.", [=](Document& edited, const Vec2& to) {
                                                  edited.projections.pinhole.film = draggedLength(at.back(to).x, s);
                                              }});
    c.label(at(s, half), "film", colors.projection, {1, 1}, 14);
    c.dimension(at, {-z, 0, 0}, Vec3(0), foot, {"z", z}, colors.accent);
    c.dimension(at, Vec3(0), {s, 0, 0}, foot, {"s", s}, colors.projection);
    c.working("b", blur, (onFilm(1).y - onFilm(-1).y) / enlarged);
}

} // namespace frusta
