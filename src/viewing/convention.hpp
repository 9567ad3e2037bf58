// The graphics APIs differ in signs and ranges, not in the picture. Each is OpenGL's pipeline and two fixed matrices.
#pragma once

#include "viewing/linear.hpp"

#include <string_view>

namespace frusta {

enum class Convention { opengl, direct3d, vulkan, webgpu, opencv };
constexpr auto namesOf(Convention /*tag*/) {
    return std::to_array<std::string_view>({"opengl", "direct3d", "vulkan", "webgpu", "opencv"});
}

struct ConventionRules {
    std::string_view title;
    std::string_view summary;
    Vec3 eyeSigns; ///< its eye axes, against OpenGL's
    bool clipYDown;
    bool depthFromZero; ///< NDC depth is 0..1, not −1..1
    bool windowYDown;
    double firstPixelCentre;
};
const ConventionRules& rulesOf(Convention convention);

struct Notation {
    Convention convention = Convention::opengl;
    bool reversedDepth = false;
    bool operator==(const Notation&) const = default;
};

/// Its own inverse.
Mat4 eyeFromGlEye(Notation notation);
Mat4 clipFromGlClip(Notation notation);

struct ImageSize {
    int width = 800;
    int height = 600;

    [[nodiscard]] double aspect() const { return static_cast<double>(width) / height; }
    [[nodiscard]] Vec2 vector() const { return {width, height}; }
    bool operator==(const ImageSize&) const = default;
};
inline constexpr int largestImageSide = 16384;

/// The arguments of glViewport: from the image's bottom left in every convention.
struct Viewport {
    int x = 0;
    int y = 0;
    int width = 800;
    int height = 600;

    [[nodiscard]] double aspect() const { return ImageSize{width, height}.aspect(); }
    bool operator==(const Viewport&) const = default;
};

/// `depthRange` holds the arguments of glDepthRange.
Mat4 viewportMatrix(const Viewport& viewport, ImageSize image, Convention convention, const Vec2& depthRange = {0, 1});

} // namespace frusta
