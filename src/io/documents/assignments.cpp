// --set KEY=VALUE.
#include "io/documents/toml_reading.hpp"
#include "support/number_text.hpp"

namespace frusta {
namespace {

/// What was typed after the =, as TOML. Words need no quotes, and lists no brackets.
std::string tomlValueOf(std::string_view typed) {
    std::string value(trimmed(typed));
    const auto holdsOnly = [&](std::string_view allowed) {
        return value.find_first_not_of(allowed) == std::string::npos;
    };
    if (value == "true" || value == "false" || value.starts_with('"') || value.starts_with('{')) return value;
    if (const auto number = parseNumber(value)) return tomlNumber(*number);
    if (const auto numbers = parseTypedList(value); numbers && holdsOnly("0123456789+-.e, ")) {
        std::string list;
        for (const double number : *numbers) list += (list.empty() ? "[" : ", ") + tomlNumber(number);
        return list + "]";
    }
    // A fraction stays text until it is known that its key takes numbers.
    return value.starts_with('[') && !parseTypedList(value) ? value : tomlString(value);
}

/// Such a key gives new values to many others.
bool replacesOthers(const toml::table& change) {
    const auto has = [&](std::string_view table, std::string_view key) {
        const toml::node* node = TomlReader::find(change, table);
        return node != nullptr &&
               (key.empty() || (node->is_table() && TomlReader::find(*node->as_table(), key) != nullptr));
    };
    return has("scene", "") || has("model", "") || has("models", "") || has("objects", "") || has("camera", "preset") ||
           has("camera", "size") || has("lens", "type");
}

/// Nodes are moved, because a copy would forget which flag it came from.
void mergeInto(toml::table& into, toml::table& from) {
    for (auto&& [key, node] : from) {
        const std::string name = lowerCase(key.str());
        if (!node.is_table()) {
            node.visit([&](auto& value) { into.insert_or_assign(name, std::move(value)); });
            continue;
        }
        if (!into[name].is_table()) into.insert_or_assign(name, toml::table{});
        mergeInto(*into[name].as_table(), *node.as_table());
    }
}

} // namespace

void applySettings(Document& document, const std::vector<std::string>& assignments) {
    toml::table pending;
    std::string flags;
    const auto applyPending = [&] {
        if (flags.empty()) return;
        TomlReader reader(std::exchange(flags, {}));
        Progress unwatched;
        document = applySceneTable(document, pending, reader, {}, unwatched);
        if (!reader.warnings.empty()) throw InputError(reader.warnings.front());
        pending.clear();
    };
    for (const std::string& assignment : assignments) {
        const std::size_t equals = assignment.find('=');
        if (equals == std::string::npos) throw InputError("--set takes KEY=VALUE, such as pipeline.stage=3.5");
        const std::string flag = "--set " + assignment;
        toml::table change =
            TomlReader(flag).parse(assignment.substr(0, equals + 1) + tomlValueOf(assignment.substr(equals + 1)));
        const bool alone = replacesOthers(change);
        if (alone) applyPending();
        mergeInto(pending, change);
        flags += (flags.empty() ? "" : " ") + flag;
        if (alone) applyPending();
    }
    applyPending();
}

} // namespace frusta
