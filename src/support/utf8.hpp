#pragma once

#include <string>
#include <string_view>

namespace frusta {

void appendUtf8(std::string& text, char32_t codePoint);
std::string encodeUtf8(std::u32string_view characters);
/// Malformed bytes come out as U+FFFD.
std::u32string decodeUtf8(std::string_view text);
bool isUtf8(std::string_view text);
/// Valid UTF-8 on one line: other bytes are read as Windows-1252, and control characters become spaces.
std::string printable(std::string_view bytes);
std::string fromWindows1252(std::string_view bytes);

} // namespace frusta
