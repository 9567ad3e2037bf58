#pragma once

#include "io/models/gltf/asset.hpp"

namespace frusta {

struct GltfMaterial {
    Surface surface{};
    int uvSet = 0;
    Mat4 uvTransform = identity;
    bool usesAlpha = false;
    bool isCutAway = false; ///< its alpha is below its cutoff everywhere
};

GltfMaterial readGltfMaterial(GltfAsset& asset, int index, std::string_view place);
/// glTF's factors and vertex colours are linear.
Color fromLinear(const double* rgb);

} // namespace frusta
