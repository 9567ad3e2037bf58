// The pinhole and the thin lens.
#include "figure/labs/projection_parts.hpp"

namespace frusta {
namespace {

void drawOptics(const ObserverCanvas& canvas) {
    drawProjectors(canvas);
    const auto inUse = opticsInUse(canvas.document);
    if (!inUse) return;
    const Optics& optics = *inUse;
    const Camera& camera = canvas.document.camera;
    const ViewVolume volume = volumeOf(camera).value();
    const Palette& palette = canvas.palette;
    const double film = filmDistance(optics);
    const ViewWindow window = volume.windowAt(-film);
    const Vec2 half = glm::abs(window.halfSize());
    OverlayBuilder overlay = canvas.inEye(camera, canvas.undivided());
    overlay.box({{window.centre() - half, 0}, {window.centre() + half, film}}, {palette.ink, 1.3});
    overlay.circle({0, 0, 0}, optics.aperture / 2, {palette.accent, 2, false, Occlusion::ignore});
    overlay.label({{window.centre().x, window.centre().y - half.y, film}, "film", palette.ink, below});
    if (const Vec3 point = transformPoint(glViewMatrix(camera), probeInWorld(canvas.document)); point.z < 0) {
        // The two rays that graze the opening; a lens bends each towards the point's own focus.
        const double spread = optics.thinLens ? film * (-1 / point.z - 1 / optics.focus) : 1 - film / point.z;
        for (const double side : {-0.5, 0.5}) {
            const Vec3 rim{0, side * optics.aperture, 0};
            overlay.path(std::array{point, rim, point * (film / point.z) + rim * spread}, {palette.probe, 1.1});
        }
        overlay.dot({point, palette.probe, 5});
        overlay.dot({point * (film / point.z), palette.probe, 3});
    }
    overlay.addTo(canvas.view);
    hangPicture(canvas, window, -film, canvas.undivided());
    if (optics.thinLens) drawFixedWindow(canvas, volume, optics.focus, "in focus");
}

/// A pinhole's light grows with the hole's area; full brightness is reached at 1/75 of the film's distance.
double pinholeDarkness(const Optics& optics) {
    const double exposure = std::min(std::pow(75 * optics.aperture / optics.film, 2), 1.0);
    return 1 - std::pow(exposure, 1 / 2.2);
}

std::vector<CameraImage> pinholeImages(const PaneInput& input) {
    const Camera& camera = input.document.camera;
    const auto optics = opticsInUse(input.document);
    if (!optics) return {};
    return {{.camera = camera,
             .caption = "on the film",
             .frame = input.palette.muted,
             .throughOptics = true,
             .inverted = true,
             .darkness = pinholeDarkness(*optics)},
            {camera, "graphics camera", input.palette.projection}};
}

std::vector<CameraImage> thinLensImages(const PaneInput& input) {
    return {{.camera = input.document.camera,
             .frame = input.palette.projection,
             .throughOptics = opticsInUse(input.document).has_value()}};
}

} // namespace

PageDrawing pinholeDrawing() {
    return {.inObserver = drawOptics, .images = pinholeImages, .optics = [](const Document& document) {
                return document.projections.pinhole;
            }};
}

PageDrawing thinLensDrawing() {
    return {.inObserver = drawOptics, .images = thinLensImages, .optics = [](const Document& document) {
                return document.projections.lens;
            }};
}

} // namespace frusta
