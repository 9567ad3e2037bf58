#include "viewing/convention.hpp"

namespace frusta {

const ConventionRules& rulesOf(Convention convention) {
    // clang-format off
    static const std::array<ConventionRules, 5> rules{{
        // eye signs  clip y down  depth from 0  window y down  first centre
        {{1,  1,  1}, false,       false,        false,         0.5}, // OpenGL
        {{1,  1, -1}, false,       true,         true,          0.5}, // Direct3D
        {{1,  1,  1}, true,        true,         true,          0.5}, // Vulkan
        {{1,  1,  1}, false,       true,         true,          0.5}, // WebGPU and Metal
        {{1, -1, -1}, true,        true,         true,          0.0}, // OpenCV
    }};
    // clang-format on
    return rules.at(static_cast<std::size_t>(convention));
}

Mat4 eyeFromGlEye(Notation notation) { return scaling(rulesOf(notation.convention).eyeSigns); }

Mat4 clipFromGlClip(Notation notation) {
    const ConventionRules& rules = rulesOf(notation.convention);
    const Mat4 flips = scaling({1, rules.clipYDown ? -1 : 1, notation.reversedDepth ? -1 : 1});
    return rules.depthFromZero ? translation({0, 0, 0.5}) * scaling({1, 1, 0.5}) * flips : flips;
}

Mat4 viewportMatrix(const Viewport& viewport, ImageSize image, Convention convention, DepthRange depthRange) {
    const ConventionRules& rules = rulesOf(convention);
    const Vec2 half{viewport.width / 2.0, viewport.height / 2.0};
    Vec2 centre = Vec2(viewport.x, viewport.y) + half;
    if (rules.windowYDown) centre.y = image.height - centre.y;
    centre += rules.firstPixelCentre - 0.5;

    const double ySign = rules.windowYDown == rules.clipYDown ? 1 : -1;
    const double zScale = depthRange.span() / (rules.depthFromZero ? 1 : 2);
    // clang-format off
    return fromRows({half.x,  0,               0,       centre.x},
                    {0,       ySign * half.y,  0,       centre.y},
                    {0,       0,               zScale,  depthRange.high - zScale},
                    {0,       0,               0,       1});
    // clang-format on
}

} // namespace frusta
