#include "io/lessons/lesson.hpp"

#include "io/lessons/step_reader.hpp"
#include "io/limits.hpp"
#include "io/text_scanner.hpp"

#include "support/embedded.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr std::string_view lessonFolder = "assets/lessons/";

/// "assets/lessons/03-parallel.toml" is called "parallel".
std::string lessonNameOf(const EmbeddedFile& file) { return Path(file.name).stem().string().substr(3); }

const EmbeddedFile* lessonFileNamed(std::string_view name) {
    for (const EmbeddedFile& file : embeddedFiles())
        if (file.name.starts_with(lessonFolder) && lessonNameOf(file) == lowerCase(name)) return &file;
    return nullptr;
}

std::size_t coverOf(const TomlReader& reader, const toml::table& root, std::size_t steps) {
    const auto* node = TomlReader::find(root, "cover");
    return node == nullptr
               ? 0
               : static_cast<std::size_t>(reader.numbers(*node, "cover", 1, 1, static_cast<double>(steps))[0]) - 1;
}

} // namespace

const std::vector<LessonEntry>& builtinLessons() {
    static const std::vector<LessonEntry> entries = [] {
        std::vector<LessonEntry> all;
        for (const EmbeddedFile& file : embeddedFiles()) {
            if (!file.name.starts_with(lessonFolder)) continue;
            const TomlReader reader{std::string(file.name)};
            all.push_back({lessonNameOf(file), proseOf(reader, reader.parse(std::string(file.content)), "title")});
        }
        return all;
    }();
    return entries;
}

Lesson readLesson(std::string bytes, const std::string& origin, const ModelFinder& finder) {
    TomlReader reader(origin);
    const toml::table root = reader.parse(std::move(bytes));
    reader.requireVersion(root);
    reader.checkKeys(root, std::to_array<std::string_view>({"version", "title", "cover", "names", "steps"}));
    Lesson lesson{proseOf(reader, root, "title")};
    if (lesson.title.empty()) lesson.title = Path(origin).stem().string();
    for (const toml::table* table : reader.tables(root, "steps"))
        lesson.steps.push_back(
            readStep(reader, root, *table,
                     lesson.steps.empty() ? documentOf(Builtin::house) : lesson.steps.back().document, finder));
    if (lesson.steps.empty()) throw InputError(origin + ": a lesson needs at least one [[steps]] table");
    lesson.cover = coverOf(reader, root, lesson.steps.size());
    lesson.warnings = std::move(reader.warnings);
    return lesson;
}

std::optional<Lesson> builtinLesson(std::string_view name) {
    const EmbeddedFile* file = lessonFileNamed(name);
    if (file == nullptr) return std::nullopt;
    Lesson lesson = readLesson(std::string(file->content), std::string(name), {});
    lesson.name = lessonNameOf(*file);
    return lesson;
}

Document builtinCover(std::string_view name) {
    const EmbeddedFile* file = lessonFileNamed(name);
    if (file == nullptr) throw InputError(fmt::format("there is no lesson {}", quotedWord(name)));
    TomlReader reader{std::string(name)};
    const toml::table root = reader.parse(std::string(file->content));
    const auto steps = reader.tables(root, "steps");
    Document document = documentOf(Builtin::house);
    for (const toml::table* step : std::span(steps).first(coverOf(reader, root, steps.size()) + 1))
        document = stepDocument(reader, *step, std::move(document), {});
    return document;
}

Lesson loadLesson(const std::string& nameOrPath) {
    if (auto lesson = builtinLesson(nameOrPath)) return std::move(*lesson);
    if (extensionOf(nameOrPath) == ".toml")
        return readLesson(readFile(nameOrPath, limits::textBytes), nameOrPath, {Path(nameOrPath).parent_path()});
    std::vector<std::string_view> names;
    for (const LessonEntry& entry : builtinLessons()) names.push_back(entry.name);
    throw InputError(fmt::format("--lesson: there is no lesson {}; give a .toml file, or {}", quotedWord(nameOrPath),
                                 listed(names)));
}

bool isLessonFile(const Path& path) {
    if (extensionOf(path) != ".toml") return false;
    return TomlReader::find(TomlReader(path.string()).parse(readFile(path, limits::textBytes)), "steps") != nullptr;
}

void appendLessonStep(const Path& path, const LessonStep& step) {
    const bool exists = std::filesystem::exists(path);
    if (exists && !isLessonFile(path))
        throw InputError(path.string() + ": this file is not a lesson, so no step was added to it");
    std::string text =
        exists ? decodeText(readFile(path, limits::textBytes), path.string())
               : fmt::format("version = {}\ntitle = {}\n", sceneFormatVersion, tomlString(path.stem().string()));
    const Path folder = std::filesystem::absolute(path).parent_path();
    text += fmt::format("\n[[steps]]\ntitle = {}\ntext = {}\ntry = {}\n\n[steps.set]\n{}", tomlString(step.title),
                        tomlString(step.text), tomlString(step.task), sceneTables(step.document, folder, "steps.set"));
    // A file whose steps are written inline cannot take another table, and must be left as it is.
    static_cast<void>(TomlReader(path.string()).parse(text));
    writeFile(path, text);
}

} // namespace frusta
