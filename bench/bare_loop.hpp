#pragma once

#include "render/gl_objects.hpp"
#include "scene/mesh.hpp"

namespace frusta {

/// The least that shows a lit mesh: one program, one draw call.
class BareLoop {
public:
    BareLoop(const Mesh& mesh, const Mat4& clipFromVertex) : m_count(static_cast<GLsizei>(mesh.triangles.size())) {
        constexpr std::array sources{
            std::pair{GL_VERTEX_SHADER, "#version 330 core\nlayout(location = 0) in vec3 p; layout(location = 1) in "
                                        "vec3 n; uniform mat4 m; out vec3 normal;"
                                        "void main() { gl_Position = m * vec4(p, 1); normal = n; }"},
            std::pair{GL_FRAGMENT_SHADER, "#version 330 core\nin vec3 normal; out vec4 c; void main() { c = "
                                          "vec4(vec3(abs(normalize(normal).z)), 1); }"}};
        for (const auto& [stage, source] : sources) {
            const GLuint shader = glCreateShader(stage);
            glShaderSource(shader, 1, &source, nullptr);
            glCompileShader(shader);
            glAttachShader(m_program.name(), shader);
            glDeleteShader(shader);
        }
        glLinkProgram(m_program.name());
        glUseProgram(m_program.name());
        const glm::mat4 narrow(clipFromVertex);
        glUniformMatrix4fv(glGetUniformLocation(m_program.name(), "m"), 1, GL_FALSE, &narrow[0][0]);
        glBindVertexArray(m_array.name());
        for (GLuint i = 0; i < 2; ++i) {
            glBindBuffer(GL_ARRAY_BUFFER, m_buffers.at(i).name());
            glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(mesh.positions).size_bytes()),
                         (i == 0 ? mesh.positions : mesh.normals).data(), GL_STATIC_DRAW);
            glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
            glEnableVertexAttribArray(i);
        }
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, m_buffers[2].name());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(mesh.triangles).size_bytes()),
                     mesh.triangles.data(), GL_STATIC_DRAW);
    }

    void draw(const RenderTarget& target) const {
        target.bindForDrawing();
        glDisable(GL_BLEND);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LESS);
        glDepthMask(GL_TRUE);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glUseProgram(m_program.name());
        glBindVertexArray(m_array.name());
        glDrawElements(GL_TRIANGLES, m_count, GL_UNSIGNED_INT, nullptr);
        target.resolve();
    }

private:
    GLsizei m_count;
    GlObject<GlKind::program> m_program;
    GlVertexArray m_array;
    std::array<GlBuffer, 3> m_buffers;
};

} // namespace frusta
