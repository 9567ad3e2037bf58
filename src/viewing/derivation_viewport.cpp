// The route from NDC to pixels.
#include "viewing/derivation.hpp"

namespace frusta {

std::vector<Factor> viewportFactors(const Camera& camera, bool centresAtWholeNumbers) {
    const ConventionRules& rules = rulesOf(camera.notation.convention);
    const Viewport viewport = viewportOf(camera);
    const Formula x("x", viewport.x);
    const Formula y("y", viewport.y);
    const Formula width("W", viewport.width);
    const Formula height("H", viewport.height);
    const Formula low("z_0", camera.depthRange.low);
    const Formula high("z_1", camera.depthRange.high);

    // Centres at whole numbers move everything half a pixel towards the origin.
    const Formula centreX = x + (centresAtWholeNumbers ? width - 1 : width) / 2;
    // glViewport's y counts from the image's bottom, even where the rows count from its top.
    const Formula centreY = rules.windowYDown ? Formula("H_image", camera.image.height) - y -
                                                    (centresAtWholeNumbers ? height + 1 : height) / 2
                                              : y + (centresAtWholeNumbers ? height - 1 : height) / 2;
    const bool flips = rules.windowYDown != rules.clipYDown;
    return {{"scale", scalingBy(width / 2, height / 2, rules.depthFromZero ? high - low : (high - low) / 2),
             "Stretch the square to the viewport's W by H pixels, and depth to the depth range z₀..z₁."},
            {"y flip", scalingBy(1, flips ? -1 : 1, 1),
             flips ? "Rows count from the top while NDC's y points up, so y is reflected."
                   : "Here rows count the way NDC's y points, so nothing flips. Choose Direct3D to see it do so."},
            {"translate", translationBy(centreX, centreY, rules.depthFromZero ? low : (low + high) / 2),
             centresAtWholeNumbers
                 ? "Move to the viewport's centre; its corner (x, y) counts from the image's bottom left. Pixel "
                   "centres are whole numbers, so the image starts at −½."
                 : "Move to the viewport's centre; its corner (x, y) counts from the image's bottom left. Pixel "
                   "centres are at halves, so the image starts at 0."}};
}

} // namespace frusta
