#include "io/documents/lesson.hpp"

#include "io/documents/toml_reading.hpp"
#include "io/limits.hpp"
#include "io/text_scanner.hpp"
#include "parameters/lens_fields.hpp"
#include "support/algorithms.hpp"
#include "support/embedded.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr std::string_view lessonFolder = "assets/lessons/";

/// "assets/lessons/03-parallel.toml" is called "parallel".
std::string lessonNameOf(const EmbeddedFile& file) { return Path(file.name).stem().string().substr(3); }

/// One paragraph, however the file wraps it.
std::string prose(const TomlReader& reader, const toml::table& table, std::string_view key) {
    const toml::node* node = TomlReader::find(table, key);
    return node != nullptr ? std::string(trimmed(replaced(replaced(reader.text(*node, key), "\r", ""), "\n", " ")))
                           : "";
}

Question readQuestion(TomlReader& reader, const toml::table& table, const Document& document,
                      const ModelFinder& finder) {
    Question question{prose(reader, table, "question"), prose(reader, table, "answer"), {}};
    const auto values = liveValues(document);
    std::vector<std::string_view> names;
    names.reserve(values.size());
    for (const auto& [name, value] : values) names.push_back(name);
    if (!values.contains(question.answer))
        reader.fail(table, fmt::format("the answer must name a live value, and {} is none; the nearest is \"{}\"",
                                       quotedWord(question.answer), nearestName(question.answer, names)));
    Progress unwatched;
    const toml::table& change = reader.table(table, "then");
    Document planned = applySceneTable(document, change, reader, finder, unwatched);
    question.then = [change, finder, planned = std::move(planned)](const Document& now) {
        try {
            TomlReader quiet("lesson");
            Progress idle;
            return applySceneTable(now, change, quiet, finder, idle);
        } catch (const InputError&) {
            return planned; // the student's own edits and the step's change make no camera together
        }
    };
    return question;
}

std::string readControl(TomlReader& reader, const toml::node& node) {
    std::vector<std::string_view> known{"lab", "steering", "eye", "at",  "up",   "yaw",  "pitch",  "roll",
                                        "vrp", "vpn",      "vup", "prp", "lens", "size", "corner", "extent"};
    for (const auto& [name, kind] : lensFieldOwners()) known.push_back(name);
    std::string name = lowerCase(reader.text(node, "controls"));
    if (!contains(known, name))
        reader.warn(node,
                    fmt::format("{} is no control; the nearest is \"{}\"", quotedWord(name), nearestName(name, known)));
    return name;
}

LessonStep readStep(TomlReader& reader, const toml::table& table, Document document, const ModelFinder& finder) {
    reader.checkKeys(table, std::to_array<std::string_view>(
                                {"title", "text", "try", "controls", "question", "answer", "set", "then"}));
    Progress unwatched;
    LessonStep step{prose(reader, table, "title"), prose(reader, table, "text"), prose(reader, table, "try")};
    step.document = applySceneTable(std::move(document), reader.table(table, "set"), reader, finder, unwatched);
    if (const auto* controls = TomlReader::find(table, "controls")) {
        if (!controls->is_array()) reader.fail(*controls, "controls must be a list of names");
        for (const toml::node& name : *controls->as_array()) step.controls.push_back(readControl(reader, name));
    }
    if (TomlReader::find(table, "question") != nullptr)
        step.question = readQuestion(reader, table, step.document, finder);
    for (const std::string& text : {step.text, step.task, step.question ? step.question->text : ""})
        if (const std::string filled = withLiveValues(text, step.document); filled.find('{') != std::string::npos)
            reader.warn(table, fmt::format("{} is no live value",
                                           quotedWord(filled.substr(filled.find('{'),
                                                                    filled.find('}') - filled.find('{') + 1))));
    return step;
}

} // namespace

const std::vector<LessonEntry>& builtinLessons() {
    static const std::vector<LessonEntry> entries = [] {
        std::vector<LessonEntry> all;
        for (const EmbeddedFile& file : embeddedFiles()) {
            if (!file.name.starts_with(lessonFolder)) continue;
            const TomlReader reader{std::string(file.name)};
            all.push_back({lessonNameOf(file), prose(reader, reader.parse(std::string(file.content)), "title")});
        }
        return all;
    }();
    return entries;
}

Lesson readLesson(std::string bytes, const std::string& origin, const ModelFinder& finder) {
    TomlReader reader(origin);
    const toml::table root = reader.parse(std::move(bytes));
    reader.requireVersion(root);
    reader.checkKeys(root, std::to_array<std::string_view>({"version", "title", "steps"}));
    Lesson lesson{prose(reader, root, "title")};
    if (lesson.title.empty()) lesson.title = Path(origin).stem().string();
    for (const toml::table* table : reader.tables(root, "steps"))
        lesson.steps.push_back(readStep(
            reader, *table, lesson.steps.empty() ? documentOf(Builtin::house) : lesson.steps.back().document, finder));
    if (lesson.steps.empty()) throw InputError(origin + ": a lesson needs at least one [[steps]] table");
    lesson.warnings = std::move(reader.warnings);
    return lesson;
}

std::optional<Lesson> builtinLesson(std::string_view name) {
    for (const EmbeddedFile& file : embeddedFiles()) {
        if (!file.name.starts_with(lessonFolder) || lessonNameOf(file) != lowerCase(name)) continue;
        Lesson lesson = readLesson(std::string(file.content), std::string(name), {});
        lesson.name = lessonNameOf(file);
        return lesson;
    }
    return std::nullopt;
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
