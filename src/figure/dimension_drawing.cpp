// The layer that writes l, r, b, t, n and f on the view volume.
#include "figure/drawing.hpp"
#include "support/number_text.hpp"

namespace frusta {

void drawDimensions(const ObserverCanvas& canvas) {
    const Camera& camera = canvas.document.camera;
    const auto volume = volumeOf(camera);
    if (!volume || canvas.state.viewFromSubject) return;
    OverlayBuilder overlay(canvas.state.viewFromWorld * glm::inverse(glViewMatrix(camera)), {}, canvas.undivided());
    const Color color = canvas.palette.projection;
    const auto write = [&](const Vec3& at, const std::string& name, double value, const Vec2& side) {
        const auto fraction = canvas.document.display.fractions ? fractionText(value) : std::nullopt;
        overlay.label({at, name + " = " + fraction.value_or(roundedText(value)), color, side, Typeface::regular, 13});
    };
    const ViewWindow window = volume->windowAt(volume->zNear);
    const auto corners = cornersOf(window, -volume->zNear);
    write((corners[0] + corners[3]) / 2.0, "l", window.left, leftOf);
    write((corners[1] + corners[2]) / 2.0, "r", window.right, rightOf);
    write((corners[0] + corners[1]) / 2.0, "b", window.bottom, below);
    write((corners[2] + corners[3]) / 2.0, "t", window.top, above);
    for (const auto& [name, distance] : {std::pair{"n", volume->zNear}, {"f", volume->zFar}}) {
        if (std::isinf(distance)) continue;
        const ViewWindow section = volume->windowAt(distance);
        const double y = std::min({section.bottom, section.top, 0.0}) - 0.6 * canvas.unit;
        const Vec3 middle{0, y, -distance / 2};
        for (const double z : {0.0, -distance}) {
            overlay.arrow(middle, {0, y, z}, {color, 1.2, false, Occlusion::ignore});
            overlay.line({0, 0, z}, {0, y, z}, {canvas.palette.faint, 1});
        }
        write(middle, name, distance, below);
    }
    overlay.addTo(canvas.view);
}

} // namespace frusta
