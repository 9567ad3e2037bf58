#pragma once

#include "platform/platform.hpp"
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

/// A current context for drawing into framebuffers: without a display if possible, else in a hidden window.
class HeadlessContext {
public:
    HeadlessContext();

private:
    std::unique_ptr<platform::OffscreenContext> m_offscreen;
    std::unique_ptr<GlWindow> m_hidden;
};

} // namespace frusta
