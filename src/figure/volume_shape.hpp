#pragma once

#include "scene/world.hpp"

namespace frusta {

enum VolumeFace { leftFace, rightFace, bottomFace, topFace, nearFace, farFace };

/// The edges and faces of what a projection matrix keeps, in OpenGL's eye space.
struct VolumeShape {
    std::vector<std::array<Vec3, 2>> edges;
    std::array<std::vector<Vec3>, 6> faces; ///< a face beyond reach is empty

    [[nodiscard]] std::vector<Vec3> points() const;
};

/// Works for any invertible matrix. What is more than `reach` ahead, or unbounded, is cut off.
VolumeShape shapeOfVolume(const Mat4& clipFromEye, double reach);
/// How far ahead a volume without an end is worth drawing: a little past the scene.
double usefulReach(const Camera& camera, const Box& sceneBounds);
Vec3 centroidOf(std::span<const Vec3> points);

} // namespace frusta
