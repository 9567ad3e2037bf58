// Windows announces a log-off only to windows, so the listener has a hidden one. It ends the process as soon as they
// have answered, so the answer waits until the work is safe.
#include "platform/desktop/desktop.hpp"
#include "platform/desktop/windows/win32.hpp"

#include <atomic>
#include <future>

namespace frusta::platform {
namespace {

// The system's callbacks can reach nothing but globals.
std::function<void()> onEndRequest;
DWORD watchedThread = 0;
HWND listeningWindow = nullptr;
HANDLE watchHasEnded = nullptr;
std::atomic<bool> endWasRequested{false};

void requestEndAndWait() {
    if (endWasRequested.exchange(true)) return;
    onEndRequest();
    // An open file dialog would keep the watched thread from noticing.
    EnumThreadWindows(
        watchedThread,
        [](HWND window, LPARAM /*unused*/) -> BOOL {
            if (GetWindow(window, GW_OWNER) != nullptr) PostMessageW(window, WM_COMMAND, IDCANCEL, 0);
            return TRUE;
        },
        0);
    WaitForSingleObject(watchHasEnded, 20'000);
}

LRESULT CALLBACK onSessionMessage(HWND window, UINT message, WPARAM isEnding, LPARAM more) {
    if (message == WM_ENDSESSION && isEnding != FALSE) requestEndAndWait();
    if (message == WM_APP) PostQuitMessage(0);
    return message == WM_CLOSE ? 0 : DefWindowProcW(window, message, isEnding, more);
}

BOOL WINAPI onConsoleEvent(DWORD /*event*/) {
    requestEndAndWait();
    return FALSE;
}

} // namespace

TerminationWatch::TerminationWatch(std::function<void()> onRequest) {
    onEndRequest = std::move(onRequest);
    watchedThread = GetCurrentThreadId();
    watchHasEnded = CreateEventW(nullptr, TRUE, FALSE, nullptr);
    std::promise<HWND> opened;
    std::future<HWND> window = opened.get_future();
    m_listener = std::thread([opened = std::move(opened)]() mutable {
        WNDCLASSW kind{};
        kind.lpfnWndProc = onSessionMessage;
        kind.lpszClassName = L"FrustaSession";
        RegisterClassW(&kind);
        HWND own = CreateWindowExW(0, kind.lpszClassName, L"", 0, 0, 0, 0, 0, nullptr, nullptr, nullptr, nullptr);
        opened.set_value(own);
        for (MSG message{}; own != nullptr && GetMessageW(&message, nullptr, 0, 0) > 0;) DispatchMessageW(&message);
    });
    listeningWindow = window.get();
    SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

TerminationWatch::~TerminationWatch() {
    SetEvent(watchHasEnded);
    SetConsoleCtrlHandler(onConsoleEvent, FALSE);
    PostMessageW(listeningWindow, WM_APP, 0, 0);
    m_listener.join();
}

} // namespace frusta::platform
