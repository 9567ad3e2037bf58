// Vectors, matrices and angles. Points are columns, and a transform is named destination-from-source, so that
// clipFromEye * eyeFromWorld reads as it multiplies.
#pragma once

#include "viewing/tolerances.hpp"

#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>

#include <array>
#include <cmath>
#include <limits>
#include <optional>

namespace frusta {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;
using Vec4 = glm::dvec4;
using Mat3 = glm::dmat3;
using Mat4 = glm::dmat4;
using Quat = glm::dquat;

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr Mat4 identity{1.0};
inline constexpr Quat identityRotation{1.0, 0.0, 0.0, 0.0};

/// An angle. Radians never cross an interface, so the two cannot be mixed up.
struct Degrees {
    double value = 0;

    [[nodiscard]] double radians() const { return glm::radians(value); }
    static Degrees fromRadians(double radians) { return {glm::degrees(radians)}; }
    bool operator==(const Degrees&) const = default;
};

/// GLM stores columns; this takes a matrix as it is written on paper.
Mat4 fromRows(const Vec4& row0, const Vec4& row1, const Vec4& row2, const Vec4& row3);
inline Vec4 rowOf(const Mat4& m, int row) { return {m[0][row], m[1][row], m[2][row], m[3][row]}; }
inline double entry(const Mat4& m, int row, int column) { return m[column][row]; }
inline double& entry(Mat4& m, int row, int column) { return m[column][row]; }

/// p′ = p + offset. A direction, which has w = 0, stays as it is.
Mat4 translation(const Vec3& offset);
/// p′ = (sx·x, sy·y, sz·z). An odd number of negative factors mirrors.
Mat4 scaling(const Vec3& factors);
/// Rodrigues' formula, p′ = p·cos θ + (k × p)·sin θ + k(k·p)(1 − cos θ), for the unit axis k. A positive angle is
/// counter-clockwise when the axis points at the viewer. The axis must not be zero.
Mat4 rotation(Degrees angle, const Vec3& axis);
/// (x′, y′) = (x, y) + slope·z, and z′ = z.
Mat4 shearAlongZ(const Vec2& slope);
/// (cos, sin), exact at the multiples of 90°.
Vec2 unitCircle(Degrees angle);
/// The unit vector along x, y or z, for `axis` 0, 1 or 2.
Vec3 unitAxis(int axis);

/// m · v, but a component that is only the rounding of its terms is exactly 0. Dividing by it would give nonsense.
Vec4 snappedProduct(const Mat4& m, const Vec4& v);
/// (x/w, y/w, z/w). Needs w ≠ 0.
inline Vec3 divideByW(const Vec4& point) { return Vec3(point) / point.w; }
/// m·(p, 1), divided by its w, which must not be 0.
inline Vec3 transformPoint(const Mat4& m, const Vec3& point) { return divideByW(m * Vec4(point, 1)); }
/// m·(d, 0), for an affine m. Normals do not transform this way.
inline Vec3 transformDirection(const Mat4& m, const Vec3& direction) { return {m * Vec4(direction, 0)}; }
/// The unit vector, or zero where there is no direction.
Vec3 directionOf(const Vec3& vector);

template <glm::length_t N> bool isFinite(const glm::vec<N, double>& vector) {
    return !glm::any(glm::isnan(vector)) && !glm::any(glm::isinf(vector));
}
bool isFinite(const Mat4& m);
/// Whether the last row is (0, 0, 0, 1), so that w stays 1.
bool isAffine(const Mat4& m);
/// Whether MᵀM = I: the matrix is a rotation, or a rotation and a reflection.
bool isOrthonormal(const Mat3& m, double within = tolerance::parallel);
/// The largest |a − b| of any entry; infinity if an entry is not finite.
double largestDifference(const Mat4& a, const Mat4& b);
/// Empty for a matrix that is singular as far as a double can tell.
std::optional<Mat4> inverseOf(const Mat4& m);

/// An axis-aligned box, empty until it includes a point.
struct Box {
    Vec3 min{infinity};
    Vec3 max{-infinity};

    [[nodiscard]] bool empty() const { return min.x > max.x; }
    [[nodiscard]] Vec3 centre() const { return (min + max) / 2.0; }
    [[nodiscard]] Vec3 size() const { return max - min; }
    [[nodiscard]] double radius() const { return glm::length(size()) / 2; }
    /// Bits 0, 1 and 2 of a corner's index choose max over min in x, y and z.
    [[nodiscard]] std::array<Vec3, 8> corners() const;
    /// The box around the transformed corners. Their w must all have one sign.
    [[nodiscard]] Box transformed(const Mat4& m) const;
    void include(const Vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    void include(const Box& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    bool operator==(const Box&) const = default;
};

// clang-format off
/// Indices into Box::corners(). Faces come as -x, +x, -y, +y, -z, +z, counter-clockwise from outside.
inline constexpr std::array<std::array<int, 4>, 6> boxFaces{{
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}};
inline constexpr std::array<std::array<int, 2>, 12> boxEdges{{
    {0, 1}, {1, 3}, {3, 2}, {2, 0}, {4, 5}, {5, 7}, {7, 6}, {6, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}}};
// clang-format on

} // namespace frusta
