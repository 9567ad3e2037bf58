#pragma once

#include "viewing/convention.hpp"

#include <stdexcept>

struct GLFWwindow;

namespace frusta {

class NoOpenGl : public std::runtime_error {
public:
    explicit NoOpenGl(const std::string& cause);
};

/// There, a window knows neither its place nor its monitor.
bool runsOnWayland();

/// A GLFW window whose OpenGL 3.3 core context is current. Throws a sentence if there can be none.
class GlWindow {
public:
    GlWindow(ImageSize size, bool visible);
    GlWindow(const GlWindow&) = delete;
    GlWindow& operator=(const GlWindow&) = delete;
    ~GlWindow();

    [[nodiscard]] GLFWwindow* handle() const { return m_window; }

private:
    GLFWwindow* m_window = nullptr;
};

} // namespace frusta
