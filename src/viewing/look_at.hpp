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

/// The camera's frame R, whose columns are u (right), v (up) and w (backwards):
///     w = (eye − at) / |eye − at|,   u = (up × w) / |up × w|,   v = w × u.
/// It is right-handed, and the camera looks along −w. Needs eye ≠ at, and an up that is not parallel to w; an axis that
/// the arguments leave undefined is zero.
Mat3 cameraAxes(const LookAt& lookAt);
/// The pose, T·R, where T translates by the eye. It takes the camera's coordinates to the world's.
Mat4 worldFromCamera(const LookAt& lookAt);
/// The view matrix of gluLookAt. It is the pose's inverse, Rᵀ·T⁻¹, with the rows (u, −u·eye), (v, −v·eye), (w, −w·eye).
Mat4 cameraFromWorld(const LookAt& lookAt);

/// The way back from cameraAxes: at = eye − distance·w. Its up is +y wherever that gives the same axes, and v
/// otherwise. The axes must be a rotation, and the distance more than 0.
LookAt lookAlong(const Vec3& eye, const Mat3& axes, double distance);
/// An up vector that suits the line of sight: +y, or a horizontal one for a camera that looks straight up or down.
Vec3 usableUp(const Vec3& sight);

/// The pose's rotation as Ry(yaw)·Rx(pitch)·Rz(roll).
struct EulerAngles {
    Degrees yaw{};
    Degrees pitch{};
    Degrees roll{};
};
/// yaw = atan2(w.x, w.z), pitch = asin(−w.y), roll = atan2(u.y, v.y). Positive yaw turns left, and positive pitch looks
/// up. At a pitch of ±90°, yaw and roll turn about one axis, and roll is given as 0.
EulerAngles eulerAnglesOf(const Mat3& axes);
/// Ry(yaw)·Rx(pitch)·Rz(roll).
Mat3 axesOf(const EulerAngles& euler);

} // namespace frusta
