// The whole interface: events in, pixels out. It needs a current OpenGL context but knows no window.
#pragma once

#include "render/window_painter.hpp"
#include "ui/lab_panels.hpp"
#include "ui/pane_view.hpp"

#include <deque>
#include <set>

namespace frusta {

struct Screen {
    ImageSize pixels{1280, 720};
    double pixelsPerUnit = 1; ///< framebuffer pixels for each unit of the cursor's position
    double contentScale = 1;  ///< how large the system wants text
};

class Workbench {
public:
    /// With an empty `settingsFolder`, nothing is kept for recovery.
    Workbench(Document start, Settings settings, Path settingsFolder, Clipboard clipboard);
    Workbench(const Workbench&) = delete;
    Workbench& operator=(const Workbench&) = delete;
    ~Workbench();

    void post(Event event) { m_events.push_back(std::move(event)); }
    /// Handles events and lays out one frame. Returns whether it looks different from the last.
    bool update(const Screen& screen, double seconds);
    /// Draws the frame into the window.
    void draw();
    /// The frame as an opaque picture.
    [[nodiscard]] Image capture();
    /// Whether another frame is needed even if no event comes.
    [[nodiscard]] bool busy() const { return m_framesOwed > 0 || hasEvents(); }
    [[nodiscard]] bool hasEvents() const { return !m_events.empty(); }
    /// Updates until nothing more happens, as if each frame took a twentieth of a second.
    void settle(const Screen& screen);

    [[nodiscard]] Desk& desk() { return m_desk; }
    [[nodiscard]] const PaneView& pane(Pane which) const { return which == Pane::observer ? m_observer : m_camera; }
    [[nodiscard]] const GuiRecord& record() const { return m_gui.record(); }

private:
    /// Returns the keys that changed.
    std::vector<KeyChange> takeEvents(const Screen& screen);
    void handleKeys(const std::vector<KeyChange>& keys);
    [[nodiscard]] bool fly(double seconds);
    void layOutWindow(Rect window);
    void drawDialog();
    void takeScreenshot();

    ImGuiBridge m_bridge;
    Gui m_gui{m_bridge};
    Renderer m_renderer;
    WindowPainter m_painter;
    Desk m_desk;
    PaneView m_observer{Pane::observer};
    PaneView m_camera{Pane::camera};
    LabPanels m_labs;

    std::deque<Event> m_events;
    std::set<int> m_keysDown;
    std::set<int> m_buttonsDown;
    Vec2 m_pressedAt{0};
    bool m_dragging = false;
    int m_framesOwed = 0;
    int m_framesToWait = 0; ///< before the next event, so that ImGui can take in the last
    double m_wheelRest = 0; ///< seconds until a turn of the wheel counts as finished
};

} // namespace frusta
