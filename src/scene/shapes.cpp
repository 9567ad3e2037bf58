#include "scene/shapes.hpp"

#include "scene/triangulate.hpp"

namespace frusta {

ShapeBuilder& ShapeBuilder::paint(Color color) {
    const auto next = static_cast<Index>(m_data.triangleCount());
    if (m_data.surfaces.back().firstTriangle == next) m_data.surfaces.pop_back();
    m_data.surfaces.push_back({next, color});
    return *this;
}

ShapeBuilder& ShapeBuilder::place(const Mat4& transform) {
    m_transform = transform;
    return *this;
}

Index ShapeBuilder::add(const Vec3& position) {
    m_positions.push_back(transformPoint(m_transform, position));
    return static_cast<Index>(m_positions.size() - 1);
}

ShapeBuilder& ShapeBuilder::polygon(const std::vector<Vec3>& corners) {
    std::vector<Index> indices(corners.size());
    std::transform(corners.begin(), corners.end(), indices.begin(), [&](const Vec3& corner) { return add(corner); });
    triangulate(indices, m_positions, m_data.triangles);
    return *this;
}

ShapeBuilder& ShapeBuilder::box(const Vec3& min, const Vec3& max) {
    return prism({{min.x, min.y}, {max.x, min.y}, {max.x, max.y}, {min.x, max.y}}, min.z, max.z);
}

ShapeBuilder& ShapeBuilder::prism(const std::vector<Vec2>& outline, double back, double front) {
    std::vector<Vec3> frontFace;
    std::vector<Vec3> backFace;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vec2& here = outline[i];
        const Vec2& next = outline[(i + 1) % outline.size()];
        polygon({{here, back}, {next, back}, {next, front}, {here, front}});
        frontFace.emplace_back(here, front);
        backFace.emplace(backFace.begin(), here, back);
    }
    return polygon(frontFace).polygon(backFace);
}

void ShapeBuilder::joinRings(Index first, int sides) {
    const auto triangle = [&](Index a, Index b, Index c) {
        if (m_positions[a] != m_positions[b] && m_positions[b] != m_positions[c] && m_positions[c] != m_positions[a])
            m_data.triangles.insert(m_data.triangles.end(), {a, b, c});
    };
    for (Index ring = first; ring + sides < m_positions.size(); ring += sides) {
        for (int i = 0; i < sides; ++i) {
            const Index here = ring + i;
            const Index next = ring + (i + 1) % sides;
            triangle(here, next, next + sides);
            triangle(here, next + sides, here + sides);
        }
    }
}

ShapeBuilder& ShapeBuilder::lathe(const std::vector<Vec2>& profile, int sides) {
    const auto first = static_cast<Index>(m_positions.size());
    for (const Vec2& point : profile) {
        for (int i = 0; i < sides; ++i) {
            const Vec2 around = unitCircle({360.0 * i / sides}) * point.x;
            add({around.x, point.y, -around.y});
        }
    }
    joinRings(first, sides);
    return *this;
}

ShapeBuilder& ShapeBuilder::sphere(const Vec3& centre, double radius, int sides) {
    std::vector<Vec2> profile;
    for (int i = 0; i <= sides / 2; ++i) profile.push_back(unitCircle({360.0 * i / sides - 90}) * radius);
    const Mat4 outer = m_transform;
    return place(outer * translation(centre)).lathe(profile, sides).place(outer);
}

ShapeBuilder& ShapeBuilder::tube(const std::array<Vec2, 4>& controls, double startRadius, double endRadius) {
    constexpr int rings = 14;
    constexpr int sides = 14;
    const auto first = static_cast<Index>(m_positions.size());
    for (int ring = -1; ring <= rings + 1; ++ring) {
        // De Casteljau's construction gives the point and the tangent. The extra ring at each end closes the pipe.
        const double t = std::clamp(ring, 0, rings) / double{rings};
        const Vec2 middle = glm::mix(controls[1], controls[2], t);
        const Vec2 from = glm::mix(glm::mix(controls[0], controls[1], t), middle, t);
        const Vec2 to = glm::mix(middle, glm::mix(controls[2], controls[3], t), t);
        const Vec2 tangent = glm::normalize(to - from);
        const double radius = ring < 0 || ring > rings ? 0 : glm::mix(startRadius, endRadius, t);
        for (int i = 0; i < sides; ++i) {
            const Vec2 around = unitCircle({360.0 * i / sides}) * radius;
            add({glm::mix(from, to, t) + Vec2(tangent.y, -tangent.x) * around.x, -around.y});
        }
    }
    joinRings(first, sides);
    return *this;
}

MeshPtr ShapeBuilder::mesh() const {
    MeshData data = m_data;
    data.setPositions(m_positions);
    return makeMesh(std::move(data));
}

} // namespace frusta
