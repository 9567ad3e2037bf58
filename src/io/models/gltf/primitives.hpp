#pragma once

#include "io/models/gltf/asset.hpp"

namespace frusta {

/// How a node bends its mesh.
struct GltfPose {
    std::vector<double> morphWeights{};
    std::vector<Mat4> modelFromSkin{}; ///< for each joint
};

/// All the primitives of one glTF mesh.
MeshData readGltfMesh(GltfAsset& asset, int index, const GltfPose& pose, std::string_view place);

} // namespace frusta
