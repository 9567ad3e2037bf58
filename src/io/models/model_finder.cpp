#include "io/models/model_finder.hpp"

#include "io/models/model_file.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

namespace frusta {

Source ModelFinder::find(const std::string& name, Progress& progress) const {
    if (!given) return loadModel(locateFile(folder, name), progress);
    const Path path = replaced(name, "\\", "/");
    for (const Source& source : *given)
        if (source.kind == SourceKind::file && !source.missing && Path(source.name).filename() == path.filename())
            return {SourceKind::file, folder.empty() ? source.name : (folder / path).lexically_normal().string(),
                    source.model};
    static const auto empty = std::make_shared<const Model>();
    return {
        .kind = SourceKind::file, .name = (folder / path).lexically_normal().string(), .model = empty, .missing = true};
}

std::vector<std::string> missingModels(const Scene& scene) {
    std::vector<std::string> names;
    for (const Source& source : scene.sources)
        if (source.missing) names.push_back(printable(Path(source.name).filename().string()));
    return names;
}

} // namespace frusta
