#include "ui/notices.hpp"

#include "support/algorithms.hpp"
#include "support/progress.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

namespace frusta {

std::vector<std::string> modelWarnings(const Scene& scene) {
    std::vector<std::string> all;
    for (const Source& source : scene.sources)
        for (const std::string& warning : source.model->warnings) {
            const std::size_t slash = warning.substr(0, warning.find(": ")).find_last_of("/\\");
            std::string text = printable(slash == std::string::npos ? warning : warning.substr(slash + 1));
            if (!contains(all, text)) all.push_back(std::move(text));
        }
    return all;
}

void Notices::report(std::string news, std::vector<std::string> warnings, const Scene& scene) {
    Scene warned;
    for (const Source& source : scene.sources)
        if (std::erase_if(warnings, [&](const std::string& one) { return contains(source.model->warnings, one); }) > 0)
            warned.sources.push_back(source);
    if (!warnings.empty())
        complain(warnings.front() + (warnings.size() > 1 ? fmt::format(" (and {} more)", warnings.size() - 1) : ""));
    else say(warned.sources.empty() ? std::move(news) : "Opened, with a warning. " + modelWarnings(warned).front());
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
