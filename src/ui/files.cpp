#include "ui/files.hpp"

#include "io/documents/recovery.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

namespace frusta {

void Files::protectWork(const std::function<void()>& then) {
    const auto keep = [&] { keepForRecovery(m_session.valid(), m_settingsFolder); };
    if (!m_session.hasUnsavedWork() || (m_file.empty() && !m_settingsFolder.empty() && m_notices.attempt(keep)))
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
        if (next.lesson) m_lessons.open(*next.lesson, 0);
        else m_lessons.close();
    });
}

void Files::open(const std::vector<Path>& paths, Opening how) {
    if (paths.empty()) return;
    m_notices.attempt([&] {
        if (isLessonFile(paths.front())) return openLesson(paths.front().string());
        m_jobs.load(paths, [this, paths, how](const LoadedScene& loaded) { finishLoading(paths, how, loaded); });
    });
}

void Files::finishLoading(const std::vector<Path>& paths, Opening how, const LoadedScene& loaded) {
    const auto isOwn = [&](const Path& path) { return path.parent_path() != m_settingsFolder; };
    for (const Path& path : paths)
        if (isOwn(path)) m_settings.remember(path);
    Scene& scene = m_session.document.scene;
    const Scene& added = loaded.document.scene;
    if (how == Opening::add) scene.sources.insert(scene.sources.end(), added.sources.begin(), added.sources.end());
    const Path& first = paths.front();
    m_notices.report(fmt::format("Opened {}. The scene has {}.", printable(first.filename().string()),
                                 counted(flatten(how == Opening::add ? scene : added)->triangleCount, "triangle")),
                     loaded.warnings);
    // Only now is it known what there is to protect: the user may have gone on working during the load.
    if (how == Opening::replace)
        replaceScene({.document = loaded.document,
                      .file = paths.size() == 1 && extensionOf(first) == ".toml" && isOwn(first) ? first : Path(),
                      .undoable = false});
}

void Files::askToOpen(Opening how) {
    const bool adds = how == Opening::add;
    std::vector<std::string> extensions{".obj", ".ply", ".stl", ".gltf", ".glb"};
    if (!adds) extensions.insert(extensions.end(), {".toml", ".png"});
    const Path folder = m_settings.recent.empty() ? Path() : m_settings.recent.front().parent_path();
    m_dialogs.open(fileDialog({adds ? "Add a model to the scene" : "Open a model, a scene or a lesson",
                               adds ? "Add" : "Open", extensions, folder},
                              [this, how](const Path& path) { open({path}, how); }));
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
        m_settings.welcomed = true;
        if (!lesson.warnings.empty()) m_notices.complain(lesson.warnings.front());
        replaceScene({.document = lesson.steps.front().document, .lesson = lesson});
    });
}

void Files::paste(const std::string& text) {
    if (trimmed(text).empty()) return m_notices.say("The clipboard holds no text.");
    const std::string lines = "\n" + replaced(text, " ", "");
    if (lines.find("\nversion=") == std::string::npos) {
        m_session.document.explain.text = isUtf8(text) ? text : fromWindows1252(text);
        return m_session.document.show(Page::explain);
    }
    m_notices.attempt([&] {
        Progress unwatched;
        const LoadedScene loaded = readScene(text, "the clipboard", "", unwatched);
        m_session.moveTo(loaded.document);
        m_notices.report("Pasted a scene.", loaded.warnings);
    });
}

void Files::save(bool askWhere, const std::function<void()>& then) {
    const auto write = [this, then](const Path& path) {
        const Path folder = std::filesystem::absolute(path).parent_path();
        if (!m_notices.attempt([&] { writeFile(path, sceneText(m_session.valid(), folder)); })) return;
        m_file = path;
        m_session.markSaved();
        m_settings.remember(path);
        m_notices.say("Saved " + printable(path.string()));
        if (then) then();
    };
    if (askWhere || m_file.empty())
        m_dialogs.open(
            fileDialog({"Save the scene", "Save", {".toml"}, m_file.empty() ? "scene.toml" : m_file, true}, write));
    else write(m_file);
}

void Files::askToAppendStep() {
    m_dialogs.open(stepDialog([this](LessonStep step) {
        step.document = m_session.valid();
        m_dialogs.open(
            fileDialog({"Add the step to a lesson, or start a new one", "Add", {".toml"}, "lesson.toml", true, false},
                       [this, step](const Path& path) {
                           if (!m_notices.attempt([&] { appendLessonStep(path, step); })) return;
                           m_settings.remember(path);
                           m_notices.say("Added a step to " + printable(path.string()));
                       }));
    }));
}

std::vector<Path> Files::recoverable() const { return recoverableScenes(m_settingsFolder); }

void Files::recover(const Path& path) {
    m_notices.attempt([&] {
        // Read first: keeping the open scene recoverable renumbers these files.
        Progress unwatched;
        replaceScene({.document = openFiles({path}, UpAxis::y, unwatched).document, .isSaved = false});
    });
}

void Files::rescueWork() {
    if (m_session.hasUnsavedWork() && !m_settingsFolder.empty())
        m_notices.attempt([&] { keepForRecovery(m_session.valid(), m_settingsFolder); });
}

void Files::requestQuit() {
    protectWork([this] { m_quitting = true; });
}

} // namespace frusta
