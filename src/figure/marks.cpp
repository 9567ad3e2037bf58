#include "figure/marks.hpp"

#include "figure/typeface.hpp"
#include "viewing/ray.hpp"

namespace frusta {
namespace {

using PixelLine = std::array<Vec2, 2>;

bool crosses(const PixelLine& line, const Rect& box) {
    return intersect(Ray{{line[0], 0}, {line[1] - line[0], 0}, 1}, Box{{box.min, -1}, {box.max, 1}}).has_value();
}

struct Obstacles {
    std::vector<PixelLine> lines;
    Marks marks;

    [[nodiscard]] double costOf(const Rect& box) const {
        for (const PlacedLabel& label : marks.labels)
            if (!box.inset(-2, 0).within(label.box).empty()) return infinity;
        double cost = 0;
        for (const PlacedDot& dot : marks.dots) cost += box.inset(-dot.radius * 0.7).contains(dot.centre) ? 6 : 0;
        for (const PixelLine& line : lines) cost += crosses(line, box.inset(0, box.height() * 0.12)) ? 1.5 : 0;
        return cost;
    }
};

void collectObstacles(const Figure& figure, const View& view, const Overlay& overlay, Obstacles& found) {
    const auto project = [&](const Vec3& point) {
        return pixelOf(view.area, view.clipFromView * overlay.viewFromLocal, point);
    };
    for (const Dot& dot : overlay.dots) {
        const auto centre = project(dot.at);
        if (!centre || !view.visibleArea().inset(-0.5).contains(*centre)) continue;
        PlacedDot placed{*centre, dot.color, dot.radius * figure.scale * std::sqrt(figure.lineWeight), dot.hollow, {}};
        if (dot.arrowFrom) {
            const auto tail = project(*dot.arrowFrom);
            if (!tail || glm::length(*centre - *tail) < 2 * placed.radius) continue;
            placed.heading = glm::normalize(*centre - *tail);
        }
        found.marks.dots.push_back(placed);
    }
    for (const Strokes& strokes : overlay.strokes) {
        if (strokes.pen.width < 1.2 || strokes.ends.size() > 200) continue;
        for (std::size_t i = 0; i < strokes.ends.size(); i += 2)
            if (const auto from = project(strokes.ends[i]), to = project(strokes.ends[i + 1]); from && to)
                found.lines.push_back({*from, *to});
    }
}

void placeLabel(const Label& label, const Vec2& anchor, const Rect& room, double scale, Obstacles& obstacles) {
    const double size = label.size * scale;
    const Vec2 half = Vec2(textWidth(label.text, label.face, size), size * labelHeight) / 2.0;
    if (room.inset(half.x, half.y).empty()) return;
    const double wished = std::atan2(label.side.y, label.side.x);
    Rect best;
    double lowest = infinity;
    for (int ring = 0; ring < 3; ++ring) {
        for (const int turn : {0, 1, -1, 2, -2, 3, -3, 4}) {
            const Vec2 away = unitCircle({Degrees::fromRadians(wished).value + 45.0 * turn});
            const Vec2 ideal = anchor + away * ((7 + 11.0 * ring) * scale) + glm::clamp(away * 1.5, -1.0, 1.0) * half;
            const Vec2 centre = glm::clamp(ideal, room.min + half, room.max - half);
            const Rect box = Rect::sized(glm::round(centre - half), 2.0 * half);
            const double detour = 0.3 * std::abs(turn) + 1.4 * ring;
            const double cost = detour < lowest ? obstacles.costOf(box) + detour : infinity;
            if (cost >= lowest) continue;
            lowest = cost;
            best = box;
        }
    }
    if (std::isfinite(lowest)) obstacles.marks.labels.push_back({best, label.text, label.color, label.face, size});
}

} // namespace

std::optional<Vec2> pixelOf(const Rect& area, const Mat4& clipFromLocal, const Vec3& point) {
    const Vec4 clip = clipFromLocal * Vec4(point, 1);
    if (!(clip.w > 0) || !isFinite(clip) || std::abs(clip.z) > clip.w * (1 + 1e-9)) return std::nullopt;
    return area.pixelOfNdc(Vec2(clip) / clip.w);
}

Marks placeMarks(const Figure& figure) {
    Obstacles obstacles;
    for (const View& view : figure.views)
        for (const Overlay& overlay : view.overlays) collectObstacles(figure, view, overlay, obstacles);
    for (const View& view : figure.views) {
        const Rect room = view.visibleArea().within(figure.whole());
        for (const Overlay& overlay : view.overlays)
            for (const Label& label : overlay.labels)
                if (const auto anchor = pixelOf(view.area, view.clipFromView * overlay.viewFromLocal, label.at);
                    anchor && room.inset(-0.5).contains(*anchor))
                    placeLabel(label, *anchor, room.inset(2 * figure.scale), figure.scale, obstacles);
    }
    return std::move(obstacles.marks);
}

} // namespace frusta
