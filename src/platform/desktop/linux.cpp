#include "platform/desktop/desktop.hpp"
#include "platform/platform.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <limits>

namespace frusta::platform {
namespace {

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

bool writeAll(int file, std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = write(file, content.data(), content.size());
        if (written < 0 && errno != EINTR) return false;
        content.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
    return true;
}

[[noreturn]] void failToWrite(const std::filesystem::path& path, int cause) {
    throw std::system_error(cause, std::generic_category(), "cannot write " + path.string());
}

/// Renaming over /dev/stdout or a pipe would replace it, so those are simply written to.
void writeThrough(const std::filesystem::path& path, std::string_view content) {
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    const int cause = file >= 0 && writeAll(file, content) ? 0 : errno;
    if (file >= 0) close(file);
    if (cause != 0) failToWrite(path, cause);
}

} // namespace

void replaceFile(const std::filesystem::path& path, std::string_view content) {
    // A file size limit should be an error like any other, not a signal.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) return writeThrough(path, content);
    if (exists && access(path.c_str(), W_OK) != 0) failToWrite(path, errno);

    const std::filesystem::path target = exists ? std::filesystem::canonical(path) : path;
    const std::filesystem::path draft =
        target.parent_path() / (".frusta-" + std::to_string(getpid()) + "-" + std::to_string(gettid()) + ".tmp");
    unlink(draft.c_str());
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0) failToWrite(path, errno);
    if (exists) fchmod(file, old.st_mode & 0777);
    int cause = writeAll(file, content) && fsync(file) == 0 ? 0 : errno;
    if (close(file) != 0 && cause == 0) cause = errno;
    if (cause == 0 && rename(draft.c_str(), target.c_str()) != 0) cause = errno;
    if (cause == 0) return;
    unlink(draft.c_str());
    failToWrite(path, cause);
}

std::filesystem::path placeOf(const std::filesystem::path& path) { return path; }

const char* noSuchFile() { return "no such file"; }

void favourSpeedOfMemory() {
#ifdef __GLIBC__
    // Page faults are a quarter of the time that a large model takes. So there is one heap, which reuses what is freed,
    // and whose first part is in huge pages. Until it is touched, that part is only addresses.
    constexpr int reserved = 512 << 20;
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
    char* const start = static_cast<char*>(sbrk(0));
    void* volatile block = std::malloc(reserved);
    std::free(block);
    madvise(start, static_cast<char*>(sbrk(0)) - start, MADV_HUGEPAGE);
#endif
}

std::filesystem::path settingsFolder() {
    if (const std::filesystem::path base = environment("XDG_CONFIG_HOME"); base.is_absolute()) return base / "frusta";
    if (const std::filesystem::path home = environment("HOME"); home.is_absolute()) return home / ".config" / "frusta";
    return {};
}

bool hasDisplay() { return !environment("DISPLAY").empty() || !environment("WAYLAND_DISPLAY").empty(); }

bool hasThreads() { return true; }

bool errorsGoToTerminal() { return isatty(STDERR_FILENO) != 0; }

std::unique_ptr<OffscreenContext> OffscreenContext::create() {
    // Mesa warns about every GPU that it cannot open before it settles on software.
    setenv("EGL_LOG_LEVEL", "fatal", 0);
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
    if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE ||
        eglBindAPI(EGL_OPENGL_API) == EGL_FALSE)
        return nullptr;
    const std::array<EGLint, 7> wanted{
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    EGLContext context = eglCreateContext(display, nullptr, EGL_NO_CONTEXT, wanted.data());
    if (context == EGL_NO_CONTEXT) return nullptr;
    auto made = std::make_unique<OffscreenContext>(display, context);
    made->makeCurrent();
    return eglGetCurrentContext() == context ? std::move(made) : nullptr;
}

OffscreenContext::Loader OffscreenContext::loader() { return eglGetProcAddress; }

void OffscreenContext::makeCurrent() const { eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, m_context); }

OffscreenContext::~OffscreenContext() {
    eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(m_display, m_context);
}

} // namespace frusta::platform
