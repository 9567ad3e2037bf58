#include "io/limits.hpp"
#include "io/models/gltf_asset.hpp"
#include "io/text_scanner.hpp"

#include <numeric>

namespace frusta {
namespace {

/// glTF's factors and vertex colours are linear.
Color fromLinear(const double* rgb) {
    const auto encode = [](double linear) {
        const double unit = linear > 0 ? std::min(linear, 1.0) : 0;
        return static_cast<float>(unit <= 0.0031308 ? 12.92 * unit : 1.055 * std::pow(unit, 1 / 2.4) - 0.055);
    };
    return {encode(rgb[0]), encode(rgb[1]), encode(rgb[2])};
}

void assemble(int mode, const std::vector<Index>& order, MeshData& part) {
    const std::size_t n = order.size();
    if (mode == TINYGLTF_MODE_POINTS) part.points = order;
    if (mode == TINYGLTF_MODE_LINE) part.lines.assign(order.begin(), order.end() - static_cast<std::ptrdiff_t>(n % 2));
    if (mode == TINYGLTF_MODE_TRIANGLES)
        part.triangles.assign(order.begin(), order.end() - static_cast<std::ptrdiff_t>(n % 3));
    for (std::size_t i = 0; i < n; ++i) {
        if ((mode == TINYGLTF_MODE_LINE_STRIP && i + 1 < n) || (mode == TINYGLTF_MODE_LINE_LOOP && n > 1))
            part.lines.insert(part.lines.end(), {order[i], order[(i + 1) % n]});
        if (mode == TINYGLTF_MODE_TRIANGLE_STRIP && i + 2 < n)
            part.triangles.insert(part.triangles.end(), {order[i], order[i + 1 + i % 2], order[i + 2 - i % 2]});
        if (mode == TINYGLTF_MODE_TRIANGLE_FAN && i + 2 < n)
            part.triangles.insert(part.triangles.end(), {order[i + 1], order[i + 2], order[0]});
    }
}

/// KHR_texture_transform
Mat4 uvTransformOf(const tinygltf::TextureInfo& texture) {
    const auto found = texture.extensions.find("KHR_texture_transform");
    if (found == texture.extensions.end() || !found->second.IsObject()) return identity;
    const auto pair = [&](const char* key, double fallback) {
        const tinygltf::Value& value = found->second.Get(key);
        return value.ArrayLen() == 2 ? Vec2(value.Get(0).GetNumberAsDouble(), value.Get(1).GetNumberAsDouble())
                                     : Vec2(fallback);
    };
    const Degrees turn = Degrees::fromRadians(-found->second.Get("rotation").GetNumberAsDouble());
    return translation({pair("offset", 0), 0}) * rotation(turn, {0, 0, 1}) * scaling({pair("scale", 1), 1});
}

class PrimitiveReader {
public:
    PrimitiveReader(GltfAsset& asset, const tinygltf::Primitive& primitive, std::string place)
        : m_asset(asset), m_primitive(primitive), m_place(std::move(place)) {}

    /// glTF stores floats, so the part's origin stays at 0.
    MeshData read() {
        const auto positions = attribute("POSITION", 3);
        for (std::size_t i = 0; i < positions.size(); i += 3) {
            const Vec3 point{positions[i], positions[i + 1], positions[i + 2]};
            if (const auto fault = faultOf(point); !fault.empty())
                m_asset.fail(m_place, fmt::format("vertex {}: {}", i / 3, fault));
            m_part.positions.emplace_back(point);
        }
        if (positions.empty()) return {};
        if (m_primitive.mode < TINYGLTF_MODE_POINTS || m_primitive.mode > TINYGLTF_MODE_TRIANGLE_FAN)
            m_asset.fail(m_place, fmt::format("{} is not a primitive mode", m_primitive.mode));
        assemble(m_primitive.mode, order(), m_part);
        const auto normals = attribute("NORMAL", 3);
        for (std::size_t i = 0; i < normals.size(); i += 3)
            m_part.normals.emplace_back(directionOf({normals[i], normals[i + 1], normals[i + 2]}));
        const auto colors = attribute("COLOR_0", 3);
        for (std::size_t i = 0; i < colors.size(); i += 3) m_part.colors.push_back(fromLinear(&colors[i]).bytes());
        readMaterial();
        if (m_part.normals.empty()) computeNormals(m_part);
        return std::move(m_part);
    }

private:
    std::vector<double> attribute(const std::string& name, int width) {
        const auto found = m_primitive.attributes.find(name);
        if (found == m_primitive.attributes.end()) return {};
        std::vector<double> values = m_asset.numbers(found->second, width, m_place);
        if (name != "POSITION" && values.size() != m_part.positions.size() * width)
            m_asset.fail(m_place, name + " and POSITION differ in their counts");
        return values;
    }

