#include "viewing/fit.hpp"

#include <algorithm>

namespace frusta {
namespace {

constexpr double pictureMargin = 1.06;
/// Of the box's radius: a line that is seen end on still gets a window.
constexpr double leastWindow = 1e-3;

} // namespace

double roundedUp(double value) {
    if (value == 0 || !std::isfinite(value)) return value;
    const double exponent = std::floor(std::log10(std::abs(value))) - 1;
    // Dividing by an exact power of ten gives the double nearest to the decimal.
    const double power = std::pow(10.0, std::abs(exponent));
    return exponent < 0 ? std::ceil(value * power) / power : std::ceil(value / power) * power;
}

double roundedDown(double value) { return -roundedUp(-value); }

Box withExtent(const Box& bounds) {
    if (bounds.empty()) return {Vec3(-1), Vec3(1)};
    const double least = tolerance::pointShare * glm::length(bounds.centre());
    if (bounds.radius() > std::max(least, tolerance::pointRadius)) return bounds;
    return {bounds.centre() - std::max(1.0, least), bounds.centre() + std::max(1.0, least)};
}

Camera withWindowFitted(Camera camera, const Box& bounds) {
    auto volume = volumeOf(camera);
    if (!volume || volume->perspective) return camera;
    const Box box = withExtent(bounds);
    const Box ndc = box.transformed(glProjectionMatrix(camera) * glViewMatrix(camera));
    const Vec2 reach = glm::max(glm::abs(Vec2(ndc.min)), glm::abs(Vec2(ndc.max)));
    const Vec2 half = volume->window.halfSize();
    const double needed = std::max(std::max(reach.x, reach.y) * std::abs(half.y), leastWindow * box.radius());
    const Vec2 fitted = half * (roundedUp(needed * pictureMargin) / std::abs(half.y));
    if (auto* ortho = std::get_if<OrthoLens>(&camera.lens)) {
        ortho->window = ViewWindow::around(ortho->window.centre(), fitted);
        return camera;
    }
    volume->window = ViewWindow::around(volume->window.centre(), fitted);
    return withVolume(camera, *volume);
}

Camera withDistanceFitted(Camera camera, const Box& bounds) {
    const Box box = withExtent(bounds);
    const Mat3 axes = cameraAxes(camera.lookAt);
    const auto volume = volumeOf(camera);
    double distance = 1.8 * box.radius() + glm::length(box.centre() - camera.lookAt.at);
    if (volume && volume->perspective) {
        // The narrower side of an off-axis window decides; one that misses the axis is treated as centred.
        const ViewWindow unit = volume->windowAt(1);
        const Vec2 half = glm::abs(unit.halfSize());
        const Vec2 slope = glm::max(half - glm::abs(unit.centre()), half / 4.0) / pictureMargin;
        distance = 0;
        for (const Vec3& corner : box.corners()) {
            const Vec3 p = glm::transpose(axes) * (corner - camera.lookAt.at);
            distance = std::max(
                {distance, p.z + std::abs(p.x) / slope.x, p.z + std::abs(p.y) / slope.y, p.z + box.radius() / 2});
        }
        distance = std::max(distance, box.radius());
    }
    camera.lookAt.eye = camera.lookAt.at + axes[2] * roundedUp(distance);
    return withWindowFitted(camera, box);
}

Camera withPlanesFitted(const Camera& camera, const Box& bounds) {
    const Box box = withExtent(bounds);
    const Box inEye = box.transformed(glViewMatrix(camera));
    const double margin = 0.15 * box.radius();
    const double nearest = -inEye.max.z - margin;
    const double farthest = -inEye.min.z + margin;
    if (!isPerspective(camera)) return withPlanes(camera, roundedDown(nearest), roundedUp(farthest));

    const double zFar = roundedUp(std::max(farthest, box.radius()));
    // Well short of the scene, so that the frustum looks like one and the camera has room to move in.
    return withPlanes(camera, roundedDown(std::max(nearest / 2, zFar / 1000)), zFar);
}

Camera fittedTo(Camera camera, const Box& bounds) {
    const Box box = withExtent(bounds);
    const Vec3 back = cameraAxes(camera.lookAt)[2];
    camera.lookAt.at = box.centre();
    camera.lookAt.eye = box.centre() + back * box.radius();
    return withPlanesFitted(withDistanceFitted(camera, box), box);
}

} // namespace frusta
