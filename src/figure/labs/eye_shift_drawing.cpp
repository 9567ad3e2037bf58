// The pages on which the eye moves behind a window that stays.
#include "figure/labs/projection_parts.hpp"
#include "parameters/validation.hpp"
#include "viewing/fit.hpp"

namespace frusta {
namespace {

void drawOffAxis(const ObserverCanvas& canvas) {
    const Camera& camera = canvas.document.camera;
    const auto volume = volumeOf(camera);
    drawProjectors(canvas);
    if (!volume) return;
    const double distance = camera.lookAt.distance();
    drawFixedWindow(canvas, *volume, distance, "fixed window");
    const Vec3 centre{volume->windowAt(distance).centre(), -distance};
    OverlayBuilder overlay = canvas.inEye(camera, canvas.undivided());
    overlay.line({0, 0, 0}, centre, {canvas.palette.accent, 1.4});
    overlay.arrow({0, 0, -distance}, centre, {canvas.palette.probe, 2.2, false, Occlusion::ignore});
    if (glm::length(Vec2(centre)) > 0.2 * canvas.unit) overlay.label({centre, "shear", canvas.palette.probe, rightOf});
    overlay.addTo(canvas.view);
}

Camera withEyeDragged(const Camera& camera, const Vec2& travelNdc) {
    const double distance = camera.lookAt.distance();
    return withEyeShifted(camera, {roundedFor(-travelNdc * (distance / 2), distance), 0}, distance);
}

void drawDollyZoom(const ObserverCanvas& canvas) {
    const Camera& camera = canvas.document.camera;
    drawProjectors(canvas);
    if (const auto volume = volumeOf(camera))
        drawFixedWindow(canvas, *volume, camera.lookAt.distance(), "keeps its size");
}

std::optional<std::array<Camera, 2>> usableStereoPair(const Document& document) {
    const auto pair = stereoPair(document.camera, document.projections.stereo);
    if (!isPerspective(document.camera) || problemOf(pair[0]) || problemOf(pair[1])) return std::nullopt;
    return pair;
}

void drawStereoPair(const ObserverCanvas& canvas) {
    drawProjectors(canvas);
    const auto pair = usableStereoPair(canvas.document);
    if (!pair) return;
    // The two share their window, so their names go beside their eyes.
    const double reach = canvas.document.projections.stereo.convergence;
    drawGhostCamera(canvas, (*pair)[0], canvas.palette.axes[0], "left", NameAt::eye, reach);
    drawGhostCamera(canvas, (*pair)[1], canvas.palette.axes[2], "right", NameAt::eye, reach);
}

std::vector<CameraImage> stereoImages(const PaneInput& input) {
    const auto pair = usableStereoPair(input.document);
    if (!pair) return {};
    const auto& [left, right] = *pair;
    const Palette& palette = input.palette;
    if (input.document.projections.anaglyph)
        return {{left, "", palette.projection, Channels::red}, {right, "", palette.projection, Channels::cyan}};
    return {{left, "left eye", palette.axes[0]}, {right, "right eye", palette.axes[2]}};
}

} // namespace

PageDrawing offAxisDrawing() { return {.inObserver = drawOffAxis, .dragCamera = withEyeDragged}; }

PageDrawing stereoDrawing() {
    return {.probe = ProbeUse::inImage, .inObserver = drawStereoPair, .images = stereoImages};
}

PageDrawing dollyZoomDrawing() { return {.inObserver = drawDollyZoom}; }

} // namespace frusta
