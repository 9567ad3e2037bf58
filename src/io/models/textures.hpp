// What the readers of textured models share.
#pragma once

#include "io/limits.hpp"
#include "support/image.hpp"

#include <fmt/format.h>

namespace frusta {

/// Frusta does not blend surfaces. Of a texture that asks for it, only the parts clearer than this are holes.
inline constexpr float clearAlpha = 0.05F;

inline bool isOpaque(const Image& image) {
    return std::all_of(image.pixels.begin(), image.pixels.end(), [](Rgba8 pixel) { return pixel.a == 255; });
}

inline std::string unreadableImage(std::string_view name) {
    return fmt::format("{} is missing, or is not a PNG or JPEG of up to {} pixels a side; its texture is left out",
                       name, limits::textureSide);
}

} // namespace frusta
