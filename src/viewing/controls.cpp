#include "viewing/controls.hpp"

namespace frusta {

Vec3 liftToBall(const Vec2& cursor) {
    const double squared = glm::dot(cursor, cursor);
    return squared < 1 ? Vec3(cursor, std::sqrt(1 - squared)) : Vec3(cursor / std::sqrt(squared), 0);
}

Quat trackballRotation(const Vec2& pressed, const Vec2& cursor) {
    const Vec3 from = liftToBall(pressed);
    const Vec3 to = liftToBall(cursor);
    const Vec3 axis = glm::cross(from, to);
    const double sine = glm::length(axis);
    // Opposite points can only be on the rim, and the half turn between them is about the line of sight.
    if (sine < tolerance::rotationEntry) return glm::dot(from, to) > 0 ? identityRotation : Quat(0, 0, 0, 1);
    return glm::angleAxis(std::atan2(sine, glm::dot(from, to)), axis / sine);
}

LookAt orbited(const LookAt& lookAt, const Quat& worldTurn) {
    if (worldTurn == identityRotation) return lookAt;
    const Mat3 axes = cameraAxes(lookAt) * glm::mat3_cast(glm::conjugate(worldTurn));
    LookAt moved = lookAlong(lookAt.at + axes[2] * lookAt.distance(), axes, lookAt.distance());
    moved.at = lookAt.at;
    return moved;
}

Camera panned(Camera camera, const Vec2& dragNdc) {
    const double distance = camera.lookAt.distance();
    const auto volume = volumeOf(camera);
    const Vec2 halfSize = volume ? volume->windowAt(distance).halfSize() : Vec2(distance / 2);
    const Vec3 slide = cameraAxes(camera.lookAt) * Vec3(-dragNdc * halfSize, 0);
    camera.lookAt.eye += slide;
    camera.lookAt.at += slide;
    return camera;
}

Camera zoomed(Camera camera, double magnification) {
    if (auto* ortho = std::get_if<OrthoLens>(&camera.lens)) {
        ortho->window = ortho->window.scaled(1 / magnification);
    } else if (auto volume = volumeOf(camera); volume && !volume->perspective) {
        volume->window = volume->window.scaled(1 / magnification);
        camera = withVolume(camera, *volume);
    } else {
        camera.lookAt.eye = camera.lookAt.at + (camera.lookAt.eye - camera.lookAt.at) / magnification;
    }
    return camera;
}

LookAt flown(const LookAt& lookAt, const EulerAngles& turn, const Vec3& stepEye) {
    if (turn.yaw.value == 0 && turn.pitch.value == 0 && turn.roll.value == 0) {
        const Vec3 step = cameraAxes(lookAt) * stepEye;
        return {lookAt.eye + step, lookAt.at + step, lookAt.up};
    }
    const Mat3 axes = cameraAxes(lookAt) * axesOf(turn);
    return lookAlong(lookAt.eye + axes * stepEye, axes, lookAt.distance());
}

LookAt flown(const LookAt& lookAt, const FlightRates& rates, double seconds) {
    const Vec3 straight = rates.travel * seconds;
    const Degrees angle{glm::length(rates.turn) * seconds};
    if (angle.value == 0) return flown(lookAt, EulerAngles{}, straight);

    // Moving while turning follows a helix about the axis of the turn.
    const Vec3 axis = glm::normalize(rates.turn);
    const Vec3 along = axis * glm::dot(axis, straight);
    const double theta = angle.radians();
    const Vec3 step = along + (straight - along) * (std::sin(theta) / theta) +
                      glm::cross(axis, straight) * ((1 - std::cos(theta)) / theta);
    const Mat3 axes = cameraAxes(lookAt);
    return lookAlong(lookAt.eye + axes * step, axes * Mat3(rotation(angle, axis)), lookAt.distance());
}

} // namespace frusta
