#include "render/gl_objects.hpp"
#include "support/embedded.hpp"

#include <fmt/format.h>

#include <sstream>

namespace frusta {
namespace {

void attachShader(GLuint program, GLenum stage, const std::string& file, std::string_view switches) {
    std::string source(gl::shaderHeader());
    std::istringstream words{std::string(switches)};
    for (std::string word; words >> word;) source += "#define " + word + "\n";
    source += embedded(file);

    const GLuint shader = glCreateShader(stage);
    const char* text = source.c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/// Asked for only after a failure, because a browser makes each question wait for its graphics process.
std::string logOf(GLuint program) {
    std::array<char, 2048> log{};
    glGetProgramInfoLog(program, log.size(), nullptr, log.data());
    std::string text = log.data();
    std::array<GLuint, 2> shaders{};
    glGetAttachedShaders(program, shaders.size(), nullptr, shaders.data());
    for (const GLuint shader : shaders) {
        glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
        text += log.data();
    }
    return text;
}

} // namespace

Program::Program(std::string_view name, std::string_view switches) : m_name(name) {
    attachShader(m_program.name(), GL_VERTEX_SHADER, fmt::format("shaders/{}.vert", name), switches);
    attachShader(m_program.name(), GL_FRAGMENT_SHADER, fmt::format("shaders/{}.frag", name), switches);
    glLinkProgram(m_program.name());
    glFlush();
}

void Program::use() const {
    if (m_linked == GL_FALSE) glGetProgramiv(m_program.name(), GL_LINK_STATUS, &m_linked);
    if (m_linked == GL_FALSE)
        throw std::runtime_error(
            fmt::format("the OpenGL driver rejects the {} shaders: {}", m_name, logOf(m_program.name())));
    glUseProgram(m_program.name());
}

GLint Program::locate(std::string_view uniform) const {
    auto found = m_locations.find(uniform);
    if (found == m_locations.end())
        found =
            m_locations.emplace(uniform, glGetUniformLocation(m_program.name(), std::string(uniform).c_str())).first;
    return found->second;
}

void Program::set(std::string_view uniform, const Mat4& value) const {
    const glm::mat4 narrow(value);
    glUniformMatrix4fv(locate(uniform), 1, GL_FALSE, &narrow[0][0]);
}

void Program::set(std::string_view uniform, const Mat3& value) const {
    const glm::mat3 narrow(value);
    glUniformMatrix3fv(locate(uniform), 1, GL_FALSE, &narrow[0][0]);
}

void Program::set(std::string_view uniform, const Vec4& value) const {
    const glm::vec4 narrow(value);
    glUniform4fv(locate(uniform), 1, &narrow.x);
}

void Program::set(std::string_view uniform, const Vec3& value) const {
    const glm::vec3 narrow(value);
    glUniform3fv(locate(uniform), 1, &narrow.x);
}

void Program::set(std::string_view uniform, const Vec2& value) const {
    const glm::vec2 narrow(value);
    glUniform2fv(locate(uniform), 1, &narrow.x);
}

void Program::set(std::string_view uniform, Color value) const {
    glUniform4f(locate(uniform), value.r, value.g, value.b, value.a);
}

void Program::set(std::string_view uniform, double value) const {
    glUniform1f(locate(uniform), static_cast<float>(value));
}

const Program& ProgramLibrary::use(std::string_view name, const std::string& switches) {
    const Program& program = m_programs.try_emplace(std::string(name) + " " + switches, name, switches).first->second;
    program.use();
    return program;
}

} // namespace frusta
