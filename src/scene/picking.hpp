// From a pixel back to an object. Colour coding needs OpenGL and is in render/; the other four methods are here.
#pragma once

#include "scene/world.hpp"
#include "viewing/ray.hpp"

namespace frusta {

enum class PickMethod { color, ray, bounds, select, hybrid };
constexpr auto namesOf(PickMethod /*tag*/) {
    return std::to_array<std::string_view>({"color", "ray", "bounds", "select", "hybrid"});
}

struct PickQuery {
    Camera camera{};
    Pixel pixel{};
    int region = 5; ///< the side of select's square, in pixels
    bool boxesFirst = true;
    bool cullBackFaces = false;
    bool operator==(const PickQuery&) const = default;
};

struct SurfacePoint {
    Vec3 point{}; ///< in the world
    Index triangle = 0;
    Vec3 barycentric{};
    double t = 0; ///< along the ray
};

struct Hit {
    int object = 0;               ///< in World::objects
    std::optional<Vec2> depths{}; ///< least and greatest window depth
    std::optional<SurfacePoint> surface{};
};

struct PickResult {
    std::vector<Hit> hits{}; ///< one for each object, nearest first
    std::size_t boxTests = 0;
    std::size_t primitiveTests = 0;
};

/// Every pickable object that the ray meets between its two ends. With culling, it passes through back faces.
PickResult castRay(const World& world, const Ray& ray, bool boxesFirst = true, bool cullBackFaces = false);
/// The one object's nearest point on the ray, if any.
std::optional<SurfacePoint> castRay(const Object& object, const Ray& ray, bool boxesFirst, bool cullBackFaces,
                                    PickResult& work);

Ray rayOf(const PickQuery& query);
PickResult pickByRay(const World& world, const PickQuery& query);
PickResult pickByBounds(const World& world, const PickQuery& query);
/// What GL_SELECT with gluPickMatrix would record.
PickResult pickBySelect(const World& world, const PickQuery& query);
PickResult pickByHybrid(const World& world, const PickQuery& query);

/// The box, in OpenGL's NDC, around what the view volume leaves of a world box. Clipping comes before the divide, so
/// this is right for a box that crosses the eye's plane.
Box screenExtent(const Box& boxWorld, const Mat4& glClipFromWorld);
/// The least and greatest window depth of an extent in OpenGL's NDC.
Vec2 windowDepths(const Camera& camera, const Box& extentNdc);
/// A depth as a hit record holds it: times 2³² − 1.
std::uint32_t recordedDepth(double depth);

/// Object i is drawn in the colour whose bytes, red first and lowest, spell i + 1. Black is the background.
Rgba8 colorOfObject(int object);
std::optional<int> objectOfColor(Rgba8 color);

} // namespace frusta
