#pragma once

#include "render/gl_objects.hpp"
#include "scene/mesh.hpp"

#include <unordered_map>

namespace frusta {

/// Keeps meshes on the GPU for as long as they live. A driver spends kilobytes on each buffer, so in a scene of many
/// objects the small ones share theirs.
class MeshBuffers {
public:
    /// Returns where the mesh's triangles start among the bound indices. Its points follow them.
    std::size_t bind(const MeshPtr& mesh);
    void forgetDead();

private:
    /// Each attribute has a range of its own in `vertices`.
    struct Block {
        std::size_t vertexRoom;
        std::size_t indexRoom;
        std::size_t verticesUsed = 0;
        std::size_t indicesUsed = 0;
        GlVertexArray array{};
        GlBuffer vertices{};
        GlBuffer indices{};
    };
    struct Place {
        std::weak_ptr<const Mesh> source;
        std::shared_ptr<Block> block;
        std::size_t firstIndex = 0;
    };

    std::shared_ptr<Block> blockFor(const Mesh& mesh);
    static void append(const Mesh& mesh, Block& block);

    std::unordered_map<const Mesh*, Place> m_places;
    std::map<std::array<bool, 3>, std::weak_ptr<Block>> m_shared; ///< by which attributes its meshes have
};

} // namespace frusta
