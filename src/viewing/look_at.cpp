#include "viewing/look_at.hpp"

namespace frusta {

Mat3 cameraAxes(const LookAt& lookAt) {
    const Vec3 w = directionOf(lookAt.eye - lookAt.at);
    const Vec3 u = directionOf(glm::cross(lookAt.up, w));
    return {u, glm::cross(w, u), w};
}

Mat4 worldFromCamera(const LookAt& lookAt) { return translation(lookAt.eye) * Mat4(cameraAxes(lookAt)); }

Mat4 cameraFromWorld(const LookAt& lookAt) {
    // Rᵀ · T⁻¹: the translation reaches only the last column.
    Mat4 view(glm::transpose(cameraAxes(lookAt)));
    view[3] = snappedProduct(view, Vec4(-lookAt.eye, 1));
    return view;
}

LookAt lookAlong(const Vec3& eye, const Mat3& axes, double distance) {
    const bool level = std::abs(axes[0].y) < tolerance::rotationEntry && axes[1].y > tolerance::upright;
    return {eye, eye - axes[2] * distance, level ? Vec3(0, 1, 0) : axes[1]};
}

Vec3 usableUp(const Vec3& sight) {
    const Vec3 direction = directionOf(sight);
    if (std::hypot(direction.x, direction.z) > tolerance::vertical) return {0, 1, 0};
    return {0, 0, direction.y < 0 ? -1 : 1};
}

EulerAngles eulerAnglesOf(const Mat3& axes) {
    const Vec3 u = axes[0];
    const Vec3 w = axes[2];
    const double level = std::hypot(w.x, w.z);
    const Degrees pitch = Degrees::fromRadians(std::atan2(-w.y, level));
    // Looking straight up or down, yaw and roll turn about one axis: call all of it yaw.
    if (level < tolerance::parallel) return {Degrees::fromRadians(std::atan2(-u.z, u.x)), pitch, {0}};
    return {Degrees::fromRadians(std::atan2(w.x, w.z)), pitch, Degrees::fromRadians(std::atan2(u.y, axes[1].y))};
}

Mat3 axesOf(const EulerAngles& euler) {
    return {rotation(euler.yaw, {0, 1, 0}) * rotation(euler.pitch, {1, 0, 0}) * rotation(euler.roll, {0, 0, 1})};
}

} // namespace frusta
