#include "scene/clip_mesh.hpp"

#include "scene/bvh.hpp"

namespace frusta {

Outcode sharedOutcode(const Box& box, const Mat4& clipFromBox, std::span<const Vec4> planes) {
    Outcode shared = ~Outcode{0};
    for (const Vec3& corner : box.corners()) shared &= outcodeOf(clipFromBox * Vec4(corner, 1), planes);
    return shared;
}

std::size_t clipObject(const Object& object, const Mat4& clipFromWorld, const Vec4& viewer,
                       std::span<const Vec4> planes, bool boxesFirst, const ClippedVisitor& visit) {
    const Mesh& mesh = *object.mesh;
    const Mat4 clipFromObject = clipFromWorld * object.worldFromObject;
    std::size_t tested = 0;
    bool going = true;
    const auto inClip = [&](Index vertex) { return clipFromObject * Vec4(mesh.position(vertex), 1); };
    const auto clipTriangle = [&](Index index) {
        if (!going) return;
        ++tested;
        const Index* vertex = &mesh.triangles[std::size_t{3} * index];
        const std::array<Vec4, 3> corners{inClip(vertex[0]), inClip(vertex[1]), inClip(vertex[2])};
        if ((outcodeOf(corners[0], planes) & outcodeOf(corners[1], planes) & outcodeOf(corners[2], planes)) != 0)
            return;
        const std::vector<Vec4> kept = clipPolygon({corners.begin(), corners.end()}, planes);
        if (!kept.empty()) going = visit(kept, facing(object.triangle(index), viewer) < 0);
    };
    if (boxesFirst)
        mesh.bvh().search([&](const Box& box) { return going && sharedOutcode(box, clipFromObject, planes) == 0; },
                          clipTriangle);
    else
        for (Index index = 0; going && index < mesh.triangleCount(); ++index) clipTriangle(index);

    for (std::size_t i = 0; going && i < mesh.lines.size(); i += 2, ++tested)
        if (const auto line = clipSegment(inClip(mesh.lines[i]), inClip(mesh.lines[i + 1]), planes); line.visible)
            going = visit(line.ends, false);
    for (std::size_t i = 0; going && i < mesh.points.size(); ++i, ++tested)
        if (const Vec4 point = inClip(mesh.points[i]); outcodeOf(point, planes) == 0) going = visit({&point, 1}, false);
    return tested;
}

} // namespace frusta
