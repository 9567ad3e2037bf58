// How a layer colours a mesh, for OpenGL and SVG alike.
#pragma once

#include "figure/figure.hpp"

namespace frusta {

/// In points.
inline constexpr double meshLineWidth = 1.6;
inline constexpr double meshPointSize = 3;

/// Before lighting. Its alpha is the layer's opacity.
Color surfaceColor(const MeshLayer& layer, int object, const Surface& surface);
/// The colour of the mesh's lines and points.
Color looseColor(const MeshLayer& layer, int object, const Mesh& mesh);
/// Takes normals to the world, up to their length.
Mat3 normalMatrix(const Mat4& worldFromObject);

} // namespace frusta
