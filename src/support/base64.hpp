// Base64 with the alphabet for URLs (RFC 4648, section 5), and without padding.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace frusta {

std::string toBase64Url(std::string_view bytes);
/// Empty if a character is not of that alphabet.
std::optional<std::string> fromBase64Url(std::string_view text);

} // namespace frusta
