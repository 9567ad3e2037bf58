#include "explain/reading.hpp"
#include "io/exports/code_text.hpp"
#include "support/classic_gl.hpp"
#include "support/helpers.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>

namespace frusta {
namespace {

TEST(Code, EmittedGlmCompilesAndGivesTheMatricesOnDisplay) {
    Random random(52);
    std::vector<Pipeline> expected;
    std::string program = "#include <glm/glm.hpp>\n#include <glm/gtc/matrix_transform.hpp>\n#include <cstdio>\n"
                          "void show(const glm::mat4& m) { for (int i = 0; i < 16; ++i) std::printf(\"%.9g \", m[i / "
                          "4][i % 4]); }\nint main() {\n";
    for (int i = 0; i < 120; ++i) {
        Camera camera =
            i % 4 == 0 ? describedAs(random.oneOf<LensKind>(), random.exoticCamera()) : random.exoticCamera();
        if (i % 3 == 0) camera.notation = {};
        if (i % 20 == 0) camera = documentOf(Builtin::house).camera;
        if (i % 25 == 0) camera.eyeFromCamera = scaling({-1, 1, 1});
        expected.push_back(pipelineOf(camera));
        program += "{\n" + codeFor(CodeFormat::glm, camera) + "show(view); show(projection); show(viewport);\n}\n";
    }
    const Scratch scratch;
    ASSERT_EQ(execute({FRUSTA_COMPILER, scratch.write("a.cpp", program + "}\n"), "-o", scratch.path("a")}), 0);
    ASSERT_EQ(execute({scratch.path("a")}, scratch.path("out")), 0);
    std::istringstream numbers(scratch.read("out"));
    for (const Pipeline& pipeline : expected) {
        for (const Mat4& matrix : {pipeline.eyeFromWorld, pipeline.clipFromEye, pipeline.windowFromNdc}) {
            Mat4 built{};
            for (int i = 0; i < 16; ++i) numbers >> built[i / 4][i % 4];
            ASSERT_TRUE(isNear(built, matrix, 2e-5)) << "camera " << &pipeline - expected.data();
        }
    }
}

TEST(Code, ThePanelKeepsTheLineOfSightFarFromTheOrigin) {
    const Camera survey{.lookAt = {{500000.11, 4500000.12, 0.16}, {500000.06, 4500000.06, 0}}};
    EXPECT_TRUE(mentions(statementsFor(CodeFormat::glm, survey, true).at(0).code,
                         "dvec3(500000.11, 4500000.12, 0.16), dvec3(500000.06, 4500000.06, 0)"));
}

TEST(Code, LiteralFormatsReadBackAsTheSameMatrices) {
    Random random(53);
    const Camera camera{.lookAt = random.lookAt(), .lens = random.frustumLens(), .notation = {Convention::direct3d}};
    for (const CodeFormat format : {CodeFormat::glsl, CodeFormat::numpy, CodeFormat::latex}) {
        for (const Statement& statement : statementsFor(format, camera, false)) {
            if (statement.transform != Transform::projection) continue;
            const Reading reading = explain(parseMatrices(statement.code).matrices.at(0)).readings[0];
            EXPECT_TRUE(isNear(reading.matrix, pipelineOf(camera).clipFromEye, 1e-4)) << statement.code;
            EXPECT_EQ(reading.layout, format <= CodeFormat::glsl ? Layout::columns : Layout::rows);
        }
    }
    EXPECT_TRUE(mentions(codeFor(CodeFormat::legacyGl, tracksCamera()), "glFrustum(-1, 1, -1, 1, 1, 4);"));
}

TEST(Code, EmittedGlmKeepsACameraAtSurveyCoordinates) {
    const Camera survey{.lookAt = {{500000.11, 4500000.12, 0.16}, {500000.06, 4500000.06, 0}},
                        .lens = FovLens{{45}, 4.0 / 3, 0.01, 1}};
    std::string program =
        "#include <glm/glm.hpp>\n#include <glm/gtc/matrix_transform.hpp>\nint main() {\nint wrong = 0;\n";
    for (const Camera& camera : {survey, withViewMatrix(survey, scaling({-1, 1, 1}) * glViewMatrix(survey))})
        program += "{\n" + codeFor(CodeFormat::glm, camera) +
                   "const auto p = viewport * projection * view * glm::dvec4(500000.06, 4500000.06, 0, 1);\n"
                   "wrong += !(glm::length(glm::dvec2(p) / p.w - glm::dvec2(400, 300)) < 0.01);\n}\n";
    const Scratch scratch;
    ASSERT_EQ(
        execute({FRUSTA_COMPILER, scratch.write("a.cpp", program + "return wrong;\n}\n"), "-o", scratch.path("a")}), 0);
    EXPECT_EQ(execute({scratch.path("a")}), 0);
}

class EmittedCode : public WithClassicGl {
protected:
    /// One in each convention, with and without reversed depth.
    static std::vector<Camera> cameras() {
        Random random(54);
        std::vector<Camera> all;
        for (const Convention convention : allOf<Convention>()) {
            for (const bool reversed : {false, true}) {
                all.push_back(random.exoticCamera());
                all.back().notation = {convention, reversed};
            }
        }
        return all;
    }

