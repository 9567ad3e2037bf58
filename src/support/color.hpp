#pragma once

#include "support/image.hpp"

#include <algorithm>
#include <cmath>

namespace frusta {

/// sRGB with straight alpha, each channel 0..1.
struct Color {
    float r = 0, g = 0, b = 0, a = 1;

    static constexpr Color hex(std::uint32_t rgb) {
        const auto channel = [&](int shift) { return static_cast<float>((rgb >> shift) & 255U) / 255; };
        return {channel(16), channel(8), channel(0), 1};
    }
    static constexpr Color of(Rgba8 bytes) {
        const auto channel = [](std::uint8_t byte) { return static_cast<float>(byte) / 255; };
        return {channel(bytes.r), channel(bytes.g), channel(bytes.b), channel(bytes.a)};
    }
    [[nodiscard]] constexpr Color faded(double opacity) const { return {r, g, b, a * static_cast<float>(opacity)}; }
    [[nodiscard]] Color mixed(const Color& other, double share) const {
        const auto t = static_cast<float>(share);
        return {std::lerp(r, other.r, t), std::lerp(g, other.g, t), std::lerp(b, other.b, t), std::lerp(a, other.a, t)};
    }
    [[nodiscard]] Rgba8 bytes() const {
        const auto byte = [](float channel) {
            return static_cast<std::uint8_t>(channel > 0 ? std::lround(std::min(channel, 1.0F) * 255) : 0);
        };
        return {byte(r), byte(g), byte(b), byte(a)};
    }
    bool operator==(const Color&) const = default;
};

inline constexpr Color white{1, 1, 1, 1};
inline constexpr Color transparent{0, 0, 0, 0};

} // namespace frusta
