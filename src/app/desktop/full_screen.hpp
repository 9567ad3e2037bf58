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
    void toggle();

private:
    GLFWwindow* m_window;
    std::optional<Viewport> m_windowed; ///< where to return to
    bool m_wasMaximised = false;
};

} // namespace frusta
