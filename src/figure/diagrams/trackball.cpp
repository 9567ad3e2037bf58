#include "figure/diagrams/canvas.hpp"
#include "viewing/controls.hpp"

namespace frusta {

void trackballDiagram(DiagramCanvas& c) {
    const Palette& colors = c.palette;
    const std::array<Vec2, 2> cursors = c.document.diagram.ball;
    const std::array lifted{liftToBall(cursors[0]), liftToBall(cursors[1])};
    // The screen lies flat, and the ball rises from it towards the viewer.
    const Mat3 turn(rotation({-64}, unitAxis(0)));
    const Chart at =
        c.fit(c.room.inset(30, 10), {{-1.3, -1.15, 0}, {1.3, 1.15, 0}, Vec3(0, 1.1, 0) * turn}, Fitting::exact, turn);

    c.polygon({at(-1.3, -1.15), at(1.3, -1.15), at(1.3, 1.15), at(-1.3, 1.15)}, colors.muted, 0.07, 0);
    Points dome;
    for (int i = 0; i < 72; ++i) {
        const Vec3 rim(unitCircle({5.0 * i}), 0);
        dome.push_back(at(i <= 36 ? rim * turn : rim));
        if (i < 36 && i % 2 == 0) c.line(at(rim), at(Vec3(unitCircle({5.0 * i + 5}), 0)), colors.accent, 1);
    }
    c.polygon(dome, colors.accent, 0.07, 1.5);
    const Vec3 product = glm::cross(lifted[0], lifted[1]);
    const Quat whole = trackballRotation(cursors[0], cursors[1]);
    Points fan;
    for (int i = 0; i <= 24; ++i) fan.push_back(at(glm::slerp(identityRotation, whole, i / 24.0) * lifted[0]));
    c.path(fan, colors.probe, 2.6);
    fan.push_back(at(0, 0));
    c.polygon(fan, colors.probe, 0.1, 0);
    for (const int end : {0, 1}) {
        const Vec2 cursor = at(Vec3(cursors.at(end), 0));
        const Vec2 side = end == 0 ? leftOf : rightOf;
        c.line(at(0, 0), at(lifted.at(end)), colors.probe, 1.3);
        c.dashes(cursor, at(lifted.at(end)), colors.muted);
        c.dot(at(lifted.at(end)), colors.probe, 4.5);
        c.label(at(lifted.at(end)), fmt::format("$p_{}$", end + 1), colors.probe, side, 16);
        c.tint(fmt::format("p_{}", end + 1), colors.probe);
        c.handle(cursor, colors.view,
                 {"Drag the cursor. The camera's image turns with it.", [=](Document& edited, const Vec2& to) {
                      auto& ball = edited.diagram.ball;
                      ball.at(end) = glm::round(glm::clamp(Vec2(at.onPlane(to, 0)), -1.15, 1.15) * 100.0) / 100.0;
                      edited.camera.lookAt =
                          orbited(edited.camera.lookAt, trackballRotation(ball[0], ball[1]) * glm::conjugate(whole));
                  }});
        c.label(cursor, fmt::format("$i_{}$ = {}", end + 1, c.tuple(cursors.at(end))), colors.view, below, 14);
    }
    const Formula theta{
        "theta", Degrees::fromRadians(2 * std::atan2(glm::length(Vec3(whole.x, whole.y, whole.z)), std::abs(whole.w)))};
    c.angle(at, Vec3(0), lifted[0], lifted[1], 0.25, theta, colors.probe);
    c.arrow(at(0, 0), at(product), colors.viewport, 2);
    c.label(at(product), "axis $p_1$ × $p_2$", colors.viewport, rightOf, 14);
    c.dot(at(0, 0), colors.ink, 2.5);
    c.label(at(-1.3, -1.15), "screen", colors.muted, {1, -1}, 12.5);
    c.formula(typesetMarkup(fmt::format("cos $theta$ = $p_1$ · $p_2$ = {} · {} = {}", c.tuple(lifted[0]),
                                        c.tuple(lifted[1]), c.number(glm::dot(lifted[0], lifted[1])))));
}

} // namespace frusta
