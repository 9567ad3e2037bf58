// Cameras with a real opening: the pinhole box and the thin lens. All lengths are in the scene's units.
#pragma once

#include "viewing/camera.hpp"
#include "viewing/formula.hpp"

namespace frusta {

struct Optics {
    bool thinLens = false;  ///< else a bare hole
    double aperture = 0.02; ///< the opening's diameter
    double film = 1.5;      ///< pinhole: from the hole to the film
    double focalLength = 1; ///< thin lens
    double focus = 8;       ///< thin lens: the distance that is sharp
    bool operator==(const Optics&) const = default;
};

// These need an aperture A ≥ 0. A pinhole needs its film behind the hole, and a lens needs S > F > 0.

/// s, the distance from the opening to the film. For a lens focused at S with focal length F, 1/S + 1/s = 1/F.
double filmDistance(const Optics& optics);
/// The diameter of the disc that a point at the distance z > 0 makes on the film: A·(z + s)/z behind a pinhole, and
/// A·F·|z − S| / (z·(S − F)) behind a lens.
Formula blurDiameter(const Optics& optics, double distance);
/// The same disc's height in the camera's image, whose H pixels cover 2s·tan(fovy/2) of film.
double blurPixels(const Optics& optics, const Camera& camera, double distance);

/// Point number `index` of a sequence that covers the unit disc evenly however early it stops.
Vec2 discSample(int index);
/// The view through one point of the opening. The mean of many is what the film records.
Camera viewThrough(const Optics& optics, const Camera& camera, const Vec2& pointOnDisc);

} // namespace frusta
