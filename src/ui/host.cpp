#include "ui/host.hpp"

#include "support/algorithms.hpp"
#include "support/number_text.hpp"

#include <future>

namespace frusta {
namespace {

class ThreadLoading : public Loading {
public:
    explicit ThreadLoading(const std::vector<Path>& paths)
        : m_result(std::async(std::launch::async, [this, paths] {
              OpenedFiles opened = openTogether(paths, std::nullopt, m_progress);
              // Made now, these would otherwise stall the first drag and the first hover.
              const WorldPtr world = flatten(opened.scene.document.scene);
              for (const Object& object : world->objects) {
                  m_progress.reach(1);
                  if (object.mesh->coarse()) static_cast<void>(object.mesh->bvh());
              }
              return opened;
          })) {}

    [[nodiscard]] double fraction() const override { return m_progress.fraction(); }
    [[nodiscard]] bool hasEnded(bool patient) const override {
        return m_result.wait_for(std::chrono::milliseconds(patient ? 10 : 0)) == std::future_status::ready;
    }
    void cancel() override { m_progress.cancel(); }
    OpenedFiles result() override { return m_result.get(); }

private:
    Progress m_progress;
    std::future<OpenedFiles> m_result; ///< its destructor waits for the thread
};

} // namespace

std::unique_ptr<Loading> loadOnAThread(const std::vector<Path>& paths) {
    return std::make_unique<ThreadLoading>(paths);
}

std::string Host::shortcut(std::string_view keys) const {
    constexpr auto browsers = std::to_array<std::string_view>(
        {"F12", "Ctrl+E", "Ctrl+Q", "Ctrl+R", "Ctrl+Shift+S", "Ctrl+plus", "Ctrl+minus", "Ctrl+plus, minus, 0"});
    if (inBrowser && contains(browsers, keys)) return "";
    std::string own = inBrowser ? replaced(keys, "F5", "P") : std::string(keys);
    return hasCommandKey ? replaced(replaced(own, "Ctrl+Y", "Cmd+Shift+Z"), "Ctrl", "Cmd") : own;
}

} // namespace frusta
