#pragma once

#include "io/documents/toml_reading.hpp"
#include "io/lessons/step.hpp"

namespace frusta {

/// One paragraph, however the file wraps it. Empty if the table has no such key.
std::string proseOf(const TomlReader& reader, const toml::table& table, std::string_view key);

/// `document` is that of the step before, and `lesson` is the file's top level.
LessonStep readStep(TomlReader& reader, const toml::table& lesson, const toml::table& table, Document document,
                    const ModelFinder& finder);

/// Only the step's document.
Document stepDocument(TomlReader& reader, const toml::table& table, Document before, const ModelFinder& finder);

} // namespace frusta
