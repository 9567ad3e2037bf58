// The whole interface: events in, pixels out. It needs a current OpenGL context but knows no window.
#pragma once

#include "render/window_painter.hpp"
#include "ui/actions.hpp"
#include "ui/labs/lab_panels.hpp"
#include "ui/lessons/lesson_list.hpp"
#include "ui/lessons/step_layouts.hpp"

#include <deque>
#include <set>

namespace frusta {

struct Screen {
    ImageSize pixels{1280, 720};
    double pixelsPerUnit = 1; ///< framebuffer pixels for each unit of the cursor's position
    double contentScale = 1;  ///< how large the system wants text
    /// A small screen gets a layout of its own with text of the usual size. Otherwise the usual layout shrinks to fit.
    bool reflows = false;
};

class UserInterface {
public:
    UserInterface(Document start, Settings settings, Host host);
    UserInterface(const UserInterface&) = delete;
    UserInterface& operator=(const UserInterface&) = delete;

    void post(Event event) { m_events.push_back(std::move(event)); }
    /// Shows the list of lessons, if this user has never seen it.
    void welcome() { m_layout.showsLessonList = !std::exchange(m_settings.welcomed, true); }
    /// Asks for frames after a change that came by another way than an event.
    void wake() { m_framesOwed = std::max(m_framesOwed, 3); }
    /// While this is on, the panes are drawn as if they moved, which is rougher and quicker. It is for a software
    /// renderer's first frame: such a renderer compiles more shaders before it can draw smooth edges.
    void hurry(bool on) {
        if (std::exchange(m_hurries, on) != on) wake();
    }
    /// A driver may lose what framebuffers hold, on suspend or when a projector is plugged in.
    void dropKeptPictures();

    /// Handles events and lays out one frame. Returns whether it looks different from the last.
    bool update(const Screen& screen, double seconds);
    /// Draws the frame into the window.
    void draw();
    /// The frame as an opaque picture.
    [[nodiscard]] Image capture();
    /// Whether another frame is needed even if no event comes.
    [[nodiscard]] bool busy() const { return m_framesOwed > 0 || hasEvents(); }
    /// The frame has question marks where the next will have letters.
    [[nodiscard]] bool lacksGlyphs() const { return m_bridge.lacksGlyphs(); }
    [[nodiscard]] bool hasEvents() const { return !m_events.empty(); }
    /// Updates until nothing more happens, as if each frame took a twentieth of a second.
    void settle(const Screen& screen);

    [[nodiscard]] Session& session() { return m_session; }
    [[nodiscard]] Files& files() { return m_files; }
    [[nodiscard]] LessonPlayer& lessons() { return m_lessons; }
    [[nodiscard]] Notices& notices() { return m_notices; }
    [[nodiscard]] Dialogs& dialogs() { return m_dialogs; }
    [[nodiscard]] Settings& settings() { return m_settings; }
    [[nodiscard]] WindowLayout& layout() { return m_layout; }
    [[nodiscard]] const Jobs& jobs() const { return m_jobs; }
    [[nodiscard]] const Renderer& renderer() const { return m_renderer; }
    [[nodiscard]] const WindowFrame& frame() const { return m_frame.window; }
    [[nodiscard]] const std::vector<std::string>& spokenLesson() const { return m_frame.lessonText; }
    [[nodiscard]] const std::string& spokenStatus() const { return m_frame.statusText; }
    [[nodiscard]] bool isTyping() const { return m_gui.isTyping(); }
    [[nodiscard]] const PaneView& pane(Pane which) const { return which == Pane::observer ? m_observer : m_camera; }
    [[nodiscard]] const GuiRecord& record() const { return m_gui.record(); }

private:
    /// Each part of the window gets a new one, and so draws what the parts before it have edited.
    [[nodiscard]] PanelContext context() { return {m_gui, m_session, m_frame, m_notices}; }
    [[nodiscard]] double scaleFor(const Screen& screen) const;
    /// Returns the keys that changed.
    std::vector<KeyChange> takeEvents(const Screen& screen);
    void handleKeys(const std::vector<KeyChange>& keys, bool awaitsAnswer);
    [[nodiscard]] bool fly(double seconds);
    // window_arrangement.cpp
    [[nodiscard]] bool isCompact(const Screen& screen) const;
    [[nodiscard]] bool showsSlide() const;
    void layOutWindow(Rect window);
    void layOutSlide(Rect window);
    void layOutCompact(Rect window);
    void drawSheet(Rect card);
    void drawPanes(Rect room, bool stacked);
    void drawStepPanes(Rect room);
    void drawLab(const Rect& card);
    /// Cuts a card, and the gap after it, off one side.
    Rect cutCard(Rect& room, Rect (Rect::*side)(double), double size);
    void addGap(const Rect& rect);
    /// Cuts the status bar and the margins off the window, and returns the status bar.
    Rect cutFrame(Rect& window, double margin, bool hasStatusBar);

    void takeScreenshot();

    Host m_host;
    ImGuiBridge m_bridge{m_host.clipboard};
    Gui m_gui{m_bridge};
    Renderer m_renderer;
    WindowPainter m_painter;
    Session m_session;
    Settings m_settings;
    WindowLayout m_layout;
    FrameState m_frame;
    Notices m_notices;
    Dialogs m_dialogs{m_host};
    Jobs m_jobs{m_notices};
    LessonPlayer m_lessons{m_session, m_layout};
    Files m_files{m_host, m_session, m_lessons, m_jobs, m_dialogs, m_notices, m_settings};
    Exporter m_exporter{m_session, m_lessons, m_renderer, m_jobs, m_dialogs, m_notices};
    Actions m_actions{m_host, m_files, m_exporter, m_lessons, m_dialogs, m_settings, m_layout};
    PaneView m_observer{Pane::observer, m_renderer, m_layout};
    PaneView m_camera{Pane::camera, m_renderer, m_layout};
    LabPanels m_labs{{m_renderer, m_files, m_host}};
    Slide m_slide{m_lessons, m_layout, m_observer, m_camera};
    LessonList m_lessonList;

    std::deque<Event> m_events;
    std::set<int> m_keysDown;
    std::set<int> m_buttonsDown;
    Vec2 m_pressedAt{0};
    bool m_hurries = false;
    bool m_dragging = false;
    Fingers m_fingers;
    Page m_pageOnShow = m_session.document.page();
    int m_framesOwed = 0;
    int m_framesToWait = 0; ///< before the next event, so that ImGui can take in the last
    double m_wheelRest = 0; ///< seconds until a turn of the wheel counts as finished
};

} // namespace frusta
