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

std::runtime_error noOpenGl(const std::string& cause) {
    return std::runtime_error("no usable OpenGL 3.3 was found" + cause +
                              "; install a graphics driver, or Mesa's software renderer (libgl1-mesa-dri)");
}

bool loadFunctions(GLADloadfunc loader) { return gladLoadGL(loader) != 0 && GLAD_GL_VERSION_3_3 != 0; }

} // namespace

GlWindow::GlWindow(ImageSize size, bool visible) {
    if (glfwInit() == GLFW_FALSE)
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
    m_window = glfwCreateWindow(size.width, size.height, "Frusta", nullptr, nullptr);
    if (m_window != nullptr) glfwMakeContextCurrent(m_window);
    if (m_window != nullptr && loadFunctions(glfwGetProcAddress)) return;
    const std::string cause = glfwCause();
    glfwTerminate();
    throw noOpenGl(cause);
}

GlWindow::~GlWindow() { glfwTerminate(); }

/// Without a display if possible, else in a hidden window.
struct HeadlessContext::Parts {
    std::unique_ptr<platform::OffscreenContext> offscreen = platform::OffscreenContext::create();
    std::unique_ptr<GlWindow> hidden;
};

HeadlessContext::HeadlessContext() : m_parts(std::make_unique<Parts>()) {
    if (m_parts->offscreen && loadFunctions(platform::OffscreenContext::loader())) return;
    m_parts->offscreen.reset();
    if (!platform::hasDisplay()) throw noOpenGl("");
    m_parts->hidden = std::make_unique<GlWindow>(ImageSize{16, 16}, false);
}

HeadlessContext::~HeadlessContext() = default;

} // namespace frusta
