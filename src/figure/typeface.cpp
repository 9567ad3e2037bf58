#include "figure/typeface.hpp"

#include "figure/system_fonts.hpp"
#include "support/embedded.hpp"
#include "support/utf8.hpp"

#include <stb_truetype.h>

namespace frusta {
namespace {

const stbtt_fontinfo& fontInfo(Typeface face) {
    static const auto fonts = [] {
        std::array<stbtt_fontinfo, 4> all{};
        for (std::size_t i = 0; i < all.size(); ++i)
            stbtt_InitFont(&all.at(i),
                           reinterpret_cast<const unsigned char*>(fontFile(static_cast<Typeface>(i)).data()), 0);
        return all;
    }();
    return fonts.at(static_cast<std::size_t>(face));
}

struct Glyph {
    const stbtt_fontinfo* font;
    int index;
    float scale;
    double advance;
};

std::optional<SystemFont> fontWith(char32_t character, Typeface face) {
    for (const Typeface own : {face, Typeface::mono, Typeface::regular})
        if (stbtt_FindGlyphIndex(&fontInfo(own), static_cast<int>(character)) != 0)
            return SystemFont{fontFile(own), &fontInfo(own)};
    return character > 0xFF ? systemFontWith(character) : std::nullopt;
}

Glyph glyphOf(char32_t character, Typeface face, double size) {
    const stbtt_fontinfo* font = fontWith(character, face).value_or(SystemFont{{}, &fontInfo(Typeface::mono)}).info;
    const int index = stbtt_FindGlyphIndex(font, static_cast<int>(character));
    const float scale = stbtt_ScaleForMappingEmToPixels(font, static_cast<float>(size));
    int advance = 0;
    stbtt_GetGlyphHMetrics(font, index, &advance, nullptr);
    return {font, index, scale, advance * double{scale}};
}

struct GlyphBitmap {
    int left = 0, top = 0, width = 0, height = 0;
    std::vector<unsigned char> coverage;
};

/// A drag draws the same few digits in every frame, so glyphs are kept, at eighths of a pixel.
const GlyphBitmap& bitmapOf(const Glyph& glyph, double shift) {
    thread_local std::map<std::tuple<const stbtt_fontinfo*, int, float, int>, GlyphBitmap> kept;
    thread_local std::size_t keptPixels = 0;
    if (keptPixels > 2'000'000) {
        kept.clear();
        keptPixels = 0;
    }
    const auto eighths = static_cast<int>(std::lround(8 * shift));
    const auto [slot, isNew] = kept.try_emplace({glyph.font, glyph.index, glyph.scale, eighths});
    GlyphBitmap& bitmap = slot->second;
    if (!isNew) return bitmap;
    unsigned char* coverage =
        stbtt_GetGlyphBitmapSubpixel(glyph.font, glyph.scale, glyph.scale, static_cast<float>(eighths) / 8, 0,
                                     glyph.index, &bitmap.width, &bitmap.height, &bitmap.left, &bitmap.top);
    if (coverage != nullptr) std::copy_n(coverage, bitmap.width * bitmap.height, std::back_inserter(bitmap.coverage));
    stbtt_FreeBitmap(coverage, nullptr);
    keptPixels += bitmap.coverage.size() + sizeof bitmap;
    return bitmap;
}

/// Spreads the green channel by `reach` pixels along one axis.
void dilate(Image& image, int reach, int stepX, int stepY) {
    const Image before = image;
    for (int k = -reach; k <= reach; k += std::max(1, reach / 3)) {
        const int right = k * stepX;
        const int down = k * stepY;
        for (int y = std::max(0, -down); y < image.height - std::max(0, down); ++y) {
            const Rgba8* from = &before.at(0, y + down);
            Rgba8* to = &image.at(0, y);
            for (int x = std::max(0, -right); x < image.width - std::max(0, right); ++x)
                to[x].g = std::max(to[x].g, from[x + right].g);
        }
    }
}

} // namespace

std::string_view fontFile(Typeface face) {
    static const std::array files{embedded("fonts/regular"), embedded("fonts/bold"), embedded("fonts/mono"),
                                  embedded("fonts/italic")};
    return files.at(static_cast<std::size_t>(face));
}

std::string_view fontFileWith(char32_t character, Typeface face) {
    return fontWith(character, face).value_or(SystemFont{}).file;
}

double lineHeightOf(std::string_view file) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(file.data());
    stbtt_fontinfo font;
    stbtt_InitFont(&font, bytes, stbtt_GetFontOffsetForIndex(bytes, 0));
    return stbtt_ScaleForMappingEmToPixels(&font, 1) / stbtt_ScaleForPixelHeight(&font, 1);
}

double textWidth(std::string_view text, Typeface face, double size) {
    double width = 0;
    for (const char32_t character : decodeUtf8(text)) width += glyphOf(character, face, size).advance;
    return width;
}

Image rasteriseText(std::string_view text, Typeface face, double size, int margin) {
    Image image = Image::blank(static_cast<int>(textWidth(text, face, size)) + 2 * margin + 2,
                               static_cast<int>(size * labelHeight) + 2 * margin + 2);
    const int baseline = margin + static_cast<int>(std::lround(size * labelBaseline));
    double pen = margin;
    for (const char32_t character : decodeUtf8(text)) {
        const Glyph glyph = glyphOf(character, face, size);
        const GlyphBitmap& bitmap = bitmapOf(glyph, pen - std::floor(pen));
        for (int i = 0; i < std::ssize(bitmap.coverage); ++i) {
            const int x = static_cast<int>(pen) + bitmap.left + i % bitmap.width;
            const int y = baseline + bitmap.top + i / bitmap.width;
            if (x >= 0 && y >= 0 && x < image.width && y < image.height)
                image.at(x, y).r = image.at(x, y).g = std::max(image.at(x, y).r, bitmap.coverage[i]);
        }
        pen += glyph.advance;
    }
    dilate(image, margin, 1, 0);
    dilate(image, margin, 0, 1);
    return image;
}

} // namespace frusta
