#include "io/documents/opening.hpp"

#include "io/limits.hpp"
#include "io/models/model_file.hpp"
#include "io/png.hpp"
#include "support/algorithms.hpp"

namespace frusta {
namespace {

bool servesAModel(const Path& path) {
    if (extensionOf(path) == ".png") return !sceneInPng(readFile(path, limits::modelBytes));
    return !isModelFile(path) &&
           contains(std::array{".bin", ".mtl", ".jpg", ".jpeg", ".webp", ".ktx2", ".avif", ".dds", ".tga", ".bmp"},
                    extensionOf(path));
}

} // namespace

bool isTextToExplain(const Path& path) {
    constexpr auto extensions =
        std::to_array<std::string_view>({".txt",  ".log",  ".c",  ".cc", ".cpp", ".cxx", ".h",  ".hpp",  ".m",  ".mm",
                                         ".glsl", ".vert", ".vs", ".js", ".mjs", ".jsx", ".ts", ".html", ".py", ".rs"});
    return !isModelFile(path) && contains(extensions, extensionOf(path));
}

OpenedFiles openTogether(std::vector<Path> paths, const std::optional<std::vector<Source>>& given, Progress& progress) {
    if (anyOf(paths, isModelFile)) std::erase_if(paths, servesAModel);
    if (const auto path = std::find_if(paths.begin(), paths.end(), isLessonFile); path != paths.end()) {
        Lesson lesson = readLesson(readFile(*path, limits::textBytes), path->string(), {path->parent_path(), given});
        LoadedScene first{lesson.steps.front().document, lesson.warnings};
        return {std::move(first), std::move(lesson), {*path}};
    }
    if (const auto path = std::find_if(paths.begin(), paths.end(), isSceneFile); path != paths.end()) {
        LoadedScene alone = openFiles({*path}, UpAxis::y, progress, given);
        std::erase_if(paths, [&](const Path& other) {
            return anyOf(alone.document.scene.sources, [&](const Source& source) {
                return source.kind == SourceKind::file && Path(source.name).filename() == other.filename();
            });
        });
        if (paths.size() == 1) return {std::move(alone), {}, paths};
    }
    return {openFiles(paths, UpAxis::y, progress, given), {}, paths};
}

} // namespace frusta
