// The frames of drags in the real interface.
#pragma once

#include "document/document.hpp"
#include "render/desktop/gl_window.hpp"
#include "timing.hpp"

namespace frusta {

inline constexpr ImageSize benchWindowSize{1600, 900};

/// Milliseconds for a frame of a drag by the middle of this pane. It also counts the triangles that hovering draws.
double dragTime(const GlWindow& window, const Document& document, const std::string& pane,
                std::size_t* drawnByHovering = nullptr);

/// Reports the default scene, the slowest diagram and the slowest step of a lesson, each beside the bare loop. Returns
/// a table of where their time goes.
std::string compareDrags(const GlWindow& window, const Job& bareLoop);

} // namespace frusta
