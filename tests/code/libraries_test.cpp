// The same generated text is interpreted, and compiled with the real library.
#include "code/code_reading.hpp"
#include "support/classic_gl.hpp"
#include "support/helpers.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

/// Each {} becomes a number between 0.2 and 1.4.
std::string withNumbers(std::string text, Random& random, std::string_view suffix = "f") {
    for (std::size_t at = text.find("{}"); at != std::string::npos; at = text.find("{}"))
        text.replace(at, 2, fmt::format("{:.3f}{}", random.between(0.2, 1.4), suffix));
    return text;
}

/// The view, the projection and the model, each by columns.
void expectSameAsPrinted(const CodeReading& reading, std::istream& numbers, const std::string& source) {
    const CodeCamera& camera = reading.cameras.at(0);
    for (const auto& matrix : {camera.view, camera.projection, reading.model}) {
        Mat4 built{};
        for (int k = 0; k < 16; ++k) numbers >> built[k / 4][k % 4];
        EXPECT_TRUE(isNear(matrix.value_or(identity), built, 2e-5)) << source;
    }
}

/// Each fragment makes `view`, `projection` and `model`, whose memory is 16 floats by columns.
void expectSameAsCompiled(const std::string& head, const std::vector<std::string>& fragments) {
    Random random(182);
    std::vector<CodeReading> readings;
    std::string program = head + "#include <cstdio>\nvoid show(const void* m) { for (int i = 0; i < 16; ++i) "
                                 "std::printf(\"%.9g \", ((const float*)m)[i]); }\nint main() {\n";
    for (const std::string& pattern : fragments) {
        const std::string fragment = withNumbers(pattern, random);
        readings.push_back(readCode(head + fragment));
        program += "{\n" + fragment + "show(&view); show(&projection); show(&model);\n}\n";
    }
    const Scratch scratch;
    ASSERT_EQ(execute({FRUSTA_COMPILER, "-w", scratch.write("a.cpp", program + "}\n"), "-o", scratch.path("a")}), 0);
    ASSERT_EQ(execute({scratch.path("a")}, scratch.path("out")), 0);
    std::istringstream numbers(scratch.read("out"));
    for (std::size_t i = 0; i < readings.size(); ++i) expectSameAsPrinted(readings[i], numbers, head + fragments[i]);
}

TEST(CodeLibraries, GlmWithEachSuffixAndSwitch) {
    std::vector<std::string> fragments;
    for (const std::string suffix : {"", "LH", "RH", "ZO", "NO", "LH_ZO", "LH_NO", "RH_ZO", "RH_NO"})
        for (const std::string lens :
             {"perspective@({}, {}, {}, 9 + {})",
              "perspectiveFov@({}, 640.f, 480.f, {}, 20.f)", // GLM 0.9.9.8 shifts a left-handed frustum to the wrong
                                                             // side.
              suffix.starts_with("RH") ? "frustum@(-{}, {}, -{}, {}, {}, 30.f)"
                                       : "frustum@(-2.f, 2.f, -1.f, 1.f, {}, 30.f)",
              "ortho@(-{}, {}, -{}, {}, {}, 30.f)", "infinitePerspective({}, {}, {})"})
            fragments.push_back(
                "glm::mat4 projection = glm::" + replaced(lens, "@", suffix) + ";\nglm::mat4 view = glm::lookAt" +
                (suffix.size() == 2 && suffix[1] == 'H' ? suffix : "") +
                "(glm::vec3({}, {}, 5), glm::vec3({}), glm::vec3(0, 1, {}));\nglm::mat4 model = "
                "glm::translate(glm::mat4(1), glm::vec3({}, -{}, 2));\n"
                "model = glm::scale(glm::rotate(model, {}, glm::vec3({}, {}, 1)), glm::vec3({}, 2, {}));\n");
    for (const std::string switches :
         {"", "#define GLM_FORCE_LEFT_HANDED\n", "#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n"}) {
        // GLM's versions disagree on whether the infinite lens follows the depth switch.
        if (switches.find("DEPTH") != std::string::npos)
            std::erase_if(fragments, [](const std::string& one) { return one.find("infinite") != std::string::npos; });
        expectSameAsCompiled(switches + "#include <glm/gtc/matrix_transform.hpp>\n", fragments);
    }
}

TEST(CodeLibraries, Cglm) {
    const std::string pattern =
        "mat4 view, projection, model;\nvec3 eye = { {}, {}, 5}, to = { {}, {}, -1}, up = {0, 1, 0};\n"
        "LENS, projection);\nLOOK(eye, to, up, view);\nglm_translate_make(model, to);\n"
        "glm_rotate(model, {}, eye);\nglm_rotate_x(model, {}, model);\nglm_scale(model, eye);\nglm_translate(model, "
        "up);\n";
    std::vector<std::string> fragments;
    for (const std::string lens : {"glm_perspective({}, {}, {}, 20", "glm_frustum(-{}, {}, -{}, {}, {}, 20",
                                   "glm_ortho(-{}, {}, -{}, {}, {}, 20"})
        for (const std::string look : {"glm_lookat", "glm_look"})
            fragments.push_back(replaced(replaced(pattern, "LENS", lens), "LOOK", look));
    expectSameAsCompiled("#include <cglm/cglm.h>\n", fragments);
}

