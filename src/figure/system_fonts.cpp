#include "figure/system_fonts.hpp"

#include "platform/platform.hpp"
#include "support/algorithms.hpp"

#include "support/names.hpp"

#include <stb_truetype.h>

#include <array>
#include <map>
#include <mutex>
#include <utility>

namespace frusta {
namespace {

struct FontCandidate {
    std::filesystem::path path;
    bool tried = false;
    std::string_view file{}; ///< empty if it cannot be used
    stbtt_fontinfo info{};
};

/// Upright fonts without serifs suit the window's own best.
int rankOfFont(const std::filesystem::path& path) {
    const std::string name = lowerCase(path.stem().string());
    const auto hasAny = [&](std::initializer_list<const char*> words) {
        return anyOf(words, [&](const char* word) { return name.find(word) != std::string::npos; });
    };
    return (hasAny({"bold", "italic", "oblique", "light", "thin", "black", "condensed", "unifont", "lastresort"}) ? 2
                                                                                                                  : 0) +
           (hasAny({"sans", "segoeui", "msyh", "malgun", "nirmala", "leelaw"}) ? 0 : 1);
}

std::vector<FontCandidate> listSystemFonts() {
    std::vector<std::pair<int, std::filesystem::path>> found;
    for (const std::filesystem::path& folder : platform::fontFolders()) {
        std::error_code error;
        for (std::filesystem::recursive_directory_iterator at(folder, error), end; !error && at != end;
             at.increment(error))
            if (contains(std::array{".ttf", ".otf", ".ttc"}, lowerCase(at->path().extension().string())))
                found.emplace_back(rankOfFont(at->path()), at->path());
    }
    std::sort(found.begin(), found.end());
    std::vector<FontCandidate> fonts;
    fonts.reserve(found.size());
    for (auto& [rank, path] : found) fonts.push_back({std::move(path)});
    return fonts;
}

void openFont(FontCandidate& font) {
    const std::string_view file = platform::mapFile(font.path);
    const auto* bytes = reinterpret_cast<const unsigned char*>(file.data());
    const int offset = file.size() > 1024 ? stbtt_GetFontOffsetForIndex(bytes, 0) : -1;
    if (offset < 0 || stbtt_InitFont(&font.info, bytes, offset) == 0 ||
        static_cast<std::size_t>(font.info.index_map) + 2 > file.size())
        return;
    // stb_truetype stops the program at any other kind of character map.
    if (contains(std::array{0, 4, 6, 12}, bytes[font.info.index_map + 1])) font.file = file;
}

} // namespace

std::optional<SystemFont> systemFontWith(char32_t character) {
    static std::mutex guard;
    const std::lock_guard lock(guard);
    static std::vector<FontCandidate> fonts = listSystemFonts();
    static std::map<char32_t, std::optional<SystemFont>> known;
    const auto [slot, isNew] = known.try_emplace(character);
    for (auto font = fonts.begin(); isNew && !slot->second && font != fonts.end(); ++font) {
        if (!std::exchange(font->tried, true)) openFont(*font);
        if (!font->file.empty() && stbtt_FindGlyphIndex(&font->info, static_cast<int>(character)) != 0)
            slot->second = {font->file, &font->info};
    }
    return slot->second;
}

} // namespace frusta
