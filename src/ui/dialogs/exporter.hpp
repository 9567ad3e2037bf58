// The export dialog, and the exports that it starts.
#pragma once

#include "ui/dialogs/dialogs.hpp"
#include "ui/jobs.hpp"
#include "ui/lesson_player.hpp"

namespace frusta {

enum class ExportFormat { png, svg, gif, frames, latex };

/// What the export dialog asks.
struct ExportPlan {
    ExportOptions options{.subject = Subject::observer, .size = {1600, 1000}};
    ExportFormat format = ExportFormat::png;
    Animation animation = Animation::timeline;
    Style style = Style::shaded;
    bool dashHidden = false;
    bool transparentPaper = false;
    Path folder{};
    Layers layers{};
    bool grid = true;

    [[nodiscard]] bool animated() const { return format == ExportFormat::gif || format == ExportFormat::frames; }
};

class Exporter {
public:
    Exporter(Session& session, const LessonPlayer& lessons, Renderer& renderer, Jobs& jobs, Dialogs& dialogs,
             Notices& notices)
        : m_session(session), m_lessons(lessons), m_renderer(renderer), m_jobs(jobs), m_dialogs(dialogs),
          m_notices(notices) {}

    void openDialog();
    void dropKeptPicture() { m_previewed = {}; }

private:
    [[nodiscard]] ExportPlan startingPlan() const;
    void drawFigureOptions(Gui& gui, Rect& card, ExportPlan& plan) const;
    void drawPreview(Gui& gui, const Rect& area, const ExportPlan& plan);
    void run(const ExportPlan& plan, const Path& path);

    Session& m_session;
    const LessonPlayer& m_lessons;
    Renderer& m_renderer;
    Jobs& m_jobs;
    Dialogs& m_dialogs;
    Notices& m_notices;
    std::optional<ExportPlan> m_last;
    Figure m_previewed;
    std::unique_ptr<RenderTarget> m_preview;
};

} // namespace frusta
