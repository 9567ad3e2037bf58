#include "viewing/interpolation.hpp"

namespace frusta {
namespace {

Mat4 blendEntries(const Mat4& from, const Mat4& to, double t) { return from * (1 - t) + to * t; }

bool isUpperTriangular(const Mat4& m) { return m[0][1] == 0 && m[0][2] == 0 && m[1][2] == 0; }

} // namespace

Mat4 interpolateProjective(const Mat4& from, const Mat4& to, double t, const Vec3& pivot) {
    const auto levelled = [&](const Mat4& m) {
        const double w = (m * Vec4(pivot, 1)).w;
        return w == 0 ? m : m / w;
    };
    return blendEntries(levelled(from), levelled(to), t);
}

Mat4 interpolateFromIdentity(const Mat4& whole, double t, const Vec3& pivot) {
    if (!isAffine(whole)) return interpolateProjective(identity, whole, t, pivot);
    if (t >= 1) return whole;
    const Mat3 linear(whole);
    const double determinant = glm::determinant(linear);
    const bool halfTurn = determinant > 0 && (linear[0][0] < 0 || linear[1][1] < 0);
    if (determinant == 0 || (isUpperTriangular(whole) && !halfTurn)) return blendEntries(identity, whole, t);
    if (determinant < 0) {
        const Mat4 mirror = scaling({1, 1, -1});
        return blendEntries(identity, mirror, t) * interpolateFromIdentity(mirror * whole, t, pivot);
    }
    // Gram–Schmidt splits the linear part into a rotation and a stretch that never passes through flat.
    const Vec3 x = glm::normalize(linear[0]);
    const Vec3 z = glm::normalize(glm::cross(x, linear[1]));
    const Mat3 turn{x, glm::cross(z, x), z};
    const Mat4 stretch(glm::transpose(turn) * linear);
    return translation(Vec3(whole[3]) * t) * glm::mat4_cast(glm::slerp(identityRotation, glm::quat_cast(turn), t)) *
           blendEntries(identity, stretch, t);
}

} // namespace frusta