TEST(CodeLibraries, CglmWithEachSuffix) {
    std::string head = "#include <cglm/cglm.h>\n";
    std::vector<std::string> fragments;
    for (const std::string suffix : {"_lh_no", "_lh_zo", "_rh_no", "_rh_zo"}) {
        for (const char* header : {"persp", "ortho", "view"})
            head += fmt::format("#include <cglm/clipspace/{}{}.h>\n", header, suffix);
        for (const std::string lens : {"glm_perspective@({}, {}, {}, 20", "glm_frustum@(-2, 2, -1, 1, {}, 20",
                                       "glm_ortho@(-{}, {}, -{}, {}, {}, 20"})
            fragments.push_back(replaced(
                "mat4 view, projection, model;\nvec3 eye = { {}, {}, 5}, to = { {}, {}, -1}, up = {0, 1, 0};\n" + lens +
                    ", projection);\nglm_lookat@(eye, to, up, view);\nglm_translate_make(model, to);\n",
                "@", suffix));
    }
    expectSameAsCompiled(head, fragments);
}

TEST(CodeLibraries, Numpy) {
    Random random(186);
    const Scratch scratch;
    for (int round = 0; round < 3; ++round) {
        const std::string source = withNumbers(R"(import numpy as np
def unit(v):
    return v / np.linalg.norm(v)
eye = np.array([{}, {}, 5])
w = unit(eye - np.array([{}, 0, {}]))
u = unit(np.cross(np.array([0, 1, {}]), w))
pose = np.eye(4)
pose[:3, 0] = u
pose[:3, 1] = np.cross(w, u)
pose[:3, 2] = w
pose[:3, 3] = eye
view = np.linalg.inv(pose)
n, f, k = {}, 7 // 2 + 9, 1 / np.tan(np.radians(40 * {}) / 2)
projection = np.array([[k / {}, 0, 0, 0], [0, k, 0, 0], [0, 0, (f + n) / (n - f), -1], [0, 0, 2 * f * n / (n - f), 0]]).T
c, s = np.cos(0.5), np.sin(0.5)
turn = np.array([[c, -s, 0, {}], [s, c, 0, {}], [0, 0, 1, 0], [0, 0, 0, 1]])
model = turn @ turn.dot(turn)
)",
                                               random, "");
        // Debian's numpy is for Debian's Python, which need not be the first on the path.
        ASSERT_EQ(execute({"/usr/bin/python3",
                           scratch.write("a.py", source + "for m in view, projection, model: print(*m.T.flat)\n")},
                          scratch.path("out")),
                  0);
        std::istringstream numbers(scratch.read("out"));
        expectSameAsPrinted(readCode(source), numbers, source);
    }
}

using CodeOnClassicGl = WithClassicGl;

TEST_F(CodeOnClassicGl, RandomCallsLeaveWhatMesaHasOnItsStack) {
    Random random(184);
    for (int round = 0; round < 30; ++round) {
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        std::string source;
        int depth = 0;
        for (int line = 0; line < 12 || depth > 0; ++line) {
            const Vec3 v = random.point(1) + 1.5;
            const int call = line < 12 ? random.below(5) : 4;
            if (call == 0) glTranslated(v.x, v.y, v.z);
            else if (call == 1) glScaled(v.x, v.y, v.z);
            else if (call == 2) glRotated(50 * v.x, v.x, v.y, v.z);
            else if (call == 3) glPushMatrix();
            else if (depth == 0) continue;
            else glPopMatrix();
            depth += call == 3 ? 1 : call == 4 ? -1 : 0;
            source += fmt::format(fmt::runtime(std::array{
                                      "glTranslated({0}, {1}, {2});\n", "glScaled({0}, {1}, {2});\n",
                                      "glRotated(50 * {0}, {0}, {1}, {2});\n", "glPushMatrix();\n", "glPopMatrix();\n"}
                                                   .at(call)),
                                  v.x, v.y, v.z);
            Mat4 mesa;
            glGetDoublev(GL_MODELVIEW_MATRIX, &mesa[0][0]);
            ASSERT_TRUE(isNear(readCode(source).steps.back().matrix, mesa, 1e-3)) << source;
        }
    }
}

TEST(CodeLibraries, Eigen) {
    expectSameAsCompiled("#include <eigen3/Eigen/Core>\nusing namespace Eigen;\n",
                         {"Matrix4f view = Matrix4f::Identity(), projection, model, turn;\nVector3f eye({}, {}, "
                          "5);\nview(0, 3) = -eye.x(); view(2, 3) = -eye[2];\n"
                          "float k = {}, c = std::cos(0.5f), s = std::sin(0.5f);\nprojection << k, 0, 0, 0, 0, 2 * k, "
                          "0, 0, 0, 0, -1.5f, -2.5f, 0, 0, -1, 0;\n"
                          "turn << c, -s, 0, {}, s, c, 0, {}, 0, 0, 1, 0, 0, 0, 0, 1;\nmodel = turn * turn;\n"});
}

} // namespace
} // namespace frusta
