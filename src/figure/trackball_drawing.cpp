#include "figure/drawing.hpp"
#include "support/number_text.hpp"
#include "viewing/controls.hpp"

namespace frusta {

Rect ballArea(const Figure& figure) {
    const Rect square = figure.whole().fitting(1);
    return square.inset(0.03 * square.width());
}

void drawTrackball(Figure& figure, const Staging& staging) {
    if (!staging.document.display.trackball) return;
    const Rect area = ballArea(figure);
    const Color color = staging.palette.accent;
    View view = flatView(figure.whole());
    Sketch sketch(translation({area.centre(), 0}) * scaling({area.width() / 2, -area.height() / 2, 0}));
    sketch.circle({0, 0, 0}, 1, {color.faded(0.55), 1.1});
    if (staging.ball) {
        const Vec3 from = liftToBall((*staging.ball)[0]);
        const Vec3 to = liftToBall((*staging.ball)[1]);
        const Vec3 axis = directionOf(glm::cross(from, to));
        const Vec3 middle = sketch.arc({0, 0, 0}, from, to, 1, {color, 2.4});
        for (const Vec3& point : {from, to}) {
            sketch.line({0, 0, 0}, point, {color, 1.1, true});
            sketch.dot({point, color, 5, point == from});
        }
        sketch.label({from, "p₁", color, leftOf});
        sketch.label({to, "p₂", color, rightOf});
        sketch.arrow(-axis, axis, {staging.palette.ink, 1.6});
        sketch.label({axis, "axis p₁ × p₂", staging.palette.ink, rightOf});
        sketch.label(
            {middle, fixedText(glm::degrees(std::acos(std::clamp(glm::dot(from, to), -1.0, 1.0))), 1) + "°", color});
    }
    sketch.addTo(view);
    figure.views.push_back(std::move(view));
}

} // namespace frusta
