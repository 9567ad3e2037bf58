// Reading models. Every reader throws InputError with the file, the place and the cause.
#pragma once

#include "io/files.hpp"
#include "scene/scene.hpp"
#include "support/progress.hpp"

namespace frusta {

bool isModelFile(const Path& path);
/// Chooses the reader by the file's extension.
Source loadModel(const Path& path, Progress& progress);

/// `path` names the bytes in messages, and is where files that they refer to are looked for.
Model readObj(std::string bytes, const Path& path, Progress& progress);
Model readPly(std::string bytes, const Path& path, Progress& progress);
Model readStl(std::string bytes, const Path& path, Progress& progress);
Model readGltf(std::string bytes, const Path& path, Progress& progress);

} // namespace frusta
