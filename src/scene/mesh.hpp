// Geometry, shared and immutable once made.
#pragma once

#include "scene/texture.hpp"
#include "support/lazy.hpp"
#include "viewing/linear.hpp"

#include <memory>
#include <span>
#include <vector>

namespace frusta {

using Index = std::uint32_t;
using Triangle = std::array<Vec3, 3>;

inline constexpr Color plainMaterial = Color::hex(0xC9BBA4);

/// A run of triangles with one material, up to where the next one starts.
struct Surface {
    Index firstTriangle = 0;
    Color color = plainMaterial;
    std::shared_ptr<const Image> texture{};
    Sampler sampler{};

    [[nodiscard]] bool hasHoles() const { return texture && sampler.cutoff > 0; }
};

struct MeshData {
    /// Positions are floats about this point, so that a survey at (500000, 4500000) keeps its centimetres.
    Vec3 origin{0};
    Box bounds{}; ///< exact, in the object's own coordinates
    std::vector<glm::vec3> positions{};
    std::vector<glm::vec3> normals{}; ///< these three are empty, or one for each position
    std::vector<Rgba8> colors{};
    std::vector<glm::vec2> uvs{};
    std::vector<Index> triangles{};
    std::vector<Index> lines{};
    std::vector<Index> points{};
    std::vector<Surface> surfaces{Surface{}};

    /// Chooses the origin and sets the bounds too.
    void setPositions(std::span<const Vec3> exact);
    [[nodiscard]] Vec3 position(Index vertex) const { return origin + Vec3(positions[vertex]); }
    [[nodiscard]] std::size_t triangleCount() const { return triangles.size() / 3; }
    [[nodiscard]] Triangle triangle(std::size_t i) const {
        return {position(triangles[3 * i]), position(triangles[3 * i + 1]), position(triangles[3 * i + 2])};
    }
    /// The texture coordinates at a point of a triangle.
    [[nodiscard]] Vec2 uvAt(std::size_t triangle, const Vec3& barycentric) const;
    /// Whether its texture cuts that point out of the triangle.
    [[nodiscard]] bool hasHoleAt(std::size_t triangle, const Vec3& barycentric) const;
    /// One past the last triangle of a surface.
    [[nodiscard]] std::size_t endOf(std::size_t surface) const {
        return surface + 1 < surfaces.size() ? surfaces[surface + 1].firstTriangle : triangleCount();
    }
};

/// An edge and the triangles on its two sides. On a border, both are the same triangle.
struct MeshEdge {
    std::array<Index, 2> ends;
    std::array<Index, 2> triangles;
    bool sharp; ///< a crease or a border
};

class Bvh;

/// A mesh with what is derived from it on demand.
class Mesh : public MeshData {
public:
    /// Computes normals if the data has none.
    explicit Mesh(MeshData data);
    /// With what coarse() would make, already made.
    Mesh(MeshData data, std::shared_ptr<const Mesh> coarse);

    [[nodiscard]] const Bvh& bvh() const;
    [[nodiscard]] const std::vector<MeshEdge>& edges() const;
    /// A stand-in of a few thousand triangles, for drawing while things move. Empty for a mesh that small itself.
    [[nodiscard]] const std::shared_ptr<const Mesh>& coarse() const;

private:
    Lazy<std::shared_ptr<const Bvh>> m_bvh;
    Lazy<std::vector<MeshEdge>> m_edges;
    Lazy<std::shared_ptr<const Mesh>> m_coarse;
};

using MeshPtr = std::shared_ptr<const Mesh>;
inline MeshPtr makeMesh(MeshData data) { return std::make_shared<const Mesh>(std::move(data)); }

/// Faces that meet at more than this keep a sharp edge.
inline constexpr Degrees creaseAngle{40};

/// Smooth normals, with vertices doubled along creases.
void computeNormals(MeshData& mesh);
/// Each triangle's own normal at all its corners.
void computeFlatNormals(MeshData& mesh);
/// Vertices at one position count as one, so the seams of normals and textures are not borders.
std::vector<MeshEdge> findEdges(const MeshData& mesh);
/// For each position, the index of the first that equals it.
std::vector<Index> firstEqualPositions(std::span<const glm::vec3> positions);
MeshData simplified(const MeshData& mesh, std::size_t triangleBudget);

/// The exact box around the transformed vertices.
Box boundsOf(const MeshData& mesh, const Mat4& transform);
double areaOf(const MeshData& mesh, const Mat4& transform);

} // namespace frusta
