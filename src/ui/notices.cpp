#include "ui/notices.hpp"

#include "support/progress.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

namespace frusta {

void Notices::report(std::string news, const std::vector<std::string>& warnings) {
    if (warnings.empty()) say(std::move(news));
    else complain(warnings.front() + (warnings.size() > 1 ? fmt::format(" (and {} more)", warnings.size() - 1) : ""));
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
