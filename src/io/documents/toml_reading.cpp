#include "io/documents/toml_reading.hpp"

#include "io/documents/toml_depth.hpp"
#include "io/text_scanner.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

bool flattenNumbers(const toml::node& node, std::vector<double>& into) {
    if (const auto* list = node.as_array())
        return std::all_of(list->begin(), list->end(),
                           [&](const toml::node& item) { return flattenNumbers(item, into); });
    if (const auto* whole = node.as_integer()) into.push_back(static_cast<double>(whole->get()));
    if (const auto* real = node.as_floating_point()) into.push_back(real->get());
    const auto typed = node.is_string() ? parseTypedList(node.as_string()->get()) : std::nullopt;
    if (typed) into.insert(into.end(), typed->begin(), typed->end());
    return node.is_number() || typed;
}

} // namespace

toml::table TomlReader::parse(std::string bytes) const {
    const std::string text = decodeText(std::move(bytes), m_origin);
    if (const auto line = lineNestedTooDeeply(text))
        throw InputError(fmt::format("{}: line {}: a key has more than {} parts", m_origin, *line, mostKeyParts));
    try {
        return toml::parse(isUtf8(text) ? text : fromWindows1252(text), printable(m_origin));
    } catch (const toml::parse_error& error) {
        throw InputError(
            fmt::format("{}: line {}: {}", m_origin, error.source().begin.line, printable(error.description())));
    }
}

void TomlReader::requireVersion(const toml::table& root) const {
    const toml::node* node = find(root, "version");
    if (node == nullptr)
        throw InputError(fmt::format("{}: the file has no version; start it with the line: version = {}", m_origin,
                                     sceneFormatVersion));
    const double version = numbers(*node, "version", 1, 1)[0];
    if (version > sceneFormatVersion)
        fail(*node, fmt::format("the file has format version {}, which is newer than the version {} that this Frusta "
                                "reads; update Frusta",
                                version, sceneFormatVersion));
}

const toml::node* TomlReader::find(const toml::table& table, std::string_view key) {
    for (const auto& [name, node] : table)
        if (isKeyword(name.str(), key)) return &node;
    return nullptr;
}

const toml::table& TomlReader::table(const toml::table& parent, std::string_view key) const {
    static const toml::table none;
    const toml::node* node = find(parent, key);
    if (node != nullptr && !node->is_table()) fail(*node, fmt::format("{0} must be a table, as in [{0}]", key));
    return node != nullptr ? *node->as_table() : none;
}

std::vector<const toml::table*> TomlReader::tables(const toml::table& parent, std::string_view key) const {
    std::vector<const toml::table*> all;
    const toml::node* node = find(parent, key);
    if (node == nullptr) return all;
    const toml::array* list = node->as_array();
    if (list == nullptr || !(list->empty() || list->is_array_of_tables()))
        fail(*node, fmt::format("{0} must be a list of tables, as in [[{0}]]", key));
    for (const toml::node& item : *list) all.push_back(item.as_table());
    return all;
}

std::string TomlReader::text(const toml::node& node, std::string_view key) const {
    if (!node.is_string()) fail(node, fmt::format("{} must be text in quotes", key));
    return node.as_string()->get();
}

bool TomlReader::flag(const toml::node& node, std::string_view key) const {
    if (!node.is_boolean()) fail(node, fmt::format("{} must be true or false", key));
    return node.as_boolean()->get();
}

std::vector<double> TomlReader::numbers(const toml::node& node, std::string_view key, std::size_t count, double least,
                                        double most) const {
    std::vector<double> values;
    if (!flattenNumbers(node, values) || values.size() != count)
        fail(node, count == 1 ? fmt::format("{} must be a number", key)
                              : fmt::format("{} must be a list of {} numbers", key, count));
    for (const double value : values)
        if (!(value >= least && value <= most))
            fail(node, fmt::format("{} must be from {} to {}, not {}", key, shortText(least), shortText(most),
                                   shortText(value)));
    return values;
}

std::size_t TomlReader::choice(const toml::node& node, std::string_view key,
                               std::span<const std::string_view> names) const {
    const std::string word = text(node, key);
    const auto found = std::find(names.begin(), names.end(), lowerCase(trimmed(word)));
    if (found == names.end())
        fail(node, fmt::format("{} cannot be {}; it can be {}", key, quotedWord(word), listed(names)));
    return static_cast<std::size_t>(found - names.begin());
}

void TomlReader::checkKeys(const toml::table& table, std::span<const std::string_view> known,
                           std::span<const std::string> elsewhere) {
    for (const auto& [name, node] : table) {
        const std::string key = lowerCase(name.str());
        if (std::count(known.begin(), known.end(), key) > 0) continue;
        const auto misplaced = std::find_if(elsewhere.begin(), elsewhere.end(),
                                            [&](const std::string& other) { return other.ends_with("." + key); });
        warn(node, fmt::format("unknown key {}; the nearest known one is \"{}\"", quotedWord(name.str()),
                               misplaced != elsewhere.end() ? *misplaced : nearestName(key, known)));
    }
}

std::string TomlReader::placeOf(const toml::node& node) const {
    // Keys from several flags can share a table, and each remembers its own flag.
    if (m_origin.starts_with("--")) return node.source().path ? *node.source().path : m_origin;
    return fmt::format("{}: line {}", m_origin, node.source().begin.line);
}

void TomlReader::warn(const toml::node& node, std::string_view message) {
    warnings.push_back(fmt::format("{}: {}", placeOf(node), message));
}

void TomlReader::fail(const toml::node& node, std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", placeOf(node), cause));
}

} // namespace frusta
