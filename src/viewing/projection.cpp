#include "viewing/projection.hpp"

namespace frusta {

ViewWindow ViewVolume::windowAt(double distance) const {
    if (perspective) return window.scaled(distance / zNear);
    return slope == Vec2(0) ? window : ViewWindow::around(window.centre() + slope * distance, window.halfSize());
}

Mat4 frustumMatrix(const ViewWindow& window, double zNear, double zFar) {
    const auto [l, r, b, t] = window;
    const double n = zNear;
    const double f = zFar;
    // As f grows without bound, the third row tends to (0, 0, −1, −2n).
    const double depthScale = std::isinf(f) ? -1 : -(f + n) / (f - n);
    const double depthShift = std::isinf(f) ? -2 * n : -2 * f * n / (f - n);
    // clang-format off
    return fromRows({2*n / (r-l),  0,            (r+l) / (r-l),  0},
                    {0,            2*n / (t-b),  (t+b) / (t-b),  0},
                    {0,            0,            depthScale,     depthShift},
                    {0,            0,            -1,             0});
    // clang-format on
}

Mat4 orthoMatrix(const ViewWindow& window, double zNear, double zFar) {
    const auto [l, r, b, t] = window;
    const double n = zNear;
    const double f = zFar;
    // clang-format off
    return fromRows({2 / (r-l),  0,          0,           -(r+l) / (r-l)},
                    {0,          2 / (t-b),  0,           -(t+b) / (t-b)},
                    {0,          0,          -2 / (f-n),  -(f+n) / (f-n)},
                    {0,          0,          0,           1});
    // clang-format on
}

Mat4 projectionMatrix(const ViewVolume& volume) {
    if (volume.perspective) return frustumMatrix(volume.window, volume.zNear, volume.zFar);
    // The shear stands slanted projectors upright; the distance is −z, so adding slope·z takes the slant off.
    return orthoMatrix(volume.window, volume.zNear, volume.zFar) * shearAlongZ(volume.slope);
}

std::optional<ViewVolume> volumeOfMatrix(const Mat4& clipFromEye) {
    // The last row tells the two forms apart, and gives the multiple to divide by.
    const Vec4 last = rowOf(clipFromEye, 3);
    const bool perspective = last.z < 0 && last.w == 0;
    if (last.x != 0 || last.y != 0 || !(perspective || (last.z == 0 && last.w > 0))) return std::nullopt;

    const Mat4 m = clipFromEye / (perspective ? -last.z : last.w);
    const Vec4 x = rowOf(m, 0);
    const Vec4 y = rowOf(m, 1);
    const Vec4 z = rowOf(m, 2);
    if (x.y != 0 || y.x != 0 || z.x != 0 || z.y != 0 || x.x == 0 || y.y == 0) return std::nullopt;

    // The diagonal is 1 / half the window's size, at distance 1 in perspective.
    const Vec2 halfSize{1 / x.x, 1 / y.y};
    const Vec2 slope = Vec2(x.z, y.z) * halfSize;
    if (!perspective) {
        if (z.z == 0) return std::nullopt;
        return ViewVolume{false, ViewWindow::around(-Vec2(x.w, y.w) * halfSize, halfSize), (z.w + 1) / z.z,
                          (z.w - 1) / z.z, slope};
    }
    const double zNear = z.w / (z.z - 1);
    const double zFar = std::abs(z.z + 1) < tolerance::atInfinity ? infinity : z.w / (z.z + 1);
    if (x.w != 0 || y.w != 0 || !(zNear > 0 && zFar > 0) || std::isinf(zNear)) return std::nullopt;
    return ViewVolume{true, ViewWindow::around(slope, halfSize).scaled(zNear), zNear, zFar};
}

ViewWindow windowOfAngle(Degrees fovy, double aspect, double zNear) {
    const double top = zNear * (fovy.value == 90 ? 1 : std::tan(fovy.radians() / 2));
    return {-top * aspect, top * aspect, -top, top};
}

Degrees angleSpanned(double halfSize, double distance) {
    return Degrees::fromRadians(2 * std::atan(std::abs(halfSize) / distance));
}

std::array<Degrees, 2> fieldOfView(const ViewVolume& volume) {
    const ViewWindow unit = volume.windowAt(1);
    return {Degrees::fromRadians(std::abs(std::atan(unit.right) - std::atan(unit.left))),
            Degrees::fromRadians(std::abs(std::atan(unit.top) - std::atan(unit.bottom)))};
}

} // namespace frusta
