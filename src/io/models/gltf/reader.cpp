#include "io/limits.hpp"
#include "io/models/gltf/primitives.hpp"
#include "io/models/model_file.hpp"
#include "io/text_scanner.hpp"
#include "support/utf8.hpp"

#include <glm/gtc/type_ptr.hpp>

namespace frusta {
namespace {

Mat4 transformOfParts(std::span<const double> move, std::span<const double> turn, std::span<const double> scale) {
    Mat4 m = identity;
    if (move.size() == 3) m *= translation(glm::make_vec3(move.data()));
    if (turn.size() == 4) m *= glm::mat4_cast(glm::normalize(Quat(turn[3], turn[0], turn[1], turn[2])));
    if (scale.size() == 3) m *= scaling(glm::make_vec3(scale.data()));
    return m;
}

Mat4 transformOfNode(const tinygltf::Node& node) {
    return node.matrix.size() == 16 ? glm::make_mat4(node.matrix.data())
                                    : transformOfParts(node.translation, node.rotation, node.scale);
}

CameraDescription descriptionOf(const tinygltf::Camera& camera) {
    if (camera.type == "orthographic") {
        const auto& box = camera.orthographic;
        return {.lens = OrthoLens{ViewWindow::around({0, 0}, {box.xmag, box.ymag}), box.znear, box.zfar},
                .hasPlanes = true};
    }
    const auto& lens = camera.perspective;
    const bool hasAspect = lens.aspectRatio != 0;
    return {.lens = FovLens{Degrees::fromRadians(lens.yfov), hasAspect ? lens.aspectRatio : 1, lens.znear,
                            lens.zfar > 0 ? lens.zfar : infinity},
            .hasPlanes = true,
            .hasAspect = hasAspect};
}

struct PlacedNode {
    int number; ///< in the Model
    Mat4 modelFromNode;
};

struct PosedMesh {
    MeshPtr mesh;
    bool skinned = false;
};

class GltfWalk {
public:
    GltfWalk(GltfAsset& asset, Progress& progress)
        : m_asset(asset), m_json(asset.model()), m_progress(progress), m_placed(m_json.nodes.size()),
          m_cameraNodes(m_json.cameras.size(), noParent) {}

    Model run() {
        if (m_json.nodes.size() > limits::nodes)
            m_asset.fail("nodes", fmt::format("{} is beyond the limit of {}", m_json.nodes.size(), limits::nodes));
        for (const int root : roots()) visit(root, noParent, identity, true, 1);
        for (std::size_t i = 0; i < m_json.cameras.size(); ++i) {
            // A camera that no node of this scene carries keeps its number, and stands at the origin.
            const int node =
                m_cameraNodes[i] != noParent ? m_cameraNodes[i] : m_model.add({fmt::format("camera {}", i)});
            const auto carrier =
                std::find_if(m_json.nodes.begin(), m_json.nodes.end(),
                             [&](const tinygltf::Node& node) { return node.camera == static_cast<int>(i); });
            const std::string& name = m_json.cameras[i].name.empty() && carrier != m_json.nodes.end()
                                          ? carrier->name
                                          : m_json.cameras[i].name;
            m_model.cameras.push_back(
                {name.empty() ? fmt::format("{} {}", printable(m_json.cameras[i].type), i) : printable(name), node,
                 descriptionOf(m_json.cameras[i])});
        }
        // Scene files name nodes by their numbers, so those that meshes need come last.
        for (const int index : m_withMeshes) addMesh(index);
        m_model.warnings = m_asset.warnings();
        return std::move(m_model);
    }

private:
    /// The default scene's, after checking that all the nodes form trees.
    std::vector<int> roots() {
        const auto count = static_cast<int>(m_json.nodes.size());
        std::vector<int> parents(count, noParent);
        for (int node = 0; node < count; ++node) {
            for (const int child : m_json.nodes[node].children) {
                m_asset.at(m_json.nodes, child, "node", fmt::format("node {}", node));
                if (parents[child] != noParent)
                    m_asset.fail(fmt::format("node {}", child), "it has two parents, or is part of a cycle");
                parents[child] = node;
            }
        }
        std::vector<int> walkedBy(count, noParent);
        std::vector<int> tops;
        for (int node = 0; node < count; ++node) {
            int at = node;
            for (; at != noParent && walkedBy[at] == noParent; at = parents[at]) walkedBy[at] = node;
            if (at != noParent && walkedBy[at] == node)
                m_asset.fail(fmt::format("node {}", at), "it is its own ancestor: the nodes form a cycle");
            if (parents[node] == noParent) tops.push_back(node);
        }
        return m_json.scenes.empty()
                   ? tops
                   : m_asset.at(m_json.scenes, std::max(m_json.defaultScene, 0), "scene", "scene").nodes;
    }

