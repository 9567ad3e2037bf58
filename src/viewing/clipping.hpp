// Clipping in homogeneous coordinates, before the divide.
#pragma once

#include "viewing/convention.hpp"
#include "viewing/formula.hpp"
#include "viewing/projection.hpp"

#include <span>
#include <vector>

namespace frusta {

/// A point p is inside a plane when dot(plane, p) ≥ 0. The order is low x, high x, low y, high y, low z, high z.
using ClipPlanes = std::array<Vec4, 6>;

/// −w ≤ x, y, z ≤ w, or 0 ≤ z ≤ w where depth starts at 0.
ClipPlanes clipPlanes(Convention convention = Convention::opengl);

/// Takes a finite frustum to the canonical pyramid, whose sides have unit slope and whose far plane is z = 1:
/// negate z, shear the window's centre onto the axis, scale the sides to slope 1, and scale all by 1/f.
Mat4 pyramidFromEye(const ViewVolume& frustum);
/// −z ≤ x, y ≤ z and near/far ≤ z ≤ 1.
ClipPlanes pyramidPlanes(const ViewVolume& frustum);

/// Bit i is set when the point is outside plane i.
using Outcode = unsigned;
/// A point on a plane is inside it.
Outcode outcodeOf(const Vec4& point, std::span<const Vec4> planes);

/// One round of Cohen–Sutherland: an outside end moves to a plane.
struct Cut {
    int end = 0; ///< 0 or 1
    int plane = 0;
    double t = 0; ///< along the original segment
    Vec4 point{};
    Outcode outcode = 0; ///< of the moved end
};

struct ClippedSegment {
    bool visible = false;
    Vec2 t{0, 1}; ///< the part that is kept
    std::array<Vec4, 2> ends{};
    std::array<Outcode, 2> outcodes{}; ///< of the original ends
    std::vector<Cut> cuts{};           ///< none after a trivial accept or reject
};
/// Cohen–Sutherland. Ends whose outcodes are both 0 are accepted, and ends that share a bit are rejected. Otherwise an
/// outside end moves to a plane, at t = a/(a − b), where a and b are the plane's values at the original ends.
ClippedSegment clipSegment(const Vec4& from, const Vec4& to, std::span<const Vec4> planes);

/// Sutherland–Hodgman: what is left of a convex polygon inside all the planes. Each plane in turn keeps the
/// corners inside it, and adds one at t = a/(a − b) on each edge that crosses it.
std::vector<Vec4> clipPolygon(std::vector<Vec4> polygon, std::span<const Vec4> planes);

/// t = w₁s / (w₀ + (w₁ − w₀)s): the point a fraction s along a segment appears a fraction t along its image. The clip w
/// of both ends must be above 0.
Formula screenFraction(double s, double wFrom, double wTo);

/// n·e, for the unit normal n on a triangle's counter-clockwise side and the unit vector e towards the viewer, who is a
/// point (w = 1) or a direction (w = 0). It is negative for a back face.
double facing(const std::array<Vec3, 3>& triangle, const Vec4& viewer);
/// The centre of projection of a matrix into OpenGL's clip space: the eye, or the direction towards a parallel camera.
/// It is M⁻¹·(0, 0, −1, 0), so the matrix must be invertible.
Vec4 viewerOf(const Mat4& glClipFromSpace);

} // namespace frusta
