#include "viewing/optics.hpp"

#include "viewing/eye_shift.hpp"

#include <numbers>

namespace frusta {

double filmDistance(const Optics& optics) {
    // The thin lens equation, 1/focus + 1/film = 1/focalLength.
    return optics.thinLens ? optics.focus * optics.focalLength / (optics.focus - optics.focalLength) : optics.film;
}

Formula blurDiameter(const Optics& optics, double distance) {
    const Formula aperture("A", optics.aperture);
    const Formula z("z", distance);
    if (!optics.thinLens) return aperture * ((z + Formula("s", optics.film)) / z);
    const Formula focalLength("F", optics.focalLength);
    const Formula focus("S", optics.focus);
    return aperture * focalLength * abs(z - focus) / (z * (focus - focalLength));
}

double blurPixels(const Optics& optics, const Camera& camera, double distance) {
    const double filmHeight = 2 * filmDistance(optics) / std::abs(glProjectionMatrix(camera)[1][1]);
    return blurDiameter(optics, distance).value() / filmHeight * viewportOf(camera).height;
}

Vec2 discSample(int index) {
    // Steps by the inverse powers of the plastic number fill a square with low discrepancy.
    const Vec2 square = glm::fract(0.5 + Vec2(0.7548776662466927, 0.5698402909980532) * static_cast<double>(index));
    return std::sqrt(square.x) * unitCircle(Degrees::fromRadians(2 * std::numbers::pi * square.y));
}

Camera viewThrough(const Optics& optics, const Camera& camera, const Vec2& pointOnDisc) {
    // A lens's views all agree on the plane in focus. A bare hole's agree on the film, which is behind the eye.
    return withEyeShifted(camera, {pointOnDisc * optics.aperture / 2.0, 0},
                          optics.thinLens ? optics.focus : -optics.film);
}

} // namespace frusta
