#pragma once

#include <optional>
#include <string_view>

struct stbtt_fontinfo;

namespace frusta {

struct SystemFont {
    std::string_view file; ///< of a collection, the first font is meant
    const stbtt_fontinfo* info;
};

/// A font of this machine with an outline for the character. The first call looks through the system's folders.
std::optional<SystemFont> systemFontWith(char32_t character);

} // namespace frusta