    /// The joints as they stand when no animation plays.
    std::vector<Mat4> jointsOf(int skin, const std::string& place) {
        const GltfJson& source = m_asset.item("skin", skin, place);
        const std::vector<double> joints = numbersIn(source, "joints");
        const std::vector<double> bind = source.contains("inverseBindMatrices")
                                             ? m_asset.numbers(wholeIn(source, "inverseBindMatrices"), 16, place)
                                             : std::vector<double>();
        if (!bind.empty() && bind.size() < 16 * joints.size())
            m_asset.fail(place, "its skin has more joints than inverse bind matrices");
        std::vector<Mat4> matrices;
        for (const double joint : joints) {
            const auto& placed = m_asset.at(m_placed, static_cast<int>(joint), "node", place);
            if (!placed) {
                m_asset.passOver("a skin whose joints are not in the scene");
                return {};
            }
            matrices.push_back(placed->modelFromNode *
                               (bind.empty() ? identity : glm::make_mat4(&bind[16 * matrices.size()])));
        }
        return matrices;
    }

    const PosedMesh& meshOf(const tinygltf::Node& node, const std::string& place) {
        const std::vector<double>& weights = node.weights.empty() ? m_json.meshes[node.mesh].weights : node.weights;
        const auto [slot, isNew] = m_meshes.try_emplace({node.mesh, node.skin, weights});
        if (!isNew) return slot->second;
        const GltfPose pose{weights, node.skin >= 0 ? jointsOf(node.skin, place) : std::vector<Mat4>()};
        if (MeshData data = readGltfMesh(m_asset, node.mesh, pose, place); !data.positions.empty())
            slot->second = {makeMesh(std::move(data)), !pose.modelFromSkin.empty()};
        return slot->second;
    }

    /// EXT_mesh_gpu_instancing
    std::vector<Mat4> instancesOf(const GltfJson& attributes, const std::string& place) {
        std::optional<std::size_t> count;
        const auto read = [&](const char* name, int width) {
            if (!attributes.contains(name)) return std::vector<double>();
            std::vector<double> values = m_asset.numbers(wholeIn(attributes, name), width, place);
            if (count && values.size() != *count * width)
                m_asset.fail(place, "the attributes of its instances differ in their counts");
            count = values.size() / width;
            return values;
        };
        const auto moves = read("TRANSLATION", 3);
        const auto turns = read("ROTATION", 4);
        const auto scales = read("SCALE", 3);
        if (m_model.nodes.size() + count.value_or(0) > limits::nodes)
            m_asset.fail(place, fmt::format("its instances are beyond the limit of {} nodes", limits::nodes));
        std::vector<Mat4> instances;
        for (std::size_t i = 0; i < count.value_or(0); ++i) {
            const auto part = [&](const std::vector<double>& all, std::size_t width) {
                return all.empty() ? std::span(all) : std::span(all).subspan(i * width, width);
            };
            instances.push_back(transformOfParts(part(moves, 3), part(turns, 4), part(scales, 3)));
        }
        return instances;
    }

    void attach(const MeshPtr& mesh, int node, const Mat4& modelFromNode, const std::string& place) {
        if ((m_triangles += mesh->triangleCount()) > limits::triangles ||
            (m_vertices += mesh->positions.size()) > limits::vertices)
            m_asset.fail(place, fmt::format("the scene is beyond the limit of {} triangles or {} vertices",
                                            limits::triangles, limits::vertices));
        if (const Box box = mesh->bounds.transformed(modelFromNode);
            !isFinite(modelFromNode) || !faultOf(box.min).empty() || !faultOf(box.max).empty())
            m_asset.fail(place, "its mesh reaches beyond the limit of 1e13");
        m_model.nodes[node].mesh = mesh;
    }

