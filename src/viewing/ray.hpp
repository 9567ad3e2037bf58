// From a pixel back into the world.
#pragma once

#include "viewing/pipeline.hpp"

namespace frusta {

/// Whole pixels from the image's top left.
struct Pixel {
    int x = 0;
    int y = 0;
    bool operator==(const Pixel&) const = default;
};

/// The pixel's centre in OpenGL's NDC: 2·(p − corner)/size − 1, with the viewport's corner and size, and with
/// p = (x + ½, image height − y − ½).
Vec2 ndcOfPixel(const Camera& camera, Pixel pixel);
/// The way back: the image's pixel that is nearest to a point of OpenGL's NDC.
Pixel pixelAtNdc(const Camera& camera, const Vec2& pointNdc);
/// Whether the pixel's centre has |x| < 1 and |y| < 1 in NDC.
bool isInViewport(const Camera& camera, Pixel pixel);

/// The points origin + t·direction for 0 ≤ t ≤ reach.
struct Ray {
    Vec3 origin{0};
    Vec3 direction{0, 0, -1};
    double reach = infinity;

    [[nodiscard]] Vec3 at(double t) const { return origin + direction * t; }
    /// The same ray in another space, with t unchanged.
    [[nodiscard]] Ray transformed(const Mat4& affine) const {
        return {transformPoint(affine, origin), transformDirection(affine, direction), reach};
    }
};

/// Joins the unprojections at the near plane (t = 0) and at half the depth range (t = 1), which is finite even when far
/// is not. It reaches to the far plane. The matrix must be invertible.
Ray rayThrough(const Mat4& glClipFromWorld, const Vec2& pointNdc);

struct TriangleHit {
    double t = 0;
    Vec3 barycentric{};
};
/// Möller–Trumbore: solves origin + t·direction = (1 − u − v)·A + u·B + v·C by Cramer's rule. A hit has u, v ≥ 0,
/// u + v ≤ 1 and 0 ≤ t ≤ reach. Either side of the triangle counts.
std::optional<TriangleHit> intersect(const Ray& ray, const std::array<Vec3, 3>& triangle);
/// Where the ray enters the box, or 0 if it starts inside. Each pair of opposite faces keeps an interval of t, and the
/// ray hits if all three overlap.
std::optional<double> intersect(const Ray& ray, const Box& box);
/// Where the ray's whole line crosses a plane: at t = (point − origin)·n / (direction·n). Empty if they are parallel.
std::optional<Vec3> crossPlane(const Ray& ray, const Vec3& pointOnPlane, const Vec3& normal);

/// gluPickMatrix: takes a square of `side` pixels about the pixel's centre to the whole canonical volume. It
/// is scale(W/side, H/side, 1) · translate(−centre), and goes after OpenGL's projection. Needs side > 0.
Mat4 pickMatrix(const Camera& camera, Pixel pixel, double side);

} // namespace frusta
