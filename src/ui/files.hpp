// Where the open scene comes from and goes to. Every way of leaving a scene passes through here, so that none loses
// unsaved work.
#pragma once

#include "io/documents/settings.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/jobs.hpp"
#include "ui/lesson_player.hpp"

namespace frusta {

class Files {
public:
    /// With an empty `settingsFolder`, nothing is kept for recovery.
    Files(Session& session, LessonPlayer& lessons, Jobs& jobs, Dialogs& dialogs, Notices& notices, Settings& settings,
          Path settingsFolder)
        : m_session(session), m_lessons(lessons), m_jobs(jobs), m_dialogs(dialogs), m_notices(notices),
          m_settings(settings), m_settingsFolder(std::move(settingsFolder)) {}

    enum class Opening { replace, add };
    void open(const std::vector<Path>& paths, Opening how = Opening::replace);
    void askToOpen(Opening how = Opening::replace);
    void openBuiltin(Builtin scene);
    void openLesson(const std::string& nameOrPath);
    /// A scene replaces the open one, as a step that can be undone. Any other text goes to the Explain lab.
    void paste(const std::string& text);

    void save(bool askWhere, const std::function<void()>& then = {});
    /// Asks for a step's words and a lesson file, and adds the present state to that lesson.
    void askToAppendStep();
    /// Where Save writes; empty until there is such a place.
    [[nodiscard]] const Path& file() const { return m_file; }
    void setFile(Path file) { m_file = std::move(file); }

    [[nodiscard]] std::vector<Path> recoverable() const;
    void recover(const Path& path);
    /// Keeps unsaved work recoverable when nobody can be asked.
    void rescueWork();
    void requestQuit();
    [[nodiscard]] bool quitting() const { return m_quitting; }

private:
    struct NextScene {
        Document document;
        Path file{};
        std::optional<Lesson> lesson{};
        bool isSaved = true;
        bool undoable = true; ///< a history that reached back past a load would keep every model in memory
    };

    void replaceScene(const NextScene& next);
    /// Runs `then` once unsaved work is safe: it asks about a scene that has a file, and keeps any other recoverable.
    void protectWork(const std::function<void()>& then);
    void finishLoading(const std::vector<Path>& paths, Opening how, const LoadedScene& loaded);

    Session& m_session;
    LessonPlayer& m_lessons;
    Jobs& m_jobs;
    Dialogs& m_dialogs;
    Notices& m_notices;
    Settings& m_settings;
    Path m_settingsFolder;
    Path m_file;
    bool m_quitting = false;
};

} // namespace frusta
