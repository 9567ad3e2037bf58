#pragma once

#include "support/helpers.hpp"

#define EGL_NO_X11
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glu.h>

namespace frusta {

/// A compatibility context of Mesa's, 256 pixels square, which must end the test without an error.
class WithClassicGl : public testing::Test {
protected:
    void SetUp() override {
        m_display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
        ASSERT_TRUE(eglInitialize(m_display, nullptr, nullptr) && eglBindAPI(EGL_OPENGL_API));
        const std::array<EGLint, 7> wanted{
            EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_DEPTH_SIZE, 24, EGL_NONE};
        const std::array<EGLint, 5> size{EGL_WIDTH, 256, EGL_HEIGHT, 256, EGL_NONE};
        EGLConfig config = nullptr;
        EGLint count = 0;
        ASSERT_TRUE(eglChooseConfig(m_display, wanted.data(), &config, 1, &count) && count == 1);
        m_surface = eglCreatePbufferSurface(m_display, config, size.data());
        m_context = eglCreateContext(m_display, config, EGL_NO_CONTEXT, nullptr);
        ASSERT_TRUE(eglMakeCurrent(m_display, m_surface, m_surface, m_context));
    }

    void TearDown() override {
        EXPECT_EQ(glGetError(), GL_NO_ERROR);
        eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(m_display, m_context);
        eglDestroySurface(m_display, m_surface);
    }

private:
    EGLDisplay m_display = nullptr;
    EGLSurface m_surface = nullptr;
    EGLContext m_context = nullptr;
};

} // namespace frusta
