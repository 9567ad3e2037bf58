// The view volume and the matrix that takes it to OpenGL's clip space.
#pragma once

#include "viewing/linear.hpp"

namespace frusta {

/// A rectangle on a plane that faces the camera.
struct Window {
    double left = -1;
    double right = 1;
    double bottom = -1;
    double top = 1;

    [[nodiscard]] Vec2 centre() const { return {(left + right) / 2, (bottom + top) / 2}; }
    [[nodiscard]] Vec2 halfSize() const { return {(right - left) / 2, (top - bottom) / 2}; }
    [[nodiscard]] Window scaled(double k) const { return {left * k, right * k, bottom * k, top * k}; }
    static Window around(const Vec2& centre, const Vec2& halfSize) {
        return {centre.x - halfSize.x, centre.x + halfSize.x, centre.y - halfSize.y, centre.y + halfSize.y};
    }
    bool operator==(const Window&) const = default;
};

/// What every description of a lens comes down to. Eye space looks down −z, and near and far are distances along it.
struct ViewVolume {
    bool perspective = true;
    /// On the near plane in perspective; on the plane z = 0 in a parallel projection.
    Window window{};
    double zNear = 1;
    double zFar = 10; ///< may be infinite in perspective
    /// Parallel only: how far the projectors move in x and y per unit of distance. Zero is orthographic.
    Vec2 slope{0};

    /// The volume's cross-section at a distance.
    [[nodiscard]] Window windowAt(double distance) const;
    bool operator==(const ViewVolume&) const = default;
};

/// glFrustum
Mat4 frustumMatrix(const Window& window, double zNear, double zFar);
/// glOrtho
Mat4 orthoMatrix(const Window& window, double zNear, double zFar);
Mat4 projectionMatrix(const ViewVolume& volume);
/// The volume of an OpenGL projection matrix, or nothing if the matrix has neither of the two classic forms.
std::optional<ViewVolume> volumeOfMatrix(const Mat4& clipFromEye);

/// The window of gluPerspective, on the near plane.
Window windowOfAngle(Degrees fovy, double aspect, double zNear);
/// The angle that a centred window of this half size spans from this distance.
Degrees angleSpanned(double halfSize, double distance);
/// The angles between the volume's opposite sides: across, and up and down.
std::array<Degrees, 2> fieldOfView(const ViewVolume& volume);

} // namespace frusta
