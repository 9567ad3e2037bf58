#include "ui/files.hpp"

#include "document/pasted_code.hpp"
#include "explain/camera_files/camera_file.hpp"
#include "io/documents/recovery.hpp"
#include "io/limits.hpp"
#include "io/models/model_file.hpp"
#include "support/algorithms.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

namespace frusta {

void Files::protectWork(const std::function<void()>& then) {
    const auto keep = [&] { keepForRecovery(m_session.valid(), m_host.settingsFolder); };
    if (!m_session.hasUnsavedWork() || (m_file.empty() && !m_host.settingsFolder.empty() && m_notices.attempt(keep)))
        return then();
    m_dialogs.open(unsavedDialog(
        m_file, [this, then] { save(false, then); }, then));
}

void Files::replaceScene(const NextScene& next) {
    protectWork([this, next] {
        // A load that is still under way was meant for the scene that is being left.
        m_jobs.cancelLoad();
        if (next.undoable) m_session.switchTo(next.document);
        else m_session.replace(next.document);
        if (next.isSaved) m_session.markSaved();
        m_file = next.file;
        if (next.lesson) m_lessons.open(*next.lesson, next.step);
        else m_lessons.close();
    });
}

void Files::open(const std::vector<Path>& paths, Opening how) {
    if (paths.empty()) return;
    m_notices.attempt([&] {
        if (paths.size() == 1 && openAsText(paths.front())) return;
        const auto model = std::find_if(paths.begin(), paths.end(), isModelFile);
        m_jobs.load(printable((model != paths.end() ? *model : paths.front()).filename().string()), m_host.load(paths),
                    [this, how](const OpenedFiles& opened) { finishLoading(how, opened); });
    });
}

bool Files::openAsText(const Path& path) {
    if (!isTextToExplain(path)) return false;
    explainText(decodeText(readFile(path, limits::textBytes), path.string()), printable(path.filename().string()));
    return true;
}

void Files::showCameras(const std::vector<Source>& cameras, bool always) {
    Document next = m_session.valid();
    auto& sources = next.scene.sources;
    const auto isCamerasAlone = [](const Source& source) {
        return source.model->nodes.size() == 1 && !source.model->cameras.empty();
    };
    const auto isBuiltin = [](const Source& source) { return source.kind == SourceKind::builtin; };
    const bool isSet = cameras.size() > 1 || cameras.front().model->cameras.size() > 1;
    const std::size_t before = sources.size();
    if (!always)
        std::erase_if(sources,
                      [&](const Source& source) { return isCamerasAlone(source) || (isSet && isBuiltin(source)); });
    if (sources.size() != before) {
        next.probe = {probeInWorld(m_session.valid())};
        next.selection.reset();
    }
    sources.insert(sources.end(), cameras.begin(), cameras.end());
    showCameraSet(next);
    m_session.switchTo(std::move(next));
}

void Files::remember(const Path& path) {
    if (!m_host.inBrowser && path.parent_path() != m_host.settingsFolder) m_settings.remember(path);
}

void Files::report(const std::string& news, const LoadedScene& loaded) {
    const std::vector<std::string> missing = missingModels(loaded.document.scene);
    if (missing.empty()) return m_notices.report(news, loaded.warnings, loaded.document.scene);
    m_notices.complain(
        fmt::format("This scene names {}, but does not include {}. Open {} here, and the camera stays as it is.",
                    listed(std::vector<std::string_view>(missing.begin(), missing.end()), "and"),
                    missing.size() == 1 ? "it" : "them", missing.size() == 1 ? "that file" : "those files"));
}

std::optional<std::vector<Source>> Files::modelsAtHand() const {
    return m_host.inBrowser ? std::optional(m_session.document.scene.sources) : std::nullopt;
}

bool Files::fillMissingModels(const std::vector<Source>& models) {
    Document filled = m_session.document;
    Progress unwatched;
    for (Source& source : filled.scene.sources) {
        const Source found = source.missing ? ModelFinder{{}, models}.find(source.name, unwatched) : source;
        source = {found.kind, found.name, found.model, source.up, source.edits, found.missing};
    }
    if (filled == m_session.document) return false;
    // What the link says about the models' objects could not be read without them.
    if (const Document linked = m_link.empty() ? Document{} : readLink(m_link, filled.scene.sources).scene.document;
        linked.scene.sources.size() == filled.scene.sources.size())
        std::tie(filled.scene, filled.selection, filled.probe) = std::tie(linked.scene, linked.selection, linked.probe);
    const bool wasSaved = !m_session.hasUnsavedWork();
    m_session.switchTo(filled);
    if (wasSaved) m_session.markSaved();
    return true;
}

void Files::finishLoading(Opening how, const OpenedFiles& opened) {
    for (const Path& path : opened.paths) remember(path);
    const Path& first = opened.paths.front();
    LoadedScene loaded = opened.scene;
    const std::vector<Source>& added = opened.scene.document.scene.sources;
    const bool fills = loaded.cameraIsFitted && fillMissingModels(added);
    if (!fills && loaded.cameraIsFitted && hasCameraFile(loaded.document.scene) &&
        flatten(loaded.document.scene)->objects.empty()) {
        showCameras(added, how == Opening::add);
        return m_notices.report("Opened " + printable(first.filename().string()) + ".", loaded.warnings,
                                loaded.document.scene);
    }
    const bool replaces = !fills && (how == Opening::replace || opened.lesson);
    auto& sources = m_session.document.scene.sources;
    if (!replaces && !fills) sources.insert(sources.end(), added.begin(), added.end());
    if (!replaces) loaded.document = m_session.document;
    report(fmt::format("Opened {}. The scene has {}.", printable(first.filename().string()),
                       counted(flatten(loaded.document.scene)->triangleCount, "triangle")),
           loaded);
    if (!replaces) return;
    if (opened.lesson) m_lessonFile = first;
    m_link.clear();
    const bool isOwnFile = opened.paths.size() == 1 && extensionOf(first) == ".toml" && !opened.lesson &&
                           first.parent_path() != m_host.settingsFolder;
    // Only now is it known what there is to protect: the user may have gone on working during the load.
    replaceScene({.document = loaded.document,
                  .file = isOwnFile ? first : Path(),
                  .lesson = opened.lesson,
                  .undoable = opened.lesson.has_value()});
}

void Files::askToOpen(Opening how) {
    const bool adds = how == Opening::add;
    std::vector<std::string> extensions{".obj", ".ply",  ".stl", ".gltf", ".glb",  ".json", ".txt",
                                        ".bin", ".yaml", ".yml", ".xml",  ".tscn", ".c",    ".cpp",
                                        ".h",   ".hpp",  ".js",  ".py",   ".rs"};
    if (!adds) extensions.insert(extensions.end(), {".toml", ".png"});
    const Path folder = m_settings.recent.empty() ? Path() : m_settings.recent.front().parent_path();
    m_dialogs.chooseFiles({adds ? "Add a model to the scene" : "Open a model, a scene or a lesson",
                           adds ? "Add" : "Open", extensions, folder},
                          [this, how](const std::vector<Path>& paths) { open(paths, how); });
}

void Files::openBuiltin(Builtin scene) {
    Document next = documentOf(scene);
    next.display = m_session.document.display;
    next.lab = m_session.document.lab;
    next.camera.notation = m_session.document.camera.notation;
    replaceScene({next});
}

void Files::openLesson(const std::string& nameOrPath) {
    m_notices.attempt([&] {
        const Lesson lesson = loadLesson(nameOrPath);

        if (!lesson.warnings.empty()) m_notices.complain(lesson.warnings.front());
        replaceScene({.document = lesson.steps.front().document, .lesson = lesson});
    });
}

void Files::openLink(const std::string& link, bool isSaved) {
    m_notices.attempt([&] {
        const LinkedState state = readLink(link, m_session.document.scene.sources);
        cameFrom(link);
        report("Opened the link.", state.scene);
        replaceScene(
            {.document = state.scene.document, .lesson = state.lesson, .step = state.step, .isSaved = isSaved});
    });
}

void Files::cameFrom(const std::string& link) {
    m_link = link;
    m_linkAddress = addressOfLink(link);
}

std::string Files::link() const {
    const std::string& address = !m_settings.pageAddress.empty() ? m_settings.pageAddress : m_linkAddress;
    const Lesson* lesson = m_lessons.isOpen() ? &m_lessons.lesson() : nullptr;
    return (address.empty() ? std::string(defaultPageAddress) : address) + "#" +
           fragmentOf(m_session.valid(), lesson, m_lessons.stepIndex());
}

void Files::copyLink() {
    m_notices.attempt([&] {
        m_host.clipboard.write(link());
        const bool hasFiles = anyOf(m_session.document.scene.sources,
                                    [](const Source& source) { return source.kind == SourceKind::file; });
        m_notices.say(std::string("Copied the link.") +
                      (hasFiles ? " It names your models but does not include them, so send their files too." : "") +
                      (m_lessons.isOpen() && m_lessons.lesson().name.empty()
                           ? " It holds this step's scene, but not your lesson's text."
                           : ""));
    });
}

void Files::requestPaste() {
    if (m_host.requestPaste) m_host.requestPaste();
    else paste(m_host.clipboard.read());
}

void Files::explainText(const std::string& given, const std::string& origin) {
    const std::string text = isUtf8(given) ? given : fromWindows1252(given);
    std::optional<CameraFile> file;
    // The Explain lab will say what is wrong with it.
    Notices().attempt([&] { file = readCameraFile(text, true); });
    const auto isPlaced = [](const DescribedCamera& camera) { return camera.lookAt.has_value(); };
    if (file && std::count_if(file->cameras.begin(), file->cameras.end(), isPlaced) > 1) {
        m_notices.attempt([&] { showCameras({sourceOfCameraText(text, origin)}, false); });
        return;
    }
    Document next = m_session.valid();
    next.explain = {text, next.explain.pastedView, next.explain.pastedProjection};
    next.explain.placesModels = m_session.document.explain.placesModels;
    next.show(Page::explain);
    followCode(next);
    if (next.camera != m_session.valid().camera) next.observer = {.viewpoint = next.observer.viewpoint};
    m_session.moveTo(std::move(next));
}

void Files::paste(const std::string& text) {
    if (trimmed(text).empty()) return m_notices.say("The clipboard holds no text.");
    if (isLink(text)) return openLink(text);
    const std::string lines = "\n" + replaced(text, " ", "");
    // Code may have a variable of that name too.
    const bool isScene = lines.find("\nversion=") != std::string::npos &&
                         (lines.find("\n[") != std::string::npos || lines.find('(') == std::string::npos);
    if (!isScene) return explainText(text, "the clipboard");
    m_notices.attempt([&] {
        Progress unwatched;
        const LoadedScene loaded = readScene(text, "the clipboard", {{}, modelsAtHand()}, unwatched);
        m_session.moveTo(loaded.document);
        m_link.clear();
        report("Pasted a scene.", loaded);
    });
}

void Files::save(bool askWhere, const std::function<void()>& then) {
    const auto write = [this, then](const std::vector<Path>& paths) {
        const Path& path = paths.front();
        const Path folder = std::filesystem::absolute(path).parent_path();
        if (!m_notices.attempt([&] { writeFile(path, sceneText(m_session.valid(), folder)); })) return;
        m_file = path;
        m_session.markSaved();
        remember(path);
        m_notices.say("Saved " + printable(path.string()));
        if (then) then();
    };
    if (askWhere || m_file.empty())
        m_dialogs.chooseFiles({"Save the scene", "Save", {".toml"}, m_file.empty() ? "scene.toml" : m_file, true},
                              write);
    else write({m_file});
}

void Files::askToAppendStep() {
    m_dialogs.open(stepDialog([this](LessonStep step) {
        step.document = m_session.valid();
        m_dialogs.chooseFiles(
            {"Add the step to a lesson, or start a new one", "Add", {".toml"}, m_lessonFile, true, false},
            [this, step](const std::vector<Path>& paths) {
                const Path& path = paths.front();
                if (!m_notices.attempt([&] { appendLessonStep(path, step); })) return;
                m_lessonFile = path;
                remember(path);
                m_notices.say("Added a step to " + printable(path.string()));
            });
    }));
}

std::vector<Path> Files::recoverable() const { return recoverableScenes(m_host.settingsFolder); }

void Files::recover(const Path& path) {
    m_notices.attempt([&] {
        // Read first: keeping the open scene recoverable renumbers these files.
        Progress unwatched;
        const LoadedScene kept = openFiles({path}, UpAxis::y, unwatched, modelsAtHand());
        m_link.clear();
        report("Recovered the scene.", kept);
        replaceScene({.document = kept.document, .isSaved = false});
    });
}

void Files::rescueWork() {
    if (m_session.hasUnsavedWork() && !m_host.settingsFolder.empty())
        m_notices.attempt([&] { keepForRecovery(m_session.valid(), m_host.settingsFolder); });
}

void Files::requestQuit() {
    protectWork([this] { m_quitting = true; });
}

} // namespace frusta
