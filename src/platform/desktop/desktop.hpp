// What a desktop system provides beyond platform.hpp.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <thread>
#include <vector>

namespace frusta::platform {

/// Makes the standard streams carry UTF-8 unchanged, and returns the arguments as UTF-8, without the program's name.
std::vector<std::string> startProgram(int count, char** arguments);
/// Closes a console that the system opened only for this program, as it does after a double click. Returns whether
/// errors would now go unseen.
bool leaveOwnConsole();
/// Waits for the user, on a system that has message boxes of its own.
void showErrorBox(const std::string& message);
/// What to tell a user without OpenGL.
const char* adviceOnOpenGl();

struct FileDialog {
    std::string title;
    std::vector<std::string> extensions; ///< when writing, the answer ends in one of them
    std::filesystem::path start;
    bool writes;
    bool confirmsReplacing;
};
/// Waits for the user, and gives no path if they cancel.
using FileChooser = std::function<std::vector<std::filesystem::path>(const FileDialog&)>;
/// Empty if the system has no dialog of its own.
FileChooser systemFileChooser();

/// Saves page faults. A process that `endsSoon` gives no memory back. Call before starting threads.
void tuneHeap(bool endsSoon);

/// Where this user's settings for Frusta live. Empty if the system names no such place.
std::filesystem::path settingsFolder();
bool hasDisplay();

/// While this lives, a request from outside to end the process, such as a logout or Ctrl+C, calls `onRequest` on
/// another thread. The request then takes effect when this is destroyed, or at once if it is repeated.
class TerminationWatch {
public:
    explicit TerminationWatch(std::function<void()> onRequest);
    TerminationWatch(const TerminationWatch&) = delete;
    TerminationWatch& operator=(const TerminationWatch&) = delete;
    ~TerminationWatch();

private:
    std::thread m_listener;
};

/// An OpenGL 3.3 core context that needs no display. It is current for as long as it lives.
struct OffscreenContext {
    using Function = void (*)();

    std::shared_ptr<void> handle;
    Function (*loader)(const char*);
};
/// Empty if the system cannot make one.
std::optional<OffscreenContext> makeOffscreenContext();

} // namespace frusta::platform
