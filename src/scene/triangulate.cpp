#include "scene/triangulate.hpp"

#include <numeric>

namespace frusta {
namespace {

double turnAt(const Vec2& a, const Vec2& b, const Vec2& c) {
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

/// The corners on the coordinate plane that shows the polygon largest, counter-clockwise.
void flatten(std::span<const Index> polygon, std::span<const Vec3> positions, std::vector<Vec2>& flat) {
    const Vec3 first = positions[polygon[0]];
    Vec3 normal{0};
    for (std::size_t i = 1; i + 1 < polygon.size(); ++i)
        normal += glm::cross(positions[polygon[i]] - first, positions[polygon[i + 1]] - first);
    int axis = std::abs(normal.x) > std::abs(normal.y) ? 0 : 1;
    if (std::abs(normal.z) > std::abs(normal[axis])) axis = 2;
    flat.clear();
    for (const Index vertex : polygon) {
        const Vec3 p = positions[vertex] - first;
        flat.emplace_back(p[(axis + 1) % 3], normal[axis] < 0 ? -p[(axis + 2) % 3] : p[(axis + 2) % 3]);
    }
}

bool isEar(const std::vector<Vec2>& flat, const std::vector<std::size_t>& ring, std::size_t at) {
    const Vec2& a = flat[ring[(at + ring.size() - 1) % ring.size()]];
    const Vec2& b = flat[ring[at]];
    const Vec2& c = flat[ring[(at + 1) % ring.size()]];
    if (turnAt(a, b, c) <= 0) return a == b || b == c;
    // A polygon with a hole visits the ends of its bridge twice; those do not block an ear.
    return std::none_of(ring.begin(), ring.end(), [&](std::size_t other) {
        const Vec2& p = flat[other];
        return turnAt(a, b, p) >= 0 && turnAt(b, c, p) >= 0 && turnAt(c, a, p) >= 0 && p != a && p != b && p != c;
    });
}

} // namespace

void triangulate(std::span<const Index> polygon, std::span<const Vec3> positions, std::vector<Index>& triangles) {
    const std::size_t n = polygon.size();
    thread_local std::vector<Vec2> flat;
    bool convex = true;
    if (n > 3) {
        flatten(polygon, positions, flat);
        for (std::size_t i = 0; i < n; ++i)
            convex = convex && turnAt(flat[i], flat[(i + 1) % n], flat[(i + 2) % n]) > 0;
    }
    if (convex) {
        for (std::size_t i = 1; i + 1 < n; ++i)
            triangles.insert(triangles.end(), {polygon[0], polygon[i], polygon[i + 1]});
        return;
    }
    std::vector<std::size_t> ring(n);
    std::iota(ring.begin(), ring.end(), 0);
    // A face that crosses itself may run out of ears. The budget then lets the rest be cut in order, not searched.
    std::size_t budget = 64 * n + 4096;
    for (std::size_t at = 0; ring.size() >= 3; at %= ring.size()) {
        for (std::size_t tries = 0; tries < ring.size() && budget > 0 && !isEar(flat, ring, at); ++tries, --budget)
            at = (at + 1) % ring.size();
        triangles.insert(triangles.end(), {polygon[ring[(at + ring.size() - 1) % ring.size()]], polygon[ring[at]],
                                           polygon[ring[(at + 1) % ring.size()]]});
        ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(at));
    }
}

} // namespace frusta
