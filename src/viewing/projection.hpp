// The view volume and the matrix that takes it to OpenGL's clip space.
#pragma once

#include "viewing/linear.hpp"

namespace frusta {

/// The view window: a rectangle on a plane that faces the camera. Its edges are l, r, b and t in formulas.
struct ViewWindow {
    double left = -1;
    double right = 1;
    double bottom = -1;
    double top = 1;

    [[nodiscard]] Vec2 centre() const { return {(left + right) / 2, (bottom + top) / 2}; }
    [[nodiscard]] Vec2 halfSize() const { return {(right - left) / 2, (top - bottom) / 2}; }
    [[nodiscard]] ViewWindow scaled(double k) const { return {left * k, right * k, bottom * k, top * k}; }
    static ViewWindow around(const Vec2& centre, const Vec2& halfSize) {
        return {centre.x - halfSize.x, centre.x + halfSize.x, centre.y - halfSize.y, centre.y + halfSize.y};
    }
    bool operator==(const ViewWindow&) const = default;
};

/// The distances of the two clipping planes ahead of the eye: n and f in formulas.
struct NearFar {
    double zNear;
    double zFar;

    [[nodiscard]] NearFar shifted(double by) const { return {zNear + by, zFar + by}; }
};

/// What every description of a lens comes down to. Eye space looks down −z, and near and far are distances along it.
struct ViewVolume {
    bool perspective = true;
    /// On the near plane in perspective; on the plane z = 0 in a parallel projection.
    ViewWindow window{};
    double zNear = 1;
    double zFar = 10; ///< may be infinite in perspective
    /// Parallel only: how far the projectors move in x and y per unit of distance. Zero is orthographic.
    Vec2 slope{0};

    [[nodiscard]] NearFar planes() const { return {zNear, zFar}; }
    /// The cross-section at a distance d: window·d/n in perspective, and window + slope·d otherwise.
    [[nodiscard]] ViewWindow windowAt(double distance) const;
    bool operator==(const ViewVolume&) const = default;
};

/// glFrustum:
///     2n/(r−l)   0          (r+l)/(r−l)    0
///     0          2n/(t−b)   (t+b)/(t−b)    0
///     0          0          −(f+n)/(f−n)   −2fn/(f−n)
///     0          0          −1             0
/// Clip w is −z, the distance ahead. After the divide, the planes z = −n and z = −f are at −1 and +1, so NDC is
/// left-handed. Needs n > 0, f > 0, n ≠ f, l ≠ r and b ≠ t; f may be infinite, and l > r mirrors.
Mat4 frustumMatrix(const ViewWindow& window, double zNear, double zFar);
/// glOrtho:
///     2/(r−l)   0         0          −(r+l)/(r−l)
///     0         2/(t−b)   0          −(t+b)/(t−b)
///     0         0         −2/(f−n)   −(f+n)/(f−n)
///     0         0         0          1
/// The planes land as for frustumMatrix, but w stays 1. Needs finite n ≠ f, l ≠ r and b ≠ t; n may be negative.
Mat4 orthoMatrix(const ViewWindow& window, double zNear, double zFar);
/// frustumMatrix in perspective; otherwise orthoMatrix · shearAlongZ(slope).
Mat4 projectionMatrix(const ViewVolume& volume);
/// The way back from projectionMatrix, for any positive multiple of its result. With the third row (0, 0, E, F), a
/// frustum has n = F/(E − 1) and f = F/(E + 1). Empty if the matrix has neither of the two classic forms.
std::optional<ViewVolume> volumeOfMatrix(const Mat4& clipFromEye);

/// The window of gluPerspective, on the near plane: t = n·tan(fovy/2), r = t·aspect, b = −t, l = −r. Needs
/// 0° < fovy < 180°.
ViewWindow windowOfAngle(Degrees fovy, double aspect, double zNear);
/// 2·atan(|halfSize| / distance): the angle that a centred window spans. Needs a distance above 0.
Degrees angleSpanned(double halfSize, double distance);
/// The angles between a perspective volume's opposite sides: |atan(r/n) − atan(l/n)| across, and likewise up and down.
std::array<Degrees, 2> fieldOfView(const ViewVolume& volume);

} // namespace frusta
