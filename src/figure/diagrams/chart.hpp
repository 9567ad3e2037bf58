// A chart takes a diagram's own coordinates, with y up, to points on its canvas. It is affine, so straight lines,
// parallels and ratios along a line all stay true.
#pragma once

#include "figure/figure.hpp"

namespace frusta {

struct Chart {
    Mat4 canvasFromLocal = identity;
    /// How many times larger heights are drawn than widths.
    double stretch = 1;

    Vec2 operator()(const Vec3& local) const { return {canvasFromLocal * Vec4(local, 1)}; }
    Vec2 operator()(double x, double y) const { return (*this)(Vec3(x, y, 0)); }
    /// The place under a point of the canvas that is as far from the viewer as `through`.
    [[nodiscard]] Vec3 back(const Vec2& point, const Vec3& through = Vec3(0)) const;
    /// The place under a point of the canvas on the plane of this local z.
    [[nodiscard]] Vec3 onPlane(const Vec2& point, double z) const;
    bool operator==(const Chart&) const = default;
};

enum class Fitting {
    exact,
    readable, ///< exact, unless the picture would then be a sliver
    free,     ///< for a plot, whose axes have different units
};

/// The chart that fills the area with these points, seen through `turn`.
Chart chartFitting(const Rect& area, std::span<const Vec3> points, Fitting proportions, const Mat3& turn);

/// Eye space from the side and a little from behind: ahead is right, up is up, and +x comes towards the viewer.
Mat3 fromTheSide();
/// World space from above and in front.
Mat3 fromAbove();

} // namespace frusta
