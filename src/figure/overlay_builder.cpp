#include "figure/overlay_builder.hpp"

#include "viewing/clipping.hpp"

namespace frusta {

bool OverlayBuilder::keeps(const Vec3& point) const {
    return isFinite(point) && outcodeOf(Vec4(point, 1), m_keep) == 0;
}

void OverlayBuilder::line(const Vec3& from, const Vec3& to, Pen pen) {
    if (!isFinite(from) || !isFinite(to) || pen.color.a <= 0) return;
    const ClippedSegment kept = clipSegment(Vec4(from, 1), Vec4(to, 1), m_keep);
    if (!kept.visible) return;
    pen.color = pen.color.faded(m_opacity);
    auto& groups = m_overlay.strokes;
    auto group = std::find_if(groups.begin(), groups.end(), [&](const Strokes& strokes) { return strokes.pen == pen; });
    if (group == groups.end()) group = groups.insert(group, {pen});
    group->ends.insert(group->ends.end(), {Vec3(kept.ends[0]), Vec3(kept.ends[1])});
}

void OverlayBuilder::path(std::span<const Vec3> points, const Pen& pen) {
    for (std::size_t i = 1; i < points.size(); ++i) line(points[i - 1], points[i], pen);
}

void OverlayBuilder::loop(std::span<const Vec3> corners, const Pen& pen) {
    path(corners, pen);
    if (corners.size() > 2) line(corners.back(), corners.front(), pen);
}

void OverlayBuilder::box(const Box& box, const Pen& pen) {
    const auto corners = box.corners();
    for (const auto& [from, to] : boxEdges) line(corners.at(from), corners.at(to), pen);
}

void OverlayBuilder::arrow(const Vec3& from, const Vec3& to, const Pen& pen) {
    line(from, to, pen);
    dot({.at = to, .color = pen.color, .radius = 2.6 + pen.width, .arrowFrom = from});
}

Vec3 OverlayBuilder::arc(const Vec3& centre, const Vec3& from, const Vec3& to, double radius, const Pen& pen) {
    const Vec3 start = directionOf(from);
    const Vec3 across = directionOf(to - start * glm::dot(start, to));
    const double sweep = std::atan2(glm::dot(across, to), glm::dot(start, to));
    std::array<Vec3, 25> points{};
    for (int i = 0; i < 25; ++i)
        points.at(i) = centre + (start * std::cos(sweep * i / 24) + across * std::sin(sweep * i / 24)) * radius;
    path(points, pen);
    return points[12];
}

void OverlayBuilder::circle(const Vec3& centre, double radius, const Pen& pen) {
    std::array<Vec3, 72> points{};
    for (int i = 0; i < 72; ++i) points.at(i) = centre + Vec3(unitCircle({5.0 * i}) * radius, 0);
    loop(points, pen);
}

void OverlayBuilder::patch(std::span<const Vec3> corners, Color color) {
    std::vector<Vec4> polygon;
    for (const Vec3& corner : corners) {
        if (!isFinite(corner)) return;
        polygon.emplace_back(corner, 1);
    }
    polygon = clipPolygon(polygon, m_keep);
    if (polygon.size() >= 3 && color.a > 0)
        m_overlay.patches.push_back({{polygon.begin(), polygon.end()}, color.faded(m_opacity)});
}

void OverlayBuilder::dot(Dot dot) {
    dot.color = dot.color.faded(m_opacity);
    if (keeps(dot.at) && dot.color.a > 0.02F) m_overlay.dots.push_back(dot);
}

void OverlayBuilder::label(Label label) {
    label.color = label.color.faded(m_opacity);
    if (keeps(label.at) && label.color.a > 0.15F && !label.text.empty()) m_overlay.labels.push_back(std::move(label));
}

void OverlayBuilder::addTo(View& view) {
    if (m_opacity > 0.01) view.overlays.push_back(std::move(m_overlay));
}

View flatView(const Rect& area) {
    return {.area = area, .clipFromView = orthoMatrix({area.min.x, area.max.x, area.max.y, area.min.y}, -1, 1)};
}

std::array<Vec3, 4> cornersOf(const Rect& rect) {
    return cornersOf(ViewWindow{rect.min.x, rect.max.x, rect.min.y, rect.max.y}, 0);
}

std::array<Vec3, 4> cornersOf(const ViewWindow& window, double z) {
    return {{{window.left, window.bottom, z},
             {window.right, window.bottom, z},
             {window.right, window.top, z},
             {window.left, window.top, z}}};
}

} // namespace frusta
