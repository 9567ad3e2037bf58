#include "figure/palette.hpp"

namespace frusta {

Color Palette::of(Transform transform) const {
    return std::array{muted, view, projection, viewport}.at(static_cast<std::size_t>(transform));
}

Palette paletteOf(Theme theme, bool highContrast) {
    const auto c = Color::hex;
    Palette palette = theme == Theme::light ? Palette{c(0xFFFFFF), c(0xE8EBF0),
                                                      c(0xF1F3F7), c(0xDADFE7),
                                                      c(0x1B2433), c(0x626E82),
                                                      c(0xA9B2C1), c(0x0A8A66),
                                                      c(0xD26E00), c(0x7C3AED),
                                                      c(0xD92474), c(0x2563EB),
                                                      c(0xD42A2A), {c(0xDC3F3F), c(0x2C9A42), c(0x2A6AE0)}}
                                            : Palette{c(0x1A1F29), c(0x0F131A),
                                                      c(0x272E3B), c(0x363F50),
                                                      c(0xE8ECF3), c(0x9BA7BA),
                                                      c(0x5E6A7E), c(0x38CFA2),
                                                      c(0xFFA63D), c(0xB592FF),
                                                      c(0xFF6FAE), c(0x6CA4FF),
                                                      c(0xFF7070), {c(0xFF7373), c(0x62CF78), c(0x6CA4FF)}};
    if (highContrast) {
        for (Color* color : {&palette.view, &palette.projection, &palette.viewport, &palette.probe})
            *color = color->mixed(palette.ink, 0.12);
        palette.muted = palette.muted.mixed(palette.ink, 0.6);
        palette.faint = palette.faint.mixed(palette.ink, 0.3);
        palette.rule = palette.rule.mixed(palette.ink, 0.15);
    }
    return palette;
}

Color distinctColor(int object) {
    // Steps of the golden angle keep any few consecutive hues far apart.
    const double hue = std::fmod(object * 0.6180339887, 1.0);
    const double brightness = 0.97 - 0.13 * (object % 3);
    const auto channel = [&](double offset) {
        const double ramp = std::clamp(std::abs(std::fmod(hue * 6 + offset, 6.0) - 3) - 1, 0.0, 1.0);
        return static_cast<float>(brightness * (0.25 + 0.75 * ramp));
    };
    return {channel(0), channel(4), channel(2), 1};
}

} // namespace frusta
