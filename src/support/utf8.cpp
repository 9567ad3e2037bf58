#include "support/utf8.hpp"

#include <array>
#include <bit>
#include <optional>

namespace frusta {
namespace {

/// Takes one character off the front, or one byte if that is malformed.
std::optional<char32_t> takeCharacter(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80) return lead;
    const auto extra = static_cast<std::size_t>(std::countl_one(lead)) - 1;
    if (extra < 1 || extra > 3 || extra > text.size()) return std::nullopt;
    char32_t code = lead & (0x3FU >> extra);
    for (const char byte : text.substr(0, extra)) {
        if ((byte & 0xC0) != 0x80) return std::nullopt;
        code = code << 6 | (byte & 0x3FU);
    }
    constexpr std::array<char32_t, 4> least{0, 0x80, 0x800, 0x10000};
    if (code < least.at(extra) || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return std::nullopt;
    text.remove_prefix(extra);
    return code;
}

} // namespace

void appendUtf8(std::string& text, char32_t codePoint) {
    if (codePoint > 0x10FFFF || (codePoint >= 0xD800 && codePoint <= 0xDFFF)) codePoint = 0xFFFD;
    const int extra = static_cast<int>(codePoint >= 0x80) + static_cast<int>(codePoint >= 0x800) +
                      static_cast<int>(codePoint >= 0x10000);
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads.at(extra) | codePoint >> (6 * extra));
    for (int i = extra - 1; i >= 0; --i) text += static_cast<char>(0x80 | (codePoint >> (6 * i) & 0x3F));
}

std::string encodeUtf8(std::u32string_view characters) {
    std::string text;
    for (const char32_t character : characters) appendUtf8(text, character);
    return text;
}

std::u32string decodeUtf8(std::string_view text) {
    std::u32string decoded;
    while (!text.empty()) decoded += takeCharacter(text).value_or(0xFFFD);
    return decoded;
}

bool isUtf8(std::string_view text) {
    while (!text.empty())
        if (!takeCharacter(text)) return false;
    return true;
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view from128 = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    std::string text;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        appendUtf8(text, code >= 128 && code < 160 ? from128[code - 128] : code);
    }
    return text;
}

std::string printable(std::string_view bytes) {
    std::string text = isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
    for (char& byte : text)
        if (static_cast<unsigned char>(byte) < 0x20 || byte == 0x7F) byte = ' ';
    return text;
}

} // namespace frusta
