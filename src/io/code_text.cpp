#include "io/code_text.hpp"

#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

class Coder {
public:
    Coder(const Camera& camera, bool brief)
        : m_camera(camera), m_plain(kindOf(camera.lens) <= LensKind::ortho ? camera : withPlainestLens(camera)),
          m_pipeline(pipelineOf(camera)), m_rules(rulesOf(camera.notation.convention)), m_brief(brief) {}

    [[nodiscard]] std::vector<Statement> glm() const {
        std::vector<Statement> code{{Transform::view, declared("glm::mat4 view", glmView())},
                                    {Transform::projection, declared("glm::mat4 projection", glmProjection())}};
        if (!m_brief)
            code.push_back({Transform::viewport, declared("glm::mat4 viewport", glmLiteral(m_pipeline.windowFromNdc))});
        for (Statement& statement : code)
            if (m_brief)
                statement.code =
                    replaced(replaced(replaced(statement.code, "glm::vec3", "vec3"), "glm::radians", "radians"),
                             "glm::mat4", "mat4");
        return code;
    }

    [[nodiscard]] std::vector<Statement> legacyGl() const {
        const auto& [eye, at, up] = m_camera.lookAt;
        const bool classic = m_camera.notation == Notation{};
        const auto mode = [&](const char* name) {
            return m_brief ? "" : fmt::format("glMatrixMode({});\nglLoadIdentity();\n", name);
        };
        const std::string view = m_camera.eyeFromCamera == identity && m_rules.eyeSigns == Vec3(1)
                                     ? fmt::format("gluLookAt({}, {}, {});", position(eye), position(at), triple(up))
                                     : loaded("view", m_pipeline.eyeFromWorld);
        const Viewport viewport = viewportOf(m_camera);
        std::string window =
            fmt::format("glViewport({}, {}, {}, {});", viewport.x, viewport.y, viewport.width, viewport.height);
        if (m_camera.depthRange != Vec2(0, 1))
            window += fmt::format("\nglDepthRange({});", list({m_camera.depthRange.x, m_camera.depthRange.y}));
        return {{Transform::viewport, window},
                {Transform::projection,
                 mode("GL_PROJECTION") + (classic ? legacyLens() : loaded("projection", m_pipeline.clipFromEye))},
                {Transform::view, mode("GL_MODELVIEW") + view}};
    }

    template <class Spell> [[nodiscard]] std::vector<Statement> literals(Spell spell) const {
        return {{Transform::view, spell("view", m_pipeline.eyeFromWorld)},
                {Transform::projection, spell("projection", m_pipeline.clipFromEye)},
                {Transform::viewport, spell("viewport", m_pipeline.windowFromNdc)}};
    }

    /// Each column as a line, wrapped in `open` and `close`.
    [[nodiscard]] std::string columns(const Mat4& m, std::string_view open = "", std::string_view close = "") const {
        std::string text;
        for (int i = 0; i < 4; ++i)
            text +=
                fmt::format("\n    {}{}{}{}", open, list({m[i].x, m[i].y, m[i].z, m[i].w}), close, i < 3 ? "," : "");
        return text;
    }

private:
    [[nodiscard]] std::string number(double value, int moreDigits = 0) const {
        return shortText(std::abs(value) < 1e-14 ? 0 : value, std::min((m_brief ? 4 : 12) + moreDigits, 15));
    }

    [[nodiscard]] std::string list(std::initializer_list<double> values, bool floats = false) const {
        std::string text;
        for (const double value : values)
            text += (text.empty() ? "" : ", ") + (floats ? floatLiteral(value, m_brief ? 4 : 12) : number(value));
        return text;
    }

    [[nodiscard]] std::string triple(const Vec3& v) const { return list({v.x, v.y, v.z}); }

    /// Far from the origin, eye and at need more digits to keep the line between them.
    [[nodiscard]] std::string position(const Vec3& v) const {
        const int more = static_cast<int>(std::log10(std::max(glm::length(v) / m_camera.lookAt.distance(), 1.0)));
        return fmt::format("{}, {}, {}", number(v.x, more), number(v.y, more), number(v.z, more));
    }

    [[nodiscard]] std::string declared(std::string_view variable, const std::string& value) const {
        return m_brief ? value + ";" : fmt::format("const {} = {};", variable, value);
    }

    [[nodiscard]] std::string glmLiteral(const Mat4& m) const { return "glm::mat4(" + columns(m) + ")"; }
    [[nodiscard]] std::string glmFlip(const Vec3& signs) const {
        return fmt::format("glm::scale(glm::mat4(1), glm::vec3({}))", triple(signs));
    }

    [[nodiscard]] std::string glmView() const {
        if (m_camera.eyeFromCamera != identity) return glmLiteral(m_pipeline.eyeFromWorld);
        const auto& [eye, at, up] = m_camera.lookAt;
        const std::string call =
            fmt::format("glm::lookAt{}(glm::vec3({}), glm::vec3({}), glm::vec3({}))",
                        m_camera.notation == Notation{} ? "" : "RH", position(eye), position(at), triple(up));
        return m_rules.eyeSigns == Vec3(1) ? call : glmFlip(m_rules.eyeSigns) + " * " + call;
    }

    [[nodiscard]] std::string glmAspect(double aspect) const {
        const auto fraction = fractionText(aspect);
        if (!fraction || fraction->find('/') == std::string::npos || number(aspect).size() <= 4)
            return list({aspect}, true);
        return replaced(*fraction, "/", ".f / ");
    }

