#include "figure/volume_shape.hpp"

#include "viewing/clipping.hpp"

namespace frusta {

std::vector<Vec3> VolumeShape::points() const {
    std::vector<Vec3> all;
    for (const auto& edge : edges) all.insert(all.end(), edge.begin(), edge.end());
    return all;
}

VolumeShape shapeOfVolume(const Mat4& clipFromEye, double reach) {
    // Corners stay homogeneous, so that one at or beyond infinity is simply outside these planes.
    const double wide = 1000 * reach;
    const std::array<Vec4, 6> limits{
        {{0, 0, 1, reach}, {0, 0, -1, reach}, {1, 0, 0, wide}, {-1, 0, 0, wide}, {0, 1, 0, wide}, {0, -1, 0, wide}}};
    const Mat4 eyeFromClip = glm::inverse(clipFromEye);
    const auto cube = Box{Vec3(-1), Vec3(1)}.corners();
    const auto corner = [&](int index) { return eyeFromClip * Vec4(cube.at(index), 1); };

    VolumeShape shape;
    for (const auto& [from, to] : boxEdges)
        if (const auto edge = clipSegment(corner(from), corner(to), limits);
            edge.visible && edge.ends[0].w > 0 && edge.ends[1].w > 0)
            shape.edges.push_back({divideByW(edge.ends[0]), divideByW(edge.ends[1])});
    for (std::size_t face = 0; face < boxFaces.size(); ++face) {
        const auto& [a, b, c, d] = boxFaces.at(face);
        for (const Vec4& kept : clipPolygon({corner(a), corner(b), corner(c), corner(d)}, limits))
            if (kept.w > 0) shape.faces.at(face).push_back(divideByW(kept));
    }
    return shape;
}

double usefulReach(const Camera& camera, const Box& sceneBounds) {
    double reach = 1.5 * camera.lookAt.distance();
    if (!sceneBounds.empty()) reach = std::max(reach, -1.15 * sceneBounds.transformed(glViewMatrix(camera)).min.z);
    if (const auto volume = volumeOf(camera)) reach = std::max(reach, 2 * std::abs(volume->zNear));
    return reach;
}

Vec3 centroidOf(std::span<const Vec3> points) {
    Vec3 sum{0};
    for (const Vec3& point : points) sum += point;
    return points.empty() ? sum : sum / static_cast<double>(points.size());
}

} // namespace frusta
