// What the pages of the Projections lab share.
#pragma once

#include "ui/labs/lab_panels.hpp"
#include "ui/labs/matrix_view.hpp"

namespace frusta {

inline constexpr double wideLabel = 104;

void drawProjectorsSwitch(const PanelContext& context, Rect& footer);

enum class Needs { volume, perspective };
/// A page with that switch, which offers another camera in its place while the present one does not suit it.
PagePanel projectionPage(Needs needs, std::function<void(const PanelContext&, Rect body)> draw);

/// Splits a page into its controls, which it returns, and its explanation.
Rect controlsOf(Rect& room);

} // namespace frusta
