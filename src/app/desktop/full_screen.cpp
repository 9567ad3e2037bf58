#include "app/desktop/full_screen.hpp"

#include "figure/figure.hpp"
#include "render/desktop/gl_window.hpp"
#include "ui/widgets/events.hpp"

namespace frusta {
namespace {

std::span<GLFWmonitor*> allMonitors() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return {monitors, static_cast<std::size_t>(count)};
}

GLFWmonitor* monitorUnder(const Viewport& window) {
    for (GLFWmonitor* monitor : allMonitors()) {
        int x = 0;
        int y = 0;
        glfwGetMonitorPos(monitor, &x, &y);
        const GLFWvidmode* mode = glfwGetVideoMode(monitor);
        if (mode != nullptr && Rect::sized({x, y}, {mode->width, mode->height})
                                   .contains({window.x + window.width / 2, window.y + window.height / 2}))
            return monitor;
    }
    return glfwGetPrimaryMonitor();
}

} // namespace

bool FullScreen::keep(bool on) {
    if (on != isOn()) {
        m_sizeToRestore.reset();
        toggle();
        return true;
    }
    // Wayland ends a program that resizes its window before the compositor has confirmed that it is no longer
    // maximised.
    if (!m_sizeToRestore || glfwGetWindowAttrib(m_window, GLFW_MAXIMIZED) == GLFW_TRUE) return false;
    glfwSetWindowSize(m_window, m_sizeToRestore->width, m_sizeToRestore->height);
    m_sizeToRestore.reset();
    return true;
}

void FullScreen::toggle() {
    if (const auto before = std::exchange(m_windowed, std::nullopt)) {
        if (glfwGetWindowMonitor(m_window) != nullptr)
            return glfwSetWindowMonitor(m_window, nullptr, before->x, before->y, before->width, before->height,
                                        GLFW_DONT_CARE);
        glfwSetWindowAttrib(m_window, GLFW_DECORATED, GLFW_TRUE);
        if (m_wasMaximised) return;
        m_sizeToRestore = {before->width, before->height};
        return glfwRestoreWindow(m_window);
    }
    Viewport& place = m_windowed.emplace();
    glfwGetWindowSize(m_window, &place.width, &place.height);
    m_wasMaximised = glfwGetWindowAttrib(m_window, GLFW_MAXIMIZED) == GLFW_TRUE;
    if (runsOnWayland() && allMonitors().size() > 1) {
        // GLFW would have to name a monitor. Maximising leaves that choice to the compositor, which knows.
        glfwSetWindowAttrib(m_window, GLFW_DECORATED, GLFW_FALSE);
        return glfwMaximizeWindow(m_window);
    }
    if (!runsOnWayland()) glfwGetWindowPos(m_window, &place.x, &place.y);

    GLFWmonitor* monitor = monitorUnder(place);
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    glfwSetWindowAttrib(m_window, GLFW_AUTO_ICONIFY, GLFW_FALSE);
    if (mode != nullptr) glfwSetWindowMonitor(m_window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

} // namespace frusta
