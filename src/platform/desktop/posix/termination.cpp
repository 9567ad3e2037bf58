#include "platform/desktop/desktop.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

namespace frusta::platform {
namespace {

constexpr std::array endingSignals{SIGTERM, SIGINT, SIGHUP};

// A signal handler can reach nothing but globals.
std::array<int, 2> wakePipe{};
std::atomic<int> caughtSignal{0};

using SignalHandler = void (*)(int);

void handleEndingSignals(SignalHandler handler) {
    // One that was ignored from the start, as under nohup, stays so.
    for (const int number : endingSignals)
        if (std::signal(number, handler) == SIG_IGN) static_cast<void>(std::signal(number, SIG_IGN));
}

void wakeListener() { [[maybe_unused]] const auto written = write(wakePipe[1], "", 1); }

} // namespace

TerminationWatch::TerminationWatch(std::function<void()> onRequest) {
    if (pipe(wakePipe.data()) != 0) throw std::system_error(errno, std::generic_category(), "cannot watch for signals");
    m_listener = std::thread([onRequest = std::move(onRequest)] {
        for (char byte = 0; read(wakePipe[0], &byte, 1) < 0 && errno == EINTR;) continue;
        if (caughtSignal != 0) onRequest();
    });
    handleEndingSignals([](int number) {
        handleEndingSignals(SIG_DFL);
        caughtSignal = number;
        wakeListener();
    });
}

TerminationWatch::~TerminationWatch() {
    handleEndingSignals(SIG_DFL);
    wakeListener();
    m_listener.join();
    for (const int end : wakePipe) close(end);
    if (caughtSignal != 0) static_cast<void>(std::raise(caughtSignal));
}

} // namespace frusta::platform
