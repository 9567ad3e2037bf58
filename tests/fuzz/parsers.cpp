#include "fuzz/parsers.hpp"

#include "explain/reading.hpp"
#include "figure/panes.hpp"
#include "io/documents/link.hpp"
#include "io/models/model_file.hpp"
#include "io/png.hpp"
#include "parameters/validation.hpp"

namespace frusta {
namespace {

void require(bool holds, const char* what) {
    if (!holds) throw std::logic_error(what);
}

void checkMesh(const Mesh& mesh) {
    for (const auto* indices : {&mesh.triangles, &mesh.lines, &mesh.points})
        require(std::ranges::all_of(*indices, [&](Index vertex) { return vertex < mesh.positions.size(); }),
                "an index is out of range");
    for (const std::size_t count : {mesh.normals.size(), mesh.colors.size(), mesh.uvs.size()})
        require(count == 0 || count == mesh.positions.size(), "an attribute has the wrong length");
    require(mesh.triangles.size() % 3 == 0 && mesh.lines.size() % 2 == 0 && !mesh.surfaces.empty(),
            "a primitive is incomplete");
    require(isFinite(mesh.bounds.min) && isFinite(mesh.bounds.max), "the bounds are not finite");
}

void exerciseModel(Model model) {
    for (const Node& node : model.nodes)
        if (node.mesh) checkMesh(*node.mesh);
    const Document document = documentOf(Scene{{{.model = std::make_shared<const Model>(std::move(model))}}});
    require(!problemOf(document.camera), "no camera fits the model");
    static_cast<void>(camerasIn(document.scene, document.camera, flatten(document.scene)->bounds));
}

void exerciseScene(std::string_view bytes) {
    static_cast<void>(sceneInPng(bytes));
    if (bytes.find("steps]]") != std::string_view::npos)
        return static_cast<void>(readLesson(std::string(bytes), "fuzz", {"no-such-folder"}));
    Progress progress;
    const Document document = readScene(std::string(bytes), "fuzz", {"no-such-folder"}, progress).document;
    for (const Pane pane : {Pane::observer, Pane::camera})
        paneFigure(pane, {.document = document, .world = flatten(document.scene)});
}

void exerciseMatrices(std::string_view bytes) {
    const Paste paste = parseMatrices(decodeText(std::string(bytes), "fuzz"));
    const Explanation first = explain(paste.matrices.front());
    for (const Reading& reading : first.readings) {
        require(!(reading.traits() + reading.numbers()).empty(), "a reading says nothing");
        static_cast<void>(problemOf(withReading({}, reading)));
    }
    if (paste.matrices.size() > 1) compare(first, explain(paste.matrices[1]));
}

} // namespace

bool exerciseParser(std::string_view parser, std::string_view bytes) {
    const std::map<std::string_view, decltype(&readObj)> readers{
        {"obj", readObj}, {"ply", readPly}, {"stl", readStl}, {"gltf", readGltf}};
    try {
        Progress progress;
        if (parser == "scene") exerciseScene(bytes);
        else if (parser == "link") static_cast<void>(flatten(readLink(bytes).scene.document.scene));
        else if (parser == "matrix") exerciseMatrices(bytes);
        else exerciseModel(readers.at(parser)(std::string(bytes), "no-such-folder/fuzz", progress));
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace frusta
