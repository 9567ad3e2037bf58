// Cameras that differ by where the centre of projection is, behind a window that stays: off-axis views, stereo pairs,
// the points of an aperture, and the dolly zoom.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

/// Moves the eye by an offset in its own frame, while the window `windowDistance` ahead stays where it is in the world.
/// Seen from the new eye, the window has moved by −offset, so the lens becomes an off-axis frustum. The new distance,
/// windowDistance + offset.z, must not be 0. A parallel camera comes back unchanged.
Camera withEyeShifted(const Camera& camera, const Vec3& offsetEye, double windowDistance);

struct StereoRig {
    double separation = 0.4;
    double convergence = 8;
    bool toeIn = false; ///< turn the eyes inwards instead of shifting their windows
    bool operator==(const StereoRig&) const = default;
};
/// The left eye's camera and the right eye's, at ∓s/2 along u. Each near window shifts by ±(s/2)·n/convergence, so that
/// things at the convergence distance, which must be above 0, have no parallax.
std::array<Camera, 2> stereoPair(const Camera& camera, const StereoRig& rig);

/// Sets the vertical view angle and walks the eye so that things at the target keep their size:
/// distance·tan(fovy/2) stays fixed. Needs 0° ≤ fovy < 180°, where 0° is orthographic.
Camera dollyZoomed(const Camera& camera, Degrees fovy);
/// 2·atan(|t − b| / 2n), or 0° for a parallel camera: the angle that dollyZoomed would leave as it is.
Degrees dollyAngleOf(const Camera& camera);

/// A camera part of the way between two, whatever their kinds, for t from 0 to 1. What is blended is the window at the
/// target and 1/distance, so the centre of projection travels smoothly, to infinity if need be.
Camera blendCameras(const Camera& from, const Camera& to, double t);

} // namespace frusta
