// Scene files: a Document as TOML. docs/scene-files.md describes the format.
#pragma once

#include "document/document.hpp"
#include "io/models/model_finder.hpp"

namespace frusta {

inline constexpr int sceneFormatVersion = 1;

/// Everything in the document. Models' paths are made relative to `folder`, or stay absolute if it is empty.
std::string sceneText(const Document& document, const Path& folder);
/// The same without the version, as the keys of the table named `prefix`.
std::string sceneTables(const Document& document, const Path& folder, const std::string& prefix);
/// Exact, and always a TOML float where an integer could overflow.
std::string tomlNumber(double value);
/// The text as a TOML string, quotes included.
std::string tomlString(std::string_view text);

struct LoadedScene {
    Document document;
    std::vector<std::string> warnings{};
    bool cameraIsFitted = false; ///< no file chose it
};

/// `origin` names the text in messages.
LoadedScene readScene(std::string bytes, const std::string& origin, const ModelFinder& finder, Progress& progress);
/// Changes keys, each given as "table.key=value". They act together, as those of one file do, except that a key which
/// replaces others, such as lens.type, acts in its turn.
void applySettings(Document& document, const std::vector<std::string>& assignments);

/// Any number of models, and at most one scene file or PNG that carries a scene. With `given`, no model is read from
/// a file; see ModelFinder.
LoadedScene openFiles(const std::vector<Path>& paths, UpAxis up, Progress& progress,
                      const std::optional<std::vector<Source>>& given = {});
bool isSceneFile(const Path& path);

} // namespace frusta
