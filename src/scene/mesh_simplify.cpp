#include "scene/mesh.hpp"

#include <meshoptimizer.h>

namespace frusta {

MeshData simplified(const MeshData& mesh, std::size_t triangleBudget) {
    MeshData small{.origin = mesh.origin, .bounds = mesh.bounds, .surfaces = mesh.surfaces};
    std::vector<Index> kept;
    for (std::size_t surface = 0; surface < mesh.surfaces.size(); ++surface) {
        const std::size_t first = 3 * std::size_t{mesh.surfaces[surface].firstTriangle};
        const std::size_t count = 3 * mesh.endOf(surface) - first;
        small.surfaces[surface].firstTriangle = static_cast<Index>(small.triangleCount());
        if (count == 0) continue;
        const std::size_t target =
            std::min(count, 3 * std::max<std::size_t>(triangleBudget * count / mesh.triangles.size(), 4));
        kept.resize(count);
        kept.resize(meshopt_simplifySloppy(kept.data(), &mesh.triangles[first], count, &mesh.positions[0].x,
                                           mesh.positions.size(), sizeof(glm::vec3), target, 1, nullptr));
        small.triangles.insert(small.triangles.end(), kept.begin(), kept.end());
    }
    small.lines = mesh.lines;
    for (std::size_t i = 0; i < mesh.points.size(); i += mesh.points.size() / triangleBudget + 1)
        small.points.push_back(mesh.points[i]);

    constexpr Index unused = ~Index{0};
    std::vector<Index> renumbered(mesh.positions.size(), unused);
    for (auto* indices : {&small.triangles, &small.lines, &small.points}) {
        for (Index& vertex : *indices) {
            if (renumbered[vertex] == unused) {
                renumbered[vertex] = static_cast<Index>(small.positions.size());
                small.positions.push_back(mesh.positions[vertex]);
                if (!mesh.normals.empty()) small.normals.push_back(mesh.normals[vertex]);
                if (!mesh.colors.empty()) small.colors.push_back(mesh.colors[vertex]);
                if (!mesh.uvs.empty()) small.uvs.push_back(mesh.uvs[vertex]);
            }
            vertex = renumbered[vertex];
        }
    }
    return small;
}

} // namespace frusta
