// What the panels share.
#pragma once

#include "io/settings.hpp"
#include "render/window_frame.hpp"
#include "ui/export_plan.hpp"
#include "ui/gui.hpp"
#include "ui/session.hpp"

#include <future>

namespace frusta {

struct Notice {
    std::string text;
    bool isError = false;
    std::optional<Document> lastsWhile{}; ///< a refused entry is forgotten once the document changes
};

/// What the cursor is on, so that other parts of the window can mark what belongs to it.
struct Attention {
    std::string parameter{};
    std::optional<Camera> nudged{}; ///< the camera with that parameter a little changed
    std::optional<std::pair<Transform, int>> row{};
    std::string object{};
};

enum class Screenshot { window, observer, camera };

struct LessonProgress {
    Lesson lesson;
    std::size_t step = 0;
    std::string typed{};
    std::optional<Grade> grade{};

    [[nodiscard]] const LessonStep& current() const { return lesson.steps[step]; }
};

struct Loading {
    std::string name;
    std::shared_ptr<Progress> progress;
    std::future<Opened> result;
    std::vector<Path> paths;
    bool adds; ///< to the open scene, instead of replacing it
};

struct Desk;
/// Draws a dialog, and returns false once it is finished. Its state is whatever it captured.
using Dialog = std::function<bool(Desk&)>;

struct Desk {
    Gui& gui;
    Renderer& renderer;
    Clipboard clipboard;
    Session session;
    Settings settings;
    Path settingsFolder;

    /// This frame's document with a usable camera, part of the way through any animation.
    Document shown{};
    Attention attention{};
    bool moving = false;    ///< a gesture or an animation is under way
    bool unsettled = false; ///< something wants another frame
    WindowFrame frame{};    ///< being laid out

    std::optional<Notice> notice{};
    Dialog dialog{};
    std::optional<LessonProgress> lesson{};
    std::optional<Loading> loading{};
    std::optional<AnimationWriter> animation{};
    std::optional<Screenshot> screenshot{};
    std::optional<Pane> maximised{};
    bool presenting = false;
    bool showOutline = false;
    bool quitting = false;

    Path file{}; ///< where Save writes; empty until there is such a place
    Document saved{};
    std::optional<ExportPlan> lastExport{};

    void say(std::string text) { notice = Notice{std::move(text)}; }
    void complain(std::string text) { notice = Notice{std::move(text), true}; }
    /// Runs an action, and turns whatever it throws into a notice.
    bool attempt(const std::function<void()>& action);
    void copy(const std::string& text, std::string_view what);
};

// file_actions.cpp
void openPaths(Desk& desk, const std::vector<Path>& paths, bool add = false);
/// Takes the result of a finished load, and writes the next frame of an animation.
void pollJobs(Desk& desk);
void save(Desk& desk, bool askWhere, const std::function<void(Desk&)>& then = {});
/// Runs `then` once unsaved work is safe: it asks about a scene that has a file, and keeps any other recoverable.
void protectWork(Desk& desk, const std::function<void(Desk&)>& then);
std::vector<Path> recoverableScenes(const Desk& desk);
void recover(Desk& desk, const Path& path);
/// Keeps unsaved work recoverable when nobody can be asked.
void rescueWork(Desk& desk);
void requestQuit(Desk& desk);
void showBuiltin(Desk& desk, Builtin scene);
/// A scene replaces the open one; anything else goes to the Explain lab.
void paste(Desk& desk);
void copyScene(Desk& desk);

// lesson_panel.cpp
void startLesson(Desk& desk, const std::string& nameOrPath);
void goToStep(Desk& desk, std::size_t step);
/// What a clicker does: the lesson's steps, or without one the timeline's stops.
void turnPage(Desk& desk, int pages);

} // namespace frusta
