#include "document/pasted_code.hpp"
#include "figure/observer.hpp"
#include "io/documents/scene_fields.hpp"
#include "io/documents/toml_reading.hpp"
#include "io/limits.hpp"
#include "io/models/model_file.hpp"
#include "io/png.hpp"
#include "io/text_scanner.hpp"
#include "parameters/lens_fields.hpp"
#include "parameters/validation.hpp"
#include "support/algorithms.hpp"
#include "support/number_text.hpp"
#include "viewing/family.hpp"
#include "viewing/fit.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

/// The keys that are not plain fields, by table.
const std::map<std::string_view, std::vector<std::string_view>> structuralKeys{
    {"", {"version", "scene", "model", "models", "objects", "selection", "pinned"}},
    {"camera", {"preset", "viewport"}},
    {"lens", {"type"}},
    {"explain", {"code"}},
    {"probe", {"object"}},
    {"observer", {"held_turn", "held_centre", "held_size"}},
    {"pinned", {"eye", "at", "up"}}};

class SceneApplier {
public:
    SceneApplier(Document document, const toml::table& root, TomlReader& reader)
        : m_document(std::move(document)), m_root(root), m_reader(reader) {}

    Document apply(const ModelFinder& finder, Progress& progress) {
        const bool afresh = readModels(finder, progress);
        for (const toml::table* object : m_reader.tables(m_root, "objects")) readObject(*object);
        readCamera(afresh);
        if (afresh) m_document = withLabsPlaced(m_document, m_document.camera);
        if (const auto* node = find("", "selection")) m_document.selection = reference(*node);
        if (const auto* node = find("probe", "object")) m_document.probe.object = reference(*node);
        else if (find("probe", "point") != nullptr) m_document.probe.object.reset();
        // A second camera starts as a copy of the live one. A table with no keys asks for a new copy.
        if (find("", "pinned") != nullptr && (!m_document.pipeline.pinned || tableNamed("pinned").empty()))
            m_document.pipeline.pinned = m_document.camera.lookAt;
        readFields([](std::string_view table) { return table != "camera" && table != "lens"; });
        if (const auto* node = find("explain", "code")) {
            m_document.explain.text = m_reader.text(*node, "code");
            m_document.show(Page::explain);
            if (const auto findings = findingsOn(m_document.explain.text, m_document.explain.definitions);
                !findings->analysis.code)
                m_reader.fail(*node, "this code sets up no camera");
            followCode(m_document);
        }
        checkRest();
        readHeldFraming();
        warnOfUnknownKeys();
        return std::move(m_document);
    }

private:
    [[nodiscard]] const toml::table& tableNamed(std::string_view name) const {
        return name.empty() ? m_root : m_reader.table(m_root, name);
    }
    [[nodiscard]] const toml::node* find(std::string_view table, std::string_view key) const {
        return TomlReader::find(tableNamed(table), key);
    }

    Source loadFile(const toml::node& node, const ModelFinder& finder, Progress& progress) {
        try {
            Source source = finder.find(m_reader.text(node, "file"), progress);
            m_reader.warnings.insert(m_reader.warnings.end(), source.model->warnings.begin(),
                                     source.model->warnings.end());
            return source;
        } catch (const InputError& error) {
            m_reader.fail(node, error.what());
        }
    }

    Source readSource(const toml::table& table, const ModelFinder& finder, Progress& progress) {
        m_reader.checkKeys(table, std::to_array<std::string_view>({"file", "scene", "shape", "cameras", "up"}));
        Source source;
        if (const auto* file = TomlReader::find(table, "file")) source = loadFile(*file, finder, progress);
        else if (const auto* scene = TomlReader::find(table, "scene"))
            source = sourceOf(m_reader.choice<Builtin>(*scene, "scene"));
        else if (const auto* shape = TomlReader::find(table, "shape"))
            source = sourceOf(m_reader.choice<Shape>(*shape, "shape"));
        else if (const auto* cameras = TomlReader::find(table, "cameras"))
            source = sourceOfCameraText(m_reader.text(*cameras, "cameras"), "the scene's cameras");
        else m_reader.fail(table, "a model needs a file, a scene, a shape or cameras");
        if (const auto* up = TomlReader::find(table, "up")) source.up = m_reader.choice<UpAxis>(*up, "up");
        return source;
    }

