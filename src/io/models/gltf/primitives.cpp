#include "io/models/gltf/primitives.hpp"

#include "io/limits.hpp"
#include "io/models/gltf/compression.hpp"
#include "io/models/gltf/material.hpp"
#include "io/text_scanner.hpp"

#include <numeric>

namespace frusta {
namespace {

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

class PrimitiveReader {
public:
    PrimitiveReader(GltfAsset& asset, const tinygltf::Primitive& primitive, const GltfJson& json, std::string place)
        : m_asset(asset), m_primitive(primitive), m_place(std::move(place)) {
        if (const GltfJson& how = extensionIn(json, "KHR_draco_mesh_compression"); how.is_object())
            m_draco.emplace(asset, how, m_place);
    }

    /// glTF stores floats, so the part's origin stays at 0.
    MeshData read(const GltfPose& pose) {
        std::vector<Vec3> positions = morphed("POSITION", pose);
        if (positions.empty()) return {};
        std::vector<Vec3> normals = morphed("NORMAL", pose);
        if (!pose.modelFromSkin.empty()) skin(pose.modelFromSkin, positions, normals);
        for (std::size_t i = 0; i < positions.size(); ++i) {
            if (faultOf(positions[i]).empty()) continue;
            const std::string refusal =
                m_asset.refusal(m_place, fmt::format("vertex {}: {}", i, faultOf(positions[i])));
            if (isFinite(positions[i])) throw InputError(refusal);
            m_asset.lostPoints().add(refusal);
        }
        if (m_primitive.mode < TINYGLTF_MODE_POINTS || m_primitive.mode > TINYGLTF_MODE_TRIANGLE_FAN)
            m_asset.fail(m_place, fmt::format("{} is not a primitive mode", m_primitive.mode));
        assemble(m_draco ? TINYGLTF_MODE_TRIANGLES : m_primitive.mode, order(), m_part);
        for (const Vec3& normal : normals) m_part.normals.emplace_back(directionOf(normal));
        const auto colors = attribute("COLOR_0", 3);
        for (std::size_t i = 0; i < colors.size(); i += 3) m_part.colors.push_back(fromLinear(&colors[i]).bytes());
        if (!colors.empty()) m_part.surfaces.front().color = white;
        if (m_primitive.material >= 0) apply(readGltfMaterial(m_asset, m_primitive.material, m_place));
        m_asset.lostPoints().removeFrom(m_part, positions);
        m_part.positions.assign(positions.begin(), positions.end());
        if (std::all_of(m_part.normals.begin(), m_part.normals.end(),
                        [](const glm::vec3& normal) { return normal == glm::vec3(0); }))
            computeFlatNormals(m_part);
        return std::move(m_part);
    }

private:
    /// The positions come first, and set the count that all others must have.
    std::vector<double> counted(std::vector<double> values, const std::string& name, int width) {
        if (!m_count) m_count = values.size() / width;
        if (values.size() != *m_count * width) m_asset.fail(m_place, name + " and POSITION differ in their counts");
        return values;
    }

    std::vector<double> attribute(const std::string& name, int width) {
        const auto found = m_primitive.attributes.find(name);
        if (found == m_primitive.attributes.end()) return {};
        return counted(m_draco && m_draco->has(name)
                           ? m_draco->numbers(name, m_asset.model().accessors.at(found->second), width)
                           : m_asset.numbers(found->second, width, m_place),
                       name, width);
    }

    std::vector<Vec3> morphed(const std::string& name, const GltfPose& pose) {
        std::vector<Vec3> vectors;
        const auto add = [&](const std::vector<double>& values, double weight) {
            vectors.resize(values.size() / 3, Vec3(0));
            for (std::size_t i = 0; i < vectors.size(); ++i)
                vectors[i] += weight * Vec3(values[3 * i], values[3 * i + 1], values[3 * i + 2]);
        };
        add(attribute(name, 3), 1);
        for (std::size_t i = 0; !vectors.empty() && i < std::min(m_primitive.targets.size(), pose.morphWeights.size());
             ++i) {
            if (pose.morphWeights[i] == 0) continue;
            const auto& target = m_primitive.targets[i];
            if (target.contains(name))
                add(counted(m_asset.numbers(target.at(name), 3, m_place), "a morph target", 3), pose.morphWeights[i]);
            if (target.contains("COLOR_0") || target.contains("TEXCOORD_0"))
                m_asset.passOver("morphs of colours and texture coordinates");
        }
        return vectors;
    }

