// The parts that each description of a lens names.
#include "figure/drawing.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void drawAngle(OverlayBuilder& overlay, const ViewVolume& volume, bool across, const std::string& name, double radius,
               Color color) {
    const ViewWindow unit = volume.windowAt(1);
    const Vec3 from = across ? Vec3(unit.left, 0, -1) : Vec3(0, unit.bottom, -1);
    const Vec3 to = across ? Vec3(unit.right, 0, -1) : Vec3(0, unit.top, -1);
    const Pen pen{color, 2, false, Occlusion::ignore};
    for (const Vec3& side : {from, to})
        overlay.line({0, 0, 0}, directionOf(side) * radius, {color, 1, false, Occlusion::ignore});
    overlay.arc({0, 0, 0}, from, to, radius, pen);
    overlay.label({directionOf(to) * radius,
                   fmt::format("{} {}°", name, fixedText(fieldOfView(volume)[across ? 0 : 1].value, 1)), color,
                   across ? below : above});
}

void drawPhigs(const ObserverCanvas& canvas, OverlayBuilder& overlay, const PhigsLens& lens) {
    const Color color = canvas.palette.view;
    const Vec3 vrp = -lens.prp;
    const auto weight = [&](std::string_view name) { return canvas.marks({name}) ? 3.4 : 1.8; };
    const auto window =
        cornersOf(ViewWindow::around(lens.window.centre() + Vec2(vrp), lens.window.halfSize()), vrp.z + lens.viewPlane);
    const Vec3 centre = (window[0] + window[2]) / 2.0;
    overlay.loop(window, {canvas.palette.accent, weight("view_plane")});
    overlay.patch(window, canvas.palette.accent.faded(canvas.marks({"view_plane"}) ? 0.2 : 0.06));
    overlay.label({window[3], "view plane", canvas.palette.accent});
    overlay.line({0, 0, 0}, centre, {canvas.palette.accent, 1.1, true});
    if (glm::length(centre - vrp) > 0.2 * canvas.unit) {
        overlay.dot({centre, canvas.palette.accent, 3.5});
        overlay.label({centre, "CW", canvas.palette.accent, rightOf});
    }
    const Vec3 normalTip = vrp + Vec3(0, 0, 2 * canvas.unit);
    const Vec3 upTip =
        vrp + directionOf(transformDirection(glViewMatrix(canvas.document.camera), canvas.document.camera.lookAt.up)) *
                  (2 * canvas.unit);
    overlay.arrow(vrp, normalTip, {color, weight("vpn"), false, Occlusion::ignore});
    overlay.arrow(vrp, upTip, {color, weight("vup"), false, Occlusion::ignore});
    overlay.dot({vrp, color, canvas.marks({"vrp"}) ? 8.0 : 5.0});
    overlay.label({vrp, "VRP", color, below});
    overlay.label({normalTip, "VPN", color, below});
    overlay.label({upTip, "VUP", color});
}

} // namespace

void drawDescription(const ObserverCanvas& canvas) {
    const Camera& camera = canvas.document.camera;
    const auto volume = volumeOf(camera);
    if (!volume || canvas.state.viewFromSubject) return;
    OverlayBuilder overlay = canvas.inEye(camera, canvas.undivided());
    const Color color = canvas.palette.projection;
    const double radius = std::max(0.6 * volume->zNear, 1.3 * canvas.unit);
    const auto nearPlane = cornersOf(volume->window, -volume->zNear);
    const Vec3 onAxis{0, 0, -volume->zNear};

    if (kindOf(camera.lens) == LensKind::fov && canvas.marks({"fovy"}))
        drawAngle(overlay, *volume, false, "fovy", radius, color);
    if (kindOf(camera.lens) == LensKind::horizontalFov) drawAngle(overlay, *volume, true, "fovx", radius, color);
    if (kindOf(camera.lens) == LensKind::square) drawAngle(overlay, *volume, false, "view angle", radius, color);
    if (const auto* lens = std::get_if<FocalLens>(&camera.lens)) {
        overlay.line({0, 0, 0}, onAxis, {color, 2.2, false, Occlusion::ignore});
        overlay.label({onAxis / 2.0, fmt::format("{} mm", shortText(lens->focalLength, 3)), color, below});
        overlay.label({nearPlane[3],
                       fmt::format("sensor {} × {} mm", shortText(lens->sensor.x, 3), shortText(lens->sensor.y, 3)),
                       color});
    }
    if (kindOf(camera.lens) == LensKind::intrinsics) {
        overlay.line({0, 0, 0}, onAxis, {color, 2.2, false, Occlusion::ignore});
        overlay.dot({onAxis, color, 3.5});
        overlay.label({onAxis, "(cx, cy)", color, rightOf});
        overlay.label({onAxis / 2.0, "fx, fy", color, below});
        overlay.dot({nearPlane[3], color, 3.5});
        overlay.label({nearPlane[3], "pixel (0, 0)", color});
    }
    if (const auto* lens = std::get_if<PhigsLens>(&camera.lens)) drawPhigs(canvas, overlay, *lens);
    overlay.addTo(canvas.view);
}

} // namespace frusta