    bool readModels(const ModelFinder& finder, Progress& progress) {
        Scene scene;
        if (const auto* node = find("", "scene"))
            scene.sources.push_back(sourceOf(m_reader.choice<Builtin>(*node, "scene")));
        if (const auto* node = find("", "model")) scene.sources.push_back(loadFile(*node, finder, progress));
        for (const toml::table* table : m_reader.tables(m_root, "models"))
            scene.sources.push_back(readSource(*table, finder, progress));
        if (scene.sources.empty() && find("", "models") == nullptr) return false;
        m_fitted = scene.sources.empty() || scene.sources[0].kind != SourceKind::builtin;
        m_document = m_fitted ? documentOf(scene) : documentOf(enumNamed<Builtin>(scene.sources[0].name).value());
        m_document.scene = std::move(scene);
        return true;
    }

    std::optional<NodeRef> reference(const toml::node& node) {
        // Nothing can be said of an object that may be in a model which is missing.
        const bool quiet = !missingModels(m_document.scene).empty();
        if (node.is_array()) {
            const auto numbers = m_reader.numbers(node, "an object's place", 2, 0, 1e9);
            if (const NodeRef ref{static_cast<int>(numbers[0]), static_cast<int>(numbers[1])};
                m_document.scene.has(ref))
                return ref;
            if (!quiet) m_reader.warn(node, "the models have no such object");
            return std::nullopt;
        }
        const std::string name = m_reader.text(node, "an object's name");
        if (m_nodes.empty()) m_nodes = nodesByLabel(m_document.scene);
        if (const auto exact = m_nodes.find(name); exact != m_nodes.end()) return exact->second.front();
        std::vector<std::string_view> labels;
        for (const auto& [label, refs] : m_nodes) {
            if (lowerCase(" / " + label).ends_with(" / " + lowerCase(name))) return refs.front();
            labels.push_back(label);
        }
        if (!name.empty() && !quiet)
            m_reader.warn(node, fmt::format("no object is called {}; the nearest is {}", quotedWord(name),
                                            quotedWord(nearestName(name, labels))));
        return std::nullopt;
    }

    void readObject(const toml::table& table) {
        m_reader.checkKeys(table, std::to_array<std::string_view>(
                                      {"object", "position", "rotation", "scale", "hidden", "unpickable", "removed"}));
        const auto* name = TomlReader::find(table, "object");
        if (name == nullptr) m_reader.fail(table, "each of the objects needs the key object, with its name");
        const auto ref = reference(*name);
        if (!ref) return;
        NodeEdit edit = m_document.scene.editOf(*ref);
        for (const auto& [key, part] : {std::pair{"position", &Placement::position},
                                        {"rotation", &Placement::rotation},
                                        {"scale", &Placement::scale}}) {
            const auto* node = TomlReader::find(table, key);
            if (node == nullptr) continue;
            const auto values = m_reader.numbers(*node, key, 3);
            if (!edit.placement) edit.placement = m_document.scene.placement(*ref);
            (*edit.placement).*part = {values[0], values[1], values[2]};
        }
        for (const auto& [key, flag] :
             {std::pair{"hidden", &edit.hidden}, {"unpickable", &edit.unpickable}, {"removed", &edit.removed}})
            if (const auto* node = TomlReader::find(table, key)) *flag = m_reader.flag(*node, key);
        m_document.scene.setEdit(*ref, edit);
    }

