#include "figure/drawing.hpp"
#include "viewing/clipping.hpp"

namespace frusta {
namespace {

constexpr std::array<const char*, 3> cornerLetters{"A", "B", "C"};
constexpr int chequers = 6;

Mat4 glClipOf(const Document& document) { return pipelineOf(document.camera).glClipFromWorld(); }

std::vector<Vec3> clippedTriangle(const Document& document) {
    const Mat4 clip = glClipOf(document);
    std::vector<Vec4> planes;
    for (const Vec4& plane : clipPlanes()) planes.push_back(plane * clip);
    const auto& [a, b, c] = document.clipping.triangle;
    const auto kept = clipPolygon({{a, 1}, {b, 1}, {c, 1}}, planes);
    return {kept.begin(), kept.end()};
}

/// The chequered quad's corner at (u, v) in the unit square; v runs along the receding line.
Vec3 quadPoint(const Document& document, const Vec2& uv) {
    const auto& [from, to] = document.clipping.receding;
    const Vec3 across = cameraAxes(document.camera.lookAt)[0] * (0.085 * glm::length(to - from));
    return glm::mix(from, to, uv.y) + across * (2 * uv.x - 1);
}

std::array<Vec2, 4> chequerCell(int index) {
    const Vec2 low = Vec2(index % chequers, index / chequers) / double{chequers};
    const double side = 1.0 / chequers;
    return {low, low + Vec2(side, 0), low + side, low + Vec2(0, side)};
}

Color chequerColor(const Palette& palette, int index) {
    return (index % chequers + index / chequers) % 2 == 0 ? palette.wash(palette.accent, 0.75)
                                                          : palette.wash(palette.accent, 0.14);
}

/// Draws the quad with each point placed by `place`, one triangle of it at a time.
template <class Place> void drawChequers(Sketch& sketch, const Palette& palette, Place place) {
    for (const double half : {1.0, -1.0}) {
        for (int index = 0; index < chequers * chequers; ++index) {
            std::vector<Vec4> cell;
            for (const Vec2& uv : chequerCell(index)) cell.emplace_back(uv, 0, 1);
            std::vector<Vec3> corners;
            for (const Vec4& uv : clipPolygon(cell, std::array{Vec4(half, -half, 0, 0)}))
                corners.push_back(place(Vec2(uv)));
            sketch.patch(corners, chequerColor(palette, index));
        }
    }
}

void drawBackFaces(const Stagehand& hand, Sketch& sketch) {
    const World& world = *hand.staging.world;
    const Vec4 viewer = viewerOf(glClipOf(hand.document));
    const auto subject = subjectOf(hand.document);
    const auto index = subject ? world.find(*subject) : std::nullopt;
    if (world.objects.empty()) return;
    const Object& object = world.objects[index.value_or(0)];
    const std::size_t count = object.mesh->triangleCount();
    for (std::size_t i = 0; i < count; i += count / 60 + 1) {
        const Triangle corners = object.triangle(i);
        const Vec3 centre = (corners[0] + corners[1] + corners[2]) / 3.0;
        const bool front = facing(corners, viewer) > 0;
        const Color color = front ? hand.palette.view : hand.palette.danger;
        const Vec3 tip =
            centre + directionOf(glm::cross(corners[1] - corners[0], corners[2] - corners[0])) * (0.9 * hand.unit);
        sketch.arrow(centre, tip, {color, 1.5, !front});
    }
}

template <class Canvas>
void markEnds(const Canvas& canvas, Sketch& sketch, std::span<const Vec3> points, HandleKind kind) {
    for (int i = 0; i < std::ssize(points); ++i) {
        Vec3 at = points[i];
        if constexpr (std::is_same_v<Canvas, ImageSheet>) {
            if ((canvas.view.clipFromView * Vec4(at, 1)).w <= 0) continue;
            at = canvas.pixelOfWorld(at);
        }
        sketch.dot({at, canvas.palette.probe, 5.5, true});
        sketch.label({at, cornerLetters.at(i), canvas.palette.probe});
        canvas.offer(kind, i, points[i]);
    }
}

void drawSegmentImage(const ImageSheet& sheet) {
    const ClippingLab& lab = sheet.document.clipping;
    const Palette& palette = sheet.palette;
    const Vec4 a = sheet.view.clipFromView * Vec4(lab.segment[0], 1);
    const Vec4 b = sheet.view.clipFromView * Vec4(lab.segment[1], 1);
    const auto draw = [&](const ClippedSegment& piece, const Pen& pen) {
        if (piece.visible) sheet.flat.line(sheet.pixelOfClip(piece.ends[0]), sheet.pixelOfClip(piece.ends[1]), pen);
    };
    // Both outward pieces, as far as the pane goes.
    const std::array<Vec4, 4> around{{{1, 0, 0, 4}, {-1, 0, 0, 4}, {0, 1, 0, 4}, {0, -1, 0, 4}}};
    draw(clipSegment(a, b, around), {palette.probe.faded(0.7), 1.3, true});
    draw(clipSegment(-a, -b, around), {palette.accent.faded(0.7), 1.3, true});
    const ClipPlanes planes = clipPlanes();
    const auto sides = std::span(planes).first(4);
    if (lab.clipTwice) draw(clipSegment(-a, -b, sides), {palette.accent, 3});
    if (lab.divideFirst && a.w != 0 && b.w != 0) draw(clipSegment(a / a.w, b / b.w, around), {palette.danger, 2});
    const ClippedSegment kept = clipSegment(a, b, lab.clipTwice ? sides : std::span(planes));
    draw(kept, {palette.probe, 3.2});
    for (std::size_t i = 0; i < kept.cuts.size(); ++i) {
        if (kept.cuts[i].point.w <= 0) continue;
        sheet.flat.dot({sheet.pixelOfClip(kept.cuts[i].point), palette.ink, 3});
        sheet.flat.label(
            {sheet.pixelOfClip(kept.cuts[i].point), std::to_string(i + 1), palette.ink, below, Face::regular, 13});
    }
    for (int end = 0; end < 2; ++end) {
        const Vec4& point = end == 0 ? a : b;
        if (point.w >= 0) continue;
        sheet.flat.dot({sheet.pixelOfClip(point), palette.accent, 4.5});
        sheet.flat.label(
            {sheet.pixelOfClip(point), std::string(cornerLetters.at(end)) + ", behind the eye", palette.accent, below});
    }
    markEnds(sheet, sheet.flat, lab.segment, HandleKind::segmentEnd);
}

/// The nine regions of the plane and their four-bit outcodes.
void drawRegions(const ImageSheet& sheet) {
    const Rect& box = sheet.viewport;
    const Vec2 pane = sheet.staging.size.vector();
    const Pen pen{sheet.palette.rule, 1};
    for (const Vec2& corner : {box.min, box.max}) {
        sheet.flat.line({corner.x, 0, 0}, {corner.x, pane.y, 0}, pen);
        sheet.flat.line({0, corner.y, 0}, {pane.x, corner.y, 0}, pen);
    }
    const Notation notation = clipsInEyeSpace(sheet.document) ? Notation{} : sheet.camera.notation;
    for (int cell = 0; cell < 9; ++cell) {
        const Vec2 ndc = Vec2(cell % 3 - 1, cell / 3 - 1) * 1.45;
        const Outcode code = outcodeOf(clipFromGlClip(notation) * Vec4(ndc, 0, 1), clipPlanes(notation.convention));
        std::string bits;
        for (int plane = 0; plane < 6; ++plane) bits += ((code >> plane) & 1U) != 0 ? '1' : '0';
        if (cell != 4)
            sheet.flat.label({sheet.pixelOfClip({ndc, 0, 1}) + Vec3(0, 14 * sheet.staging.scale, 0), bits,
                              sheet.palette.muted, above, Face::mono, 11.5});
    }
}

void drawForeshorteningImage(const ImageSheet& sheet) {
    const Document& document = sheet.document;
    const auto corner = [&](const Vec2& uv) { return sheet.pixelOfWorld(quadPoint(document, uv)); };
    for (const Vec2& uv : {Vec2(0, 0), Vec2(1, 0), Vec2(0, 1), Vec2(1, 1)})
        if ((sheet.view.clipFromView * Vec4(quadPoint(document, uv), 1)).w <= 0) return;
    // The same image twice, slid apart.
    const Vec3 apart{0.25 * sheet.viewport.width(), 0, 0};
    drawChequers(sheet.flat, sheet.palette, [&](const Vec2& uv) { return corner(uv) - apart; });
    drawChequers(sheet.flat, sheet.palette, [&](const Vec2& uv) {
        const Vec3 bend = uv.x >= uv.y ? corner({1, 0}) : corner({0, 1});
        return corner({0, 0}) + (bend - corner({0, 0})) * std::max(uv.x, uv.y) +
               (corner({1, 1}) - bend) * std::min(uv.x, uv.y) + apart;
    });
    const Vec3 a = corner({0.5, 0});
    const Vec3 b = corner({0.5, 1});
    sheet.flat.label({b - apart, "perspective-correct", sheet.palette.accent, above, Face::bold, 13});
    sheet.flat.label({b + apart, "screen-linear", sheet.palette.accent, above, Face::bold, 13});
    sheet.flat.line(a, b, {sheet.palette.probe, 2.4});
    sheet.flat.dot({corner({0.5, 0.5}), sheet.palette.probe, 5});
    sheet.flat.label({corner({0.5, 0.5}), "M", sheet.palette.probe, rightOf});
    sheet.flat.dot({(a + b) / 2.0, sheet.palette.ink, 4});
    sheet.flat.label({(a + b) / 2.0, "S", sheet.palette.ink, rightOf});
    markEnds(sheet, sheet.flat, document.clipping.receding, HandleKind::recedingEnd);
}

} // namespace

void drawClippingLab(const Stagehand& hand) {
    const Document& document = hand.document;
    const ClippingLab& lab = document.clipping;
    const Color color = hand.palette.probe;
    const Mat4 clip = glClipOf(document);
    Sketch sketch = hand.inWorld(hand.moment.sceneOpacity);
    if (lab.page == ClippingPage::segment) {
        const auto& [a, b] = lab.segment;
        const ClippedSegment kept = clipSegment(clip * Vec4(a, 1), clip * Vec4(b, 1), clipPlanes());
        sketch.line(a, b, {color, 1.4, true, Occlusion::ignore});
        if (kept.visible)
            sketch.line(glm::mix(a, b, kept.t[0]), glm::mix(a, b, kept.t[1]), {color, 3.4, false, Occlusion::ignore});
        for (const Cut& cut : kept.cuts) sketch.dot({glm::mix(a, b, cut.t), hand.palette.ink, 3});
        markEnds(hand, sketch, lab.segment, HandleKind::segmentEnd);
    } else if (lab.page == ClippingPage::triangle) {
        const auto kept = clippedTriangle(document);
        sketch.loop(lab.triangle, {color, 1.4, true, Occlusion::ignore});
        sketch.patch(kept, color.faded(0.25));
        sketch.loop(kept, {color, 2.6, false, Occlusion::ignore});
        markEnds(hand, sketch, lab.triangle, HandleKind::triangleCorner);
    } else if (lab.page == ClippingPage::backFaces) {
        drawBackFaces(hand, sketch);
    } else {
        const auto& [a, b] = lab.receding;
        drawChequers(sketch, hand.palette, [&](const Vec2& uv) { return quadPoint(document, uv); });
        sketch.line(a, b, {color, 2.4, false, Occlusion::ignore});
        sketch.dot({(a + b) / 2.0, color, 5});
        sketch.label({(a + b) / 2.0, "M", color});
        const Vec3 underImageMiddle = glm::mix(a, b, screenFraction(0.5, (clip * Vec4(b, 1)).w, (clip * Vec4(a, 1)).w));
        sketch.dot({underImageMiddle, hand.palette.ink, 4});
        sketch.label({underImageMiddle, "S", hand.palette.ink});
        markEnds(hand, sketch, lab.receding, HandleKind::recedingEnd);
    }
    sketch.addTo(hand.view);
}

void drawClippingLab(const ImageSheet& sheet) {
    const ClippingLab& lab = sheet.document.clipping;
    if (lab.page == ClippingPage::foreshortening) drawForeshorteningImage(sheet);
    if (lab.page == ClippingPage::segment) drawSegmentImage(sheet);
    if (lab.page == ClippingPage::triangle) {
        std::vector<Vec3> kept = clippedTriangle(sheet.document);
        for (Vec3& corner : kept) corner = sheet.pixelOfWorld(corner);
        const std::array<Vec4, 4> around{{{1, 0, 0, 4}, {-1, 0, 0, 4}, {0, 1, 0, 4}, {0, -1, 0, 4}}};
        for (std::size_t i = 0; i < 3; ++i) {
            const auto inClip = [&](std::size_t corner) {
                return sheet.view.clipFromView * Vec4(lab.triangle.at(corner % 3), 1);
            };
            if (const auto side = clipSegment(inClip(i), inClip(i + 1), around); side.visible)
                sheet.flat.line(sheet.pixelOfClip(side.ends[0]), sheet.pixelOfClip(side.ends[1]),
                                {sheet.palette.probe.faded(0.7), 1.3, true});
        }
        sheet.flat.patch(kept, sheet.palette.probe.faded(0.25));
        sheet.flat.loop(kept, {sheet.palette.probe, 2.6});
        for (const Vec3& corner : kept) sheet.flat.dot({corner, sheet.palette.ink, 3});
        markEnds(sheet, sheet.flat, lab.triangle, HandleKind::triangleCorner);
    }
    if (lab.page <= ClippingPage::triangle) drawRegions(sheet);
}

} // namespace frusta