    void addMesh(int index) {
        const std::string place = fmt::format("node {}", index);
        const tinygltf::Node& source = m_json.nodes[index];
        m_progress.reach(0.2 + 0.8 * static_cast<double>(m_meshes.size()) / static_cast<double>(m_withMeshes.size()));
        const auto& [mesh, skinned] = meshOf(source, place);
        if (!mesh) return;
        const auto [node, modelFromNode] = m_placed[index].value();
        const std::string name = m_model.nodes[node].name;
        const GltfJson& instancing = extensionIn(m_asset.item("node", index, place), "EXT_mesh_gpu_instancing");
        if (skinned) {
            if (instancing.is_object()) m_asset.passOver("instances of a skinned mesh");
            // Only its joints place a skinned mesh.
            if (!source.children.empty() || source.camera >= 0)
                return attach(mesh, m_model.add({name}), identity, place);
            m_model.nodes[node] = {name};
            return attach(mesh, node, identity, place);
        }
        const std::vector<Mat4> instances = instancesOf(memberOf(instancing, "attributes"), place);
        if (instances.empty()) attach(mesh, node, modelFromNode, place);
        for (std::size_t i = 0; i < instances.size(); ++i)
            attach(mesh, m_model.add({fmt::format("instance {}", i + 1), node, instances[i]}),
                   modelFromNode * instances[i], place);
    }

    void visit(int index, int parent, const Mat4& modelFromParent, bool visible, int depth) {
        const std::string place = fmt::format("node {}", index);
        const auto& source = m_asset.at(m_json.nodes, index, "node", "scene");
        if (m_placed[index]) m_asset.fail(place, "the scene reaches it twice");
        if (depth > limits::nodeDepth)
            m_asset.fail(place, fmt::format("it is nested deeper than the limit of {}", limits::nodeDepth));
        visible = visible &&
                  memberOf(extensionIn(m_asset.item("node", index, place), "KHR_node_visibility"), "visible") != false;

        for (const auto& [part, size] :
             {std::pair{&source.translation, 3U}, {&source.rotation, 4U}, {&source.scale, 3U}, {&source.matrix, 16U}})
            if (!part->empty() && part->size() != size)
                m_asset.fail(place,
                             fmt::format("a part of its transform has {} numbers, and needs {}", part->size(), size));
        Node node{printable(source.name), parent, transformOfNode(source)};
        if (source.mesh >= 0) {
            const std::string& meshName = m_asset.at(m_json.meshes, source.mesh, "mesh", place).name;
            if (node.name.empty()) node.name = printable(meshName);
            if (visible) m_withMeshes.push_back(index);
        }
        if (node.name.empty()) node.name = place;
        const Mat4 modelFromNode = modelFromParent * node.parentFromNode;
        if (!isAffine(node.parentFromNode) || largestDifference(modelFromNode, Mat4(0)) > limits::coordinate)
            m_asset.fail(place, "its transform is not affine, not finite, or beyond the limit of 1e13");

        const int added = m_model.add(std::move(node));
        m_placed[index] = {added, modelFromNode};
        if (source.camera >= 0) {
            m_asset.at(m_json.cameras, source.camera, "camera", place);
            if (m_cameraNodes[source.camera] == noParent) m_cameraNodes[source.camera] = added;
        }
        for (const int child : source.children) visit(child, added, modelFromNode, visible, depth + 1);
    }

    GltfAsset& m_asset;
    const tinygltf::Model& m_json;
    Progress& m_progress;
    Model m_model;
    std::vector<std::optional<PlacedNode>> m_placed;
    std::vector<int> m_withMeshes;
    std::vector<int> m_cameraNodes;
    std::map<std::tuple<int, int, std::vector<double>>, PosedMesh> m_meshes; ///< by mesh, skin and morph weights
    std::size_t m_triangles = 0;
    std::size_t m_vertices = 0;
};

} // namespace

Model readGltf(std::string bytes, const Path& path, Progress& progress) {
    GltfAsset asset(std::move(bytes), path);
    return GltfWalk(asset, progress).run();
}

} // namespace frusta
