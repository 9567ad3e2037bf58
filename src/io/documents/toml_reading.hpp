// What scene files, lessons and settings share: TOML, read with messages that name the line.
#pragma once

#include "io/documents/scene_file.hpp"
#include "support/names.hpp"

#include <toml++/toml.h>

namespace frusta {

class TomlReader {
public:
    explicit TomlReader(std::string origin) : m_origin(std::move(origin)) {}

    [[nodiscard]] toml::table parse(std::string bytes) const;
    /// Refuses a file without a version, or with a newer one.
    void requireVersion(const toml::table& root) const;

    /// Keys match in any letter case.
    static const toml::node* find(const toml::table& table, std::string_view key);
    /// An absent table comes back empty.
    [[nodiscard]] const toml::table& table(const toml::table& parent, std::string_view key) const;
    [[nodiscard]] std::vector<const toml::table*> tables(const toml::table& parent, std::string_view key) const;
    [[nodiscard]] std::string text(const toml::node& node, std::string_view key) const;
    [[nodiscard]] bool flag(const toml::node& node, std::string_view key) const;
    /// One bare number, or arrays of `count` in all. Fractions are text: "4/3".
    [[nodiscard]] std::vector<double> numbers(const toml::node& node, std::string_view key, std::size_t count,
                                              double least = -1e15, double most = 1e15) const;
    [[nodiscard]] std::size_t choice(const toml::node& node, std::string_view key,
                                     std::span<const std::string_view> names) const;
    template <class Enum> [[nodiscard]] Enum choice(const toml::node& node, std::string_view key) const {
        return static_cast<Enum>(choice(node, key, namesOf(Enum{})));
    }

    /// Warns of each other key, with the nearest known one. `elsewhere` are keys of other tables, as "table.key".
    void checkKeys(const toml::table& table, std::span<const std::string_view> known,
                   std::span<const std::string> elsewhere = {});
    void warn(const toml::node& node, std::string_view message);
    [[noreturn]] void fail(const toml::node& node, std::string_view cause) const;

    std::vector<std::string> warnings;

private:
    [[nodiscard]] std::string placeOf(const toml::node& node) const;

    std::string m_origin;
};

/// The document with the table's keys applied. A table that names its models starts afresh from them.
Document applySceneTable(Document document, const toml::table& table, TomlReader& reader, const ModelFinder& finder,
                         Progress& progress);

} // namespace frusta
