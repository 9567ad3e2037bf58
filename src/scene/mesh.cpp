#include "scene/mesh.hpp"

#include "scene/bvh.hpp"

namespace frusta {

void MeshData::setPositions(std::span<const Vec3> exact) {
    bounds = {};
    for (const Vec3& point : exact) bounds.include(point);
    const bool farAway = !bounds.empty() && glm::length(bounds.centre()) > 8 * bounds.radius();
    origin = farAway ? bounds.centre() : Vec3(0);
    positions.resize(exact.size());
    for (std::size_t i = 0; i < exact.size(); ++i) positions[i] = exact[i] - origin;
}

Vec2 MeshData::uvAt(std::size_t triangle, const Vec3& barycentric) const {
    Vec2 uv{0};
    for (int corner = 0; corner < 3; ++corner) uv += barycentric[corner] * Vec2(uvs[triangles[3 * triangle + corner]]);
    return uv;
}

bool MeshData::hasHoleAt(std::size_t triangle, const Vec3& barycentric) const {
    if (uvs.empty()) return false;
    const Surface& surface = *std::prev(std::partition_point(
        surfaces.begin(), surfaces.end(), [&](const Surface& one) { return one.firstTriangle <= triangle; }));
    return surface.hasHoles() &&
           sample(*surface.texture, surface.sampler, uvAt(triangle, barycentric)).a < surface.sampler.cutoff;
}

Mesh::Mesh(MeshData data) : MeshData(std::move(data)) {
    if (normals.empty() && !triangles.empty()) computeNormals(*this);
}

Mesh::Mesh(MeshData data, MeshPtr coarse) : Mesh(std::move(data)) {
    m_coarse.get([&] { return std::move(coarse); });
}

const Bvh& Mesh::bvh() const {
    return *m_bvh.get([&] { return std::make_shared<const Bvh>(*this); });
}

const std::vector<MeshEdge>& Mesh::edges() const {
    return m_edges.get([&] { return findEdges(*this); });
}

const MeshPtr& Mesh::coarse() const {
    constexpr std::size_t budget = 12'000;
    return m_coarse.get([&] {
        return std::max(triangleCount(), points.size()) > 2 * budget ? makeMesh(simplified(*this, budget)) : nullptr;
    });
}

Box boundsOf(const MeshData& mesh, const Mat4& transform) {
    const auto isAlongAnAxis = [&](int column) { return glm::length(Vec3(glm::sign(transform[column]))) <= 1; };
    if (isAlongAnAxis(0) && isAlongAnAxis(1) && isAlongAnAxis(2)) return mesh.bounds.transformed(transform);
    Box box;
    for (Index vertex = 0; vertex < mesh.positions.size(); ++vertex)
        box.include(Vec3(transform * Vec4(mesh.position(vertex), 1)));
    return box;
}

double areaOf(const MeshData& mesh, const Mat4& transform) {
    const Mat3 linear(transform);
    double area = 0;
    for (std::size_t i = 0; i < mesh.triangleCount(); ++i) {
        const auto [a, b, c] = mesh.triangle(i);
        area += glm::length(glm::cross(linear * (b - a), linear * (c - a))) / 2;
    }
    return area;
}

} // namespace frusta
