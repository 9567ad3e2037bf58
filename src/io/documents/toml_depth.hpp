// toml++ recurses once for each part of a dotted key, without a limit, so keys are measured before it sees them.
#pragma once

#include <optional>
#include <string_view>

namespace frusta {

inline constexpr std::size_t mostKeyParts = 500;

/// The first line, from 1, with a key of more parts than that. The keys of the inline tables around it count too.
std::optional<std::size_t> lineNestedTooDeeply(std::string_view toml);

} // namespace frusta
