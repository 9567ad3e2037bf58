#pragma once

#include "app/report.hpp"
#include "ui/user_interface.hpp"

namespace frusta {

/// The window's state and its widgets' rectangles, for scripts and tests that drive it.
Json windowReport(UserInterface& ui, std::size_t framesShown);

} // namespace frusta
