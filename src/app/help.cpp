#include "app/flags.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

#include <sstream>
#include <utility>

namespace frusta {
namespace {

constexpr std::string_view aboutFiles =
    "FILE is a model (.obj, .ply, .stl, .gltf, .glb), a scene (.toml), a PNG that Frusta wrote, or a link.";
constexpr std::string_view aboutStatus = "Exit status: 0; 2 for bad usage or input; 1 for any other failure.";

std::string wrappedAt(const std::string& text, std::size_t indent, std::size_t width) {
    std::string result;
    std::size_t column = indent;
    std::istringstream words(text);
    for (std::string word; words >> word; column += word.size() + 1) {
        if (column + word.size() > width) result += "\n" + std::string(column = indent, ' ');
        else if (!result.empty()) result += ' ';
        result += word;
    }
    return result;
}

std::string roff(std::string_view text) { return replaced(replaced(text, "\\", "\\e"), "-", "\\-"); }

} // namespace

std::string helpText(Command command) {
    const bool overview = command == Command::window;
    std::string text = overview ? "Frusta shows how a 3D point becomes a pixel.\n\nUsage:\n" : "Usage:\n";
    std::string examples;
    for (const Command each : allOf<Command>()) {
        if (!overview && each != command) continue;
        text += fmt::format("  {:<36}{}\n", helpOf(each).usage, helpOf(each).summary);
        for (const std::string_view example : helpOf(each).examples) examples += fmt::format("  {}\n", example);
    }
    if (command != Command::explain) text += fmt::format("\n{}\n", aboutFiles);
    if (overview) text += "Each command has its own --help. The window's flags follow.\n";
    std::string_view group;
    for (const Flag& flag : allFlags()) {
        if (!flag.isFor(command)) continue;
        if (std::exchange(group, flag.group) != flag.group) text += fmt::format("\n{}:\n", group);
        text += fmt::format("  {:<36}{}\n", fmt::format("{} {}", flag.name, flag.value),
                            wrappedAt(flag.description(), 38, 100));
    }
    return fmt::format("{}\nExamples:\n{}\n{}\n", text, examples, aboutStatus);
}

std::string manPage() {
    std::string text = ".TH FRUSTA 1 \"\" \"Frusta " FRUSTA_VERSION
                       "\"\n.SH NAME\nfrusta \\- show how a 3D point becomes a pixel\n.SH SYNOPSIS\n";
    std::string examples;
    for (const Command command : allOf<Command>()) {
        text += fmt::format(".TP\n.B {}\n{}\n", roff(helpOf(command).usage), roff(asSentence(helpOf(command).summary)));
        for (const std::string_view example : helpOf(command).examples) examples += roff(example) + "\n";
    }
    text += fmt::format(".SH DESCRIPTION\n{}\nLists are comma\\-separated and angles are degrees. In the window, F1 "
                        "lists the keys.\n.SH OPTIONS\n",
                        aboutFiles);
    std::string_view group;
    for (const Flag& flag : allFlags()) {
        if (std::exchange(group, flag.group) != flag.group) text += fmt::format(".SS {}\n", group);
        std::vector<std::string_view> takers;
        for (const Command command : flag.commands)
            takers.push_back(command == Command::window ? "the window" : nameOf(command));
        text += fmt::format(".TP\n\\fB{}\\fR {}\n\\&{}{}\n", roff(flag.name), flag.value, roff(flag.description()),
                            takers.size() < 5 ? " (" + listed(takers, "and") + ")" : "");
    }
    return fmt::format("{}.SH EXAMPLES\n.nf\n{}.fi\n.SH EXIT STATUS\n{}\n.SH FILES\n.TP\n.I "
                       "~/.config/frusta/\nSettings, and unsaved scenes kept for recovery.\n",
                       text, examples, aboutStatus);
}

std::string bashCompletion() {
    const auto joined = [](const auto& words) {
        std::string text;
        for (const std::string_view word : words) text += std::string(word) + " ";
        return std::string(trimmed(text));
    };
    std::string text =
        "_frusta() {\n    local word=${COMP_WORDS[COMP_CWORD]} words=\n    case ${COMP_WORDS[COMP_CWORD - 1]} in\n";
    for (const Flag& flag : allFlags())
        if (!flag.choices.empty()) text += fmt::format("    {}) words='{}' ;;\n", flag.name, joined(flag.choices));
    text += "    esac\n    if [[ -z $words && $word == -* ]]; then\n        case ${COMP_WORDS[1]} in\n";
    for (const Command command : {Command::render, Command::trace, Command::pick, Command::info, Command::explain,
                                  Command::link, Command::window}) {
        std::vector<std::string_view> names;
        for (const Flag& flag : allFlags())
            if (flag.isFor(command)) names.push_back(flag.name);
        text += fmt::format("        {}) words='{}' ;;\n", command == Command::window ? "*" : nameOf(command),
                            joined(names));
    }
    return text +
           fmt::format("        esac\n    elif ((COMP_CWORD == 1)); then\n        words='{}'\n    fi\n",
                       joined(namesOf(Command{}))) +
           "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\")\n}\ncomplete -o default -F _frusta "
           "frusta\n";
}

} // namespace frusta
