#include "ui/jobs.hpp"

#include "support/utf8.hpp"

namespace frusta {

void Jobs::load(std::string name, std::unique_ptr<Loading> loading, std::function<void(const OpenedFiles&)> then) {
    cancelLoad();
    m_load = Load{std::move(name), std::move(loading), std::move(then)};
}

void Jobs::cancelLoad() {
    if (!m_load) return;
    m_load->loading->cancel();
    m_abandoned.push_back(std::move(m_load->loading));
    m_load.reset();
}

void Jobs::poll(bool userIsIdle) {
    std::erase_if(m_abandoned, [](const auto& loading) { return loading->hasEnded(false); });
    if (m_load) m_load->finished = m_load->loading->hasEnded(true);
    if (m_load && m_load->finished && userIsIdle) {
        Load load = *std::exchange(m_load, std::nullopt);
        m_notices.attempt([&] { load.then(load.loading->result()); });
    }
    if (!m_animation) return;
    const bool going = m_notices.attempt([&] { m_animation->writeNext(); });
    if (going && m_animation->done()) m_notices.say("Wrote " + printable(m_animation->path().string()));
    if (!going || m_animation->done()) m_animation.reset();
}

std::optional<Jobs::Status> Jobs::status() const {
    if (m_load) return Status{"Loading " + m_load->name, m_load->loading->fraction()};
    if (m_animation) return Status{"Exporting the animation", m_animation->fraction()};
    return std::nullopt;
}

void Jobs::cancel() {
    if (m_load) cancelLoad();
    else m_animation.reset();
    m_notices.say("Cancelled.");
}

} // namespace frusta
