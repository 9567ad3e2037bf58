// Cameras with a real opening: the pinhole box and the thin lens. All lengths are in the scene's units.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

struct Optics {
    bool thinLens = false;  ///< else a bare hole
    double aperture = 0.02; ///< the opening's diameter
    double film = 1.5;      ///< pinhole: from the hole to the film
    double focalLength = 1; ///< thin lens
    double focus = 8;       ///< thin lens: the distance that is sharp
    bool operator==(const Optics&) const = default;
};

/// Why these optics form no image; empty if they do.
std::string_view problemOf(const Optics& optics);
double filmDistance(const Optics& optics);
/// The diameter of the disc that a point at this distance makes on the film.
double blurDiameter(const Optics& optics, double distance);
/// The same disc's height in the camera's image.
double blurPixels(const Optics& optics, const Camera& camera, double distance);

/// Point number `index` of a sequence that covers the unit disc evenly however early it stops.
Vec2 discSample(int index);
/// The view through one point of the opening. The mean of many is what the film records.
Camera viewThrough(const Optics& optics, const Camera& camera, const Vec2& pointOnDisc);

} // namespace frusta
