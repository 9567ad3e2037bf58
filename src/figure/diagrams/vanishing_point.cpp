#include "figure/diagrams/canvas.hpp"

namespace frusta {

void vanishingPointDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredFrustum(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    // The world's axis that recedes most surely has a vanishing point.
    const Mat3 view(glViewMatrix(c.camera));
    int axis = 0;
    for (const int other : {1, 2})
        if (std::abs(view[other].z) > std::abs(view[axis].z)) axis = other;
    const Vec3 way = view[axis] * (view[axis].z < 0 ? 1.0 : -1.0);
    const double n = volume.zNear;
    // From above, with ahead to the right, so +x is down.
    const auto flat = [](const Vec3& point) { return Vec3(-point.z, -point.x, 0); };
    const double reach = std::max(-p.z, 1.5 * n);
    const Vec3 vanishing = flat(imageOnNearPlane(c.camera, way * reach));
    const Vec3 onProjector = way * (p.z / way.z);
    const std::array starts{p, Vec3(onProjector.x + (p.x > onProjector.x ? -0.45 : 0.45) * reach, p.y, p.z)};
    const auto along = [&](const Vec3& start, double steps) { return flat(start + way * (steps * 0.3 * reach)); };
    const Rect area{c.room.min + Vec2(40, 24), c.room.max - Vec2(30, 30)};
    const Chart at = c.fit(area, {Vec3(0), vanishing, along(starts[0], -1), along(starts[1], -1), along(starts[0], 3.6),
                                  along(starts[1], 3.6)});

    c.line({at(n, 0).x, area.min.y + 20}, {at(n, 0).x, area.max.y - 20}, colors.projection);
    for (const Vec3& start : starts) {
        c.arrow(at(along(start, -1)), at(along(start, 3.6)), colors.accent, 2.2);
        for (const double step : {-1, 1, 3}) {
            const Vec3 point = along(start, step);
            if (point.x < n) continue;
            c.line(at(0, 0), at(point), colors.faint, 1);
            c.dot(at(point), colors.accent, 3);
            c.dot(at(point * (n / point.x)), colors.projection, 2.2);
        }
    }
    c.arrow(at(0, 0), at(along(onProjector, 3.6)), colors.viewport, 1.9);
    c.probe(at(flat(p)), [=](const Vec2& to) { return Vec3(-at.back(to).y, p.y, -at.back(to).x); });
    c.dot(at(vanishing), colors.viewport, 5);
    const Formula x = Formula("n", n) * (Formula("a_x", way.x) / Formula("a_d", -way.z));
    c.label(at(vanishing), c.stated({"x_v", x.value()}, colors.viewport), colors.viewport, {-1, way.x > 0 ? 1 : -1});
    c.label(at(along(onProjector, 2.4)), "the parallel projector", colors.viewport, above, 13);
    c.label(at(along(starts[1], 3.6)), "($a_x$, $a_d$) = " + c.tuple(Vec2(way.x, -way.z)), colors.accent,
            {-1, starts[1].x > p.x ? 1 : -1}, 14);
    c.label({at(n, 0).x, area.min.y + 20}, "near plane", colors.projection, above, 14);
    c.eye(at(0, 0));
    c.dimension(at, Vec3(0), {n, 0, 0}, area.max.y + 16, {"n", n}, colors.projection);
    for (const char* name : {"a_x", "a_d"}) c.tint(name, colors.accent);
    c.note(fmt::format("From above. The lines follow the world's {} axis.", "xyz"[axis]));
    c.working("x_v", x, -vanishing.y);
}

} // namespace frusta
