#include "explain/analysis.hpp"
#include "io/exports/code_text.hpp"
#include "support/errors.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(CodeLanguages, OneCameraWrittenInEachWayIsTheSame) {
    const Mat4 view = glm::lookAt(Vec3(2, 3, 8), Vec3(0, 1, 0), Vec3(0, 1, 0));
    const Mat4 lens = glm::perspective(glm::radians(50.0), 1.6, 0.5, 40.0);
    for (const std::string source : {
             R"(#define FAR (2 * 20.0)
                void display() { glLoadIdentity(); gluLookAt(2, 3, 8, 0, 1, 0, 0, 1, 0); }
                void reshape(int w, int h) { glMatrixMode(GL_PROJECTION); glLoadIdentity();
                  gluPerspective(50, (double)w / h, .5, FAR); glMatrixMode(GL_MODELVIEW); }
                int main() { glutInitWindowSize(640, 400); })",
             R"(struct Camera { glm::vec3 at{2, 3, 8}; float fov = 50;
                  glm::mat4 view(float y = 1) const { return glm::lookAt(at, glm::vec3(0, y, 0), glm::vec3(0, 1, 0)); } };
                Camera camera;
                auto v = camera.view();
                auto p = glm::perspective(glm::radians(camera.fov), 8.f / 5, .5f, 40.f);)",
             "from OpenGL.GL import *\ndef setup(size=(640, 400)):\n    glMatrixMode(GL_PROJECTION)\n"
             "    gluPerspective(50, size[0] / size[1], 0.5, 40)\n    glMatrixMode(GL_MODELVIEW)\n"
             "    gluLookAt(7 // 3, 3, 2 ** 3, 0, 1, 0, 0, 1, 0)\nsetup()\n",
             R"(const toRadians = (d) => d * Math.PI / 180;
                const p = mat4.perspective(mat4.create(), toRadians(50), 8 / 5, .5, 40)
                const v = mat4.create()
                mat4.lookAt(v, [2, 3, 8], [0, 1, 0], [0, 1, 0]))",
             R"(fn main() { let eye = Vec3::new(2.0, 3.0, 8.0);
                let view = Mat4::look_at_rh(eye, Vec3::Y, Vec3::Y);
                let lens = Mat4::perspective_rh_gl(50f32.to_radians(), 640 as f32 / 400 as f32, 0.5, 40.0); })",
             R"(mat4 perspective(float fovy, float aspect, float n, float f) { float t = 1. / tan(radians(fovy) / 2.);
                  return mat4(t / aspect, 0, 0, 0, 0, t, 0, 0, 0, 0, (f + n) / (n - f), -1, 0, 0, 2. * f * n / (n - f), 0); }
                mat4 lookAt(vec3 eye, vec3 at, vec3 up) { vec3 w = normalize(eye - at), u = normalize(cross(up, w)), v = cross(w, u);
                  return transpose(mat4(vec4(u, -dot(u, eye)), vec4(v, -dot(v, eye)), vec4(w, -dot(w, eye)), vec4(0, 0, 0, 1))); }
                void main() { gl_Position = perspective(50., 1.6, .5, 40.) * lookAt(vec3(2, 3, 8), vec3(0, 1, 0), vec3(0, 1, 0)) * position; })",
             "import numpy as np\ndef look_at(eye, at, up):\n    w = (eye - at) / np.linalg.norm(eye - at)\n    u = "
             "np.cross(up, w)\n"
             "    u /= np.linalg.norm(u)\n    m = np.eye(4)\n    m[0, :3] = u\n    m[1, :3] = np.cross(w, u)\n    m[2, "
             ":3] = w\n"
             "    m[:3, 3] = -m[:3, :3] @ eye\n    return m\n"
             "view = look_at(np.array([2, 3, 8]), np.array([0, 1, 0]), np.array([0, 1, 0]))\nt = 1 / "
             "np.tan(np.radians(25))\n"
             "projection = np.array([[t / 1.6, 0, 0, 0], [0, t, 0, 0], [0, 0, -40.5 / 39.5, -40 / 39.5], [0, 0, -1, "
             "0]])\n"}) {
        const CodeReading code = readCode(source);
        ASSERT_EQ(code.cameras.size(), 1U) << source;
        EXPECT_TRUE(isNear(code.cameras[0].view.value_or(identity), view, 1e-6)) << source;
        EXPECT_TRUE(isNear(code.cameras[0].projection.value_or(identity), lens, 1e-6)) << source;
        EXPECT_TRUE(code.faults.empty() && code.assumed.empty()) << source;
    }
}

TEST(CodeLanguages, DirectXMathAndGlamHaveDepthFromZeroAndTheSuffixsHand) {
    const Mat4 lens = glm::perspectiveLH_ZO(glm::radians(45.0), 16.0 / 9, 0.25, 80.0);
    const Mat4 view = glm::lookAtLH(Vec3(3, 4, -12), Vec3(0), Vec3(0, 1, 0));
    for (const std::string& source :
         {readFile(FRUSTA_TEST_DATA "/code/left_handed.cpp.txt", 1 << 20),
          std::string("let both = Mat4::perspective_lh(45f32.to_radians(), 16.0 / 9.0, 0.25, 80.0) * "
                      "Mat4::look_at_lh(Vec3::new(3.0, 4.0, -12.0), Vec3::ZERO, Vec3::Y);")}) {
        const CodeCamera camera = readCode(source).cameras.at(0);
        EXPECT_TRUE(isNear(camera.projection.value_or(identity) * camera.view.value_or(identity), lens * view, 1e-6))
            << source;
    }
}

