#pragma once

#include "ui/panel_context.hpp"

namespace frusta {

/// A segment or a triangle, and what clipping keeps of it, in the plane of x and w, or of x and z in eye space.
void drawClipDiagram(const PanelContext& context, Rect rect, std::span<const Vec4> points, std::span<const Vec4> kept,
                     bool inEyeSpace);

} // namespace frusta
