// Work that takes longer than a frame: loading files, and writing an animation.
#pragma once

#include "render/export.hpp"
#include "ui/host.hpp"
#include "ui/notices.hpp"

namespace frusta {

class Jobs {
public:
    explicit Jobs(Notices& notices) : m_notices(notices) {}
    Jobs(const Jobs&) = delete;
    Jobs& operator=(const Jobs&) = delete;
    ~Jobs() { cancelLoad(); }

    /// Calls `then` from poll(), once the load has ended well. An earlier load is cancelled.
    void load(std::string name, std::unique_ptr<Loading> loading, std::function<void(const OpenedFiles&)> then);
    void cancelLoad();
    void write(AnimationWriter animation) { m_animation = std::move(animation); }

    /// Writes an animation's next frame. Hands over a finished load, but only with `userIsIdle`: in the middle of a
    /// drag or a dialog, it would change the document under the user's hands.
    void poll(bool userIsIdle);
    /// Whether poll() has more to do without any help from the user.
    [[nodiscard]] bool running() const { return m_animation || (m_load && !m_load->finished); }

    struct Status {
        std::string label;
        double fraction;
    };
    [[nodiscard]] std::optional<Status> status() const;
    /// Cancels the job that status() describes.
    void cancel();

private:
    struct Load {
        std::string name;
        std::unique_ptr<Loading> loading;
        std::function<void(const OpenedFiles&)> then;
        bool finished = false;
    };

    Notices& m_notices;
    std::optional<Load> m_load;
    /// Cancelled loads that have not noticed yet. Destroying one would wait for it.
    std::vector<std::unique_ptr<Loading>> m_abandoned;
    std::optional<AnimationWriter> m_animation;
};

} // namespace frusta
