#pragma once

#include "render/window_frame.hpp"

namespace frusta {

/// Finds the parts of the window that look different from one frame to the next. Each tile of a grid keeps a hash of
/// all that is painted on it.
class DamageTracker {
public:
    /// Disjoint rectangles that cover every change since the frame that was last given.
    std::vector<Rect> advanceTo(const WindowFrame& frame);

private:
    ImageSize m_size{0, 0};
    std::vector<std::size_t> m_tiles;
};

} // namespace frusta
