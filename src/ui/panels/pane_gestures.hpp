// What dragging in a pane does to the document. Each result is computed from the document at the press.
#pragma once

#include "figure/panes.hpp"

namespace frusta {

struct PaneDrag {
    Pane pane;
    Document start;
    Vec2 pressed; ///< in the figure's pixels
    Rect ball;
    Rect frame; ///< the viewport on the screen, or the whole pane
    bool pans = false;
    bool rolls = false;
    std::optional<Handle> handle{};
    double pinch = 1; ///< two fingers zoom while they pan
};

Document dragged(const PaneDrag& drag, const Vec2& cursor, const World& world);
Document wheeled(Document document, Pane pane, double notches);
/// A position in a figure, in units of its trackball's radius.
inline Vec2 onBall(const Rect& ball, const Vec2& pixel) { return ball.ndcOfPixel(pixel); }

/// The vertex of an object that is within `reach` pixels of the cursor and on the surface under it.
struct SurfaceSpot {
    Probe exact;
    std::optional<Probe> vertex;
    Vec2 vertexPixel;
};
std::optional<SurfaceSpot> surfaceSpot(const Figure& figure, int object, const Vec2& pixel, const Vec2& cursor,
                                       double reach);

} // namespace frusta
