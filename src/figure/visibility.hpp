// Exact hidden surfaces and hidden lines, for vector output. Points are (pixel x, pixel y, NDC depth), in which space
// planes are still planes.
#pragma once

#include "figure/figure.hpp"

namespace frusta {

using Outline = std::vector<Vec3>;

/// A flat convex polygon of one colour.
struct Facet {
    Outline corners;
    Color color;
    Vec3 plane; ///< depth = plane · (x, y, 1)
    Rect bounds;

    /// Empty for a polygon that is seen edge on.
    static std::optional<Facet> of(Outline corners, Color color);
};

/// Clips a polygon or a segment in a view's clip space, and takes it to that space.
Outline projectPolygon(std::vector<Vec4> cornersClip, const Rect& area);
std::optional<std::array<Vec3, 2>> projectSegment(const Vec4& fromClip, const Vec4& toClip, const Rect& area);

/// The layer's triangles, lit and dimmed as OpenGL would, but with one colour to a facet.
std::vector<Facet> facetsOf(const MeshLayer& layer, const Mat4& clipFromView, const Rect& area);

class Occluders {
public:
    Occluders(std::vector<Facet> facets, const Rect& area);

    /// Farthest first.
    [[nodiscard]] const std::vector<Facet>& facets() const { return m_facets; }
    /// What is left of facet `index` once those painted before it but lying in front are cut out. Painting these in
    /// order is exact, however the facets intersect or overlap in a cycle.
    [[nodiscard]] std::vector<Outline> paintedParts(std::size_t index) const {
        return uncovered(m_facets[index], index);
    }
    /// What no facet hides of another polygon.
    [[nodiscard]] std::vector<Outline> visibleParts(const Facet& polygon) const {
        return uncovered(polygon, m_facets.size());
    }
    /// The spans of 0..1 along the segment that facets hide, in order and disjoint.
    [[nodiscard]] std::vector<Vec2> hiddenSpans(const Vec3& from, const Vec3& to) const;

private:
    [[nodiscard]] std::vector<Outline> uncovered(const Facet& polygon, std::size_t end) const;
    [[nodiscard]] std::vector<Index> near(const Rect& bounds) const;
    template <class Visit> void forEachCell(const Rect& bounds, Visit visit) const;

    std::vector<Facet> m_facets;
    Rect m_area;
    int m_side;
    std::vector<std::vector<Index>> m_cells;
};

} // namespace frusta
