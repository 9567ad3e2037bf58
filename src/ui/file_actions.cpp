#include "io/model_file.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"
#include "ui/dialogs.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr int recoveredCount = 5;

Path recoveredPath(const Desk& desk, int age) { return desk.settingsFolder / fmt::format("unsaved-{}.toml", age + 1); }

bool hasUnsavedWork(const Desk& desk) {
    // Merely looking around is not work.
    Document now = desk.session.sound();
    now.observer = desk.saved.observer;
    now.selection = desk.saved.selection;
    now.lab = desk.saved.lab;
    now.pipeline.stage = desk.saved.pipeline.stage;
    return now != desk.saved;
}

void keepRecoverable(const Desk& desk) {
    std::filesystem::create_directories(desk.settingsFolder);
    const std::string text = sceneText(desk.session.sound(), "");
    // The list moves up by one as far as a copy of this scene, or else to its end.
    std::error_code missing;
    const auto holdsIt = [&](const Path& path) {
        return std::filesystem::file_size(path, missing) == text.size() && readFile(path, text.size()) == text;
    };
    int dropped = 0;
    while (dropped < recoveredCount - 1 && !holdsIt(recoveredPath(desk, dropped))) ++dropped;
    for (int age = dropped; age > 0; --age)
        std::filesystem::rename(recoveredPath(desk, age - 1), recoveredPath(desk, age), missing);
    writeFile(recoveredPath(desk, 0), text);
}

void mention(Desk& desk, const std::string& what, const std::vector<std::string>& warnings) {
    if (warnings.empty()) desk.say(what);
    else
        desk.complain(warnings.front() +
                      (warnings.size() > 1 ? fmt::format(" (and {} more)", warnings.size() - 1) : ""));
}

void beginLoading(Desk& desk, const std::vector<Path>& paths, bool add) {
    if (desk.loading) desk.loading->progress->cancel();
    auto progress = std::make_shared<Progress>();
    auto result = std::async(std::launch::async, [paths, progress] {
        Opened opened = openFiles(paths, UpAxis::y, *progress);
        // Made now, these would otherwise stall the first drag and the first hover.
        const WorldPtr world = layOut(opened.document.scene);
        for (const Object& object : world->objects) {
            progress->reach(1);
            if (object.mesh->sketch()) static_cast<void>(object.mesh->boxTree());
        }
        return opened;
    });
    desk.loading = Loading{printable(paths.front().filename().string()), progress, std::move(result), paths, add};
}

void finishLoading(Desk& desk, Loading loading) {
    Opened opened = loading.result.get();
    if (loading.adds) {
        auto& sources = desk.session.document.scene.sources;
        sources.insert(sources.end(), opened.document.scene.sources.begin(), opened.document.scene.sources.end());
    } else {
        desk.session.replace(opened.document);
        desk.saved = desk.session.document;
        desk.lesson.reset();
        const Path& first = loading.paths.front();
        desk.file =
            loading.paths.size() == 1 && extensionOf(first) == ".toml" && first.parent_path() != desk.settingsFolder
                ? first
                : Path();
    }
    for (const Path& path : loading.paths)
        if (path.parent_path() != desk.settingsFolder) desk.settings.remember(path);
    mention(desk,
            fmt::format("Opened {}. The scene has {}.", loading.name,
                        counted(desk.session.world()->triangleCount, "triangle")),
            opened.warnings);
}

} // namespace

bool Desk::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        say("Cancelled.");
    } catch (const std::bad_alloc&) {
        complain("There is not enough memory for that.");
    } catch (const std::exception& error) {
        complain(printable(error.what()));
    }
    return false;
}

void Desk::copy(const std::string& text, std::string_view what) {
    clipboard.write(text);
    say(fmt::format("Copied {}.", what));
}

void openPaths(Desk& desk, const std::vector<Path>& paths, bool add) {
    if (paths.empty()) return;
    desk.attempt([&] {
        if (isLessonFile(paths.front())) startLesson(desk, paths.front().string());
        else if (add) beginLoading(desk, paths, true);
        else protectWork(desk, [paths](Desk& ready) { beginLoading(ready, paths, false); });
    });
}

