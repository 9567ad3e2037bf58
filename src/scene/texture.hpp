#pragma once

#include "support/color.hpp"
#include "viewing/linear.hpp"

#include <memory>

namespace frusta {

/// What a texture shows outside the coordinates 0 to 1.
enum class Wrap : std::uint8_t { repeat, clamp, mirror };

struct Sampler {
    std::array<Wrap, 2> wrap{};
    bool nearest = false; ///< texels are shown as squares, not blended
    /// Where the alpha is below this, the surface has a hole.
    float cutoff = 0;
};

/// What OpenGL gives at full size. (0, 0) is the image's top left corner.
Color sample(const Image& image, const Sampler& sampler, const Vec2& uv);

} // namespace frusta
