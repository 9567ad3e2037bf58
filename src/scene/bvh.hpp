#pragma once

#include "scene/mesh.hpp"

namespace frusta {

/// Nested bounding boxes over a mesh's triangles, in the object's coordinates.
class Bvh {
public:
    explicit Bvh(const MeshData& mesh);

    /// Calls `visit` with each triangle whose boxes all pass `enters`.
    template <class Enters, class Visit> void search(Enters&& enters, Visit&& visit) const {
        if (m_order.empty()) return;
        std::array<std::size_t, 64> pending{1};
        for (std::size_t depth = 1; depth > 0;) {
            const std::size_t node = pending[--depth];
            const Bounds& bounds = m_nodes[node];
            if (bounds.min.x > bounds.max.x || !enters(Box{m_origin + Vec3(bounds.min), m_origin + Vec3(bounds.max)}))
                continue;
            if (node < m_firstLeaf) {
                pending[depth++] = 2 * node + 1;
                pending[depth++] = 2 * node;
                continue;
            }
            const std::size_t first = (node - m_firstLeaf) * leafSize;
            for (std::size_t i = first; i < std::min(first + leafSize, m_order.size()); ++i) visit(m_order[i]);
        }
    }

private:
    static constexpr std::size_t leafSize = 8;
    struct Bounds {
        glm::vec3 min{std::numeric_limits<float>::max()};
        glm::vec3 max{std::numeric_limits<float>::lowest()};
    };

    Vec3 m_origin;
    std::vector<Index> m_order; ///< triangles along a space-filling curve
    std::size_t m_firstLeaf;
    std::vector<Bounds> m_nodes; ///< a complete binary tree; node i has children 2i and 2i + 1
};

} // namespace frusta
