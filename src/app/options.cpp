#include "app/flags.hpp"
#include "support/number_text.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace frusta {
namespace {

const Flag* flagNamed(std::string_view name) {
    const auto found =
        std::find_if(allFlags().begin(), allFlags().end(), [&](const Flag& flag) { return flag.name == name; });
    return found == allFlags().end() ? nullptr : &*found;
}

[[noreturn]] void refuseUnknown(const std::string& argument, Command command) {
    const std::string name = argument.substr(0, argument.find('='));
    std::vector<std::string_view> known;
    for (const Flag& flag : allFlags())
        if (flag.isFor(command)) known.push_back(flag.name);
    if (flagNamed(name) != nullptr)
        Options::refuse(
            name, fmt::format("this flag is not for {}", command == Command::window ? "the window" : nameOf(command)));
    // --fov and --near are likely guesses, but are numbers of other flags.
    const std::string word = lowerCase(name.substr(std::min(name.find_first_not_of('-'), name.size())));
    for (const Flag& flag : allFlags())
        if (flag.isFor(command) && word.size() >= 3 && flag.value.find(',') != std::string_view::npos &&
            lowerCase(flag.value).find(word) != std::string::npos)
            Options::refuse(name, fmt::format("unknown flag; that number is part of {} {}", flag.name, flag.value));
    Options::refuse(
        name, fmt::format("unknown flag; the nearest is {}, and --help lists them all", nearestName(name, known)));
}

} // namespace

void Options::refuse(std::string_view flag, std::string_view cause) {
    throw InputError(fmt::format("{}: {}", flag, cause));
}

std::vector<double> Options::numbersIn(std::string_view flag, std::string_view list) {
    const std::string_view form = flagNamed(flag)->value;
    const std::string separators = form == "WxH" ? "xX," : ",";
    const auto wanted = static_cast<std::size_t>(
        std::count_if(form.begin(), form.end(), [&](char c) { return c == separators[0]; }) + 1);
    std::vector<double> values;
    for (std::size_t start = 0; start <= list.size();) {
        const std::string_view part = list.substr(start, list.find_first_of(separators, start) - start);
        const auto value = parseTyped(part);
        if (!value) refuse(flag, fmt::format("\"{}\" is not a number; the flag takes {}", part, form));
        if (std::abs(*value) > 1e15 &&
            !(values.size() + 1 == wanted && (form.ends_with("FAR") || form.ends_with("BACK"))))
            refuse(flag, fmt::format("\"{}\" is too large: numbers must be finite and within 1e15", part));
        values.push_back(*value);
        start += part.size() + 1;
    }
    if (values.size() != wanted)
        refuse(flag, fmt::format("it takes {}, {}, and got {}", counted(wanted, "number"), form, values.size()));
    return values;
}

std::vector<int> Options::wholes(std::string_view flag, int least, int most) const {
    std::vector<int> result;
    for (const double value : numbers(flag)) {
        if (value != std::floor(value) || value < least || value > most)
            refuse(flag, fmt::format("{} is not a whole number from {} to {}", shortText(value, 12), least, most));
        result.push_back(static_cast<int>(value));
    }
    return result;
}

Vec3 Options::vector(std::string_view flag, const Vec3& fallback) const {
    if (!has(flag)) return fallback;
    const auto parts = numbers(flag);
    return {parts[0], parts[1], parts[2]};
}

ImageSize Options::size(const ImageSize& fallback) const {
    if (!has("--size")) return fallback;
    const auto sides = wholes("--size", 1, largestImageSide);
    return {sides[0], sides[1]};
}

Options parseOptions(std::vector<std::string> arguments) {
    Options options;
    if (const auto command = arguments.empty() ? std::nullopt : enumNamed<Command>(arguments.front())) {
        options.command = *command;
        arguments.erase(arguments.begin());
    }
    CLI::App app;
    app.set_help_flag();
    app.allow_extras();
    for (const Flag& flag : allFlags()) {
        if (!flag.isFor(options.command)) continue;
        const std::string name(flag.name);
        const std::string spelling = name + (name == "--output" ? ",-o" : name == "--help" ? ",-h" : "");
        CLI::Option* option =
            flag.value.empty() ? app.add_flag(spelling) : app.add_option(spelling)->type_name(std::string(flag.value));
        if (flag.value.empty()) option->disable_flag_override();
        else option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    }
    try {
        std::reverse(arguments.begin(), arguments.end());
        app.parse(arguments);
    } catch (const CLI::ParseError& error) {
        throw InputError(error.what());
    }
    bool onlyFiles = false;
    for (const std::string& extra : app.remaining()) {
        if (!onlyFiles && extra == "--") onlyFiles = true;
        else if (!onlyFiles && extra.size() > 1 && extra.starts_with('-')) refuseUnknown(extra, options.command);
        else options.files.push_back(extra);
    }
    for (const CLI::Option* option : app.get_options())
        if (option->count() > 0) options.values[option->get_name()] = option->results();

    if (options.has("--help")) options.printout = helpText(options.command);
    else if (options.has("--version")) options.printout = "frusta " FRUSTA_VERSION "\n";
    else if (options.has("--man")) options.printout = manPage();
    else if (options.has("--completion")) options.printout = bashCompletion();
    return options;
}

} // namespace frusta
