#pragma once

#include "viewing/convention.hpp"

struct GLFWwindow;

namespace frusta {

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
