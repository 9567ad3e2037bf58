#include "fuzz/parsers.hpp"

#include "document/pasted_code.hpp"
#include "explain/analysis.hpp"
#include "explain/camera_summary.hpp"
#include "figure/panes.hpp"
#include "io/documents/link.hpp"
#include "io/models/model_file.hpp"
#include "io/models/obj_materials.hpp"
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
    Document shown = document;
    showCameraSet(shown);
    const WorldPtr world = flatten(shown.scene);
    static_cast<void>(verdictOnSet(shown.scene, *world, SetReading::asWritten));
    if (hasCameraFile(shown.scene)) paneFigure(Pane::observer, {.document = shown, .world = world});
}

/// A library is never refused, so a warning counts as that.
void exerciseMaterials(std::string_view bytes) {
    std::vector<std::string> warnings;
    ObjMaterials(warnings).readText(decodeText(std::string(bytes), "fuzz"), "no-such-folder/fuzz.mtl");
    if (!warnings.empty()) throw InputError(warnings.front());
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
    const Analysis analysis = analyse(decodeText(std::string(bytes), "fuzz"), {.mostMatrices = 3});
    for (const Explanation& matrix : analysis.matrices)
        for (const Reading& reading : matrix.readings) {
            require(!(reading.traits() + reading.numbers()).empty(), "a reading says nothing");
            static_cast<void>(problemOf(withReading({}, reading)));
        }
    for (const DescribedCamera& camera : analysis.cameras) {
        static_cast<void>(summaryOf(camera));
        static_cast<void>(problemOf(withDescription({}, camera, {})));
    }
}

void exerciseCode(std::string_view bytes) {
    exerciseMatrices(bytes);
    Document document = documentOf(Builtin::house);
    document.explain.text = decodeText(std::string(bytes), "fuzz");
    for (const CodeFault& fault : readCode(document.explain.text).faults)
        static_cast<void>(fixedLine(document.explain.text, fault));
    followCode(document);
    require(!problemOf(document.camera), "the code leaves no camera");
}

/// The first byte says which of the three binary files the rest is.
void exerciseColmap(std::string_view bytes, Progress& progress) {
    const char* name = bytes.starts_with('c')   ? "cameras.bin"
                       : bytes.starts_with('i') ? "images.bin"
                       : bytes.starts_with('p') ? "points3D.bin"
                                                : "points3D.txt";
    exerciseModel(
        readColmap(std::string(bytes.substr(bytes.empty() ? 0 : 1)), Path("no-such-folder") / name, progress));
}

} // namespace

bool exerciseParser(std::string_view parser, std::string_view bytes) {
    const std::map<std::string_view, decltype(&readObj)> readers{
        {"obj", readObj}, {"ply", readPly}, {"stl", readStl}, {"gltf", readGltf}, {"cameras", readCameras}};
    try {
        Progress progress;
        if (parser == "scene") exerciseScene(bytes);
        else if (parser == "link") static_cast<void>(flatten(readLink(bytes).scene.document.scene));
        else if (parser == "colmap") exerciseColmap(bytes, progress);
        else if (parser == "mtl") exerciseMaterials(bytes);
        else if (parser == "code") exerciseCode(bytes);
        else if (parser == "matrix") exerciseMatrices(bytes);
        else exerciseModel(readers.at(parser)(std::string(bytes), "no-such-folder/fuzz", progress));
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace frusta
