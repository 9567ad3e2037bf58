#include "render/gl_api.hpp"

namespace frusta::gl {

std::string_view shaderHeader() { return "#version 330 core\n"; }
GLenum windowFormat() { return GL_BGRA; }
bool drawsIntoFloats() { return true; }
std::string rendererName() { return reinterpret_cast<const char*>(glGetString(GL_RENDERER)); }
void setClearDepth(float depth) { glClearDepth(depth); }
void enablePointSize() { glEnable(GL_PROGRAM_POINT_SIZE); }
void waitForDrawing() { glFinish(); }
GLenum takeError() { return glGetError(); }

} // namespace frusta::gl
