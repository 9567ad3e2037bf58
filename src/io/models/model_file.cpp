#include "io/models/model_file.hpp"

#include "io/limits.hpp"

namespace frusta {
namespace {

using ModelReader = Model (*)(std::string, const Path&, Progress&);

ModelReader readerFor(const Path& path) {
    static const std::map<std::string, ModelReader> readers{
        {".obj", readObj}, {".ply", readPly}, {".stl", readStl}, {".gltf", readGltf}, {".glb", readGltf}};
    const auto found = readers.find(extensionOf(path));
    return found == readers.end() ? nullptr : found->second;
}

} // namespace

bool isModelFile(const Path& path) { return readerFor(path) != nullptr; }

Source loadModel(const Path& path, Progress& progress) {
    const ModelReader reader = readerFor(path);
    // A missing file or a folder is the better thing to report.
    if (reader == nullptr && std::filesystem::is_regular_file(path))
        throw InputError(path.string() +
                         ": unknown kind of file; Frusta reads .obj, .ply, .stl, .gltf, .glb, .toml and its own .png");
    std::string bytes = readFile(path, limits::modelBytes);
    if (reader == nullptr) throw InputError(path.string() + ": unknown kind of file");
    Model model = reader(std::move(bytes), path, progress);
    if (model.nodes.empty()) model.warnings.push_back(path.string() + ": the file holds no geometry");
    return {SourceKind::file, std::filesystem::absolute(path).lexically_normal().string(),
            std::make_shared<const Model>(std::move(model))};
}

} // namespace frusta
