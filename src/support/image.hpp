#pragma once

#include <cstdint>
#include <vector>

namespace frusta {

struct Rgba8 {
    std::uint8_t r = 0, g = 0, b = 0, a = 255;
    bool operator==(const Rgba8&) const = default;
};

/// sRGB with straight alpha; rows run from the top.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<Rgba8> pixels{};

    static Image blank(int width, int height, Rgba8 fill = {}) {
        return {width, height, std::vector<Rgba8>(static_cast<std::size_t>(width) * height, fill)};
    }
    [[nodiscard]] const Rgba8& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
    Rgba8& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
    bool operator==(const Image&) const = default;
};

} // namespace frusta
