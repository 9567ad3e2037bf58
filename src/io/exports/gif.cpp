#include "io/exports/gif.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace frusta {
namespace {

constexpr int transparentIndex = 255;

void requireGif(int status) {
    if (status == GIF_ERROR) throw std::runtime_error("the animation could not be encoded as GIF");
}

/// Six bits of each channel.
std::size_t cellOf(Rgba8 pixel) {
    return std::size_t{pixel.r} >> 2 << 12 | std::size_t{pixel.g} >> 2 << 6 | std::size_t{pixel.b} >> 2;
}

struct Quantised {
    std::array<GifColorType, 256> palette{};
    std::vector<GifPixelType> indices;
};

/// Takes, again and again, the colour that the palette so far serves worst. Flat colours come out exact, and thin
/// lines keep theirs.
Quantised quantise(const Image& image) {
    struct Shade {
        Rgba8 color;
        double count = 0;
        double error = 1e9;
        GifPixelType index = 0;
    };
    std::vector<Shade> shades;
    std::vector<int> shadeOfCell(std::size_t{1} << 18, -1);
    for (const Rgba8 pixel : image.pixels) {
        int& shade = shadeOfCell[cellOf(pixel)];
        if (shade < 0) {
            shade = static_cast<int>(shades.size());
            shades.push_back({pixel});
        }
        shades[shade].count += 1;
    }
    for (Shade& shade : shades) shade.count = std::sqrt(shade.count);

    Quantised result;
    for (int index = 0; index < transparentIndex; ++index) {
        const Rgba8 chosen = std::max_element(shades.begin(), shades.end(), [](const Shade& a, const Shade& b) {
                                 return a.count * a.error < b.count * b.error;
                             })->color;
        result.palette.at(index) = {chosen.r, chosen.g, chosen.b};
        for (Shade& shade : shades) {
            const auto square = [](int difference) { return difference * difference; };
            const double error =
                square(shade.color.r - chosen.r) + square(shade.color.g - chosen.g) + square(shade.color.b - chosen.b);
            if (error >= shade.error) continue;
            shade.error = error;
            shade.index = static_cast<GifPixelType>(index);
        }
    }
    for (const Rgba8 pixel : image.pixels)
        result.indices.push_back(pixel.a < 128 ? GifPixelType{transparentIndex}
                                               : shades[shadeOfCell[cellOf(pixel)]].index);
    return result;
}

int appendGifBytes(GifFileType* file, const GifByteType* data, int size) {
    static_cast<std::string*>(file->UserData)->append(reinterpret_cast<const char*>(data), size);
    return size;
}

} // namespace

GifEncoder::GifEncoder(int width, int height) : m_file(EGifOpen(&m_bytes, appendGifBytes, nullptr)) {
    requireGif(m_file != nullptr ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(m_file, true);
    requireGif(EGifPutScreenDesc(m_file, width, height, 8, 0, nullptr));
    const std::array<GifByteType, 3> forever{1, 0, 0};
    requireGif(EGifPutExtensionLeader(m_file, APPLICATION_EXT_FUNC_CODE));
    requireGif(EGifPutExtensionBlock(m_file, 11, "NETSCAPE2.0"));
    requireGif(EGifPutExtensionBlock(m_file, forever.size(), forever.data()));
    requireGif(EGifPutExtensionTrailer(m_file));
}

GifEncoder::~GifEncoder() {
    if (m_file != nullptr) EGifCloseFile(m_file, nullptr);
}

void GifEncoder::add(const Image& frame, double seconds) {
    Quantised quantised = quantise(frame);
    const bool seeThrough = std::count(quantised.indices.begin(), quantised.indices.end(), transparentIndex) > 0;
    const GraphicsControlBlock control{seeThrough ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false,
                                       static_cast<int>(std::lround(seconds * 100)),
                                       seeThrough ? transparentIndex : NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    requireGif(EGifPutExtension(m_file, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    const ColorMapObject colors{256, 8, false, quantised.palette.data()};
    // Some versions of giflib would lose the last frame's copy of its palette.
    GifFreeMapObject(std::exchange(m_file->Image.ColorMap, nullptr));
    requireGif(EGifPutImageDesc(m_file, 0, 0, frame.width, frame.height, false, &colors));
    requireGif(EGifPutLine(m_file, quantised.indices.data(), static_cast<int>(quantised.indices.size())));
}

std::string GifEncoder::finish() {
    requireGif(EGifCloseFile(std::exchange(m_file, nullptr), nullptr));
    return std::move(m_bytes);
}

} // namespace frusta
