// A parsed glTF file, and checked access to it: tinygltf checks neither indices nor accessor bounds.
#pragma once

#include "io/files.hpp"
#include "scene/scene.hpp"

#include <fmt/format.h>
#include <tiny_gltf.h>

namespace frusta {

class GltfAsset {
public:
    /// Reads only regular files that the asset names by path.
    GltfAsset(std::string bytes, Path path);

    [[nodiscard]] const tinygltf::Model& json() const { return m_json; }
    [[noreturn]] void fail(std::string_view place, std::string_view cause) const;
    void warn(std::string_view message) { m_warnings.push_back(fmt::format("{}: {}", m_path.string(), message)); }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return m_warnings; }

    template <class T>
    const T& at(const std::vector<T>& list, int index, std::string_view kind, std::string_view place) const {
        if (index < 0 || index >= std::ssize(list))
            fail(place, fmt::format("{} index {} is out of range: the file has {}", kind, index, list.size()));
        return list[index];
    }

    /// An accessor's first `width` components of each element, with normalised integers scaled and sparse values set.
    [[nodiscard]] std::vector<double> numbers(int accessor, int width, std::string_view place) const;
    /// Decoded on first use. Empty, with a warning, if it cannot be.
    std::shared_ptr<const Image> image(int index, std::string_view place);

private:
    [[nodiscard]] std::span<const unsigned char> viewBytes(int view, std::string_view place) const;

    Path m_path;
    tinygltf::Model m_json;
    std::vector<std::string> m_warnings;
    std::map<int, std::shared_ptr<const Image>> m_images;
};

/// All the primitives of one glTF mesh.
MeshData readGltfMesh(GltfAsset& asset, int index, std::string_view place);

} // namespace frusta
