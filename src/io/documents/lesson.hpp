// Lessons: TOML files of steps. docs/lessons.md describes the format.
#pragma once

#include "io/documents/scene_file.hpp"

#include <functional>

namespace frusta {

struct Question {
    std::string text;
    std::string answer; ///< the name of a live value
    /// Applies the change whose outcome is to be predicted.
    std::function<Document(const Document&)> then;
};

struct LessonStep {
    std::string title{};
    std::string text{};
    std::string task{}; ///< something to try
    std::vector<std::string> controls{};
    std::optional<Question> question{};
    Document document{}; ///< with the changes of all steps so far
};

struct Lesson {
    std::string title{};
    std::vector<LessonStep> steps{};
    std::vector<std::string> warnings{};
    std::string name{}; ///< of a built-in lesson; empty for one from a file
};

struct LessonEntry {
    std::string name;
    std::string title;
};
/// In teaching order.
const std::vector<LessonEntry>& builtinLessons();
/// A built-in lesson by its name, or a file by its path.
Lesson loadLesson(const std::string& nameOrPath);
std::optional<Lesson> builtinLesson(std::string_view name);
Lesson readLesson(std::string bytes, const std::string& origin, const ModelFinder& finder);
bool isLessonFile(const Path& path);

/// Adds the document as one more step, making the file if there is none.
void appendLessonStep(const Path& path, const LessonStep& step);

/// The numbers that a lesson's text can quote, such as "near" and "ndc.z". One that the state lacks is NaN.
std::map<std::string, double> liveValues(const Document& document);
/// The text with each {name} replaced by its live value.
std::string withLiveValues(std::string_view text, const Document& document);

struct Grade {
    bool right;
    double expected;
};
/// Within 2%, or within 0.005 of an answer of 0.
Grade checkAnswer(const Question& question, const Document& document, double typed);

} // namespace frusta
