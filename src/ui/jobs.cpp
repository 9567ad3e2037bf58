#include "ui/jobs.hpp"

#include "support/utf8.hpp"

namespace frusta {

void Jobs::load(const std::vector<Path>& paths, std::function<void(const LoadedScene&)> then) {
    cancelLoad();
    auto progress = std::make_shared<Progress>();
    auto result = std::async(std::launch::async, [paths, progress] {
        LoadedScene loaded = openFiles(paths, UpAxis::y, *progress);
        // Made now, these would otherwise stall the first drag and the first hover.
        const WorldPtr world = flatten(loaded.document.scene);
        for (const Object& object : world->objects) {
            progress->reach(1);
            if (object.mesh->coarse()) static_cast<void>(object.mesh->bvh());
        }
        return loaded;
    });
    m_load = Load{printable(paths.front().filename().string()), progress, std::move(result), std::move(then)};
}

void Jobs::cancelLoad() {
    if (!m_load) return;
    m_load->progress->cancel();
    m_abandoned.push_back(std::move(m_load->result));
    m_load.reset();
}

void Jobs::poll(bool userIsIdle) {
    const auto endsWithin = [](const std::future<LoadedScene>& result, int milliseconds) {
        return result.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };
    std::erase_if(m_abandoned, [&](const auto& result) { return endsWithin(result, 0); });
    if (m_load) m_load->finished = endsWithin(m_load->result, 10);
    if (m_load && m_load->finished && userIsIdle) {
        Load load = *std::exchange(m_load, std::nullopt);
        m_notices.attempt([&] { load.then(load.result.get()); });
    }
    if (!m_animation) return;
    const bool going = m_notices.attempt([&] { m_animation->writeNext(); });
    if (going && m_animation->done()) m_notices.say("Wrote " + printable(m_animation->path().string()));
    if (!going || m_animation->done()) m_animation.reset();
}

std::optional<Jobs::Status> Jobs::status() const {
    if (m_load) return Status{"Loading " + m_load->name, m_load->progress->fraction()};
    if (m_animation) return Status{"Exporting the animation", m_animation->fraction()};
    return std::nullopt;
}

void Jobs::cancel() {
    if (m_load) cancelLoad();
    else m_animation.reset();
    m_notices.say("Cancelled.");
}

} // namespace frusta