TEST(CodeLanguages, OpenNamesAreListedAndCanBeDefined) {
    const std::string source = "auto p = glm::perspective(glm::radians(camera.Zoom), (float)width / height, 1.f, 9.f);";
    EXPECT_EQ(readCode(source).assumed.size(), 3U);
    EXPECT_TRUE(isNear(
        readCode(source, parseDefinitions("camera.Zoom=90; width=300; height=100")).cameras.at(0).projection.value(),
        glm::perspective(glm::radians(90.0), 3.0, 1.0, 9.0)));
    EXPECT_TRUE(mentions(readCode("glMatrixMode(GL_PROJECTION);\nif (wide) gluPerspective(80, 2, 1, 9);").notes.at(0),
                         "taken to be true"));
}

TEST(CodeLanguages, WhatTraceWritesReadsBackAsTheSameCamera) {
    Random random(181);
    for (int round = 0; round < 40; ++round) {
        const Camera camera = round == 0 ? documentOf(Builtin::house).camera : random.exoticCamera();
        for (const CodeFormat format : {CodeFormat::glm, CodeFormat::legacyGl, CodeFormat::glsl, CodeFormat::numpy}) {
            const std::string text = codeFor(format, camera);
            const Analysis analysis = analyse(text);
            const Camera back = withDescription({}, analysis.cameras.at(0), {Vec3(-1), Vec3(1)});
            ASSERT_TRUE(isNear(pipelineOf(back).glClipFromWorld(), pipelineOf(camera).glClipFromWorld(), 1e-4)) << text;
            // Classic OpenGL has only its own convention.
            ASSERT_EQ(back.notation.convention,
                      format == CodeFormat::legacyGl ? Convention::opengl : camera.notation.convention)
                << text;
            ASSERT_TRUE(!analysis.code || analysis.code->faults.empty()) << text;
        }
    }
}

TEST(CodeLanguages, LooseCallsBesideAProgramAreACameraOfTheirOwn) {
    const std::string program = "int main() { glMatrixMode(GL_PROJECTION); glOrtho(0, 4, 0, 3, -1, 1); "
                                "glMatrixMode(GL_MODELVIEW); glBegin(GL_QUADS); }\n";
    const std::string view = "gluLookAt(0, 0, 3, 0, 0, 0, 0, 1, 0);\n";
    EXPECT_TRUE(
        isNear(readCode(program + "gluPerspective(45, 1.5, -1, 9);\n" + view).cameras.at(0).view.value(), identity));
    const CodeReading reading = readCode(program + "gluPerspective(45, 1.5, 1, 9);\n" + view);
    ASSERT_EQ(reading.cameras.size(), 2U);
    EXPECT_TRUE(isNear(reading.cameras[0].projection.value(), glm::ortho(0.0, 4.0, 0.0, 3.0, -1.0, 1.0)));
    EXPECT_TRUE(isNear(reading.cameras[0].view.value(), identity));
    EXPECT_TRUE(isNear(reading.cameras[1].view.value(), translation({0, 0, -3})));
}

TEST(CodeLanguages, D3dxIsDirectXMathWithTheResultFirst) {
    const CodeCamera camera = readCode("D3DXMATRIX view, proj;\nD3DXVECTOR3 eye(1, 2, -5), at(0, 0, 0), up(0, 1, "
                                       "0);\nD3DXMatrixLookAtLH(&view, &eye, &at, &up);\n"
                                       "D3DXMatrixPerspectiveFovLH(&proj, D3DXToRadian(45), 1.5f, 1, 50);\n")
                                  .cameras.at(0);
    EXPECT_TRUE(isNear(camera.view.value(), glm::lookAtLH(Vec3(1, 2, -5), Vec3(0), Vec3(0, 1, 0))));
    EXPECT_TRUE(isNear(camera.projection.value(), glm::perspectiveLH_ZO(glm::radians(45.0), 1.5, 1.0, 50.0)));
}

TEST(CodeLanguages, LimitsAndCodeWithoutACameraAreRefusedByName) {
    const auto refusal = [](const std::string& source) -> std::string {
        try {
            analyse(source);
        } catch (const InputError& error) {
            return error.what();
        }
        return "";
    };
    EXPECT_TRUE(mentions(
        refusal("auto p = glm::perspective(" + std::string(300, '(') + "1" + std::string(300, ')') + ", 1, 1, 9);"),
        "nested more than 250"));
    EXPECT_TRUE(mentions(refusal("void f(int n) { glRotatef(1, 0, 1, 0); f(n + 1); }\nint main() { f(0); }"),
                         "more than 60 deep"));
    EXPECT_TRUE(mentions(refusal("#include <cstdio>\nint main() { std::puts(\"hello\"); }"), "no camera"));
    EXPECT_THROW(readCode(std::string(mostCodeBytes + 1, ' ')), InputError);
}

} // namespace
} // namespace frusta
