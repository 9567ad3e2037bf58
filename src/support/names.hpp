// Enumerations as the words that flags and scene files use. An enumeration takes part by having a namesOf overload.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace frusta {

std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);
/// "a, b or c"
std::string listed(std::span<const std::string_view> names, std::string_view conjunction = "or");
/// The name that takes the fewest edits to reach.
std::string_view nearestName(std::string_view word, std::span<const std::string_view> names);
/// The text with a capital first letter and a full stop.
std::string asSentence(std::string_view clause);

template <class Enum> std::string_view nameOf(Enum value) {
    return namesOf(Enum{}).at(static_cast<std::size_t>(value));
}

template <class Enum> std::optional<Enum> enumNamed(std::string_view word) {
    const auto names = namesOf(Enum{});
    const std::string wanted = lowerCase(trimmed(word));
    for (std::size_t i = 0; i < names.size(); ++i)
        if (names[i] == wanted) return static_cast<Enum>(i);
    return std::nullopt;
}

template <class Enum> std::string choicesOf() { return listed(namesOf(Enum{})); }

template <class Enum> constexpr auto allOf() {
    std::array<Enum, namesOf(Enum{}).size()> values{};
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<Enum>(i);
    return values;
}

} // namespace frusta
