// What a depth buffer stores, and how finely.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

struct DepthFormat {
    int bits = 24;         ///< 4 to 24, for fixed point
    bool floating = false; ///< a 32-bit float instead
    bool operator==(const DepthFormat&) const = default;
};

/// The mapping from distance ahead of the eye to window depth.
struct DepthMapping {
    ViewVolume volume{};
    bool reversed = false;
    bool throughMinusOne = true; ///< NDC depth is −1..1, which costs a float its precision near window depth 0
    DepthRange range{};

    /// z₀ + (z₁ − z₀)·(1/n − 1/d) / (1/n − 1/f) in perspective, where d must be above 0, and
    /// z₀ + (z₁ − z₀)·(d − n) / (f − n) otherwise. Reversed depth swaps n and f.
    [[nodiscard]] double depthAt(double distance) const;
    /// The inverse of depthAt. In perspective, half of the range lies nearer than 2nf/(n + f).
    [[nodiscard]] double distanceAt(double depth) const;
    /// How far apart two surfaces near this distance must be for the buffer to tell them apart: one step, divided by
    /// the slope of depthAt. For b bits in perspective, that is d²(f − n) / (f·n·(2ᵇ − 1)).
    [[nodiscard]] double resolutionAt(double distance, DepthFormat format) const;
    /// The gap between the buffer's neighbouring values at this depth: 1/(2ᵇ − 1), or the spacing of floats there.
    [[nodiscard]] double stepAt(double depth, DepthFormat format) const;
};

/// Empty for a camera without a view volume, whose depth is no function of distance alone.
std::optional<DepthMapping> depthMappingOf(const Camera& camera);
/// The value that the buffer keeps for a window depth z in 0..1: round(z·(2ᵇ − 1)) / (2ᵇ − 1), or the nearest float.
double storedDepth(double depth, DepthFormat format);

} // namespace frusta
