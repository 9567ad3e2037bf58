// Choosing the numbers that a user left open, so that a box is in view.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

/// A box that can be framed: an empty one, or a single point, gets a size.
Box withExtent(const Box& bounds);

/// Moves the eye along its line of sight until the box fills the picture, or sizes a parallel lens's window to it.
/// A corner (x, y, z), counted from the target in the camera's frame, needs the distance z + |x|/slope, and likewise
/// for y, where the slope is that of the frustum's side.
Camera withDistanceFitted(Camera camera, const Box& bounds);
/// Sizes a parallel lens's window to the box, at the same aspect, and moves nothing.
Camera withWindowFitted(Camera camera, const Box& bounds);
/// Puts near and far, at round numbers, just around the box. In perspective, near is at least far/1000.
Camera withPlanesFitted(const Camera& camera, const Box& bounds);
/// All of it: aims at the box's centre from the same direction, then fits distance and planes.
Camera fittedTo(Camera camera, const Box& bounds);

/// The nearest number of two significant digits at or above, or at or below, the value.
double roundedUp(double value);
double roundedDown(double value);
/// Rounds a number or a point to the third significant digit of `size`, which leaves it easy to read. Needs size > 0.
template <class Value> Value roundedFor(const Value& value, double size) {
    const double exponent = std::floor(std::log10(size)) - 2;
    const double power = std::pow(10.0, std::abs(exponent));
    return exponent < 0 ? glm::round(value * power) / power : glm::round(value / power) * power;
}

} // namespace frusta
