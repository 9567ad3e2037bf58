#include "figure/diagrams/canvas.hpp"

namespace frusta {

void similarTrianglesDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredFrustum(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const double sign = eyeSignsOf(c.camera).y;
    const Formula n{"n", volume.zNear};
    const Formula d{"d", -p.z};
    const Formula y{"y", sign * p.y};
    const Vec3 point{d.value(), p.y, 0};
    const Vec3 image{n.value(), imageOnNearPlane(c.camera, p).y, 0};
    const double end = 1.08 * std::max(n.value(), d.value());
    const Rect area{c.room.min + Vec2(36, 34), c.room.max - Vec2(76, 62)};
    const Chart at = c.fit(area, {Vec3(0), point, image, {end, 0, 0}});
    const double top = std::min({at(point).y, at(image).y, at(0, 0).y - 20});
    const double foot = std::max({at(point).y, at(image).y, at(0, 0).y});

    c.polygon({at(0, 0), at(point.x, 0), at(point)}, colors.probe, 0.08, 0);
    c.polygon({at(0, 0), at(image.x, 0), at(image)}, colors.projection, 0.25, 0);
    c.line(at(0, 0), at(point.x > image.x ? point : image), colors.probe);
    c.line({at(image).x, top}, {at(image).x, foot + 10}, colors.projection);
    c.rightAngle(at(point.x, 0), at(0, 0), at(point));
    c.probe(
        at(point), [=](const Vec2& to) { return Vec3(p.x, at.back(to).y, -at.back(to).x); }, Vec2(1, -1));
    c.length(at, {point.x, 0, 0}, point, y, colors.probe, rightOf);
    c.length(at, {image.x, 0, 0}, image, {"y_prime", (y * (n / d)).value()}, colors.projection, rightOf);
    c.dot(at(image), colors.projection);
    c.label(at(image), "$P_prime$", colors.projection, {-1, -1}, 16);
    c.eye(at(0, 0));
    c.dimension(at, Vec3(0), {image.x, 0, 0}, foot + 30, n, colors.projection);
    c.dimension(at, Vec3(0), {point.x, 0, 0}, foot + 56, d, colors.probe);
    c.label({at(image).x, top}, "near plane", colors.projection, above, 14);
    c.handle(at(image.x, 0), colors.projection,
             planeHandle(volume, true, [=](const Vec2& to) { return at.back(to).x; }));
    c.sightAxis(at(0, 0), at(end, 0));
    if (sign < 0) c.note("In this convention, y points down.");
    c.working("y_prime", y * (n / d), sign * image.y);
}

} // namespace frusta
