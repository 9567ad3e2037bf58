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

void FullScreen::toggle() {
    if (const auto before = std::exchange(m_windowed, std::nullopt)) {
        if (glfwGetWindowMonitor(m_window) != nullptr)
            return glfwSetWindowMonitor(m_window, nullptr, before->x, before->y, before->width, before->height,
                                        GLFW_DONT_CARE);
        if (!m_wasMaximised) glfwRestoreWindow(m_window);
        return glfwSetWindowAttrib(m_window, GLFW_DECORATED, GLFW_TRUE);
    }
    Viewport& place = m_windowed.emplace();
    m_wasMaximised = glfwGetWindowAttrib(m_window, GLFW_MAXIMIZED) == GLFW_TRUE;
    if (runsOnWayland() && allMonitors().size() > 1) {
        // GLFW would have to name a monitor. Maximising leaves that choice to the compositor, which knows.
        glfwSetWindowAttrib(m_window, GLFW_DECORATED, GLFW_FALSE);
        return glfwMaximizeWindow(m_window);
    }
    if (!runsOnWayland()) glfwGetWindowPos(m_window, &place.x, &place.y);
    glfwGetWindowSize(m_window, &place.width, &place.height);
    GLFWmonitor* monitor = monitorUnder(place);
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    glfwSetWindowAttrib(m_window, GLFW_AUTO_ICONIFY, GLFW_FALSE);
    if (mode != nullptr) glfwSetWindowMonitor(m_window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

} // namespace frusta
