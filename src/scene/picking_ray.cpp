#include "scene/bvh.hpp"
#include "scene/picking.hpp"

namespace frusta {

std::optional<SurfacePoint> castRay(const Object& object, const Ray& ray, bool boxesFirst, bool cullBackFaces,
                                    PickResult& work) {
    const Mesh& mesh = *object.mesh;
    const auto objectFromWorld = inverseOf(object.worldFromObject);
    // A flattened object has no inverse, so its triangles come to the ray instead.
    Ray local = objectFromWorld ? ray.transformed(*objectFromWorld) : ray;
    std::optional<SurfacePoint> nearest;
    const auto test = [&](Index index) {
        ++work.primitiveTests;
        const Triangle corners = objectFromWorld ? mesh.triangle(index) : object.triangle(index);
        const auto hit = intersect(local, corners);
        if (!hit || (nearest && hit->t == nearest->t && index > nearest->triangle)) return;
        if (cullBackFaces &&
            glm::dot(glm::cross(corners[1] - corners[0], corners[2] - corners[0]), local.direction) > 0)
            return;
        // Object::triangle turns a mirrored triangle round.
        const Vec3& share = hit->barycentric;
        if (mesh.hasHoleAt(index, !objectFromWorld && object.mirrored() ? Vec3(share.x, share.z, share.y) : share))
            return;
        nearest = SurfacePoint{ray.at(hit->t), index, hit->barycentric, hit->t};
        local.reach = hit->t;
    };
    if (boxesFirst && objectFromWorld) {
        mesh.bvh().search(
            [&](const Box& box) {
                ++work.boxTests;
                return intersect(local, box).has_value();
            },
            test);
    } else {
        for (Index index = 0; index < mesh.triangleCount(); ++index) test(index);
    }
    return nearest;
}

namespace {

void sortAlongRay(std::vector<Hit>& hits) {
    std::stable_sort(hits.begin(), hits.end(), [](const Hit& a, const Hit& b) { return a.surface->t < b.surface->t; });
}

/// The object's box, with room for the rounding of its vertices to floats.
Box paddedBounds(const Object& object) {
    const double padding = 1e-6 * object.bounds.radius();
    return {object.bounds.min - padding, object.bounds.max + padding};
}

} // namespace

PickResult castRay(const World& world, const Ray& ray, bool boxesFirst, bool cullBackFaces) {
    PickResult result;
    for (int index = 0; index < std::ssize(world.objects); ++index) {
        const Object& object = world.objects[index];
        if (!object.pickable) continue;
        if (boxesFirst) {
            ++result.boxTests;
            if (!intersect(ray, paddedBounds(object))) continue;
        }
        if (const auto surface = castRay(object, ray, boxesFirst, cullBackFaces, result))
            result.hits.push_back({index, {}, surface});
    }
    sortAlongRay(result.hits);
    return result;
}

Ray rayOf(const PickQuery& query) {
    return rayThrough(pipelineOf(query.camera).glClipFromWorld(), ndcOfPixel(query.camera, query.pixel));
}

PickResult pickByRay(const World& world, const PickQuery& query) {
    if (!isInViewport(query.camera, query.pixel)) return {};
    return castRay(world, rayOf(query), query.boxesFirst, query.cullBackFaces);
}

PickResult pickByHybrid(const World& world, const PickQuery& query) {
    PickResult result = pickBySelect(world, query);
    const Ray ray = rayOf(query);
    for (Hit& hit : result.hits)
        hit.surface = castRay(world.objects[hit.object], ray, query.boxesFirst, query.cullBackFaces, result);
    std::erase_if(result.hits, [](const Hit& hit) { return !hit.surface; });
    sortAlongRay(result.hits);
    return result;
}

} // namespace frusta
