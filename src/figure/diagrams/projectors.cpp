#include "figure/diagrams/canvas.hpp"

namespace frusta {

void projectorsDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredVolume(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const double size = 0.8 * std::abs(volume.windowAt(-p.z).halfSize().y);
    // The two angles of an oblique projection need the room, so it shows P alone.
    const bool oblique = glm::length(volume.slope) > 1e-9;
    const double extent = oblique ? 0 : size;
    const std::array<Vec3, 3> shape{p, p + Vec3(0.9, -0.9, -0.45) * extent, p + Vec3(-0.5, -1.25, 0.1) * extent};
    const double plane = volume.perspective ? 0.5 * -p.z : -p.z - 1.8 * size;
    const auto imageOf = [&](const Vec3& point) {
        const Vec3 onNear = imageOnNearPlane(c.camera, point);
        return volume.perspective ? onNear * (plane / volume.zNear)
                                  : onNear + Vec3(volume.slope, -1) * (plane - volume.zNear);
    };
    const auto sourceOf = [&](const Vec3& point) {
        return volume.perspective ? Vec3(0) : glm::mix(point, imageOf(point), oblique ? 1.2 : 1.5);
    };
    const Vec3 foot{Vec2(p), -plane};
    Box sheet;
    for (const Vec3& corner : shape) sheet.include(imageOf(corner));
    if (oblique) sheet.include(foot);
    const ViewWindow window = ViewWindow::around(
        Vec2(sheet.centre()), Vec2(sheet.size() * 0.5 + (oblique ? 0.25 * size : 0.3 * sheet.radius())) * Vec2(1.5, 1));
    std::vector<Vec3> shown(shape.begin(), shape.end());
    for (const Vec3& corner : cornersOf(window, -plane)) shown.push_back(corner);
    for (const Vec3& corner : shape) shown.push_back(sourceOf(corner));
    const Rect area{c.room.min + Vec2(40, 28), c.room.max - Vec2(40, volume.perspective ? 40 : 6)};
    const Mat3 facing(rotation({14}, unitAxis(0)) * rotation({-42}, unitAxis(1)));
    const Chart at = c.fit(area, shown, Fitting::readable, oblique ? facing : fromTheSide());

    c.polygon(windowOn(at, window, plane), colors.projection, 0.08, 1.4);
    c.polygon({at(shape[0]), at(shape[1]), at(shape[2])}, colors.accent, 0.22);
    c.polygon({at(imageOf(shape[0])), at(imageOf(shape[1])), at(imageOf(shape[2]))}, colors.projection, 0.35);
    for (const Vec3& corner : shape) {
        if (volume.perspective) c.line(at(corner), at(sourceOf(corner)), colors.probe, corner == p ? 1.7 : 1);
        else c.arrow(at(corner), at(sourceOf(corner)), colors.probe, corner == p ? 1.7 : 1);
    }
    c.probe(at(p), [=](const Vec2& to) { return at.back(to, p); });
    c.dot(at(imageOf(p)), colors.projection);
    c.label(at(imageOf(p)), "$P_prime$", colors.projection, {-1, -1}, 16);
    const Formula x{"x", p.x};
    c.tint("x", colors.probe);
    c.tint("x_prime", colors.projection);
    if (volume.perspective) {
        c.eye(at(Vec3(0)));
        c.dimension(at, Vec3(0), {0, 0, -plane}, area.max.y + 12, {"e", plane}, colors.projection);
        c.dimension(at, Vec3(0), {0, 0, p.z}, area.max.y + 36, {"d", -p.z}, colors.probe);
        c.working("x_prime", x * (Formula("e", plane) / Formula("d", -p.z)), imageOf(p).x);
    } else if (oblique) {
        const Vec3 shift = imageOf(p) - foot;
        const Formula d{"d", -p.z - plane};
        const Formula alpha{"alpha", Degrees::fromRadians(std::atan2(1, glm::length(volume.slope)))};
        c.dashes(at(p), at(foot), colors.muted);
        c.dashes(at(foot), at(foot + unitAxis(0) * (0.5 * size)), colors.muted);
        c.rightAngle(at(foot), at(p), at(imageOf(p)));
        c.angle(at, imageOf(p), -shift, p - imageOf(p), 0.35 * glm::length(shift), alpha, colors.accent);
        c.angle(at, foot, unitAxis(0), shift, 0.4 * glm::length(shift),
                {"phi", Degrees::fromRadians(std::atan2(-volume.slope.y, -volume.slope.x))}, colors.view);
        c.length(at, foot, imageOf(p), {"L", (d / tan(alpha)).value()}, colors.viewport, leftOf);
        c.label(at((p + foot) / 2.0), c.stated(d, colors.muted), colors.muted, below, 14);
        c.working("L", d / tan(alpha), glm::length(shift));
    } else {
        c.rightAngle(at(imageOf(p)), at(p), at(imageOf(p)) + Vec2(0, -20));
        c.measure(x, imageOf(p).x);
        c.formula(typesetMarkup("$x_prime$ = $x$ = " + c.number(p.x) + ", at any distance"));
    }
    c.label(at(Vec3(window.left, window.top, -plane)), "view plane", colors.projection, above, 14);
}

} // namespace frusta
