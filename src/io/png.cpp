#include "io/png.hpp"

#include <png.h>
#include <stb_image.h>
#include <zlib.h>

#include <algorithm>
#include <cstring>
#include <stdexcept>

namespace frusta {
namespace {

constexpr std::string_view sceneKeyword = "frusta-scene";

/// Holds nothing with a destructor, because libpng leaves by longjmp.
bool writePng(png_structp png, png_infop info, const Image& image, const std::string& scene, bool opaque) {
    if (setjmp(png_jmpbuf(png)) != 0) return false;
    png_set_IHDR(png, info, image.width, image.height, 8, opaque ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_RGBA,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    // Figures are mostly flat colour, which one cheap filter turns into runs of equal bytes.
    png_set_filter(png, 0, PNG_FILTER_UP);
    png_set_compression_strategy(png, Z_RLE);
    if (!scene.empty()) {
        png_text text{};
        text.compression = PNG_ITXT_COMPRESSION_NONE;
        text.key = const_cast<char*>(sceneKeyword.data());
        text.text = const_cast<char*>(scene.c_str());
        png_set_text(png, info, &text, 1);
    }
    png_write_info(png, info);
    if (opaque) png_set_filler(png, 0, PNG_FILLER_AFTER);
    for (int y = 0; y < image.height; ++y) png_write_row(png, &image.at(0, y).r);
    png_write_end(png, nullptr);
    return true;
}

} // namespace

std::string encodePng(const Image& image, const std::string& scene) {
    std::string bytes;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(
        png, &bytes,
        [](png_structp writer, png_bytep data, std::size_t size) {
            static_cast<std::string*>(png_get_io_ptr(writer))->append(reinterpret_cast<const char*>(data), size);
        },
        [](png_structp /*writer*/) {});
    const bool opaque =
        std::all_of(image.pixels.begin(), image.pixels.end(), [](Rgba8 pixel) { return pixel.a == 255; });
    const bool written = info != nullptr && writePng(png, info, image, scene, opaque);
    png_destroy_write_struct(&png, &info);
    if (!written) throw std::runtime_error("the picture could not be encoded as PNG");
    return bytes;
}

std::optional<std::string> sceneInPng(std::string_view bytes) {
    if (!bytes.starts_with("\x89PNG\r\n\x1A\n")) return std::nullopt;
    // A chunk is its length, its type, its data and a checksum. An uncompressed iTXt has five zeros after its keyword.
    const std::string header = "iTXt" + std::string(sceneKeyword) + std::string(5, '\0');
    for (bytes.remove_prefix(8); bytes.size() >= 12;) {
        const std::size_t length = png_get_uint_32(reinterpret_cast<png_const_bytep>(bytes.data()));
        if (length > bytes.size() - 12) break;
        if (const std::string_view chunk = bytes.substr(4, length + 4); chunk.starts_with(header))
            return std::string(chunk.substr(header.size()));
        bytes.remove_prefix(length + 12);
    }
    return std::nullopt;
}

std::optional<Image> decodeImage(std::string_view bytes, int largestSide) {
    if (!bytes.starts_with("\x89PNG") && !bytes.starts_with("\xFF\xD8")) return std::nullopt;
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto size = static_cast<int>(std::min<std::size_t>(bytes.size(), INT32_MAX));
    int width = 0;
    int height = 0;
    int channels = 0;
    if (stbi_info_from_memory(data, size, &width, &height, &channels) == 0 || width > largestSide ||
        height > largestSide)
        return std::nullopt;
    stbi_uc* pixels = stbi_load_from_memory(data, size, &width, &height, &channels, 4);
    if (pixels == nullptr) return std::nullopt;
    Image image = Image::blank(width, height);
    std::copy_n(reinterpret_cast<const Rgba8*>(pixels), image.pixels.size(), image.pixels.begin());
    stbi_image_free(pixels);
    return image;
}

} // namespace frusta
