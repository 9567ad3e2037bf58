#pragma once

#include "viewing/convention.hpp"

#include <optional>

struct GLFWwindow;

namespace frusta {

/// Fills the monitor that a window is on, which for a lecture is the projector.
class FullScreen {
public:
    explicit FullScreen(GLFWwindow* window) : m_window(window) {}

    [[nodiscard]] bool isOn() const { return m_windowed.has_value(); }
    /// Call after each round of events. Returns whether it has changed the window.
    bool keep(bool on);

private:
    void toggle();
    GLFWwindow* m_window;
    std::optional<Viewport> m_windowed; ///< where to return to
    std::optional<ImageSize> m_sizeToRestore;
    bool m_wasMaximised = false;
};

} // namespace frusta
