// The two ways in which glTF's geometry is compressed.
#pragma once

#include "io/models/gltf/asset.hpp"

namespace draco {
class Mesh;
}

namespace frusta {

/// `how` is a buffer view's EXT_meshopt_compression.
std::string decompressMeshopt(const GltfAsset& asset, const GltfJson& how, std::string_view bytes,
                              std::string_view place);

class DracoPrimitive {
public:
    /// `how` is a primitive's KHR_draco_mesh_compression.
    DracoPrimitive(GltfAsset& asset, const GltfJson& how, std::string place);

    [[nodiscard]] bool has(const std::string& attribute) const;
    /// As GltfAsset::numbers, for the attribute that this accessor describes.
    [[nodiscard]] std::vector<double> numbers(const std::string& attribute, const tinygltf::Accessor& accessor,
                                              int width) const;
    [[nodiscard]] std::vector<Index> triangles() const;

private:
    const GltfAsset& m_asset;
    const GltfJson& m_attributes;
    std::string m_place;
    std::shared_ptr<const draco::Mesh> m_mesh;
};

/// An integer component as a share of its type's range.
double normalisedComponent(double value, int type);

} // namespace frusta
