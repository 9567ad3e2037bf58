#include "scene/position_table.hpp"

namespace frusta {

std::vector<Index> firstEqualPositions(std::span<const glm::vec3> positions) {
    PositionTable table(positions.size());
    std::vector<Index> firstOfDistinct;
    std::vector<Index> first(positions.size());
    for (Index vertex = 0; vertex < positions.size(); ++vertex) {
        const Index distinct = table.indexOf(positions[vertex]);
        if (distinct == firstOfDistinct.size()) firstOfDistinct.push_back(vertex);
        first[vertex] = firstOfDistinct[distinct];
    }
    return first;
}

std::vector<MeshEdge> findEdges(const MeshData& mesh) {
    struct Side {
        std::uint64_t ends;
        Index triangle;
    };
    const std::vector<Index> same = firstEqualPositions(mesh.positions);
    std::vector<Side> sides;
    sides.reserve(mesh.triangles.size());
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        const Index* corner = &mesh.triangles[std::size_t{3} * triangle];
        const std::array<Index, 3> vertex{same[corner[0]], same[corner[1]], same[corner[2]]};
        if (vertex[0] == vertex[1] || vertex[1] == vertex[2] || vertex[2] == vertex[0]) continue;
        for (int i = 0; i < 3; ++i) {
            const auto [low, high] = std::minmax(vertex[i], vertex[(i + 1) % 3]);
            sides.push_back({std::uint64_t{low} << 32 | high, triangle});
        }
    }
    std::stable_sort(sides.begin(), sides.end(), [](const Side& a, const Side& b) { return a.ends < b.ends; });

    const auto normalOf = [&](Index triangle) {
        const auto [a, b, c] = mesh.triangle(triangle);
        return directionOf(glm::cross(b - a, c - a));
    };
    const double smooth = std::cos(creaseAngle.radians());
    std::vector<MeshEdge> edges;
    for (std::size_t first = 0, last = 0; first < sides.size(); first = last + 1) {
        for (last = first; last + 1 < sides.size() && sides[last + 1].ends == sides[first].ends;) ++last;
        const std::array<Index, 2> faces{sides[first].triangle, sides[last].triangle};
        const bool sharp = last != first + 1 || glm::dot(normalOf(faces[0]), normalOf(faces[1])) < smooth;
        edges.push_back(
            {{static_cast<Index>(sides[first].ends >> 32), static_cast<Index>(sides[first].ends)}, faces, sharp});
    }
    return edges;
}

} // namespace frusta
