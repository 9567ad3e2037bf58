#include "platform/desktop/desktop.hpp"
#include "platform/desktop/windows/win32.hpp"
#include "platform/platform.hpp"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <shlobj.h>

#include <array>

namespace frusta::platform {
namespace {

bool isConsole(DWORD stream) {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(stream), &mode) != FALSE;
}

/// Empty if the system has no such folder.
std::filesystem::path knownFolder(REFKNOWNFOLDERID id) {
    wchar_t* name = nullptr;
    std::filesystem::path folder = SHGetKnownFolderPath(id, 0, nullptr, &name) == S_OK ? name : L"";
    CoTaskMemFree(name);
    return folder;
}

} // namespace

std::vector<std::string> startProgram(int count, char** /*arguments*/) {
    // The code page belongs to the console, and would outlive the program.
    static const UINT before = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    static_cast<void>(std::atexit([] { SetConsoleOutputCP(before); }));
    if (!isConsole(STD_INPUT_HANDLE)) _setmode(0, _O_BINARY);
    for (const int stream : {1, 2}) _setmode(stream, _O_BINARY);

    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; wide != nullptr && i < count; ++i) arguments.push_back(toUtf8(wide[i]));
    LocalFree(static_cast<void*>(wide));
    return arguments;
}

bool leaveOwnConsole() {
    const DWORD errors = GetFileType(GetStdHandle(STD_ERROR_HANDLE));
    if (errors == FILE_TYPE_DISK || errors == FILE_TYPE_PIPE) return false;
    if (std::array<DWORD, 2> users{}; GetConsoleProcessList(users.data(), users.size()) > 1) return false;
    FreeConsole();
    return true;
}

void showErrorBox(const std::string& message) {
    MessageBoxW(nullptr, toUtf16(message).c_str(), L"Frusta", MB_ICONERROR | MB_SETFOREGROUND);
}

const char* adviceOnOpenGl() {
    return "open frusta.html in a browser instead: it is the same program, and comes in the same zip file. A newer "
           "graphics driver may help too";
}

/// The tuning is for the GNU C library's heap.
void tuneHeap(bool /*endsSoon*/) {}

std::filesystem::path settingsFolder() {
    const std::filesystem::path base = knownFolder(FOLDERID_RoamingAppData);
    return base.empty() ? base : base / "Frusta";
}

std::vector<std::filesystem::path> fontFolders() {
    return {knownFolder(FOLDERID_Fonts), knownFolder(FOLDERID_LocalAppData) / "Microsoft/Windows/Fonts"};
}

bool hasDisplay() { return true; }

bool errorsGoToTerminal() { return isConsole(STD_ERROR_HANDLE); }

/// Windows makes a context only for a window.
std::optional<OffscreenContext> makeOffscreenContext() { return std::nullopt; }

} // namespace frusta::platform