    std::vector<Index> order() {
        const std::size_t count = m_part.positions.size();
        std::vector<Index> indices(m_primitive.indices < 0 ? count : 0);
        std::iota(indices.begin(), indices.end(), 0);
        if (m_primitive.indices < 0) return indices;
        for (const double index : m_asset.numbers(m_primitive.indices, 1, m_place)) {
            if (!(index >= 0 && index < static_cast<double>(count)))
                m_asset.fail(m_place,
                             fmt::format("vertex index {} is out of range: there are {} vertices", index, count));
            indices.push_back(static_cast<Index>(index));
        }
        return indices;
    }

    void readMaterial() {
        Surface& surface = m_part.surfaces.front();
        if (!m_part.colors.empty()) surface.color = white;
        if (m_primitive.material < 0) return;
        const auto& pbr =
            m_asset.at(m_asset.json().materials, m_primitive.material, "material", m_place).pbrMetallicRoughness;
        if (pbr.baseColorFactor.size() >= 3) surface.color = fromLinear(pbr.baseColorFactor.data());
        if (pbr.baseColorTexture.index < 0) return;
        const int image = m_asset.at(m_asset.json().textures, pbr.baseColorTexture.index, "texture", m_place).source;
        const auto uvs = attribute(fmt::format("TEXCOORD_{}", pbr.baseColorTexture.texCoord), 2);
        if (image < 0 || uvs.empty()) return;
        surface.texture = m_asset.image(image, m_place);
        const Mat4 transform = uvTransformOf(pbr.baseColorTexture);
        for (std::size_t i = 0; i < uvs.size(); i += 2) {
            const Vec3 uv = transformPoint(transform, {uvs[i], uvs[i + 1], 0});
            m_part.uvs.emplace_back(faultOf(uv).empty() ? uv : Vec3(0));
        }
    }

    GltfAsset& m_asset;
    const tinygltf::Primitive& m_primitive;
    std::string m_place;
    MeshData m_part;
};

void appendPart(MeshData& mesh, const MeshData& part) {
    const auto base = static_cast<Index>(mesh.positions.size());
    const auto appendAttribute = [&](auto& into, const auto& from, auto fill) {
        if (into.empty() && from.empty()) return;
        into.resize(base, fill);
        into.insert(into.end(), from.begin(), from.end());
        into.resize(base + part.positions.size(), fill);
    };
    appendAttribute(mesh.positions, part.positions, glm::vec3(0));
    appendAttribute(mesh.normals, part.normals, glm::vec3(0));
    appendAttribute(mesh.colors, part.colors, white.bytes());
    appendAttribute(mesh.uvs, part.uvs, glm::vec2(0));
    mesh.surfaces.push_back(part.surfaces.front());
    mesh.surfaces.back().firstTriangle = static_cast<Index>(mesh.triangleCount());
    for (const auto indices : {&MeshData::triangles, &MeshData::lines, &MeshData::points})
        for (const Index vertex : part.*indices) (mesh.*indices).push_back(base + vertex);
}

} // namespace

MeshData readGltfMesh(GltfAsset& asset, int index, std::string_view place) {
    const auto& primitives = asset.at(asset.json().meshes, index, "mesh", place).primitives;
    MeshData mesh{.surfaces = {}};
    for (std::size_t i = 0; i < primitives.size(); ++i) {
        const MeshData part =
            PrimitiveReader(asset, primitives[i], fmt::format("mesh {}, primitive {}", index, i)).read();
        if (part.triangles.empty() && part.lines.empty() && part.points.empty()) continue;
        if (mesh.triangleCount() + part.triangleCount() > limits::triangles ||
            mesh.positions.size() + part.positions.size() > limits::vertices)
            asset.fail(fmt::format("mesh {}", index),
                       fmt::format("it is beyond the limit of {} triangles or {} vertices", limits::triangles,
                                   limits::vertices));
        appendPart(mesh, part);
    }
    mesh.setPositions(std::vector<Vec3>(mesh.positions.begin(), mesh.positions.end()));
    return mesh;
}

} // namespace frusta
