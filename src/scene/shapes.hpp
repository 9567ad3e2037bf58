// A small modelling kit. Everything comes out wound counter-clockwise from outside.
#pragma once

#include "scene/mesh.hpp"

namespace frusta {

class ShapeBuilder {
public:
    /// What is added from now on has this colour.
    ShapeBuilder& paint(Color color);
    /// What is added from now on is transformed by this.
    ShapeBuilder& place(const Mat4& transform);

    ShapeBuilder& polygon(const std::vector<Vec3>& corners);
    ShapeBuilder& box(const Vec3& min, const Vec3& max);
    /// A counter-clockwise outline in the xy plane, from z = back to z = front.
    ShapeBuilder& prism(const std::vector<Vec2>& outline, double back, double front);
    /// (radius, y) pairs from the bottom up, turned about the y axis.
    ShapeBuilder& lathe(const std::vector<Vec2>& profile, int sides = 24);
    ShapeBuilder& sphere(const Vec3& centre, double radius, int sides = 24);
    /// A pipe along a cubic Bézier curve in the xy plane.
    ShapeBuilder& tube(const std::array<Vec2, 4>& controls, double startRadius, double endRadius);

    [[nodiscard]] MeshPtr mesh() const;

private:
    Index add(const Vec3& position);
    /// Joins consecutive rings of `sides` vertices, from vertex `first` to the last one added.
    void joinRings(Index first, int sides);

    Mat4 m_transform = identity;
    std::vector<Vec3> m_positions;
    MeshData m_data;
};

} // namespace frusta
