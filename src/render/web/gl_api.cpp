#include "render/gl_api.hpp"

#include <emscripten/html5_webgl.h>

#include <array>

namespace frusta::gl {

std::string_view shaderHeader() { return "#version 300 es\nprecision highp float;\n"; }

GLenum windowFormat() { return GL_RGBA; }

bool drawsIntoFloats() {
    return emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(), "EXT_color_buffer_float") != 0;
}

std::string rendererName() {
    constexpr GLenum unmaskedRenderer = 0x9246;
    std::string masked = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    // Firefox gives the name at once, and warns whoever asks for the extension.
    if (masked != "WebKit WebGL" ||
        emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(), "WEBGL_debug_renderer_info") == 0)
        return masked;
    return reinterpret_cast<const char*>(glGetString(unmaskedRenderer));
}

void setClearDepth(float depth) { glClearDepthf(depth); }

/// WebGL always does.
void enablePointSize() {}

void waitForDrawing() {
    // A browser's glFinish returns at once. Asking for a pixel does not.
    std::array<GLubyte, 4> pixel{};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
}

/// Each question would be a round trip to the browser's graphics process, which reports errors in its console anyway.
GLenum takeError() { return GL_NO_ERROR; }

} // namespace frusta::gl
