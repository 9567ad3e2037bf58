#pragma once

#include "figure/panes.hpp"

namespace frusta {

/// Which parts of the window are on show. This is neither saved nor undone.
struct WindowLayout {
    std::optional<Pane> maximised{};
    bool presenting = false;
    bool showOutline = false;
};

} // namespace frusta