    void readCamera(bool afresh) {
        Camera& camera = m_document.camera;
        const auto bounds = [&] { return flatten(m_document.scene)->bounds; };
        if (const auto* node = find("camera", "size")) {
            const auto size = m_reader.numbers(*node, "size", 2, 1, largestImageSide);
            camera = withImage(camera, {static_cast<int>(size[0]), static_cast<int>(size[1])}, camera.viewport);
        }
        if (const auto* node = find("camera", "preset"))
            camera = withProjectionType(m_reader.choice<ProjectionType>(*node, "preset"), camera, bounds());
        if (const auto* node = find("lens", "type"))
            camera = describedAs(m_reader.choice<LensKind>(*node, "type"), camera);
        if (find("camera", "viewport") != nullptr) camera.viewport.emplace();
        readFields([](std::string_view table) { return table == "camera" || table == "lens"; });
        if (const auto problem = problemOf(camera)) m_reader.fail(culpritOf(*problem), problem->cause);

        const auto gives = [&](auto... keys) { return ((find("lens", keys) != nullptr) || ...); };
        if (afresh && m_fitted && find("camera", "eye") != nullptr && !gives("near", "far", "front", "back", "matrix"))
            camera = withPlanesFitted(camera, bounds());
    }

    [[nodiscard]] const toml::node& culpritOf(const CameraProblem& problem) const {
        const std::string_view table = problem.part == CameraPart::lens ? "lens" : "camera";
        for (const std::string_view field : problem.fields)
            if (const auto* node = find(table, field)) return *node;
        return find("", table) != nullptr ? *find("", table) : m_root;
    }

    void readField(const SceneField& field, const toml::node& node) {
        if (const auto* flag = std::get_if<bool*>(&field.target)) **flag = m_reader.flag(node, field.key);
        if (const auto* text = std::get_if<std::string*>(&field.target)) **text = m_reader.text(node, field.key);
        if (const auto* choice = std::get_if<SceneField::Choice>(&field.target))
            choice->choose(m_reader.choice(node, field.key, choice->names));
        if (const auto* wholes = std::get_if<SceneField::Wholes>(&field.target)) {
            const auto values = m_reader.numbers(node, field.key, wholes->values.size(), wholes->least, wholes->most);
            for (std::size_t i = 0; i < values.size(); ++i)
                if ((*wholes->values[i] = static_cast<int>(values[i])) != values[i])
                    m_reader.fail(node, fmt::format("{} takes whole numbers", field.key));
        }
        if (const auto* numbers = std::get_if<SceneField::Numbers>(&field.target)) {
            const auto values =
                field.key == "stage" && node.is_string() && !parseTyped(m_reader.text(node, "stage"))
                    ? std::vector{positionOf(m_reader.choice<Stage>(node, "stage"))}
                    : m_reader.numbers(node, field.key, numbers->values.size(), numbers->least, numbers->most);
            for (std::size_t i = 0; i < values.size(); ++i) *numbers->values[i] = values[i];
        }
    }

    template <class Wanted> void readFields(Wanted wanted) {
        for (const SceneField& field : sceneFieldsOf(m_document))
            if (const auto* node = wanted(field.table) ? find(field.table, field.key) : nullptr)
                readField(field, *node);
    }

    /// What a table leaves out of a framing is fitted, which needs all its other keys first.
    void readHeldFraming() {
        const auto given = [&](std::string_view key) { return find("observer", key) != nullptr ? 1 : 0; };
        const int keys = given("held_turn") + given("held_centre") + given("held_size");
        if (m_document.observer.held || keys == 0) return;
        m_document.observer.held = keys == 3 ? Framing{} : worldFraming(m_document, *flatten(m_document.scene));
        readFields([](std::string_view table) { return table == "observer"; });
        checkRest();
    }

    void checkRest() {
        for (const Optics& optics : {m_document.projections.pinhole, m_document.projections.lens})
            if (const auto problem = problemOf(optics); !problem.empty())
                m_reader.fail(tableNamed("projections"), problem);
        Observer& observer = m_document.observer;
        for (Quat* turn : {&observer.turn, observer.held ? &observer.held->turn : &observer.turn})
            if (std::abs(glm::length(*turn) - 1) > 1e-9) *turn = glm::normalize(*turn);
    }