void pollJobs(Desk& desk) {
    if (desk.loading && desk.loading->result.wait_for(std::chrono::milliseconds(10)) == std::future_status::ready)
        desk.attempt([&] { finishLoading(desk, *std::exchange(desk.loading, std::nullopt)); });
    if (desk.animation) {
        const bool going = desk.attempt([&] { desk.animation->writeNext(); });
        if (going && desk.animation->done()) desk.say("Wrote " + printable(desk.animation->path().string()));
        if (!going || desk.animation->done()) desk.animation.reset();
    }
    desk.unsettled = desk.unsettled || desk.loading || desk.animation;
}

void save(Desk& desk, bool askWhere, const std::function<void(Desk&)>& then) {
    const auto write = [then](Desk& owner, const Path& path) {
        const Document document = owner.session.sound();
        if (!owner.attempt(
                [&] { writeFile(path, sceneText(document, std::filesystem::absolute(path).parent_path())); }))
            return;
        owner.file = path;
        owner.saved = document;
        owner.settings.remember(path);
        owner.say("Saved " + printable(path.string()));
        if (then) then(owner);
    };
    if (askWhere || desk.file.empty())
        desk.dialog = fileDialog(
            {"Save the scene", "Save", {".toml"}, desk.file.empty() ? "scene.toml" : desk.file, true}, write);
    else write(desk, desk.file);
}

void protectWork(Desk& desk, const std::function<void(Desk&)>& then) {
    if (!hasUnsavedWork(desk)) return then(desk);
    if (desk.file.empty() && !desk.settingsFolder.empty() && desk.attempt([&] { keepRecoverable(desk); }))
        return then(desk);
    desk.dialog = unsavedDialog(then);
}

std::vector<Path> recoverableScenes(const Desk& desk) {
    std::vector<Path> paths;
    std::error_code ignored;
    for (int age = 0; age < recoveredCount && !desk.settingsFolder.empty(); ++age)
        if (std::filesystem::exists(recoveredPath(desk, age), ignored)) paths.push_back(recoveredPath(desk, age));
    return paths;
}

void recover(Desk& desk, const Path& path) {
    desk.attempt([&] {
        // Read first: keeping the open scene recoverable renumbers these files.
        Progress unwatched;
        protectWork(desk, [kept = openFiles({path}, UpAxis::y, unwatched).document](Desk& ready) {
            ready.session.switchTo(kept);
            ready.file.clear();
            ready.lesson.reset();
        });
    });
}

void rescueWork(Desk& desk) {
    if (hasUnsavedWork(desk) && !desk.settingsFolder.empty()) desk.attempt([&] { keepRecoverable(desk); });
}

void requestQuit(Desk& desk) {
    protectWork(desk, [](Desk& ready) { ready.quitting = true; });
}

void showBuiltin(Desk& desk, Builtin scene) {
    protectWork(desk, [scene](Desk& ready) {
        Document next = documentOf(scene);
        next.display = ready.session.document.display;
        next.lab = ready.session.document.lab;
        next.camera.notation = ready.session.document.camera.notation;
        ready.session.switchTo(next);
        ready.saved = ready.session.document;
        ready.file.clear();
        ready.lesson.reset();
    });
}

void copyScene(Desk& desk) { desk.copy(sceneText(desk.session.sound(), ""), "the whole scene; Ctrl+V puts it back"); }

void paste(Desk& desk) {
    const std::string text = desk.clipboard.read();
    if (trimmed(text).empty()) return desk.say("The clipboard holds no text.");
    const std::string lines = "\n" + replaced(text, " ", "");
    if (lines.find("\nversion=") == std::string::npos) {
        desk.session.document.explain.text = isUtf8(text) ? text : fromWindows1252(text);
        desk.session.document.lab = Lab::explain;
        desk.maximised.reset();
        return;
    }
    desk.attempt([&] {
        Progress unwatched;
        const Opened opened = readScene(text, "the clipboard", "", unwatched);
        desk.session.moveTo(opened.document);
        mention(desk, "Pasted a scene.", opened.warnings);
    });
}

} // namespace frusta
