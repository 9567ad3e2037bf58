// The camera through which we look at the camera.
#pragma once

#include "figure/figure.hpp"
#include "figure/timeline.hpp"

namespace frusta {

/// The framing that has the whole camera and the scene in view, whatever the observer holds.
Framing naturalFraming(const Document& document, const World& world, const TimelineState& state);
/// The framing in force: the held one in world space, giving way to the natural one along the timeline.
Framing framingOf(const Document& document, const World& world, const TimelineState& state);

/// The natural framing of world space.
Framing worldFraming(Document document, const World& world);
/// A framing from the held direction, if the held one has lost the camera or become far too wide for it.
std::optional<Framing> framingIfOutgrown(const Document& document, const World& world);

struct ObserverCamera {
    Mat4 clipFromView;
    Mat3 axes;
    double halfHeight; ///< of what is in view at the framing's centre
};
/// `margin` is the room, in pixels, left around the framing for labels.
ObserverCamera observerCamera(const Observer& observer, const Framing& framing, const Vec2& size, double margin);

} // namespace frusta