    void skin(const std::vector<Mat4>& modelFromSkin, std::vector<Vec3>& positions, std::vector<Vec3>& normals) {
        std::vector<Mat4> blends;
        for (int set = 0; m_primitive.attributes.contains(fmt::format("WEIGHTS_{}", set)); ++set) {
            const auto joints = attribute(fmt::format("JOINTS_{}", set), 4);
            const auto weights = attribute(fmt::format("WEIGHTS_{}", set), 4);
            blends.resize(positions.size(), Mat4(0));
            for (std::size_t i = 0; i < joints.size(); ++i) {
                if (weights[i] == 0) continue;
                if (!(joints[i] >= 0 && joints[i] < static_cast<double>(modelFromSkin.size())))
                    m_asset.fail(m_place, fmt::format("joint {} is out of range: the skin has {}", joints[i],
                                                      modelFromSkin.size()));
                blends[i / 4] += weights[i] * modelFromSkin[static_cast<std::size_t>(joints[i])];
            }
        }
        for (std::size_t i = 0; i < blends.size(); ++i) {
            // This is the sum of the weights, which rounding keeps from being 1.
            const double total = blends[i][3][3];
            if (total == 0) continue;
            positions[i] = Vec3(blends[i] * Vec4(positions[i], 1)) / total;
            if (!normals.empty()) normals[i] = Mat3(blends[i]) * normals[i];
        }
    }

    std::vector<Index> order() {
        const std::size_t count = m_count.value_or(0);
        const auto check = [&](double index) {
            if (!(index >= 0 && index < static_cast<double>(count)))
                m_asset.fail(m_place,
                             fmt::format("vertex index {} is out of range: there are {} vertices", index, count));
            return static_cast<Index>(index);
        };
        std::vector<Index> indices;
        if (m_draco) {
            for (const Index index : m_draco->triangles()) indices.push_back(check(index));
        } else if (m_primitive.indices >= 0) {
            for (const double index : m_asset.numbers(m_primitive.indices, 1, m_place)) indices.push_back(check(index));
        } else {
            indices.resize(count);
            std::iota(indices.begin(), indices.end(), 0);
        }
        return indices;
    }

    void apply(const GltfMaterial& material) {
        m_part.surfaces.front() = material.surface;
        if (material.isCutAway) m_part.triangles.clear();
        if (material.usesAlpha && !m_part.colors.empty() &&
            m_asset.model().accessors.at(m_primitive.attributes.at("COLOR_0")).type == TINYGLTF_TYPE_VEC4)
            m_asset.passOver("the alpha of vertex colours");
        if (!material.surface.texture) return;
        const auto uvs = attribute(fmt::format("TEXCOORD_{}", material.uvSet), 2);
        if (uvs.empty()) {
            m_part.surfaces.front().texture = nullptr;
            m_asset.passOver("textures on meshes without texture coordinates");
        }
        for (std::size_t i = 0; i < uvs.size(); i += 2) {
            const Vec3 uv = transformPoint(material.uvTransform, {uvs[i], uvs[i + 1], 0});
            m_part.uvs.emplace_back(faultOf(uv).empty() ? uv : Vec3(0));
        }
    }

    GltfAsset& m_asset;
    const tinygltf::Primitive& m_primitive;
    std::string m_place;
    std::optional<DracoPrimitive> m_draco;
    std::optional<std::size_t> m_count;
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

MeshData readGltfMesh(GltfAsset& asset, int index, const GltfPose& pose, std::string_view place) {
    const auto& primitives = asset.at(asset.model().meshes, index, "mesh", place).primitives;
    const auto& written = listIn(asset.item("mesh", index, place), "primitives");
    MeshData mesh{.surfaces = {}};
    for (std::size_t i = 0; i < primitives.size(); ++i) {
        const MeshData part =
            PrimitiveReader(asset, primitives[i], written.at(i), fmt::format("mesh {}, primitive {}", index, i))
                .read(pose);
        if (part.triangles.empty() && part.lines.empty() && part.points.empty()) continue;
        if (mesh.triangleCount() + part.triangleCount() > limits::triangles ||
            mesh.positions.size() + part.positions.size() > limits::vertices)
            asset.fail(fmt::format("mesh {}", index),
                       fmt::format("it is beyond the limit of {} triangles or {} vertices", limits::triangles,
                                   limits::vertices));
        appendPart(mesh, part);
        if (part.triangles.empty() && part.surfaces[0].color != mesh.surfaces[0].color)
            asset.passOver("colours of lines and points that differ from their mesh's first");
    }
    mesh.setPositions(std::vector<Vec3>(mesh.positions.begin(), mesh.positions.end()));
    return mesh;
}

} // namespace frusta
