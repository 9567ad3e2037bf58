// Every flag, declared once: for parsing, --help, the man page and shell completion.
#pragma once

#include "app/options.hpp"

namespace frusta {

struct Flag {
    std::string_view name;
    std::string_view value; ///< a placeholder such as "X,Y,Z"; empty for a switch
    std::string_view help;
    std::string_view group;
    std::vector<Command> commands;
    std::vector<std::string_view> choices{};
    bool repeats = false;

    [[nodiscard]] bool isFor(Command command) const;
    /// The help, with the choices listed.
    [[nodiscard]] std::string description() const;
};
const std::vector<Flag>& allFlags();

struct CommandHelp {
    std::string_view usage;
    std::string_view summary;
    std::vector<std::string_view> examples;
};
const CommandHelp& helpOf(Command command);

std::string helpText(Command command);
std::string manPage();
std::string bashCompletion();

enum class Show { camera, cameraPane, object, world, eye, clip, ndc, window, app };
constexpr auto namesOf(Show /*tag*/) {
    return std::to_array<std::string_view>(
        {"camera", "camera-pane", "object", "world", "eye", "clip", "ndc", "window", "app"});
}

} // namespace frusta
