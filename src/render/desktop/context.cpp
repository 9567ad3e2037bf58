#include "render/context.hpp"

#include "platform/desktop/desktop.hpp"
#include "render/desktop/gl_window.hpp"

#include <glad/gl.h>

#include <GLFW/glfw3.h>

namespace frusta {
namespace {

std::string glfwCause() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? std::string(" (") + description + ")" : "";
}

bool startGlfw() {
#ifdef GLFW_PLATFORM_X11
    // Only through X11 can a window go full screen on the monitor where it is, and Wayland's desktops offer X11 too.
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    if (std::getenv("DISPLAY") != nullptr && glfwInit() == GLFW_TRUE) return true;
    glfwInitHint(GLFW_PLATFORM, GLFW_ANY_PLATFORM);
#endif
    return glfwInit() == GLFW_TRUE;
}

bool loadFunctions(GLADloadfunc loader) { return gladLoadGL(loader) != 0 && GLAD_GL_VERSION_3_3 != 0; }

} // namespace

NoOpenGl::NoOpenGl(const std::string& cause)
    : std::runtime_error("no usable OpenGL 3.3 was found" + cause + "; " + platform::adviceOnOpenGl()) {}

bool runsOnWayland() {
#ifdef GLFW_PLATFORM_WAYLAND
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
    return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

GlWindow::GlWindow(ImageSize size, bool visible) {
    if (!startGlfw())
        throw std::runtime_error("cannot open a window" + glfwCause() +
                                 "; without a display, `frusta render --show app -o app.png` draws the interface");
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
#ifdef __APPLE__
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
#endif
    // Panes have depth buffers of their own.
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_VISIBLE, visible ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "frusta");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "frusta");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "frusta");
#endif
    m_window = glfwCreateWindow(size.width, size.height, "Frusta", nullptr, nullptr);
    if (m_window != nullptr) glfwMakeContextCurrent(m_window);
    if (m_window != nullptr && loadFunctions(glfwGetProcAddress)) return;
    const std::string cause = glfwCause();
    glfwTerminate();
    throw NoOpenGl(cause);
}

GlWindow::~GlWindow() { glfwTerminate(); }

/// Without a display if possible, else in a hidden window.
struct HeadlessContext::Parts {
    std::optional<platform::OffscreenContext> offscreen = platform::makeOffscreenContext();
    std::unique_ptr<GlWindow> hidden;
};

HeadlessContext::HeadlessContext() : m_parts(std::make_unique<Parts>()) {
    if (m_parts->offscreen && loadFunctions(m_parts->offscreen->loader)) return;
    m_parts->offscreen.reset();
    if (!platform::hasDisplay()) throw NoOpenGl("");
    m_parts->hidden = std::make_unique<GlWindow>(ImageSize{16, 16}, false);
}

HeadlessContext::~HeadlessContext() = default;

} // namespace frusta
