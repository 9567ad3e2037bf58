#include "io/documents/recovery.hpp"

#include "io/documents/scene_file.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr int recoveredCount = 5;

Path recoveredPath(const Path& folder, int age) { return folder / fmt::format("unsaved-{}.toml", age + 1); }

} // namespace

void keepForRecovery(const Document& document, const Path& folder) {
    std::filesystem::create_directories(folder);
    const std::string text = sceneText(document, "");
    // The list moves up by one as far as a copy of this scene, or else to its end.
    std::error_code missing;
    const auto holdsIt = [&](const Path& path) {
        return std::filesystem::file_size(path, missing) == text.size() && readFile(path, text.size()) == text;
    };
    int dropped = 0;
    while (dropped < recoveredCount - 1 && !holdsIt(recoveredPath(folder, dropped))) ++dropped;
    for (int age = dropped; age > 0; --age)
        std::filesystem::rename(recoveredPath(folder, age - 1), recoveredPath(folder, age), missing);
    writeFile(recoveredPath(folder, 0), text);
}

std::vector<Path> recoverableScenes(const Path& folder) {
    std::vector<Path> paths;
    std::error_code ignored;
    for (int age = 0; age < recoveredCount && !folder.empty(); ++age)
        if (std::filesystem::exists(recoveredPath(folder, age), ignored)) paths.push_back(recoveredPath(folder, age));
    return paths;
}

} // namespace frusta
