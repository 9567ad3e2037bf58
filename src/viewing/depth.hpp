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
    Vec2 range{0, 1};

    [[nodiscard]] double depthAt(double distance) const;
    [[nodiscard]] double distanceAt(double depth) const;
    /// How far apart two surfaces near this distance must be for the buffer to tell them apart.
    [[nodiscard]] double resolutionAt(double distance, DepthFormat format) const;
    /// The gap between the buffer's neighbouring values at this depth.
    [[nodiscard]] double stepAt(double depth, DepthFormat format) const;
};

std::optional<DepthMapping> depthMappingOf(const Camera& camera);
/// The value that the buffer keeps for a window depth.
double storedDepth(double depth, DepthFormat format);

} // namespace frusta
