#include "viewing/optics.hpp"

#include "viewing/eye_shift.hpp"

#include <numbers>

namespace frusta {

std::string_view problemOf(const Optics& optics) {
    if (!(optics.aperture >= 0) || std::isinf(optics.aperture)) return "the aperture must be 0 or more";
    if (!optics.thinLens)
        return optics.film > 0 && std::isfinite(optics.film) ? "" : "the film must be behind the hole";
    if (!(optics.focalLength > 0)) return "the focal length must be more than 0";
    if (!(optics.focus > optics.focalLength) || std::isinf(optics.focus))
        return "the focus must be farther than the focal length: nearer things form no real image";
    return "";
}

double filmDistance(const Optics& optics) {
    // The thin lens equation, 1/focus + 1/film = 1/focalLength.
    return optics.thinLens ? optics.focus * optics.focalLength / (optics.focus - optics.focalLength) : optics.film;
}

double blurDiameter(const Optics& optics, double distance) {
    if (!optics.thinLens) return optics.aperture * (distance + optics.film) / distance;
    return optics.aperture * optics.focalLength * std::abs(distance - optics.focus) /
           (distance * (optics.focus - optics.focalLength));
}

double blurPixels(const Optics& optics, const Camera& camera, double distance) {
    const double filmHeight = 2 * filmDistance(optics) / std::abs(glProjectionMatrix(camera)[1][1]);
    return blurDiameter(optics, distance) / filmHeight * viewportOf(camera).height;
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
