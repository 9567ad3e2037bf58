// The command line, as it was typed. Lists and names are checked by whoever uses them, so that errors name the flag.
#pragma once

#include "io/files.hpp"
#include "support/names.hpp"
#include "viewing/convention.hpp"

#include <map>
#include <vector>

namespace frusta {

enum class Command { window, render, trace, pick, info, explain, link };
constexpr auto namesOf(Command /*tag*/) {
    return std::to_array<std::string_view>({"", "render", "trace", "pick", "info", "explain", "link"});
}

struct Options {
    Command command = Command::window;
    std::vector<std::string> files{};
    /// By long name, such as "--eye". A switch that was given has one empty value.
    std::map<std::string, std::vector<std::string>, std::less<>> values{};
    /// Set when the only thing to do is to print this: help, the version, the man page or a completion script.
    std::optional<std::string> printout{};

    [[nodiscard]] bool has(std::string_view flag) const { return values.contains(flag); }
    [[nodiscard]] const std::string& text(std::string_view flag) const { return values.find(flag)->second.back(); }
    [[nodiscard]] std::vector<std::string> all(std::string_view flag) const {
        return has(flag) ? values.find(flag)->second : std::vector<std::string>{};
    }
    /// As many comma-separated numbers as the flag's placeholder has parts.
    [[nodiscard]] std::vector<double> numbers(std::string_view flag) const { return numbersIn(flag, text(flag)); }
    [[nodiscard]] static std::vector<double> numbersIn(std::string_view flag, std::string_view list);
    [[nodiscard]] std::vector<int> wholes(std::string_view flag, int least, int most) const;
    [[nodiscard]] Vec3 vector(std::string_view flag, const Vec3& fallback) const;
    [[nodiscard]] ImageSize size(const ImageSize& fallback) const;
    template <class Enum> [[nodiscard]] Enum choice(std::string_view flag, Enum fallback) const {
        if (!has(flag)) return fallback;
        if (const auto value = enumNamed<Enum>(text(flag))) return *value;
        refuse(flag, "\"" + text(flag) + "\" is not one of " + choicesOf<Enum>());
    }
    [[noreturn]] static void refuse(std::string_view flag, std::string_view cause);
};

/// Throws InputError for bad usage.
Options parseOptions(std::vector<std::string> arguments);

} // namespace frusta
