// Lessons: TOML files of steps. docs/lessons.md describes the format.
#pragma once

#include "io/documents/scene_file.hpp"
#include "io/lessons/step.hpp"

#include <functional>

namespace frusta {

struct Lesson {
    std::string title{};
    std::vector<LessonStep> steps{};
    std::vector<std::string> warnings{};
    std::string name{};    ///< of a built-in lesson; empty for one from a file
    std::size_t cover = 0; ///< the step whose picture stands for it in the list of lessons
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
/// The document of a built-in lesson's cover. Getting it is much quicker than reading the lesson.
Document builtinCover(std::string_view name);
Lesson readLesson(std::string bytes, const std::string& origin, const ModelFinder& finder);
bool isLessonFile(const Path& path);

/// Adds the document as one more step, making the file if there is none.
void appendLessonStep(const Path& path, const LessonStep& step);

} // namespace frusta