    void warnOfUnknownKeys() {
        auto known = structuralKeys;
        std::vector<std::string> qualified;
        for (const SceneField& field : sceneFieldsOf(m_document)) {
            known[field.table].push_back(field.key);
            if (!field.table.empty()) known[""].push_back(field.table);
            qualified.push_back(fmt::format("{}.{}", field.table, field.key));
        }
        for (const auto& [key, kind] : lensFieldOwners()) {
            const toml::node* node = find("lens", key);
            if (node == nullptr || contains(known["lens"], key)) continue;
            m_reader.warn(*node, fmt::format("a lens of type \"{}\" has no {}; give type = \"{}\"",
                                             nameOf(kindOf(m_document.camera.lens)), key, nameOf(kind)));
            known["lens"].push_back(key);
        }
        for (const auto& [table, keys] : known) m_reader.checkKeys(tableNamed(table), keys, qualified);
    }

    Document m_document;
    const toml::table& m_root;
    TomlReader& m_reader;
    bool m_fitted = false;
    std::map<std::string, std::vector<NodeRef>> m_nodes;
};

LoadedScene openSceneFile(const Path& path, const ModelFinder& finder, Progress& progress) {
    if (extensionOf(path) != ".png")
        return readScene(readFile(path, limits::textBytes), path.string(), finder, progress);
    const auto scene = sceneInPng(readFile(path, limits::modelBytes));
    if (!scene)
        throw InputError(path.string() + ": this picture carries no scene; only PNG files that Frusta wrote do");
    return readScene(*scene, path.string(), finder, progress);
}

} // namespace

Document applySceneTable(Document document, const toml::table& table, TomlReader& reader, const ModelFinder& finder,
                         Progress& progress) {
    return SceneApplier(std::move(document), table, reader).apply(finder, progress);
}

LoadedScene readScene(std::string bytes, const std::string& origin, const ModelFinder& finder, Progress& progress) {
    TomlReader reader(origin);
    toml::table root = reader.parse(std::move(bytes));
    reader.requireVersion(root);
    if (TomlReader::find(root, "steps") != nullptr)
        throw InputError(origin + ": this is a lesson, not a scene; open it with --lesson");
    const auto has = [&](const char* key) { return TomlReader::find(root, key) != nullptr; };
    if (!has("scene") && !has("model") && !has("models")) root.insert("scene", nameOf(Builtin::house));
    Document document = applySceneTable({}, root, reader, finder, progress);
    return {std::move(document), std::move(reader.warnings)};
}

bool isSceneFile(const Path& path) { return extensionOf(path) == ".toml" || extensionOf(path) == ".png"; }

LoadedScene openFiles(const std::vector<Path>& paths, UpAxis up, Progress& progress,
                      const std::optional<std::vector<Source>>& given) {
    std::optional<LoadedScene> opened;
    Scene models;
    std::vector<std::string> warnings;
    for (const Path& path : withColmapFilesJoined(paths)) {
        if (isSceneFile(path)) {
            if (opened) throw InputError(path.string() + ": only one scene file can be open at a time");
            opened = openSceneFile(
                path, {given ? std::filesystem::absolute(path).parent_path() : path.parent_path(), given}, progress);
            continue;
        }
        Source& source = models.sources.emplace_back(ModelFinder{{}, given}.find(path.string(), progress));
        source.up = up;
        warnings.insert(warnings.end(), source.model->warnings.begin(), source.model->warnings.end());
    }
    if (!opened) {
        Document document = documentOf(std::move(models));
        if (hasCameraFile(document.scene)) showCameraSet(document);
        return {std::move(document), warnings, true};
    }
    auto& sources = opened->document.scene.sources;
    sources.insert(sources.end(), models.sources.begin(), models.sources.end());
    opened->warnings.insert(opened->warnings.end(), warnings.begin(), warnings.end());
    return std::move(*opened);
}

} // namespace frusta
