#include "figure/diagrams/canvas.hpp"

namespace frusta {

void thinLensDiagram(DiagramCanvas& c) {
    requiredFrustum(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const Optics& optics = c.document.projections.lens;
    const double z = -p.z;
    const double s = filmDistance(optics);
    const double focal = optics.focalLength;
    const double enlarged = enlargement(optics.aperture, 0.3 * (z + s));
    if (enlarged > 1) c.note(fmt::format("The lens and the blur are drawn {} times too large.", shortText(enlarged)));
    const Vec3 point{-z, p.y, 0};
    const auto rim = [&](double side) { return Vec3(0, side * enlarged * optics.aperture / 2, 0); };
    // A thin lens takes height/F off the slope of a ray.
    const auto onFilm = [&](double side) {
        return Vec3(s, rim(side).y + s * ((rim(side).y - p.y) / z - rim(side).y / focal), 0);
    };
    const double half = 1.15 * std::max({std::abs(onFilm(-1).y), std::abs(onFilm(1).y), rim(1).y, 0.05 * z});
    const double sharp = std::min(optics.focus, 2.5 * z);
    const Rect area{c.room.min + Vec2(30, 28), c.room.max - Vec2(96, 56)};
    const Chart at = c.fit(area, {point, {-sharp, half, 0}, {s, -half, 0}});
    const double foot = std::max(at(point).y, at(s, -half).y) + 26;

    Points glass;
    for (int i = 0; i < 32; ++i)
        glass.push_back(at(rim(unitCircle({11.25 * i}).y)) + Vec2(7 * unitCircle({11.25 * i}).x, 0));
    c.polygon(glass, colors.view, 0.15, 1.5);
    c.dashes(at(-std::max(z, sharp), 0), at(s, 0), colors.faint);
    c.dashes(at(-sharp, -half), at(-sharp, half), colors.view);
    c.line(at(s, -half), at(s, half), colors.projection, 2.4);
    c.polygon({at(point), at(rim(-1)), at(rim(1))}, colors.probe, 0.1, 0);
    for (const double side : {-1, 0, 1}) c.path({at(point), at(rim(side)), at(onFilm(side))}, colors.probe, 1.2);
    c.arrow(at(-z, 0), at(point) + Vec2(0, p.y > 0 ? 6 : -6), colors.accent, 3);
    c.arrow(at(s, 0) + Vec2(6, 0), at(onFilm(0)) + Vec2(6, 0), colors.accent, 2);
    c.probe(at(point), [=](const Vec2& to) { return Vec3(p.x, at.back(to).y, at.back(to).x); });
    const Formula blur = blurDiameter(optics, z);
    c.length(at, onFilm(-1), onFilm(1), {"b", blur.value()}, colors.probe, {1, 0.5}, enlarged);
    c.label(at(rim(1)), c.stated({"A", optics.aperture}, colors.view), colors.view, {-1, -1});
    c.dot(at(-focal, 0), colors.view, 3);
    c.label(at(-focal, 0), c.stated({"F", focal}, colors.view), colors.view, {-1, 1}, 14);
    c.handle(at(-sharp, -half), colors.view,
             {"Drag the plane that is in focus.", [=](Document& edited, const Vec2& to) {
                  double& focus = edited.projections.lens.focus;
                  focus = std::max(draggedLength(focus - sharp - at.back(to).x, focus), 1.05 * focal);
              }});
    c.label(at(-sharp, half), "in focus", colors.view, above, 14);
    c.label(at(s, half), "film", colors.projection, above, 14);
    c.dimension(at, {-z, 0, 0}, Vec3(0), foot, {"z", z}, colors.accent);
    c.dimension(at, {-sharp, 0, 0}, Vec3(0), foot + 26, {"S", optics.focus}, colors.view, optics.focus - sharp);
    c.dimension(at, Vec3(0), {s, 0, 0}, foot + 26, {"s", s}, colors.projection);
    c.working("b", blur, std::abs(onFilm(1).y - onFilm(-1).y) / enlarged);
}

} // namespace frusta
