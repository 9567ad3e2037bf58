#pragma once

#include "scene/mesh.hpp"

namespace frusta {

/// The most corners that one face may have. Clipping ears takes quadratic time.
inline constexpr std::size_t mostPolygonCorners = 20'000;

/// Cuts a polygon, convex or not, into n − 2 triangles of the same winding, and appends their indices.
void triangulate(std::span<const Index> polygon, std::span<const Vec3> positions, std::vector<Index>& triangles);

} // namespace frusta
