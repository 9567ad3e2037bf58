#include "figure/marks.hpp"

#include "figure/label_placer.hpp"
#include "figure/typeface.hpp"
#include "viewing/ray.hpp"

namespace frusta {
namespace {

void collectObstacles(const Figure& figure, const View& view, const Overlay& overlay, Marks& marks,
                      LabelPlacer& placer) {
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
        marks.dots.push_back(placed);
        placer.avoidDot(placed.centre, placed.radius);
    }
    for (const Strokes& strokes : overlay.strokes) {
        if (strokes.pen.width < 1.2 || strokes.ends.size() > 200) continue;
        for (std::size_t i = 0; i < strokes.ends.size(); i += 2)
            if (const auto from = project(strokes.ends[i]), to = project(strokes.ends[i + 1]); from && to)
                placer.avoidLine(*from, *to);
    }
}

void placeLabel(const Label& label, const Vec2& anchor, const Rect& room, double scale, Marks& marks,
                LabelPlacer& placer) {
    const double size = label.size * scale;
    if (const auto box =
            placer.place({textWidth(label.text, label.face, size), size * labelHeight}, anchor, label.side, room))
        marks.labels.push_back({*box, label.text, label.color, label.face, size});
}

} // namespace

std::optional<Vec2> pixelOf(const Rect& area, const Mat4& clipFromLocal, const Vec3& point) {
    const Vec4 clip = clipFromLocal * Vec4(point, 1);
    if (!(clip.w > 0) || !isFinite(clip) || std::abs(clip.z) > clip.w * (1 + 1e-9)) return std::nullopt;
    return area.pixelOfNdc(Vec2(clip) / clip.w);
}

Marks placeMarks(const Figure& figure) {
    Marks marks{{}, figure.texts};
    LabelPlacer placer(figure.scale);
    for (const View& view : figure.views)
        for (const Overlay& overlay : view.overlays) collectObstacles(figure, view, overlay, marks, placer);
    for (const View& view : figure.views) {
        const Rect room = view.visibleArea().within(figure.whole());
        for (const Overlay& overlay : view.overlays)
            for (const Label& label : overlay.labels)
                if (const auto anchor = pixelOf(view.area, view.clipFromView * overlay.viewFromLocal, label.at);
                    anchor && room.inset(-0.5).contains(*anchor))
                    placeLabel(label, *anchor, room.inset(2 * figure.scale), figure.scale, marks, placer);
    }
    return marks;
}

} // namespace frusta
