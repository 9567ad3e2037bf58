// Dots and labels at their final pixels. They are drawn over everything else.
#pragma once

#include "figure/figure.hpp"

namespace frusta {

struct PlacedDot {
    Vec2 centre;
    Color color;
    double radius; ///< in pixels
    bool hollow;
    std::optional<Vec2> heading; ///< of an arrowhead, whose tip is the centre
};

struct Marks {
    std::vector<PlacedDot> dots;
    std::vector<PlacedLabel> labels;
};

/// Labels never overlap one another or the figure's edge, and keep off dots and strong lines where they can. One
/// that finds no room is left out.
Marks placeMarks(const Figure& figure);

/// Where a point of a view appears, unless it is behind the viewer or outside the depth range.
std::optional<Vec2> pixelOf(const Rect& area, const Mat4& clipFromLocal, const Vec3& point);

} // namespace frusta