    [[nodiscard]] std::string glmProjection() const {
        const auto volume = volumeOf(m_plain);
        const auto* fov = std::get_if<FovLens>(&m_plain.lens);
        const bool reversed = m_camera.notation.reversedDepth;
        const bool classic = m_camera.notation == Notation{};
        const std::string angles =
            fov != nullptr ? fmt::format("glm::radians({}), {}", list({fov->fovy.value}, true), glmAspect(fov->aspect))
                           : "";
        if (fov != nullptr && classic && std::isinf(fov->zFar))
            return fmt::format("glm::infinitePerspective({}, {})", angles, list({fov->zNear}, true));
        if (!volume || std::isinf(volume->zFar) || volume->slope != Vec2(0) || kindOf(m_plain.lens) == LensKind::matrix)
            return glmLiteral(m_pipeline.clipFromEye);

        // Reversed depth is near and far changing places. GLM's left-handed frustum has had its shear's sign wrong,
        // so only centred lenses use the left-handed calls.
        const Vec2 planes = reversed ? Vec2(volume->zFar, volume->zNear) : Vec2(volume->zNear, volume->zFar);
        const bool leftHanded = m_camera.notation.convention == Convention::direct3d && fov != nullptr;
        const std::string variant =
            classic ? "" : std::string(leftHanded ? "LH" : "RH") + (m_rules.depthFromZero ? "_ZO" : "_NO");
        const Window window = volume->windowAt(planes.x);
        std::string call =
            fov != nullptr
                ? fmt::format("glm::perspective{}({}, {})", variant, angles, list({planes.x, planes.y}, true))
                : fmt::format("glm::{}{}({})", volume->perspective ? "frustum" : "ortho", variant,
                              list({window.left, window.right, window.bottom, window.top, planes.x, planes.y}, true));
        if (m_rules.clipYDown) call = glmFlip({1, -1, 1}) + " * " + call;
        return leftHanded || m_rules.eyeSigns == Vec3(1) ? call : call + " * " + glmFlip(m_rules.eyeSigns);
    }

    [[nodiscard]] std::string loaded(std::string_view name, const Mat4& m) const {
        return fmt::format("const GLdouble {0}[16] = {{{1}}};\nglLoadMatrixd({0});", name, columns(m));
    }

    [[nodiscard]] std::string legacyLens() const {
        const auto volume = volumeOf(m_plain);
        if (!volume || std::isinf(volume->zFar) || volume->slope != Vec2(0) || kindOf(m_plain.lens) == LensKind::matrix)
            return loaded("projection", m_pipeline.clipFromEye);
        if (const auto* fov = std::get_if<FovLens>(&m_plain.lens))
            return fmt::format("gluPerspective({});", list({fov->fovy.value, fov->aspect, fov->zNear, fov->zFar}));
        const Window& w = volume->window;
        return fmt::format("{}({});", volume->perspective ? "glFrustum" : "glOrtho",
                           list({w.left, w.right, w.bottom, w.top, volume->zNear, volume->zFar}));
    }

    const Camera& m_camera;
    Camera m_plain;
    Pipeline m_pipeline;
    const ConventionRules& m_rules;
    bool m_brief;
};

} // namespace

std::vector<Statement> statementsFor(CodeFormat format, const Camera& camera, bool brief) {
    const Coder coder(camera, brief);
    switch (format) {
    case CodeFormat::glm: return coder.glm();
    case CodeFormat::legacyGl: return coder.legacyGl();
    case CodeFormat::glsl:
        return coder.literals([&](std::string_view name, const Mat4& m) {
            return fmt::format("const mat4 {} = mat4({});", name, coder.columns(m));
        });
    case CodeFormat::numpy:
        return coder.literals([&](std::string_view name, const Mat4& m) {
            return fmt::format("{} = np.array([{}], dtype=float)", name, coder.columns(glm::transpose(m), "[", "]"));
        });
    case CodeFormat::latex: break;
    }
    return coder.literals(
        [](std::string_view name, const Mat4& m) { return fmt::format("M_\\text{{{}}} = {}", name, latexMatrix(m)); });
}

std::string codeFor(CodeFormat format, const Camera& camera, std::span<const Vec3> points, std::string_view subject) {
    if (format == CodeFormat::latex) return workedSolution(camera, points, subject);
    const char* comment = format == CodeFormat::numpy ? "#" : "//";
    std::string text =
        fmt::format("{} {} convention{}. Points are columns: clip = projection {} view {} point.\n", comment,
                    rulesOf(camera.notation.convention).title, camera.notation.reversedDepth ? ", reversed depth" : "",
                    format == CodeFormat::numpy ? "@" : "*", format == CodeFormat::numpy ? "@" : "*");
    if (camera.notation.convention == Convention::direct3d)
        text += fmt::format(
            "{} The world stays right-handed: lookAtLH with the same arguments would mirror the picture.\n", comment);
    if (format == CodeFormat::numpy) text += "import numpy as np\n";
    if (format == CodeFormat::glm) text += "// Needs <glm/glm.hpp> and <glm/gtc/matrix_transform.hpp>.\n";
    for (const Statement& statement : statementsFor(format, camera, false)) text += statement.code + "\n";
    return text;
}

std::string codeOf(CodeFormat format, const Document& document) {
    const auto& object = document.probe.object;
    return codeFor(format, document.camera, std::array{probeInWorld(document)},
                   object ? document.scene.labelOf(*object) : "");
}

std::string matrixText(const Mat4& matrix, bool columnMajor) {
    std::string text;
    for (int line = 0; line < 4; ++line) {
        const Vec4 values = columnMajor ? matrix[line] : rowOf(matrix, line);
        for (int i = 0; i < 4; ++i)
            text +=
                fmt::format("{:>16}{}", shortText(std::abs(values[i]) < 1e-14 ? 0 : values[i], 9), i < 3 ? " " : "\n");
    }
    return text;
}

} // namespace frusta
