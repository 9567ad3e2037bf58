#include "figure/diagrams/canvas.hpp"

namespace frusta {

void cameraFrameDiagram(DiagramCanvas& c) {
    const Palette& colors = c.palette;
    const LookAt& lookAt = c.camera.lookAt;
    const Mat3 axes = cameraAxes(lookAt);
    const Vec3 signs = eyeSignsOf(c.camera);
    // Drawn in the camera's own frame, so that every camera gets the same clear view.
    const Vec3 up = 1.3 * directionOf(lookAt.up * axes);
    const Vec3 gaze{0, 0, -1.9};
    const Chart at = c.fit(c.room.inset(60, 22), {{0, 1.3, 1.3}, {0, signs.y < 0 ? -1 : -0.45, -1.9}, {1.3, 0, 0}},
                           Fitting::exact, fromTheSide());
    const Vec2 eye = at(Vec3(0));

    c.polygon({at(Vec3(0, 0, 1.2)), at(Vec3(0, 0, -1.2)), at(Vec3(0, 1.3, -1.2)), at(Vec3(0, 1.3, 1.2))}, colors.view,
              0.06, 0);
    c.arrow(eye, at(gaze), colors.view, 1.3);
    c.line(eye, at(up), colors.view, 1.3, true);
    c.handle(at(up), colors.view,
             {"Drag up. While it stays in the shaded plane, the frame does not change.",
              [=](Document& edited, const Vec2& to) {
                  const Vec3 moved = at.back(to);
                  if (moved.y > 0.02) edited.camera.lookAt.up = glm::round(directionOf(axes * moved) * 100.0) / 100.0;
              }});
    const std::array<Vec3, 3> own{axes[0] * signs.x, axes[1] * signs.y, axes[2] * signs.z};
    for (int axis = 0; axis < 3; ++axis) {
        const std::string name = std::array{"u", "v", "w"}.at(axis);
        const Vec2 tip = at(unitAxis(axis) * signs);
        c.arrow(eye, tip, colors.axes.at(axis), 2.8);
        c.tint(name, colors.axes.at(axis));
        c.label(tip, "$" + name + "$ = " + c.tuple(own.at(axis)), colors.axes.at(axis),
                axis == 1   ? Vec2(up.z > 0 ? 1 : -1, 0)
                : axis == 0 ? Vec2(1, 1)
                            : Vec2(-0.3 * signs.z, signs.z),
                14);
        c.rightAngle(eye, tip, at(unitAxis((axis + 1) % 3) * signs));
    }
    c.label(at(up), "up = " + c.tuple(lookAt.up), colors.view, {-up.z, -0.3}, 14);
    c.label(at(gaze), "$g$ = at − eye", colors.view, above, 14);
    c.label(at(gaze), c.tuple(lookAt.at - lookAt.eye), colors.view, below, 14);
    c.eye(eye, {-0.5, 1});

    // Each convention's own rule, which must give the same vectors.
    const Vec3 w = -signs.z * directionOf(lookAt.at - lookAt.eye);
    const bool backwards = signs.z > 0;
    const Vec3 u = directionOf(backwards ? glm::cross(lookAt.up, w) : glm::cross(w, lookAt.up));
    const bool rightHanded = signs.y * signs.z > 0;
    c.measure({"v", 0.0}, glm::length((rightHanded ? glm::cross(w, u) : glm::cross(u, w)) - own[1]));
    const std::string product = backwards ? "up × $w$" : "$w$ × up";
    c.formula(typesetMarkup(backwards ? "$w$ = −" : "$w$ = ") +
              typesetFraction(typesetMarkup("$g$"), typesetMarkup("|$g$|")));
    c.formula(typesetMarkup("$u$ = ") + typesetFraction(typesetMarkup(product), typesetMarkup("|" + product + "|")));
    c.formula(typesetMarkup(rightHanded ? "$v$ = $w$ × $u$" : "$v$ = $u$ × $w$"));
}

} // namespace frusta
