#include "figure/visibility.hpp"

#include "viewing/clipping.hpp"

namespace frusta {
namespace {

constexpr double negligibleArea = 1e-4; // square pixels
constexpr double sameDepth = 1e-11;

/// A line of the screen; a point p is on its inner side when line · (p.x, p.y, 1) ≥ 0.
using HalfPlane = Vec3;

double sideOf(const HalfPlane& line, const Vec3& point) { return line.x * point.x + line.y * point.y + line.z; }

/// Twice the area, along the normal.
Vec3 newellNormal(const Outline& corners) {
    Vec3 normal{0};
    for (std::size_t i = 2; i < corners.size(); ++i)
        normal += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    return normal;
}

bool hasArea(const Outline& corners) { return std::abs(newellNormal(corners).z) > negligibleArea; }

Outline keepSide(const Outline& corners, const HalfPlane& line) {
    Outline kept;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec3& next = corners[(i + 1) % corners.size()];
        const double here = sideOf(line, corners[i]);
        const double there = sideOf(line, next);
        if (here >= 0) kept.push_back(corners[i]);
        if (here * there < 0) kept.push_back(glm::mix(corners[i], next, here / (here - there)));
    }
    return kept;
}

HalfPlane edgeOf(const Facet& facet, std::size_t i) {
    const Vec3& from = facet.corners[i];
    const Vec3& to = facet.corners[(i + 1) % facet.corners.size()];
    return {from.y - to.y, to.x - from.x, from.x * to.y - from.y * to.x};
}

Rect outlineBounds(const Outline& corners) {
    Rect bounds{Vec2(infinity), Vec2(-infinity)};
    for (const Vec3& corner : corners)
        bounds = {glm::min(bounds.min, Vec2(corner)), glm::max(bounds.max, Vec2(corner))};
    return bounds;
}

/// Appends what is left of a convex piece outside a convex region.
void subtract(Outline piece, const std::vector<HalfPlane>& region, std::vector<Outline>& left) {
    Outline covered = piece;
    for (std::size_t i = 0; i < region.size() && !covered.empty(); ++i) covered = keepSide(covered, region[i]);
    if (!hasArea(covered)) return left.push_back(std::move(piece));
    for (const HalfPlane& line : region) {
        if (Outline outside = keepSide(piece, -line); hasArea(outside)) left.push_back(std::move(outside));
        piece = keepSide(piece, line);
    }
}

Vec3 screenPoint(const Vec4& clip, const Rect& area) { return {area.pixelOfNdc(Vec2(clip) / clip.w), clip.z / clip.w}; }

/// A little wider than the view, so that the cut ends of wide lines do not show.
ClipPlanes roomyPlanes() {
    ClipPlanes planes = clipPlanes();
    for (std::size_t side = 0; side < 4; ++side) planes.at(side).w = 1.05;
    return planes;
}

} // namespace

std::optional<Facet> Facet::of(Outline corners, Color color) {
    const Vec3 normal = newellNormal(corners);
    if (!(std::abs(normal.z) > negligibleArea)) return std::nullopt;
    if (normal.z < 0) std::reverse(corners.begin(), corners.end());
    const Vec2 slope = -Vec2(normal) / normal.z;
    const Vec3 plane{slope, corners[0].z - glm::dot(slope, Vec2(corners[0]))};
    const Rect bounds = outlineBounds(corners);
    return Facet{std::move(corners), color, plane, bounds};
}

Outline projectPolygon(std::vector<Vec4> cornersClip, const Rect& area) {
    Outline outline;
    for (const Vec4& corner : clipPolygon(std::move(cornersClip), roomyPlanes()))
        outline.push_back(screenPoint(corner, area));
    return outline;
}

std::optional<std::array<Vec3, 2>> projectSegment(const Vec4& fromClip, const Vec4& toClip, const Rect& area) {
    const ClippedSegment kept = clipSegment(fromClip, toClip, roomyPlanes());
    if (!kept.visible || kept.ends[0].w <= 0 || kept.ends[1].w <= 0) return std::nullopt;
    return std::array{screenPoint(kept.ends[0], area), screenPoint(kept.ends[1], area)};
}

