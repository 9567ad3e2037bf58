// When two computed numbers count as equal. A double keeps about 16 digits, and each operation may spoil the last.
#pragma once

#include <limits>

namespace frusta::tolerance {

// Rounding alone: each is a multiple of the size of the numbers that went into the result.

/// A sum of four products, against the sum of their sizes.
inline constexpr double dotProduct = 8 * std::numeric_limits<double>::epsilon();
/// How far beyond a clip plane a point on it can come out, against its w.
inline constexpr double onClipPlane = 4e-15;
/// A w, or the reciprocal of a far distance, that stands for infinity.
inline constexpr double atInfinity = 1e-15;
/// The same for the centre of projection, which takes a matrix inverse to find.
inline constexpr double viewerAtInfinity = 1e-14;
/// Two points that are the same, against their distance from the origin.
inline constexpr double samePoint = 1e-14;
/// An entry of a rotation, or a sine, that should be 0.
inline constexpr double rotationEntry = 1e-12;
/// Two descriptions of one lens, against the length of a row of their matrix.
inline constexpr double sameLens = 1e-11;
/// How far outside a triangle or a box a ray may pass and still hit it, so that none slips between two neighbours.
inline constexpr double rayEdge = 1e-11;

// Geometry: what is too near a special case to be told from it.

/// The sine of the angle between directions that are parallel, or the cosine between perpendicular ones.
inline constexpr double parallel = 1e-9;
/// A line of sight this near the vertical, as a sine, gets a horizontal up vector.
inline constexpr double vertical = 1e-6;
/// The least y of the camera's v axis for which +y still serves as its up vector.
inline constexpr double upright = 1e-3;
/// A box counts as a point below this radius, or below this share of its distance from the origin.
inline constexpr double pointRadius = 1e-12;
inline constexpr double pointShare = 1e-9;
/// A view angle below this, in radians, is drawn as a parallel projection.
inline constexpr double parallelViewAngle = 1e-4;
/// How far M·M⁻¹ may be from the identity before M counts as singular.
inline constexpr double inverse = 1e-3;

// Numbers that people type or print, with three or four digits.

/// Axis scales that count as equal when a projection is classified.
inline constexpr double sameScale = 1e-4;
/// Two aspect ratios that count as equal, such as 1.333 and 4/3.
inline constexpr double sameAspect = 1e-3;
/// A pasted view matrix that only turns and moves.
inline constexpr double rigidView = 1e-3;

} // namespace frusta::tolerance
