// Vanishing points in perspective, and the axes' scales in a parallel projection.
#include "figure/labs/projection_parts.hpp"
#include "support/number_text.hpp"
#include "viewing/clipping.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr std::array<const char*, 3> axisLetters{"x", "y", "z"};

/// An arrow at the pane's edge for a vanishing point beyond it.
void pointOffPane(const ImageCanvas& canvas, const Vec3& point, int axis) {
    const Rect pane = Rect{{0, 0}, canvas.input.size.vector()}.inset(5 * canvas.input.scale);
    const Vec2 way = Vec2(point) - pane.centre();
    const Vec2 edge =
        pane.centre() + way / std::max(2 * std::abs(way.x) / pane.width(), 2 * std::abs(way.y) / pane.height());
    const Vec2 tail = edge - glm::normalize(way) * (20 * canvas.input.scale);
    canvas.flat.arrow({tail, 0}, {edge, 0}, {canvas.palette.axes.at(axis), 2});
    canvas.flat.label({{tail, 0}, axisLetters.at(axis), canvas.palette.axes.at(axis), -way});
}

void drawVanishingPoints(const ImageCanvas& canvas) {
    const Mat4& clip = canvas.view.clipFromView;
    const Rect pane{{0, 0}, canvas.input.size.vector()};
    // Lines are cut to the pane first: a vanishing point may be millions of pixels away.
    const std::array<Vec4, 4> sides{{{1, 0, 0, 0}, {-1, 0, 0, pane.max.x}, {0, 1, 0, 0}, {0, -1, 0, pane.max.y}}};
    const auto line = [&](const Vec3& from, const Vec3& to, const Pen& pen) {
        if (const auto kept = clipSegment({from, 1}, {to, 1}, sides); kept.visible)
            canvas.flat.line(Vec3(kept.ends[0]), Vec3(kept.ends[1]), pen);
    };
    const Object* object = featuredObject(canvas.input);
    for (int axis = 0; axis < 3; ++axis) {
        if (!vanishingPoint(pipelineOf(canvas.camera), unitAxis(axis))) continue;
        const Color color = canvas.palette.axes.at(axis);
        const Vec3 point = canvas.pixelOfClip(clip[axis]);
        for (int corner = 0; object != nullptr && corner < 8; ++corner) {
            // From the nearer end of each edge of the object's box.
            const Vec3 start = object->bounds.corners().at(corner);
            if ((((corner >> axis) & 1) == 0) == (clip[axis].w > 0) && (clip * Vec4(start, 1)).w > 0)
                line(canvas.pixelOfWorld(start), point, {color.faded(0.7), 1});
        }
        if (!pane.contains(Vec2(point))) {
            pointOffPane(canvas, point, axis);
            continue;
        }
        canvas.flat.dot({point, color, 5});
        canvas.flat.label({point, fmt::format("{} vanishes", axisLetters.at(axis)), color, above, Typeface::bold, 13});
    }
    // The horizon joins the vanishing points of all level directions; in NDC it is the line h·(x, y, 1) = 0.
    const Vec3 h = glm::cross(Vec3(clip[0].x, clip[0].y, clip[0].w), Vec3(clip[2].x, clip[2].y, clip[2].w));
    const Vec2 normal(h);
    if (glm::length(normal) <= 1e-9 * std::abs(h.z)) return;
    const Vec2 foot = -normal * h.z / glm::dot(normal, normal);
    const Vec2 along = glm::normalize(Vec2(normal.y, -normal.x));
    const auto onHorizon = [&](double offset) { return canvas.pixelOfClip({foot + along * offset, 0, 1}); };
    line(onHorizon(-1000), onHorizon(1000), {canvas.palette.muted, 1.3, true});
    canvas.flat.label(
        {onHorizon(along.x > 0 ? 0.75 : -0.75), "horizon", canvas.palette.muted, above, Typeface::regular, 13});
}

void drawAxisScales(const ImageCanvas& canvas, const std::array<Vec2, 3>& images) {
    const double scale = canvas.input.scale;
    const double length = std::min(44 * scale, 0.13 * canvas.image.height());
    // With room for an arm and its label, whichever way it points.
    const Vec3 origin{canvas.image.min + length + Vec2(48, 26) * scale, 0};
    for (int axis = 0; axis < 3; ++axis) {
        const Vec2 arm = images.at(axis) * Vec2(1, -1);
        if (glm::length(arm) < 1e-4) continue;
        const Vec3 tip = origin + Vec3(arm * length, 0);
        canvas.flat.arrow(origin, tip, {canvas.palette.axes.at(axis), 2.2});
        canvas.flat.label({tip, fmt::format("{} {}", axisLetters.at(axis), entryText(glm::length(arm))),
                           canvas.palette.axes.at(axis), arm, Typeface::bold, 12.5});
    }
}

void drawGuides(const ImageCanvas& canvas) {
    if (!canvas.document.projections.guides) return;
    if (const auto images = axisImages(pipelineOf(canvas.camera))) drawAxisScales(canvas, *images);
    else drawVanishingPoints(canvas);
}

double zoomForGuides(const Document& document) {
    return isPerspective(document.camera) ? document.projections.imageZoom : 1;
}

} // namespace

PageDrawing familyDrawing() {
    return {.inObserver = drawProjectors, .inImage = drawGuides, .imageZoom = zoomForGuides};
}

} // namespace frusta
