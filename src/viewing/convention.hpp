// The graphics APIs differ in signs and ranges, not in the picture. Each is OpenGL's pipeline and two fixed matrices.
#pragma once

#include "viewing/linear.hpp"

namespace frusta {

enum class Convention { opengl, direct3d, vulkan, webgpu, opencv };

struct ConventionRules {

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

/// diag(eyeSigns, 1), which is its own inverse. A convention's view matrix is this times OpenGL's.
Mat4 eyeFromGlEye(Notation notation);
/// In this order: y′ = −y if clip y points down; z′ = −z for reversed depth; z′ = (z + w)/2 if depth starts at 0.
/// A convention's projection is this, times OpenGL's, times eyeFromGlEye.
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

/// The arguments of glDepthRange: z₀ and z₁ in formulas.
struct DepthRange {
    double low = 0;
    double high = 1;

    [[nodiscard]] double span() const { return high - low; }
    [[nodiscard]] double middle() const { return (low + high) / 2; }
    bool operator==(const DepthRange&) const = default;
};

/// NDC to window coordinates. In OpenGL:
///     x′ = x·W/2 + x₀ + W/2,   y′ = y·H/2 + y₀ + H/2,   z′ = z·(z₁ − z₀)/2 + (z₀ + z₁)/2.
/// Where rows count from the top, the centre's y is the image's height minus that, and y is negated unless clip y
/// points down already. Where depth starts at 0, z′ = z·(z₁ − z₀) + z₀. OpenCV takes ½ off x′ and y′.
Mat4 viewportMatrix(const Viewport& viewport, ImageSize image, Convention convention, DepthRange depthRange = {});

} // namespace frusta
