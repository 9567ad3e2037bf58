// What a desktop system provides beyond platform.hpp.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <thread>

namespace frusta::platform {

/// For a process that does one job and ends: trades giving memory back for speed. Call before starting threads.
void favourSpeedOfMemory();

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
class OffscreenContext {
public:
    using Function = void (*)();
    using Loader = Function (*)(const char*);

    /// Empty if the system cannot make one.
    static std::unique_ptr<OffscreenContext> create();
    static Loader loader();

    OffscreenContext(void* display, void* context) : m_display(display), m_context(context) {}
    OffscreenContext(const OffscreenContext&) = delete;
    OffscreenContext& operator=(const OffscreenContext&) = delete;
    ~OffscreenContext();

    void makeCurrent() const;

private:
    void* m_display;
    void* m_context;
};

} // namespace frusta::platform
