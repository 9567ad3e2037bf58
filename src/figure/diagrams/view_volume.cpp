#include "figure/diagrams/canvas.hpp"

namespace frusta {

void viewVolumeDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredVolume(c.document);
    const Color color = c.palette.projection;
    const double zNear = volume.zNear;
    const double zFar = shownFar(volume);
    const ViewWindow window = volume.windowAt(zNear);
    std::vector<Vec3> extent = sectionsOf(volume, {zNear, zFar});
    extent.emplace_back(0);
    const Rect area{c.room.min + Vec2(84, 2), c.room.max - Vec2(20, 34)};
    const Chart at = c.fit(area, extent, Fitting::readable, fromTheSide());
    const Points front = windowOn(at, window, zNear);
    const Points back = windowOn(at, volume.windowAt(zFar), zFar);
    const Vec2 eye = at(Vec3(0));

    c.polygon(front, color, 0.2, 2.2);
    c.polygon(back, color, 0.06);
    for (std::size_t i = 0; i < 4; ++i) {
        c.line(front[i], back[i], color);
        if (zFar != volume.zFar) c.axisBreak(glm::mix(front[i], back[i], 0.3), back[i], color);
        if (volume.perspective) c.dashes(eye, front[i], color);
    }
    c.dashes(eye, at(Vec3(0, 0, -zFar)), c.palette.muted);
    const std::array<Formula, 4> edges{
        {{"b", window.bottom}, {"r", window.right}, {"t", window.top}, {"l", window.left}}};
    for (std::size_t i = 0; i < 4; ++i) {
        const Vec2 middle = (front[i] + front[(i + 1) % 4]) / 2.0;
        c.label(middle, "$" + edges.at(i).name() + "$", color, std::array{below, rightOf, above, leftOf}.at(i), 17);
        c.text(c.room.min + Vec2(0, 14 + 20 * std::array{2, 1, 3, 0}.at(i)), c.stated(edges.at(i), color), color, 0,
               14);
    }
    c.eye(eye, leftOf);
    c.dimension(at, Vec3(0), {0, 0, -zNear}, area.max.y + 6, {"n", zNear}, color);
    c.dimension(at, Vec3(0), {0, 0, -zFar}, area.max.y + 30, {"f", volume.zFar}, color,
                std::abs(volume.zFar) - std::abs(zFar));

    const auto distanceAt = [=](const Vec2& to) { return -at.back(to).z; };
    c.handle(at(Vec3(0, 0, -zNear)), color, planeHandle(volume, true, distanceAt));
    if (std::isfinite(volume.zFar))
        c.handle(at(Vec3(0, 0, -zFar)), color,
                 planeHandle(volume, false, [=](const Vec2& to) { return distanceAt(to) + volume.zFar - zFar; }));
    const Vec3 top{window.centre().x, window.top, -zNear};
    const bool centred = window.top == -window.bottom && window.top > 0;
    c.handle(at(top), color, {"Drag the top edge.", [=](Document& edited, const Vec2& to) {
                                  ViewVolume changed = volume;
                                  changed.window.top += at.back(to, top).y - top.y;
                                  if (centred && !(changed.window.top > 0)) return;
                                  if (centred) changed.window.bottom = -changed.window.top;
                                  edited.camera = withVolume(edited.camera, changed);
                              }});
    if (!volume.perspective || !centred) {
        const Formula scale = (volume.perspective ? 2 * Formula("n", zNear) : Formula(2)) / (edges[2] - edges[0]);
        return c.working("s_y", scale, entry(projectionMatrix(volume), 1, 1));
    }
    const Formula fovy{"fovy", fieldOfView(volume)[1]};
    for (const double y : {window.bottom, window.top}) c.line(eye, at(Vec3(0, y, -zNear)), c.palette.accent, 1.1);
    c.angle(at, Vec3(0), {0, window.bottom, -zNear}, {0, window.top, -zNear}, 0.3 * zNear, fovy, c.palette.accent);
    c.working("t", Formula("n", zNear) * tan(fovy / 2), window.top);
}

} // namespace frusta
