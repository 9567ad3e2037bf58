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

/// The pixel's centre in OpenGL's NDC.
Vec2 ndcOfPixel(const Camera& camera, Pixel pixel);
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
/// is not. It reaches to the far plane.
Ray rayThrough(const Mat4& glClipFromWorld, const Vec2& pointNdc);

struct TriangleHit {
    double t = 0;
    Vec3 barycentric{};
};
/// Möller–Trumbore, for either side of the triangle.
std::optional<TriangleHit> intersect(const Ray& ray, const std::array<Vec3, 3>& triangle);
/// Where the ray enters the box, or 0 if it starts inside.
std::optional<double> intersect(const Ray& ray, const Box& box);
/// Where the ray's whole line crosses a plane.
std::optional<Vec3> crossPlane(const Ray& ray, const Vec3& pointOnPlane, const Vec3& normal);

/// gluPickMatrix: takes a square of `side` pixels about the pixel's centre to the whole canonical volume.
Mat4 pickMatrix(const Camera& camera, Pixel pixel, double side);

} // namespace frusta
