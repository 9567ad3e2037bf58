// What several pages of the Projections lab draw.
#pragma once

#include "figure/drawing.hpp"

namespace frusta {

/// The selection, or else the largest object: the one whose vertices and edges the guides start from.
const Object* featuredObject(const PaneInput& input);
/// Lines from that object's vertices to the near plane, if the user has switched them on.
void drawProjectors(const ObserverCanvas& canvas);
/// The view volume's cross-section at a distance, with a name.
void drawFixedWindow(const ObserverCanvas& canvas, const ViewVolume& volume, double distance, const char* name);

} // namespace frusta
