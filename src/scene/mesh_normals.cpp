#include "scene/mesh.hpp"

#include <numeric>

namespace frusta {
namespace {

/// Twice the area, along the normal. In double, so that neither tiny nor huge triangles leave the range.
Vec3 areaVector(const MeshData& mesh, std::size_t triangle) {
    const Index* corner = &mesh.triangles[3 * triangle];
    const Vec3 a(mesh.positions[corner[0]]);
    return glm::cross(Vec3(mesh.positions[corner[1]]) - a, Vec3(mesh.positions[corner[2]]) - a);
}

Index copyVertex(MeshData& mesh, Index vertex) {
    const auto repeat = [&](auto& attribute) {
        if (!attribute.empty()) attribute.push_back(attribute[vertex]);
    };
    repeat(mesh.positions);
    repeat(mesh.normals);
    repeat(mesh.colors);
    repeat(mesh.uvs);
    return static_cast<Index>(mesh.positions.size() - 1);
}

/// Groups the corners around one vertex by the way their faces point, and gives each group a vertex of its own.
void splitAtCreases(MeshData& mesh, Index vertex, std::span<const Index> corners,
                    std::span<const glm::vec3> faceNormals) {
    const auto smooth = static_cast<float>(std::cos(creaseAngle.radians()));
    thread_local std::vector<Index> group;
    group.assign(1, vertex);
    mesh.normals[vertex] = glm::vec3(0);
    for (const Index corner : corners) {
        const glm::vec3& face = faceNormals[corner / 3];
        const auto match = std::find_if(group.begin(), group.end(), [&](Index member) {
            return glm::dot(mesh.normals[member], face) >=
                   smooth * glm::length(mesh.normals[member]) * glm::length(face);
        });
        Index chosen = vertex;
        if (match != group.end()) {
            chosen = *match;
        } else {
            chosen = group.emplace_back(copyVertex(mesh, vertex));
            mesh.normals[chosen] = glm::vec3(0);
        }
        mesh.normals[chosen] += face;
        mesh.triangles[corner] = chosen;
    }
    for (const Index member : group) mesh.normals[member] = directionOf(Vec3(mesh.normals[member]));
}

} // namespace

void computeFlatNormals(MeshData& mesh) {
    mesh.normals.assign(mesh.positions.size(), glm::vec3(0));
    for (std::size_t i = 0; i < mesh.triangleCount(); ++i) {
        const glm::vec3 face = directionOf(areaVector(mesh, i));
        for (Index& vertex : std::span(mesh.triangles).subspan(3 * i, 3)) {
            const glm::vec3 taken = mesh.normals[vertex];
            if (face == glm::vec3(0) || glm::dot(taken, face) > 0.99999F) continue;
            if (taken != glm::vec3(0)) vertex = copyVertex(mesh, vertex);
            mesh.normals[vertex] = face;
        }
    }
}

void computeNormals(MeshData& mesh) {
    const std::size_t vertexCount = mesh.positions.size();
    std::vector<glm::vec3> faceNormals(mesh.triangleCount());
    mesh.normals.assign(vertexCount, glm::vec3(0));
    for (std::size_t i = 0; i < faceNormals.size(); ++i) {
        const Vec3 area = areaVector(mesh, i);
        const double length = glm::length(area);
        faceNormals[i] = length > 0 ? area * (1 / length) : area;
        for (std::size_t corner = 3 * i; corner < 3 * i + 3; ++corner)
            mesh.normals[mesh.triangles[corner]] += faceNormals[i];
    }
    for (glm::vec3& normal : mesh.normals)
        if (const float length = glm::length(normal); length > 0) normal *= 1 / length;

    // Most vertices of most meshes are done now. Only those with a face far from the mean need a closer look.
    const auto close = static_cast<float>(std::cos(creaseAngle.radians() / 2));
    std::vector<bool> creased(vertexCount);
    bool anyCreased = false;
    for (std::size_t corner = 0; corner < mesh.triangles.size(); ++corner) {
        const glm::vec3& face = faceNormals[corner / 3];
        if (glm::dot(face, mesh.normals[mesh.triangles[corner]]) < close && face != glm::vec3(0))
            creased[mesh.triangles[corner]] = anyCreased = true;
    }
    if (!anyCreased) return;

    std::vector<Index> ends(vertexCount + 1);
    for (const Index vertex : mesh.triangles)
        if (creased[vertex]) ++ends[vertex + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<Index> corners(ends.back());
    for (Index corner = 0; corner < mesh.triangles.size(); ++corner)
        if (creased[mesh.triangles[corner]]) corners[ends[mesh.triangles[corner]]++] = corner;
    for (Index vertex = 0, begin = 0; vertex < vertexCount; begin = ends[vertex++])
        if (creased[vertex])
            splitAtCreases(mesh, vertex, std::span(corners).subspan(begin, ends[vertex] - begin), faceNormals);
}

} // namespace frusta
