#include "viewing/clipping.hpp"

#include <algorithm>
#include <bit>

namespace frusta {

ClipPlanes clipPlanes(Convention convention) {
    const double lowW = rulesOf(convention).depthFromZero ? 0 : 1;
    return {{{1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}, {0, 0, 1, lowW}, {0, 0, -1, 1}}};
}

Mat4 pyramidFromEye(const ViewVolume& frustum) {
    const ViewWindow unit = frustum.windowAt(1);
    return scaling(Vec3(1.0 / unit.halfSize(), 1) / frustum.zFar) * shearAlongZ(-unit.centre()) * scaling({1, 1, -1});
}

ClipPlanes pyramidPlanes(const ViewVolume& frustum) {
    const double side = frustum.zNear < frustum.zFar ? 1 : -1;
    return {{{1, 0, 1, 0},
             {-1, 0, 1, 0},
             {0, 1, 1, 0},
             {0, -1, 1, 0},
             side * Vec4(0, 0, 1, -frustum.zNear / frustum.zFar),
             side * Vec4(0, 0, -1, 1)}};
}

Outcode outcodeOf(const Vec4& point, std::span<const Vec4> planes) {
    // A point on a plane is inside, even when rounding has put it a hair beyond.
    const double rounding = tolerance::onClipPlane * std::abs(point.w);
    Outcode code = 0;
    for (std::size_t i = 0; i < planes.size(); ++i)
        if (glm::dot(planes[i], point) < -rounding) code |= 1U << i;
    return code;
}

ClippedSegment clipSegment(const Vec4& from, const Vec4& to, std::span<const Vec4> planes) {
    ClippedSegment result{.ends = {from, to}, .outcodes = {outcodeOf(from, planes), outcodeOf(to, planes)}};
    std::array<Outcode, 2> codes = result.outcodes;
    std::array<Outcode, 2> settled{}; // planes that an end has been moved to, which rounding must not bring back
    while ((codes[0] | codes[1]) != 0) {
        if ((codes[0] & codes[1]) != 0) return result;
        const int end = codes[0] != 0 ? 0 : 1;
        const int plane = std::countr_zero(codes[end]);
        const double atFrom = glm::dot(planes[plane], from);
        const double atTo = glm::dot(planes[plane], to);
        const double t = atFrom == atTo ? result.t[end] : std::clamp(atFrom / (atFrom - atTo), 0.0, 1.0);

        settled[end] |= 1U << plane;
        result.t[end] = t;
        result.ends[end] = glm::mix(from, to, t);
        codes[end] = outcodeOf(result.ends[end], planes) & ~settled[end];
        result.cuts.push_back({end, plane, t, result.ends[end], codes[end]});
    }
    result.visible = result.t[0] <= result.t[1];
    return result;
}

std::vector<Vec4> clipPolygon(std::vector<Vec4> polygon, std::span<const Vec4> planes) {
    std::vector<Vec4> kept;
    for (const Vec4& plane : planes) {
        kept.clear();
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Vec4& here = polygon[i];
            const Vec4& next = polygon[(i + 1) % polygon.size()];
            const double atHere = glm::dot(plane, here);
            const double atNext = glm::dot(plane, next);
            if (atHere >= 0) kept.push_back(here);
            if ((atHere > 0 && atNext < 0) || (atHere < 0 && atNext > 0))
                kept.push_back(glm::mix(here, next, atHere / (atHere - atNext)));
        }
        std::swap(polygon, kept);
    }
    return polygon;
}

Formula screenFraction(double s, double wFrom, double wTo) {
    const Formula share("s", s);
    const Formula w0("w_0", wFrom);
    const Formula w1("w_1", wTo);
    return w1 * share / (w0 + (w1 - w0) * share);
}

double facing(const std::array<Vec3, 3>& triangle, const Vec4& viewer) {
    const Vec3 normal = directionOf(glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]));
    return glm::dot(normal, directionOf(Vec3(viewer) - triangle[0] * viewer.w));
}

Vec4 viewerOf(const Mat4& glClipFromSpace) {
    // The one point with x = y = w = 0: all projectors meet there.
    const Vec4 centre = glm::inverse(glClipFromSpace) * Vec4(0, 0, -1, 0);
    if (std::abs(centre.w) <= tolerance::viewerAtInfinity * glm::length(Vec3(centre)))
        return {directionOf(Vec3(centre)), 0};
    return centre / centre.w;
}

} // namespace frusta