    /// Whether OpenGL, as it is set up now, puts a point where the camera's picture has it.
    static testing::AssertionResult drawsThePictureOf(Camera camera) {
        const Vec3 point = transformPoint(glm::inverse(pipelineOf(camera).glClipFromWorld()), {0.3, 0.6, 0.4});
        camera.notation.convention = Convention::opengl;
        std::array<GLfloat, 8> feedback{};
        glFeedbackBuffer(feedback.size(), GL_3D, feedback.data());
        glRenderMode(GL_FEEDBACK);
        glBegin(GL_POINTS);
        glVertex3dv(&point.x);
        glEnd();
        glRenderMode(GL_RENDER);
        return isNear(Vec3(feedback[1], feedback[2], feedback[3]), trace(pipelineOf(camera), point).window.value(),
                      0.01);
    }
};

TEST_F(EmittedCode, ClassicGlDrawsThePictureWhateverTheConvention) {
    const std::vector<Camera> all = cameras();
    std::string program = "#include <GL/glu.h>\nextern \"C\" void setUp(int camera) {\n";
    for (std::size_t i = 0; i < all.size(); ++i)
        program += fmt::format("if (camera == {}) {{\n{}}}\n", i, codeFor(CodeFormat::legacyGl, all[i]));
    const Scratch scratch;
    ASSERT_EQ(execute({FRUSTA_COMPILER, "-shared", "-fPIC", scratch.write("a.cpp", program + "}\n"), "-lGL", "-lGLU",
                       "-o", scratch.path("a.so")}),
              0);
    void* library = dlopen(scratch.path("a.so").c_str(), RTLD_NOW);
    ASSERT_NE(library, nullptr);
    for (int i = 0; i < std::ssize(all); ++i) {
        glClearDepth(1);
        glDepthFunc(GL_LESS);
        reinterpret_cast<void (*)(int)>(dlsym(library, "setUp"))(i);
        EXPECT_TRUE(drawsThePictureOf(all[i])) << "camera " << i;
        std::array<GLint, 2> depth{};
        glGetIntegerv(GL_DEPTH_FUNC, depth.data());
        glGetIntegerv(GL_DEPTH_CLEAR_VALUE, &depth[1]);
        EXPECT_EQ(depth[0], all[i].notation.reversedDepth ? GL_GREATER : GL_LESS);
        EXPECT_EQ(depth[1] == 0, all[i].notation.reversedDepth);
    }
    dlclose(library);
}

TEST_F(EmittedCode, GlslDrawsThePictureWithWhatItsCommentsAskFor) {
    std::vector<Camera> all = cameras();
    all.push_back({.lookAt = {{0, 0, 3e9}, {0, 0, 0}}, .lens = FovLens{{45}, 1, 1e9, 5e9}});
    for (const Camera& camera : all) {
        const std::string code = codeFor(CodeFormat::glsl, camera);
        const std::string source =
            "#version 330 compatibility\n" + code + "void main() { gl_Position = projection * view * gl_Vertex; }";
        const char* text = source.c_str();
        const GLuint program = glCreateShaderProgramv(GL_VERTEX_SHADER, 1, &text);
        glUseProgram(program);
        glClipControl(mentions(code, "GL_UPPER_LEFT") ? GL_UPPER_LEFT : GL_LOWER_LEFT,
                      mentions(code, "GL_ZERO_TO_ONE") ? GL_ZERO_TO_ONE : GL_NEGATIVE_ONE_TO_ONE);
        const Viewport viewport = viewportOf(camera);
        glViewport(viewport.x, viewport.y, viewport.width, viewport.height);
        EXPECT_TRUE(drawsThePictureOf(camera)) << code;
        EXPECT_EQ(static_cast<bool>(mentions(code, "clear it to 0")), camera.notation.reversedDepth);
        glDeleteProgram(program);
    }
}

} // namespace
} // namespace frusta
