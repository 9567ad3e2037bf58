#include "platform/desktop/desktop.hpp"
#include "platform/platform.hpp"

#include <sys/mman.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <limits>

namespace frusta::platform {
namespace {

#ifdef __APPLE__
constexpr bool isMac = true;
#else
constexpr bool isMac = false;
#endif

std::filesystem::path environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

/// The folder that an XDG variable names, or else that one of the home folder. Empty if there is neither.
std::filesystem::path userFolder(const char* variable, const char* inHome) {
    if (environment(variable).is_absolute()) return environment(variable);
    return environment("HOME").is_absolute() ? environment("HOME") / inHome : "";
}

} // namespace

std::vector<std::string> startProgram(int count, char** arguments) { return {arguments + 1, arguments + count}; }

// Only Windows opens consoles for programs, and has dialogs that need no toolkit.
bool leaveOwnConsole() { return false; }
void showErrorBox(const std::string& /*message*/) {}
FileChooser systemFileChooser() { return {}; }

const char* adviceOnOpenGl() {
    return isMac ? "open frusta.html in a browser instead"
                 : "install a graphics driver, or Mesa's software renderer (libgl1-mesa-dri)";
}

void tuneHeap([[maybe_unused]] bool endsSoon) {
#ifdef __GLIBC__
    // Page faults are a quarter of the time that starting or a large model takes. So there is one heap, which reuses
    // what is freed, and whose first part is in huge pages. Until it is touched, that part is only addresses.
    const int reserved = (endsSoon ? 512 : 128) << 20;
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
    char* const start = static_cast<char*>(sbrk(0));
    void* volatile block = std::malloc(reserved);
    std::free(block);
    madvise(start, static_cast<char*>(sbrk(0)) - start, MADV_HUGEPAGE);
    if (endsSoon) return;
    // Only framebuffers and smaller things come from the heap. A large model's arrays go back to the system.
    mallopt(M_MMAP_MAX, 65536);
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 2 * reserved);
#endif
}

std::filesystem::path settingsFolder() {
    const std::filesystem::path base = userFolder("XDG_CONFIG_HOME", isMac ? "Library/Application Support" : ".config");
    return base.empty() ? base : base / "frusta";
}

std::vector<std::filesystem::path> fontFolders() {
    if (isMac) return {"/System/Library/Fonts", "/Library/Fonts"};
    std::vector<std::filesystem::path> folders{"/usr/share/fonts", "/usr/local/share/fonts"};
    if (const auto own = userFolder("XDG_DATA_HOME", ".local/share"); !own.empty()) folders.push_back(own / "fonts");
    return folders;
}

bool hasDisplay() { return isMac || !environment("DISPLAY").empty() || !environment("WAYLAND_DISPLAY").empty(); }

bool errorsGoToTerminal() { return isatty(STDERR_FILENO) != 0; }

} // namespace frusta::platform
