#include "io/models/lost_points.hpp"

#include "support/errors.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {

void LostPoints::add(std::string refusal) {
    if (m_points++ == 0) m_firstRefusal = std::move(refusal);
}

void LostPoints::removeFrom(MeshData& mesh, std::vector<Vec3>& positions) {
    if (m_points == 0) {
        m_keptTriangles += mesh.triangleCount();
        m_anythingLeft = true;
        return;
    }
    constexpr Index lost = ~Index{0};
    std::vector<Index> renumbered(positions.size(), lost);
    Index kept = 0;
    for (std::size_t i = 0; i < positions.size(); ++i)
        if (isFinite(positions[i])) renumbered[i] = kept++;
    const auto compact = [&](auto& attribute) {
        if (attribute.empty()) return;
        for (std::size_t i = 0; i < renumbered.size(); ++i)
            if (renumbered[i] != lost) attribute[renumbered[i]] = attribute[i];
        attribute.resize(kept);
    };
    compact(positions);
    compact(mesh.normals);
    compact(mesh.colors);
    compact(mesh.uvs);

    const auto keepWhole = [&](std::span<const Index> indices, std::size_t corners, std::vector<Index>& into) {
        for (; !indices.empty(); indices = indices.subspan(corners)) {
            const auto one = indices.first(corners);
            if (std::none_of(one.begin(), one.end(), [&](Index vertex) { return renumbered[vertex] == lost; }))
                for (const Index vertex : one) into.push_back(renumbered[vertex]);
        }
    };
    keepWhole(std::exchange(mesh.points, {}), 1, mesh.points);
    keepWhole(std::exchange(mesh.lines, {}), 2, mesh.lines);
    std::vector<Index> triangles;
    for (std::size_t i = 0; i < mesh.surfaces.size(); ++i) {
        const std::size_t first =
            std::exchange(mesh.surfaces[i].firstTriangle, static_cast<Index>(triangles.size() / 3));
        keepWhole(std::span(mesh.triangles).subspan(3 * first, 3 * (mesh.endOf(i) - first)), 3, triangles);
    }
    m_lostTriangles += (mesh.triangles.size() - triangles.size()) / 3;
    m_keptTriangles += triangles.size() / 3;
    mesh.triangles = std::move(triangles);
    m_anythingLeft = m_anythingLeft || kept > 0;
}

void LostPoints::report(const std::string& file, std::vector<std::string>& warnings) const {
    if (m_points == 0) return;
    if (!m_anythingLeft || m_lostTriangles * 9 > m_keptTriangles) throw InputError(m_firstRefusal);
    warnings.push_back(
        fmt::format("{}: dropped {} with a coordinate that is NaN or infinite{}", file, counted(m_points, "point"),
                    m_lostTriangles > 0 ? ", and " + counted(m_lostTriangles, "triangle") + " there" : ""));
}

} // namespace frusta
