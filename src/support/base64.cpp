#include "support/base64.hpp"

#include <array>

namespace frusta {
namespace {

constexpr std::string_view base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

} // namespace

std::string toBase64Url(std::string_view bytes) {
    std::string text;
    unsigned bits = 0;
    int count = 0;
    for (const char byte : bytes) {
        bits = bits << 8 | static_cast<unsigned char>(byte);
        for (count += 8; count >= 6; count -= 6) text += base64Digits[bits >> (count - 6) & 63U];
    }
    if (count > 0) text += base64Digits[bits << (6 - count) & 63U];
    return text;
}

std::optional<std::string> fromBase64Url(std::string_view text) {
    static constexpr auto digitOf = [] {
        std::array<std::size_t, 256> table{};
        for (std::size_t i = 0; i < table.size(); ++i) table.at(i) = base64Digits.find(static_cast<char>(i));
        return table;
    }();
    std::string bytes;
    unsigned bits = 0;
    int count = 0;
    for (const char character : text) {
        const std::size_t digit = digitOf.at(static_cast<unsigned char>(character));
        if (digit == std::string_view::npos) return std::nullopt;
        bits = bits << 6 | static_cast<unsigned>(digit);
        count += 6;
        if (count < 8) continue;
        count -= 8;
        bytes += static_cast<char>(bits >> count & 255U);
    }
    return bytes;
}

} // namespace frusta
