#include "platform/desktop/desktop.hpp"

#include <semaphore.h>

#include <array>
#include <atomic>
#include <csignal>

namespace frusta::platform {
namespace {

constexpr std::array endingSignals{SIGTERM, SIGINT, SIGHUP};

// A signal handler can reach nothing but globals.
sem_t wakeListener;
std::atomic<int> caughtSignal{0};

using SignalHandler = void (*)(int);

void handleEndingSignals(SignalHandler handler) {
    // One that was ignored from the start, as under nohup, stays so.
    for (const int number : endingSignals)
        if (std::signal(number, handler) == SIG_IGN) static_cast<void>(std::signal(number, SIG_IGN));
}

} // namespace

TerminationWatch::TerminationWatch(std::function<void()> onRequest) {
    sem_init(&wakeListener, 0, 0);
    m_listener = std::thread([onRequest = std::move(onRequest)] {
        while (sem_wait(&wakeListener) != 0) continue;
        if (caughtSignal != 0) onRequest();
    });
    handleEndingSignals([](int number) {
        handleEndingSignals(SIG_DFL);
        caughtSignal = number;
        sem_post(&wakeListener);
    });
}

TerminationWatch::~TerminationWatch() {
    handleEndingSignals(SIG_DFL);
    sem_post(&wakeListener);
    m_listener.join();
    if (caughtSignal != 0) static_cast<void>(std::raise(caughtSignal));
}

} // namespace frusta::platform
