#include "figure/diagrams/canvas.hpp"
#include "viewing/clipping.hpp"

namespace frusta {
namespace {

/// The clipping lab's segment or triangle. Outside that lab, a segment that crosses w = 0.
std::vector<Vec3> clippedShapeOf(DiagramCanvas& c) {
    const ClippingLab& lab = c.document.clipping;
    if (c.document.page() == Page::triangle) return {lab.triangle.begin(), lab.triangle.end()};
    if (c.document.lab == Lab::clipping ||
        distanceAhead(c.camera, lab.segment[0]) * distanceAhead(c.camera, lab.segment[1]) < 0)
        return {lab.segment.begin(), lab.segment.end()};
    requiredFrustum(c.document);
    c.note("The clipping lab's segment does not cross w = 0, so this one is an example.");
    const auto pointAt = [&](const Vec2& xw) {
        return worldPointAt(c.camera, withClipXAndW(c.camera, Vec3(0), xw * c.camera.lookAt.distance()));
    };
    return {pointAt({-0.35, 0.9}), pointAt({1.4, -0.3})};
}

void writeLastCut(DiagramCanvas& c, const std::vector<Vec4>& ends, const ClipPlanes& planes, const Cut& cut) {
    const char* lowZ = rulesOf(c.camera.notation.convention).depthFromZero ? "$z$" : "$w$ + $z$";
    const char* value = std::array{"$w$ + $x$", "$w$ − $x$", "$w$ + $y$", "$w$ − $y$", lowZ, "$w$ − $z$"}.at(cut.plane);
    const Formula a{"a", glm::dot(planes.at(cut.plane), ends[0])};
    c.formula(typesetMarkup(fmt::format("$a$, $b$ = clip {} at $A$, $B$", value)));
    c.working("t", a / (a - Formula("b", glm::dot(planes.at(cut.plane), ends[1]))), cut.t);
}

} // namespace

void wClippingDiagram(DiagramCanvas& c) {
    const Palette& colors = c.palette;
    const Camera camera = c.camera;
    const std::vector<Vec3> shape = clippedShapeOf(c);
    const auto volume = volumeOf(camera);
    const NearFar depths = volume && volume->perspective ? volume->planes() : NearFar{0, infinity};
    // The canonical pyramid's x and z are clip x and w, divided by f.
    const bool inEye = c.document.lab == Lab::clipping && clipsInEyeSpace(c.document);
    const double unit = inEye ? depths.zFar : 1;
    const std::string w = inEye ? "$z$" : "$w$";
    std::vector<Vec4> points;
    Box extent{Vec3(0), Vec3(0, depths.zNear, 0)};
    for (const Vec3& point : shape) {
        points.push_back(pipelineOf(camera).clipFromWorld() * Vec4(point, 1));
        extent.include(Vec3(std::abs(points.back().x), points.back().w, 0));
    }
    const double high = 1.2 * std::max(extent.max.y, -0.5 * extent.min.y);
    const double low = std::min(1.2 * extent.min.y, -0.45 * high);
    const double wide = 1.1 * std::max(high, extent.max.x);
    const Chart at = c.fit(c.room.inset(c.input.isInset ? 6 : 40, 10), {{-wide, low, 0}, {wide, high, 0}},
                           c.input.isInset ? Fitting::exact : Fitting::readable);
    const auto place = [&](const Vec4& clip) { return at(clip.x, clip.w); };

    const Vec2 inside = glm::min(Vec2(depths.zNear, depths.zFar), high);
    const double behind = std::min(-low, wide);
    c.polygon({at(inside.x, inside.x), at(-inside.x, inside.x), at(-inside.y, inside.y), at(inside.y, inside.y)},
              colors.projection, 0.14, 0);
    c.polygon({at(0, 0), at(-behind, -behind), at(behind, -behind)}, colors.muted, 0.08, 0);
    for (const double side : {-1, 1}) {
        c.line(at(0, 0), at(side * high, high), colors.projection, 2);
        c.dashes(at(0, 0), at(side * behind, -behind), colors.muted);
    }
    c.arrow(at(-wide, 0), at(wide, 0), colors.muted, 1);
    c.arrow(at(0, low), at(0, high), colors.muted, 1);
    const ClipPlanes planes = clipPlanes(camera.notation.convention);
    const ClippedSegment segment = clipSegment(points[0], points[1], planes);
    const bool isSegment = points.size() == 2;
    const std::vector<Vec4> kept = !isSegment        ? clipPolygon(points, planes)
                                   : segment.visible ? std::vector{segment.ends[0], segment.ends[1]}
                                                     : std::vector<Vec4>{};
    for (std::size_t i = 0; i < kept.size(); ++i)
        c.line(place(kept[i]), place(kept[(i + 1) % kept.size()]), colors.probe, 3.4);
    if (c.document.clipping.clipTwice && isSegment && !inEye)
        c.line(place(-points[0]), place(-points[1]), colors.accent, 1.6, true);
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!isSegment || i == 0) c.dashes(place(points[i]), place(points[(i + 1) % points.size()]), colors.probe);
        c.handle(place(points[i]), colors.probe,
                 {"Drag this point.", [=](Document& edited, const Vec2& to) {
                      std::vector<Vec3> moved = shape;
                      moved[i] =
                          worldPointAt(camera, withClipXAndW(camera, eyePointOf(camera, shape[i]), Vec2(at.back(to))));
                      std::copy(moved.begin(), moved.end(),
                                isSegment ? edited.clipping.segment.data() : edited.clipping.triangle.data());
                  }});
        const std::string numbers = c.input.isInset ? "" : " = " + c.tuple(Vec2(points[i].x, points[i].w) / unit);
        c.label(place(points[i]), fmt::format("${}${}", "ABC"[i], numbers), colors.probe, {points[i].x, 0}, 14);
    }
    c.label(at(high, high), "$x$ = " + w, colors.projection, {1, -1}, 14);
    c.label(at(-high, high), "$x$ = −" + w, colors.projection, {-1, -1}, 14);
    c.label(at(0, low), "behind the eye", colors.muted, below, 12.5);
    c.label(at(wide, 0), "$x$", colors.muted, below);
    c.label(at(0, high), w, colors.muted, {1, 1});
    if (!isSegment) return c.formula(typesetMarkup("Clipping keeps " + counted(kept.size(), "corner")));
    if (!segment.visible || segment.cuts.empty())
        return c.formula(typesetMarkup(segment.visible ? "All of it is inside" : "No part of it is inside"));
    const Cut& cut = segment.cuts.back();
    c.dot(place(cut.point), colors.accent, 4);
    if (!c.input.isInset) c.label(place(cut.point), c.stated({"t", cut.t}, colors.accent), colors.accent, below, 14);
    writeLastCut(c, points, planes, cut);
}

} // namespace frusta
