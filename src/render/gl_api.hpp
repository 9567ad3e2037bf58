// OpenGL 3.3 on the desktop and WebGL 2 in a browser. All that differs between the two is declared here.
#pragma once

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif

#include <string>
#include <string_view>

namespace frusta::gl {

/// What goes before every shader's text.
std::string_view shaderHeader();
/// The order of channels that the window's own pixels have.
GLenum windowFormat();
bool drawsIntoFloats();
/// What the driver calls the device that draws.
std::string rendererName();
void setClearDepth(float depth);
/// Lets a vertex shader set the size of points.
void enablePointSize();
/// Returns when the bound framebuffer has been drawn.
void waitForDrawing();
/// The oldest error that has not been asked for, if asking is cheap.
GLenum takeError();

} // namespace frusta::gl
