// Runs tinygltf, and works around all in which it departs from the specification.
#pragma once

#include <nlohmann/json.hpp>
#include <tiny_gltf.h>

namespace frusta {

using GltfJson = nlohmann::json;

struct ParsedGltf {
    GltfJson json;
    /// Without buffers, images, skins, animations and extensions. Those are read from `json`.
    tinygltf::Model model;
    std::string binaryChunk{};
};

/// A .gltf or a .glb. Throws InputError, naming `origin`.
ParsedGltf parseGltf(std::string bytes, const std::string& origin);

/// Null if there is no such member.
const GltfJson& memberOf(const GltfJson& object, std::string_view key);
/// Empty if there is no such list.
const GltfJson::array_t& listIn(const GltfJson& object, std::string_view key);
std::string textIn(const GltfJson& object, std::string_view key);
/// An index, a count or an offset. What cannot be one gives −1.
int wholeIn(const GltfJson& object, std::string_view key, int fallback = -1);
double numberIn(const GltfJson& object, std::string_view key, double fallback);
/// Empty unless all are numbers.
std::vector<double> numbersIn(const GltfJson& object, std::string_view key);
inline const GltfJson& extensionIn(const GltfJson& object, std::string_view name) {
    return memberOf(memberOf(object, "extensions"), name);
}

} // namespace frusta
