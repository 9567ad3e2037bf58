#pragma once

#include <atomic>
#include <functional>
#include <stdexcept>

namespace frusta {

class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

/// Shared between a long job and whoever watches it.
class Progress {
public:
    Progress() = default;
    /// For a watcher that shares no memory with the job, and so must be told.
    explicit Progress(std::function<void(double)> tell) : m_tell(std::move(tell)) {}

    /// Called by the job. Throws Cancelled once the watcher has asked it to stop.
    void reach(double fraction) {
        m_fraction = fraction;
        if (m_tell) m_tell(fraction);
        if (m_cancelled) throw Cancelled();
    }
    void cancel() { m_cancelled = true; }
    [[nodiscard]] double fraction() const { return m_fraction; }

private:
    std::function<void(double)> m_tell;
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace frusta
