#include "ui/notices.hpp"

#include "support/number_text.hpp"
#include "support/progress.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

#include <set>

namespace frusta {
namespace {

std::string withoutFolder(const std::string& warning) {
    const std::size_t slash = warning.substr(0, warning.find(": ")).find_last_of("/\\");
    return printable(slash == std::string::npos ? warning : warning.substr(slash + 1));
}

} // namespace

std::size_t modelWarningCount(const Scene& scene) {
    std::size_t count = 0;
    for (const Source& source : scene.sources) count += source.model->warnings.size();
    return count;
}

std::vector<std::string> modelWarnings(const Scene& scene) {
    std::vector<std::string> all;
    for (const Source& source : scene.sources)
        for (const std::string& warning : source.model->warnings) all.push_back(withoutFolder(warning));
    return all;
}

void Notices::report(std::string news, const std::vector<std::string>& warnings, const Scene& scene) {
    std::set<std::string_view> ofModels;
    for (const Source& source : scene.sources)
        ofModels.insert(source.model->warnings.begin(), source.model->warnings.end());
    std::vector<std::string> others = warnings;
    std::erase_if(others, [&](const std::string& warning) { return ofModels.contains(warning); });
    if (!others.empty())
        complain(others.front() + (others.size() > 1 ? fmt::format(" (and {} more)", others.size() - 1) : ""));
    else if (warnings.empty()) say(std::move(news));
    else say(fmt::format("Opened, with {}. {}", counted(warnings.size(), "warning"), withoutFolder(warnings.front())));
}

bool Notices::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        say("Cancelled.");
    } catch (const std::bad_alloc&) {
        complain("There is not enough memory for that.");
    } catch (const std::exception& error) {
        complain(printable(error.what()));
    }
    return false;
}

} // namespace frusta