template <class Visit> void Occluders::forEachCell(const Rect& bounds, Visit visit) const {
    const auto cell = [&](const Vec2& point) {
        return glm::ivec2(glm::clamp((point - m_area.min) / m_area.size() * double(m_side), 0.0, m_side - 1.0));
    };
    const glm::ivec2 low = cell(bounds.min);
    const glm::ivec2 high = cell(bounds.max);
    for (int y = low.y; y <= high.y; ++y)
        for (int x = low.x; x <= high.x; ++x) visit(y * m_side + x);
}

Occluders::Occluders(std::vector<Facet> facets, const Rect& area)
    : m_facets(std::move(facets)), m_area(area),
      m_side(std::clamp(static_cast<int>(std::sqrt(m_facets.size())), 1, 400)),
      m_cells(static_cast<std::size_t>(m_side) * m_side) {
    const auto depthOf = [](const Facet& facet) {
        double sum = 0;
        for (const Vec3& corner : facet.corners) sum += corner.z;
        return sum / static_cast<double>(facet.corners.size());
    };
    std::stable_sort(m_facets.begin(), m_facets.end(),
                     [&](const Facet& a, const Facet& b) { return depthOf(a) > depthOf(b); });
    for (Index i = 0; i < m_facets.size(); ++i)
        forEachCell(m_facets[i].bounds, [&](int cell) { m_cells[cell].push_back(i); });
}

std::vector<Index> Occluders::near(const Rect& bounds) const {
    std::vector<Index> found;
    forEachCell(bounds, [&](int cell) {
        for (const Index i : m_cells[cell])
            if (!m_facets[i].bounds.within(bounds).empty()) found.push_back(i);
    });
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

std::vector<Outline> Occluders::uncovered(const Facet& polygon, std::size_t end) const {
    std::vector<Outline> pieces{polygon.corners};
    std::vector<Outline> left;
    for (const Index index : near(polygon.bounds)) {
        if (index >= end) break;
        // The occluder covers the polygon inside its own edges, on the side of their crossing where it is nearer.
        const Facet& occluder = m_facets[index];
        std::vector<HalfPlane> region{polygon.plane - occluder.plane - Vec3(0, 0, sameDepth)};
        if (std::none_of(occluder.corners.begin(), occluder.corners.end(),
                         [&](const Vec3& corner) { return sideOf(region[0], corner) > 0; }))
            continue;
        for (std::size_t i = 0; i < occluder.corners.size(); ++i) region.push_back(edgeOf(occluder, i));
        left.clear();
        for (Outline& piece : pieces) {
            if (outlineBounds(piece).within(occluder.bounds).empty()) left.push_back(std::move(piece));
            else subtract(std::move(piece), region, left);
        }
        std::swap(pieces, left);
    }
    return pieces;
}

std::vector<Vec2> Occluders::hiddenSpans(const Vec3& from, const Vec3& to) const {
    std::vector<Vec2> spans;
    for (const Index index : near(outlineBounds({from, to}).inset(-1e-3))) {
        const Facet& facet = m_facets[index];
        Vec2 span{0, 1};
        const auto keepPositive = [&](double atFrom, double atTo) {
            if (atFrom < 0 && atTo < 0) span = {1, 0};
            else if (atFrom < 0) span.x = std::max(span.x, atFrom / (atFrom - atTo));
            else if (atTo < 0) span.y = std::min(span.y, atFrom / (atFrom - atTo));
        };
        keepPositive(from.z - sideOf(facet.plane, from) - sameDepth, to.z - sideOf(facet.plane, to) - sameDepth);
        for (std::size_t i = 0; i < facet.corners.size() && span.x < span.y; ++i)
            keepPositive(sideOf(edgeOf(facet, i), from) + 1e-7, sideOf(edgeOf(facet, i), to) + 1e-7);
        if (span.x < span.y) spans.push_back(span);
    }
    std::sort(spans.begin(), spans.end(), [](const Vec2& a, const Vec2& b) { return a.x < b.x; });
    // Gaps of less than a tenth of a pixel are only the seams between facets.
    const double seam = 0.1 / std::max(glm::length(Vec2(to - from)), 1e-9);
    std::vector<Vec2> merged;
    for (const Vec2& span : spans) {
        if (!merged.empty() && span.x <= merged.back().y + seam) merged.back().y = std::max(merged.back().y, span.y);
        else merged.push_back(span);
    }
    return merged;
}

} // namespace frusta
