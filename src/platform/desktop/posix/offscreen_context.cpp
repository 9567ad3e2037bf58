// EGL is loaded at run time, so neither the build nor the program needs it.
#include "platform/desktop/desktop.hpp"

#include <dlfcn.h>

#include <array>
#include <cstdint>

namespace frusta::platform {
namespace {

/// The numbers of EGL 1.5 and of EGL_MESA_platform_surfaceless.
enum EglConstant : std::int32_t {
    eglNone = 0x3038,
    eglMajorVersion = 0x3098,
    eglOpenGlApi = 0x30A2,
    eglMinorVersion = 0x30FB,
    eglProfileMask = 0x30FD,
    eglCoreProfileBit = 1,
    eglSurfacelessPlatform = 0x31DD
};

/// Gives zero if the library lacks that function. The arguments must have the types that it declares.
template <class Result, class... Arguments> Result callEgl(void* library, const char* name, Arguments... arguments) {
    const auto function = reinterpret_cast<Result (*)(Arguments...)>(dlsym(library, name));
    return function != nullptr ? function(arguments...) : Result{};
}

} // namespace

std::optional<OffscreenContext> makeOffscreenContext() {
    // Mesa warns about every GPU that it cannot open before it settles on software.
    setenv("EGL_LOG_LEVEL", "fatal", 0);
    void* const egl = dlopen("libEGL.so.1", RTLD_LAZY);
    if (egl == nullptr) return std::nullopt;
    constexpr void* none = nullptr;
    void* const display = callEgl<void*>(egl, "eglGetPlatformDisplay", unsigned{eglSurfacelessPlatform}, none, none);
    if (display == nullptr || callEgl<unsigned>(egl, "eglInitialize", display, none, none) == 0 ||
        callEgl<unsigned>(egl, "eglBindAPI", unsigned{eglOpenGlApi}) == 0)
        return std::nullopt;
    const std::array<std::int32_t, 7> wanted{eglMajorVersion,   3,      eglMinorVersion, 3, eglProfileMask,
                                             eglCoreProfileBit, eglNone};
    void* const context = callEgl<void*>(egl, "eglCreateContext", display, none, none, wanted.data());
    if (context == nullptr) return std::nullopt;
    const auto destroy = [egl, display](void* own) {
        callEgl<unsigned>(egl, "eglMakeCurrent", display, none, none, none);
        callEgl<unsigned>(egl, "eglDestroyContext", display, own);
    };
    OffscreenContext made{{context, destroy},
                          reinterpret_cast<decltype(OffscreenContext::loader)>(dlsym(egl, "eglGetProcAddress"))};
    if (callEgl<unsigned>(egl, "eglMakeCurrent", display, none, none, context) == 0) return std::nullopt;
    return made;
}

} // namespace frusta::platform
