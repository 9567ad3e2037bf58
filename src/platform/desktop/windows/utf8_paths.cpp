// All our strings are UTF-8, and std::filesystem::path::string() gives UTF-8 too. But MinGW's GCC 12.2 makes a path
// from a string with mbrtowc, which knows only old code pages. The linker sends those calls here; see
// cmake/Windows.cmake.
#include <bit>
#include <cwchar>

/// One UTF-16 unit for each call. Of a character that needs two, the first takes three bytes and the second the last.
/// The linker chooses the name.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" std::size_t __wrap_mbrtowc(wchar_t* unit, const char* text, std::size_t length, std::mbstate_t* pending) {
    if (unit == nullptr || text == nullptr || pending == nullptr || length == 0) return 0;
    const auto byte = [&](std::size_t i) -> unsigned { return static_cast<unsigned char>(text[i]); };
    const auto give = [&](unsigned value, std::size_t used) {
        *unit = static_cast<wchar_t>(value);
        return used;
    };
    if (const auto start = static_cast<unsigned>(*pending); start != 0) {
        *pending = 0;
        return give(start | (byte(0) & 0x3F), 1);
    }
    const auto bytes = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[0])));
    if (bytes == 0) return give(byte(0), 1);
    constexpr unsigned replacement = 0xFFFD;
    if (bytes == 1 || bytes > 4 || bytes > length) return give(replacement, 1);
    unsigned code = byte(0) & (0x7FU >> bytes);
    for (std::size_t i = 1; i < bytes; ++i) {
        if ((byte(i) & 0xC0) != 0x80) return give(replacement, 1);
        code = code << 6 | (byte(i) & 0x3F);
    }
    if (bytes < 4) return give(code, bytes);
    *pending = static_cast<std::mbstate_t>(0xDC00 | (code & 0x3C0));
    return give(0xD800 | ((code - 0x10000) >> 10 & 0x3FF), 3);
}
