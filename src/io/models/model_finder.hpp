#pragma once

#include "io/files.hpp"
#include "scene/scene.hpp"
#include "support/progress.hpp"

namespace frusta {

/// Where the models that a scene names come from.
struct ModelFinder {
    Path folder{}; ///< that their paths are relative to
    /// If set, no file is opened. A model is the one of these with its file's name, or else it is missing.
    std::optional<std::vector<Source>> given{};

    [[nodiscard]] Source find(const std::string& name, Progress& progress) const;
};

/// The names of the scene's files that are missing.
std::vector<std::string> missingModels(const Scene& scene);

} // namespace frusta
