// The parts that each description of a lens names.
#include "figure/drawing.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void drawAngle(Sketch& sketch, const ViewVolume& volume, bool across, const std::string& name, double radius,
               Color color) {
    const Window unit = volume.windowAt(1);
    const Vec3 from = across ? Vec3(unit.left, 0, -1) : Vec3(0, unit.bottom, -1);
    const Vec3 to = across ? Vec3(unit.right, 0, -1) : Vec3(0, unit.top, -1);
    const Pen pen{color, 2, false, Occlusion::ignore};
    for (const Vec3& side : {from, to})
        sketch.line({0, 0, 0}, directionOf(side) * radius, {color, 1, false, Occlusion::ignore});
    sketch.arc({0, 0, 0}, from, to, radius, pen);
    sketch.label({directionOf(to) * radius,
                  fmt::format("{} {}°", name, fixedText(fieldOfView(volume)[across ? 0 : 1].value, 1)), color,
                  across ? below : above});
}

void drawPhigs(const Stagehand& hand, Sketch& sketch, const PhigsLens& lens) {
    const Color color = hand.palette.view;
    const Vec3 vrp = -lens.prp;
    const auto weight = [&](std::string_view name) { return hand.marks({name}) ? 3.4 : 1.8; };
    const auto window =
        cornersOf(Window::around(lens.window.centre() + Vec2(vrp), lens.window.halfSize()), vrp.z + lens.viewPlane);
    const Vec3 centre = (window[0] + window[2]) / 2.0;
    sketch.loop(window, {hand.palette.accent, weight("view_plane")});
    sketch.patch(window, hand.palette.accent.faded(hand.marks({"view_plane"}) ? 0.2 : 0.06));
    sketch.label({window[3], "view plane", hand.palette.accent});
    sketch.line({0, 0, 0}, centre, {hand.palette.accent, 1.1, true});
    if (glm::length(centre - vrp) > 0.2 * hand.unit) {
        sketch.dot({centre, hand.palette.accent, 3.5});
        sketch.label({centre, "CW", hand.palette.accent, rightOf});
    }
    const Vec3 normalTip = vrp + Vec3(0, 0, 2 * hand.unit);
    const Vec3 upTip =
        vrp + directionOf(transformDirection(glViewMatrix(hand.document.camera), hand.document.camera.lookAt.up)) *
                  (2 * hand.unit);
    sketch.arrow(vrp, normalTip, {color, weight("vpn"), false, Occlusion::ignore});
    sketch.arrow(vrp, upTip, {color, weight("vup"), false, Occlusion::ignore});
    sketch.dot({vrp, color, hand.marks({"vrp"}) ? 8.0 : 5.0});
    sketch.label({vrp, "VRP", color, below});
    sketch.label({normalTip, "VPN", color, below});
    sketch.label({upTip, "VUP", color});
}

} // namespace

void drawDescription(const Stagehand& hand) {
    const Camera& camera = hand.document.camera;
    const auto volume = volumeOf(camera);
    if (!volume || hand.moment.viewFromSubject) return;
    Sketch sketch = hand.inEye(camera, hand.undivided());
    const Color color = hand.palette.projection;
    const double radius = std::max(0.6 * volume->zNear, 1.3 * hand.unit);
    const auto nearPlane = cornersOf(volume->window, -volume->zNear);
    const Vec3 onAxis{0, 0, -volume->zNear};

    if (kindOf(camera.lens) == LensKind::fov && hand.marks({"fovy"}))
        drawAngle(sketch, *volume, false, "fovy", radius, color);
    if (kindOf(camera.lens) == LensKind::horizontalFov) drawAngle(sketch, *volume, true, "fovx", radius, color);
    if (kindOf(camera.lens) == LensKind::square) drawAngle(sketch, *volume, false, "view angle", radius, color);
    if (const auto* lens = std::get_if<FocalLens>(&camera.lens)) {
        sketch.line({0, 0, 0}, onAxis, {color, 2.2, false, Occlusion::ignore});
        sketch.label({onAxis / 2.0, fmt::format("{} mm", shortText(lens->focalLength, 3)), color, below});
        sketch.label({nearPlane[3],
                      fmt::format("sensor {} × {} mm", shortText(lens->sensor.x, 3), shortText(lens->sensor.y, 3)),
                      color});
    }
    if (kindOf(camera.lens) == LensKind::intrinsics) {
        sketch.line({0, 0, 0}, onAxis, {color, 2.2, false, Occlusion::ignore});
        sketch.dot({onAxis, color, 3.5});
        sketch.label({onAxis, "(cx, cy)", color, rightOf});
        sketch.label({onAxis / 2.0, "fx, fy", color, below});
        sketch.dot({nearPlane[3], color, 3.5});
        sketch.label({nearPlane[3], "pixel (0, 0)", color});
    }
    if (const auto* lens = std::get_if<PhigsLens>(&camera.lens)) drawPhigs(hand, sketch, *lens);
    sketch.addTo(hand.view);
}

} // namespace frusta
