#include "app/web/worker_loading.hpp"

#include "io/models/model_transfer.hpp"

#include <emscripten/bind.h>

namespace frusta {
namespace {

class WorkerLoading : public Loading {
public:
    explicit WorkerLoading(std::vector<Path> paths) : m_paths(std::move(paths)) {
        const std::vector<std::string> names(m_paths.begin(), m_paths.end());
        m_job = emscripten::val::module_property("host").call<emscripten::val>("load", emscripten::val::array(names));
    }

    [[nodiscard]] double fraction() const override { return m_job["fraction"].as<double>(); }
    [[nodiscard]] bool hasEnded(bool /*patient*/) const override { return m_job["ended"].isTrue(); }
    void cancel() override { m_job.call<void>("cancel"); }

    OpenedFiles result() override {
        if (const auto error = m_job["error"].as<std::string>(); !error.empty()) throw InputError(error);
        std::vector<Source> models;
        for (const emscripten::val& model : emscripten::vecFromJSArray<emscripten::val>(m_job["models"])) {
            std::vector<std::uint8_t> bytes(model["bytes"]["length"].as<std::size_t>());
            emscripten::val(emscripten::typed_memory_view(bytes.size(), bytes.data()))
                .call<void>("set", model["bytes"]);
            models.push_back({SourceKind::file, std::filesystem::absolute(model["name"].as<std::string>()).string(),
                              std::make_shared<const Model>(
                                  unpackModel({reinterpret_cast<const char*>(bytes.data()), bytes.size()}))});
        }
        Progress unwatched;
        return openTogether(m_paths, models, unwatched);
    }

private:
    std::vector<Path> m_paths;
    emscripten::val m_job = emscripten::val::null();
};

} // namespace

std::unique_ptr<Loading> loadInAWorker(const std::vector<Path>& paths) {
    return std::make_unique<WorkerLoading>(paths);
}

} // namespace frusta
