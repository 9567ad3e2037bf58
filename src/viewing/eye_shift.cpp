#include "viewing/eye_shift.hpp"

#include <algorithm>

namespace frusta {
namespace {

/// A camera described from its target's plane, in terms that stay finite as the eye recedes.
struct TargetView {
    Vec3 centre; ///< of the window on that plane, in the world
    Quat turn;
    Vec2 halfSize;
    Vec2 slope;      ///< of the projector through the centre
    double nearness; ///< 1 / the eye's distance; 0 for a parallel projection
    double distance;
    NearFar planes; ///< counted from the target's plane
};

TargetView targetViewOf(const Camera& camera, const ViewVolume& volume) {
    const double distance = camera.lookAt.distance();
    const ViewWindow window = volume.windowAt(distance);
    const double zFar = std::isinf(volume.zFar) ? 100 * std::max(distance, volume.zNear) : volume.zFar;
    return {transformPoint(worldFromCamera(camera.lookAt), {window.centre(), -distance}),
            glm::quat_cast(cameraAxes(camera.lookAt)),
            window.halfSize(),
            volume.perspective ? window.centre() / distance : volume.slope,
            volume.perspective ? 1 / distance : 0,
            distance,
            NearFar{volume.zNear, zFar}.shifted(-distance)};
}

/// Near and far for an eye that has moved: where they were in the world, as long as that is ahead of it.
NearFar planesAhead(const NearFar& fromTarget, double distance) {
    constexpr double leastFarOverNear = 1.001;
    const double zNear = std::max(distance + fromTarget.zNear, distance / 20);
    return {zNear, std::max(distance + fromTarget.zFar, zNear * leastFarOverNear)};
}

} // namespace

Camera withEyeShifted(const Camera& camera, const Vec3& offsetEye, double windowDistance) {
    const auto volume = volumeOf(camera);
    if (!volume || !volume->perspective) return camera;
    const ViewWindow fixed = volume->windowAt(windowDistance);
    const ViewWindow seen = ViewWindow::around(fixed.centre() - Vec2(offsetEye), fixed.halfSize());
    const Mat3 axes = cameraAxes(camera.lookAt);

    Camera shifted = camera;
    shifted.lookAt.eye += axes * offsetEye;
    shifted.lookAt.at += axes * Vec3(Vec2(offsetEye), 0);
    NearFar planes = volume->planes();
    if (offsetEye.z != 0) planes = planesAhead(planes.shifted(-windowDistance), windowDistance + offsetEye.z);
    shifted.lens = FrustumLens{seen.scaled(planes.zNear / (windowDistance + offsetEye.z)), planes.zNear, planes.zFar};
    return shifted;
}

std::array<Camera, 2> stereoPair(const Camera& camera, const StereoRig& rig) {
    const Mat3 axes = cameraAxes(camera.lookAt);
    const auto eyeAt = [&](double offset) {
        if (!rig.toeIn) return withEyeShifted(camera, {offset, 0, 0}, rig.convergence);
        Camera turned = camera;
        turned.lookAt = {camera.lookAt.eye + axes[0] * offset, camera.lookAt.eye - axes[2] * rig.convergence, axes[1]};
        return turned;
    };
    return {eyeAt(-rig.separation / 2), eyeAt(rig.separation / 2)};
}

Degrees dollyAngleOf(const Camera& camera) {
    const auto volume = volumeOf(camera);
    return volume && volume->perspective ? angleSpanned(volume->window.halfSize().y, volume->zNear) : Degrees{0};
}

Camera dollyZoomed(const Camera& camera, Degrees fovy) {
    const auto volume = volumeOf(camera);
    if (!volume) return camera;
    const double before = camera.lookAt.distance();
    const ViewWindow window = volume->windowAt(before);
    const NearFar fromTarget = volume->planes().shifted(-before);
    const bool parallel = fovy.value <= 0;
    // A parallel camera's distance changes nothing, so it stands just outside its box.
    const double height = std::abs(window.halfSize().y);
    const double distance =
        parallel ? std::max(-fromTarget.zNear, 0.0) + height : height / std::tan(fovy.radians() / 2);

    Camera moved = camera;
    moved.lookAt.eye = camera.lookAt.at + cameraAxes(camera.lookAt)[2] * distance;
    const NearFar planes = planesAhead(fromTarget, distance);
    const ViewVolume frustum{true, window.scaled(planes.zNear / distance), planes.zNear, planes.zFar};
    if (parallel || !volume->perspective)
        moved.lens = describe(parallel ? LensKind::ortho : LensKind::fov, frustum, lensContextOf(moved));
    return parallel ? moved : withVolume(moved, frustum);
}

Camera blendCameras(const Camera& from, const Camera& to, double t) {
    const auto fromVolume = volumeOf(from);
    const auto toVolume = volumeOf(to);
    if (t >= 1 || from == to || !fromVolume || !toVolume) return to;
    if (t <= 0) return from;
    const TargetView a = targetViewOf(from, *fromVolume);
    const TargetView b = targetViewOf(to, *toVolume);
    const Vec2 halfSize = glm::mix(a.halfSize, b.halfSize, t);
    const Vec2 slope = glm::mix(a.slope, b.slope, t);
    const NearFar fromTarget{glm::mix(a.planes.zNear, b.planes.zNear, t), glm::mix(a.planes.zFar, b.planes.zFar, t)};
    const double nearness = glm::mix(a.nearness, b.nearness, t);
    const bool perspective = nearness * glm::length(halfSize) > tolerance::parallelViewAngle;
    const double distance = perspective ? 1 / nearness : glm::mix(a.distance, b.distance, t);
    const Mat3 axes = glm::mat3_cast(glm::slerp(a.turn, b.turn, t));

    Camera between = to;
    between.lookAt = lookAlong(glm::mix(a.centre, b.centre, t) - axes * (Vec3(slope, -1) * distance), axes, distance);
    if (perspective) {
        const NearFar planes = planesAhead(fromTarget, distance);
        return withVolume(between, {true, ViewWindow::around(slope, halfSize / distance).scaled(planes.zNear),
                                    planes.zNear, planes.zFar});
    }
    return withVolume(between, {false, ViewWindow::around({0, 0}, halfSize), distance + fromTarget.zNear,
                                distance + fromTarget.zFar, slope});
}

} // namespace frusta
