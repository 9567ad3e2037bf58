#include "viewing/linear.hpp"

#include <algorithm>

namespace frusta {

Mat4 fromRows(const Vec4& row0, const Vec4& row1, const Vec4& row2, const Vec4& row3) {
    return glm::transpose(Mat4(row0, row1, row2, row3));
}

Mat4 translation(const Vec3& offset) {
    Mat4 m = identity;
    m[3] = Vec4(offset, 1);
    return m;
}

Mat4 scaling(const Vec3& factors) {
    return fromRows({factors.x, 0, 0, 0}, {0, factors.y, 0, 0}, {0, 0, factors.z, 0}, {0, 0, 0, 1});
}

Mat4 rotation(Degrees angle, const Vec3& axis) {
    // Rodrigues' formula, column by column.
    const Vec2 circle = unitCircle(angle);
    const Vec3 k = glm::normalize(axis);
    Mat4 m = identity;
    for (int column = 0; column < 3; ++column) {
        const Vec3 e = unitAxis(column);
        m[column] = Vec4(e * circle.x + glm::cross(k, e) * circle.y + k * (k[column] * (1 - circle.x)), 0);
    }
    return m;
}

Mat4 shearAlongZ(const Vec2& slope) {
    return fromRows({1, 0, slope.x, 0}, {0, 1, slope.y, 0}, {0, 0, 1, 0}, {0, 0, 0, 1});
}

Vec2 unitCircle(Degrees angle) {
    const Vec2 point{std::cos(angle.radians()), std::sin(angle.radians())};
    return std::fmod(angle.value, 90.0) == 0 ? glm::round(point) : point;
}

Vec3 unitAxis(int axis) {
    Vec3 unit{0};
    unit[axis] = 1;
    return unit;
}

Vec4 snappedProduct(const Mat4& m, const Vec4& v) {

    Vec4 product = m * v;
    for (int row = 0; row < 4; ++row)
        if (std::abs(product[row]) < tolerance::dotProduct * glm::dot(glm::abs(rowOf(m, row)), glm::abs(v)))
            product[row] = 0;
    return product;
}

Vec3 directionOf(const Vec3& vector) {
    const double length = glm::length(vector);
    return length > 0 && std::isfinite(length) ? vector / length : Vec3(0);
}

bool isFinite(const Mat4& m) { return isFinite(m[0]) && isFinite(m[1]) && isFinite(m[2]) && isFinite(m[3]); }

bool isAffine(const Mat4& m) { return rowOf(m, 3) == Vec4(0, 0, 0, 1); }

bool isOrthonormal(const Mat3& m, double within) {
    return largestDifference(Mat4(glm::transpose(m) * m), identity) <= within;
}

double largestDifference(const Mat4& a, const Mat4& b) {
    if (!isFinite(a) || !isFinite(b)) return infinity;
    double largest = 0;
    for (int i = 0; i < 16; ++i) largest = std::max(largest, std::abs(a[i / 4][i % 4] - b[i / 4][i % 4]));
    return largest;
}

std::optional<Mat4> inverseOf(const Mat4& m) {
    const Mat4 inverse = glm::inverse(m);
    // A small determinant says nothing about a matrix of small numbers; multiplying back does.
    if (largestDifference(m * inverse, identity) > tolerance::inverse &&
        largestDifference(inverse * m, identity) > tolerance::inverse)
        return std::nullopt;
    return inverse;
}

std::array<Vec3, 8> Box::corners() const {
    std::array<Vec3, 8> all{};
    for (int i = 0; i < 8; ++i)
        all[i] = {(i & 1) != 0 ? max.x : min.x, (i & 2) != 0 ? max.y : min.y, (i & 4) != 0 ? max.z : min.z};
    return all;
}

Box Box::transformed(const Mat4& m) const {
    Box moved;
    if (empty()) return moved;
    for (const Vec3& corner : corners()) moved.include(transformPoint(m, corner));
    return moved;
}

} // namespace frusta
