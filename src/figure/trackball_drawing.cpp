#include "figure/drawing.hpp"
#include "support/number_text.hpp"
#include "viewing/controls.hpp"

namespace frusta {

Rect ballArea(const Figure& figure) {
    const Rect square = figure.whole().fitting(1);
    return square.inset(0.03 * square.width());
}

void drawTrackball(Figure& figure, const PaneInput& input) {
    if (!input.document.display.trackball) return;
    const Rect area = ballArea(figure);
    const Color color = input.palette.accent;
    View view = flatView(figure.whole());
    OverlayBuilder overlay(translation({area.centre(), 0}) * scaling({area.width() / 2, -area.height() / 2, 0}));
    overlay.circle({0, 0, 0}, 1, {color.faded(0.55), 1.1});
    if (input.ball) {
        const Vec3 from = liftToBall((*input.ball)[0]);
        const Vec3 to = liftToBall((*input.ball)[1]);
        const Vec3 axis = directionOf(glm::cross(from, to));
        const Vec3 middle = overlay.arc({0, 0, 0}, from, to, 1, {color, 2.4});
        for (const Vec3& point : {from, to}) {
            overlay.line({0, 0, 0}, point, {color, 1.1, true});
            overlay.dot({point, color, 5, point == from});
        }
        overlay.label({from, "p₁", color, leftOf});
        overlay.label({to, "p₂", color, rightOf});
        overlay.arrow(-axis, axis, {input.palette.ink, 1.6});
        overlay.label({axis, "axis p₁ × p₂", input.palette.ink, rightOf});
        overlay.label(
            {middle, fixedText(glm::degrees(std::acos(std::clamp(glm::dot(from, to), -1.0, 1.0))), 1) + "°", color});
    }
    overlay.addTo(view);
    figure.views.push_back(std::move(view));
}

} // namespace frusta
