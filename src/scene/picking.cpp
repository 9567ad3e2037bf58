#include "scene/picking.hpp"

#include "scene/clip_mesh.hpp"

namespace frusta {
namespace {

void sortByDepth(std::vector<Hit>& hits, const Camera& camera) {
    const auto nearness = [&](const Hit& hit) {
        return camera.notation.reversedDepth ? -hit.depths->y : hit.depths->x;
    };
    std::stable_sort(hits.begin(), hits.end(), [&](const Hit& a, const Hit& b) { return nearness(a) < nearness(b); });
}

} // namespace

Box screenExtent(const Box& boxWorld, const Mat4& glClipFromWorld) {
    const ClipPlanes planes = clipPlanes();
    Box extent;
    if (sharedOutcode(boxWorld, glClipFromWorld, planes) != 0) return extent;
    const auto corners = boxWorld.corners();
    for (const auto& face : boxFaces) {
        std::vector<Vec4> polygon(face.size());
        std::transform(face.begin(), face.end(), polygon.begin(),
                       [&](int corner) { return glClipFromWorld * Vec4(corners.at(corner), 1); });
        for (const Vec4& kept : clipPolygon(polygon, planes)) extent.include(divideByW(kept));
    }
    // Where the box swallows a corner of the volume, no face of it marks that corner.
    const Mat4 worldFromClip = glm::inverse(glClipFromWorld);
    for (const Vec3& corner : Box{Vec3(-1), Vec3(1)}.corners()) {
        const Vec3 point = transformPoint(worldFromClip, corner);
        if (isFinite(point) && glm::clamp(point, boxWorld.min, boxWorld.max) == point) extent.include(corner);
    }
    return extent;
}

Vec2 windowDepths(const Camera& camera, const Box& extentNdc) {
    const Box window = extentNdc.transformed(pipelineOf(camera).windowFromNdc * clipFromGlClip(camera.notation));
    return glm::clamp(Vec2(window.min.z, window.max.z), 0.0, 1.0);
}

PickResult pickByBounds(const World& world, const PickQuery& query) {
    PickResult result;
    const Mat4 clipFromWorld = pipelineOf(query.camera).glClipFromWorld();
    const Vec2 cursor = ndcOfPixel(query.camera, query.pixel);
    for (int index = 0; index < std::ssize(world.objects); ++index) {
        if (!world.objects[index].pickable) continue;
        ++result.boxTests;
        const Box extent = screenExtent(world.objects[index].bounds, clipFromWorld);
        if (!extent.empty() && glm::clamp(cursor, Vec2(extent.min), Vec2(extent.max)) == cursor)
            result.hits.push_back({index, windowDepths(query.camera, extent)});
    }
    sortByDepth(result.hits, query.camera);
    return result;
}

PickResult pickBySelect(const World& world, const PickQuery& query) {
    PickResult result;
    if (!isInViewport(query.camera, query.pixel)) return result;
    const Mat4 clipFromWorld = pipelineOf(query.camera).glClipFromWorld();
    const Mat4 regionFromWorld = pickMatrix(query.camera, query.pixel, query.region) * clipFromWorld;
    const Vec4 viewer = viewerOf(clipFromWorld);
    const ClipPlanes planes = clipPlanes();
    for (int index = 0; index < std::ssize(world.objects); ++index) {
        const Object& object = world.objects[index];
        if (!object.pickable) continue;
        if (query.boxesFirst) {
            ++result.boxTests;
            if (sharedOutcode(object.bounds, regionFromWorld, planes) != 0) continue;
        }
        Box extent;
        result.primitiveTests += clipObject(object, regionFromWorld, viewer, planes, query.boxesFirst,
                                            [&](std::span<const Vec4> corners, bool isBackFace) {
                                                if (!(isBackFace && query.cullBackFaces))
                                                    for (const Vec4& corner : corners)
                                                        extent.include(divideByW(corner));
                                                return true;
                                            });
        if (!extent.empty()) result.hits.push_back({index, windowDepths(query.camera, extent)});
    }
    sortByDepth(result.hits, query.camera);
    return result;
}

std::uint32_t recordedDepth(double depth) { return static_cast<std::uint32_t>(std::llround(depth * 4294967295.0)); }

Rgba8 colorOfObject(int object) {
    const auto byte = [&](int shift) { return static_cast<std::uint8_t>((object + 1) >> shift); };
    return {byte(0), byte(8), byte(16), 255};
}

std::optional<int> objectOfColor(Rgba8 color) {
    const int number = color.r | color.g << 8 | color.b << 16;
    if (number == 0) return std::nullopt;
    return number - 1;
}

} // namespace frusta
