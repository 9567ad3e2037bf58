// Where the camera stands and which way it faces.
#pragma once

#include "viewing/linear.hpp"

namespace frusta {

/// The arguments of gluLookAt. The default is OpenGL's own camera, whose view matrix is the identity.
struct LookAt {
    Vec3 eye{0, 0, 0};
    Vec3 at{0, 0, -1};
    Vec3 up{0, 1, 0};

    [[nodiscard]] double distance() const { return glm::length(at - eye); }
    bool operator==(const LookAt&) const = default;
};

/// The columns are u (right), v (up) and w (backwards). An axis that the arguments leave undefined is zero.
Mat3 cameraAxes(const LookAt& lookAt);
/// The pose, T·R.
Mat4 worldFromCamera(const LookAt& lookAt);
/// The view matrix, the pose's inverse: Rᵀ·T⁻¹.
Mat4 cameraFromWorld(const LookAt& lookAt);

/// A camera with these axes and its target `distance` ahead. Its up is +y wherever that gives the same axes.
LookAt lookAlong(const Vec3& eye, const Mat3& axes, double distance);
/// An up vector that suits the line of sight: +y, or a horizontal one for a camera that looks straight up or down.
Vec3 usableUp(const Vec3& sight);

/// The pose's rotation as Ry(yaw)·Rx(pitch)·Rz(roll).
struct Attitude {
    Degrees yaw{};
    Degrees pitch{};
    Degrees roll{};
};
Attitude attitudeOf(const Mat3& axes);
Mat3 axesOf(const Attitude& attitude);

} // namespace frusta
