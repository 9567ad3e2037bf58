#include "scene/bvh.hpp"

#include <bit>

namespace frusta {
namespace {

/// Spreads ten bits out to every third place.
std::uint64_t spreadBits(std::uint64_t bits) {
    bits = (bits | bits << 16) & 0x030000FF;
    bits = (bits | bits << 8) & 0x0300F00F;
    bits = (bits | bits << 4) & 0x030C30C3;
    return (bits | bits << 2) & 0x09249249;
}

std::vector<Index> mortonOrder(const MeshData& mesh) {
    const double cell = std::max(2 * mesh.bounds.radius(), 1e-300) / 1023;
    std::vector<std::uint64_t> keys(mesh.triangleCount());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const auto [a, b, c] = mesh.triangle(i);
        const glm::uvec3 at = glm::clamp(((a + b + c) / 3.0 - mesh.bounds.min) / cell, 0.0, 1023.0);
        keys[i] = (spreadBits(at.x) << 2 | spreadBits(at.y) << 1 | spreadBits(at.z)) << 32 | i;
    }
    std::sort(keys.begin(), keys.end());
    std::vector<Index> order(keys.size());
    std::transform(keys.begin(), keys.end(), order.begin(), [](std::uint64_t key) { return static_cast<Index>(key); });
    return order;
}

} // namespace

Bvh::Bvh(const MeshData& mesh)
    : m_origin(mesh.origin), m_order(mortonOrder(mesh)),
      m_firstLeaf(std::bit_ceil((m_order.size() + leafSize - 1) / leafSize)), m_nodes(2 * m_firstLeaf) {
    for (std::size_t i = 0; i < 3 * m_order.size(); ++i) {
        Bounds& leaf = m_nodes[m_firstLeaf + i / 3 / leafSize];
        const glm::vec3& corner = mesh.positions[mesh.triangles[std::size_t{3} * m_order[i / 3] + i % 3]];
        leaf = {glm::min(leaf.min, corner), glm::max(leaf.max, corner)};
    }
    for (std::size_t node = m_firstLeaf - 1; node >= 1; --node)
        m_nodes[node] = {glm::min(m_nodes[2 * node].min, m_nodes[2 * node + 1].min),
                         glm::max(m_nodes[2 * node].max, m_nodes[2 * node + 1].max)};
}

} // namespace frusta
