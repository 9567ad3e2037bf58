#include "viewing/ray.hpp"

#include <algorithm>

namespace frusta {

Vec2 ndcOfPixel(const Camera& camera, Pixel pixel) {
    const Viewport viewport = viewportOf(camera);
    const Vec2 pointWindow{pixel.x + 0.5, camera.image.height - pixel.y - 0.5};
    return 2.0 * (pointWindow - Vec2(viewport.x, viewport.y)) / Vec2(viewport.width, viewport.height) - 1.0;
}

Pixel pixelAtNdc(const Camera& camera, const Vec2& pointNdc) {
    const Viewport viewport = viewportOf(camera);
    const Vec2 window = Vec2(viewport.x, viewport.y) + (pointNdc + 1.0) * Vec2(viewport.width, viewport.height) / 2.0;
    const Vec2 place = glm::clamp(Vec2(window.x, camera.image.height - window.y), Vec2(0), camera.image.vector() - 0.5);
    return isFinite(place) ? Pixel{static_cast<int>(place.x), static_cast<int>(place.y)} : Pixel{};
}

bool isInViewport(const Camera& camera, Pixel pixel) {
    const Vec2 ndc = glm::abs(ndcOfPixel(camera, pixel));
    return ndc.x < 1 && ndc.y < 1;
}

Ray rayThrough(const Mat4& glClipFromWorld, const Vec2& pointNdc) {
    const Mat4 worldFromNdc = glm::inverse(glClipFromWorld);
    const Vec3 origin = transformPoint(worldFromNdc, {pointNdc, -1});
    const Vec3 direction = transformPoint(worldFromNdc, {pointNdc, 0}) - origin;
    // w − z is positive inside the far plane, and linear in t.
    const Vec4 farPlane = rowOf(glClipFromWorld, 3) - rowOf(glClipFromWorld, 2);
    const double approach = -glm::dot(Vec3(farPlane), direction);
    return {origin, direction, approach > 0 ? glm::dot(farPlane, Vec4(origin, 1)) / approach : infinity};
}

std::optional<TriangleHit> intersect(const Ray& ray, const std::array<Vec3, 3>& triangle) {
    const Vec3 edge1 = triangle[1] - triangle[0];
    const Vec3 edge2 = triangle[2] - triangle[0];
    const Vec3 across = glm::cross(ray.direction, edge2);
    const double determinant = glm::dot(edge1, across);
    if (determinant == 0) return std::nullopt;

    // A ray along a shared edge must hit one of the two triangles, whatever the rounding.
    constexpr double slack = tolerance::rayEdge;
    const Vec3 offset = ray.origin - triangle[0];
    const double u = glm::dot(offset, across) / determinant;
    if (u < -slack || u > 1 + slack) return std::nullopt;
    const Vec3 lifted = glm::cross(offset, edge1);
    const double v = glm::dot(ray.direction, lifted) / determinant;
    const double t = glm::dot(edge2, lifted) / determinant;
    if (!(v >= -slack && u + v <= 1 + slack && t >= 0 && t <= ray.reach)) return std::nullopt;
    return TriangleHit{t, {1 - u - v, u, v}};
}

std::optional<double> intersect(const Ray& ray, const Box& box) {
    double enter = 0;
    double leave = ray.reach;
    for (int axis = 0; axis < 3; ++axis) {
        const double low = box.min[axis] - ray.origin[axis];
        const double high = box.max[axis] - ray.origin[axis];
        if (ray.direction[axis] == 0) {
            if (low > 0 || high < 0) return std::nullopt;
            continue;
        }
        const double t0 = low / ray.direction[axis];
        const double t1 = high / ray.direction[axis];
        enter = std::max(enter, std::min(t0, t1));
        leave = std::min(leave, std::max(t0, t1));
    }
    if (box.empty() || enter > leave * (1 + tolerance::rayEdge)) return std::nullopt;
    return enter;
}

std::optional<Vec3> crossPlane(const Ray& ray, const Vec3& pointOnPlane, const Vec3& normal) {
    const double approach = glm::dot(ray.direction, normal);
    if (std::abs(approach) <= tolerance::parallel * glm::length(ray.direction) * glm::length(normal))
        return std::nullopt;
    return ray.at(glm::dot(pointOnPlane - ray.origin, normal) / approach);
}

Mat4 pickMatrix(const Camera& camera, Pixel pixel, double side) {
    const Viewport viewport = viewportOf(camera);
    return scaling({viewport.width / side, viewport.height / side, 1}) * translation({-ndcOfPixel(camera, pixel), 0});
}

} // namespace frusta
