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
template <class Place> void drawChequers(OverlayBuilder& overlay, const Palette& palette, Place place) {
    for (const double half : {1.0, -1.0}) {
        for (int index = 0; index < chequers * chequers; ++index) {
            std::vector<Vec4> cell;
            for (const Vec2& uv : chequerCell(index)) cell.emplace_back(uv, 0, 1);
            std::vector<Vec3> corners;
            for (const Vec4& uv : clipPolygon(cell, std::array{Vec4(half, -half, 0, 0)}))
                corners.push_back(place(Vec2(uv)));
            overlay.patch(corners, chequerColor(palette, index));
        }
    }
}

void drawBackFaces(const ObserverCanvas& canvas) {
    OverlayBuilder overlay = canvas.inWorld(canvas.state.sceneOpacity);
    const World& world = *canvas.input.world;
    const Vec4 viewer = viewerOf(glClipOf(canvas.document));
    const auto subject = subjectOf(canvas.document);
    const auto index = subject ? world.find(*subject) : std::nullopt;
    if (world.objects.empty()) return;
    const Object& object = world.objects[index.value_or(0)];
    const std::size_t count = object.mesh->triangleCount();
    for (std::size_t i = 0; i < count; i += count / 60 + 1) {
        const Triangle corners = object.triangle(i);
        const Vec3 centre = (corners[0] + corners[1] + corners[2]) / 3.0;
        const bool front = facing(corners, viewer) > 0;
        const Color color = front ? canvas.palette.view : canvas.palette.danger;
        const Vec3 tip =
            centre + directionOf(glm::cross(corners[1] - corners[0], corners[2] - corners[0])) * (0.9 * canvas.unit);
        overlay.arrow(centre, tip, {color, 1.5, !front});
    }
    overlay.addTo(canvas.view);
}

template <class ViewArea>
void markEnds(const ViewArea& canvas, OverlayBuilder& overlay, std::span<const Vec3> points, HandleKind kind) {
    for (int i = 0; i < std::ssize(points); ++i) {
        Vec3 at = points[i];
        if constexpr (std::is_same_v<ViewArea, ImageCanvas>) {
            if ((canvas.view.clipFromView * Vec4(at, 1)).w <= 0) continue;
            at = canvas.pixelOfWorld(at);
        }
        overlay.dot({at, canvas.palette.probe, 5.5, true});
        overlay.label({at, cornerLetters.at(i), canvas.palette.probe});
        canvas.offer(kind, i, points[i]);
    }
}

void drawSegmentImage(const ImageCanvas& canvas) {
    const ClippingLab& lab = canvas.document.clipping;
    const Palette& palette = canvas.palette;
    const Vec4 a = canvas.view.clipFromView * Vec4(lab.segment[0], 1);
    const Vec4 b = canvas.view.clipFromView * Vec4(lab.segment[1], 1);
    const auto draw = [&](const ClippedSegment& piece, const Pen& pen) {
        if (piece.visible) canvas.flat.line(canvas.pixelOfClip(piece.ends[0]), canvas.pixelOfClip(piece.ends[1]), pen);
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
        canvas.flat.dot({canvas.pixelOfClip(kept.cuts[i].point), palette.ink, 3});
        canvas.flat.label(
            {canvas.pixelOfClip(kept.cuts[i].point), std::to_string(i + 1), palette.ink, below, Typeface::regular, 13});
    }
    for (int end = 0; end < 2; ++end) {
        const Vec4& point = end == 0 ? a : b;
        if (point.w >= 0) continue;
        canvas.flat.dot({canvas.pixelOfClip(point), palette.accent, 4.5});
        canvas.flat.label({canvas.pixelOfClip(point), std::string(cornerLetters.at(end)) + ", behind the eye",
                           palette.accent, below});
    }
    markEnds(canvas, canvas.flat, lab.segment, HandleKind::segmentEnd);
}

/// The nine regions of the plane and their four-bit outcodes.
void drawRegions(const ImageCanvas& canvas) {
    const Rect& box = canvas.viewport;
    const Vec2 pane = canvas.input.size.vector();
    const Pen pen{canvas.palette.rule, 1};
    for (const Vec2& corner : {box.min, box.max}) {
        canvas.flat.line({corner.x, 0, 0}, {corner.x, pane.y, 0}, pen);
        canvas.flat.line({0, corner.y, 0}, {pane.x, corner.y, 0}, pen);
    }
    const Notation notation = clipsInEyeSpace(canvas.document) ? Notation{} : canvas.camera.notation;
    for (int cell = 0; cell < 9; ++cell) {
        const Vec2 ndc = Vec2(cell % 3 - 1, cell / 3 - 1) * 1.45;
        const Outcode code = outcodeOf(clipFromGlClip(notation) * Vec4(ndc, 0, 1), clipPlanes(notation.convention));
        std::string bits;
        for (int plane = 0; plane < 6; ++plane) bits += ((code >> plane) & 1U) != 0 ? '1' : '0';
        if (cell != 4)
            canvas.flat.label({canvas.pixelOfClip({ndc, 0, 1}) + Vec3(0, 14 * canvas.input.scale, 0), bits,
                               canvas.palette.muted, above, Typeface::mono, 11.5});
    }
}

void drawForeshorteningImage(const ImageCanvas& canvas) {
    const Document& document = canvas.document;
    const auto corner = [&](const Vec2& uv) { return canvas.pixelOfWorld(quadPoint(document, uv)); };
    for (const Vec2& uv : {Vec2(0, 0), Vec2(1, 0), Vec2(0, 1), Vec2(1, 1)})
        if ((canvas.view.clipFromView * Vec4(quadPoint(document, uv), 1)).w <= 0) return;
    // The same image twice, slid apart.
    const Vec3 apart{0.25 * canvas.viewport.width(), 0, 0};
    drawChequers(canvas.flat, canvas.palette, [&](const Vec2& uv) { return corner(uv) - apart; });
    drawChequers(canvas.flat, canvas.palette, [&](const Vec2& uv) {
        const Vec3 bend = uv.x >= uv.y ? corner({1, 0}) : corner({0, 1});
        return corner({0, 0}) + (bend - corner({0, 0})) * std::max(uv.x, uv.y) +
               (corner({1, 1}) - bend) * std::min(uv.x, uv.y) + apart;
    });
    const Vec3 a = corner({0.5, 0});
    const Vec3 b = corner({0.5, 1});
    canvas.flat.label({b - apart, "perspective-correct", canvas.palette.accent, above, Typeface::bold, 13});
    canvas.flat.label({b + apart, "screen-linear", canvas.palette.accent, above, Typeface::bold, 13});
    canvas.flat.line(a, b, {canvas.palette.probe, 2.4});
    canvas.flat.dot({corner({0.5, 0.5}), canvas.palette.probe, 5});
    canvas.flat.label({corner({0.5, 0.5}), "M", canvas.palette.probe, rightOf});
    canvas.flat.dot({(a + b) / 2.0, canvas.palette.ink, 4});
    canvas.flat.label({(a + b) / 2.0, "S", canvas.palette.ink, rightOf});
    markEnds(canvas, canvas.flat, document.clipping.receding, HandleKind::recedingEnd);
}

void drawSegment(const ObserverCanvas& canvas) {
    const Color color = canvas.palette.probe;
    const Mat4 clip = glClipOf(canvas.document);
    const auto& [a, b] = canvas.document.clipping.segment;
    const ClippedSegment kept = clipSegment(clip * Vec4(a, 1), clip * Vec4(b, 1), clipPlanes());
    OverlayBuilder overlay = canvas.inWorld(canvas.state.sceneOpacity);
    overlay.line(a, b, {color, 1.4, true, Occlusion::ignore});
    if (kept.visible)
        overlay.line(glm::mix(a, b, kept.t[0]), glm::mix(a, b, kept.t[1]), {color, 3.4, false, Occlusion::ignore});
    for (const Cut& cut : kept.cuts) overlay.dot({glm::mix(a, b, cut.t), canvas.palette.ink, 3});
    markEnds(canvas, overlay, canvas.document.clipping.segment, HandleKind::segmentEnd);
    overlay.addTo(canvas.view);
}

std::vector<Vec3> segmentEnds(const Document& document, const World& /*world*/) {
    return {document.clipping.segment.begin(), document.clipping.segment.end()};
}

void drawTriangle(const ObserverCanvas& canvas) {
    const Color color = canvas.palette.probe;
    const auto kept = clippedTriangle(canvas.document);
    OverlayBuilder overlay = canvas.inWorld(canvas.state.sceneOpacity);
    overlay.loop(canvas.document.clipping.triangle, {color, 1.4, true, Occlusion::ignore});
    overlay.patch(kept, color.faded(0.25));
    overlay.loop(kept, {color, 2.6, false, Occlusion::ignore});
    markEnds(canvas, overlay, canvas.document.clipping.triangle, HandleKind::triangleCorner);
    overlay.addTo(canvas.view);
}

void drawRecedingQuad(const ObserverCanvas& canvas) {
    const Document& document = canvas.document;
    const Color color = canvas.palette.probe;
    const Mat4 clip = glClipOf(document);
    const auto& [a, b] = document.clipping.receding;
    OverlayBuilder overlay = canvas.inWorld(canvas.state.sceneOpacity);
    drawChequers(overlay, canvas.palette, [&](const Vec2& uv) { return quadPoint(document, uv); });
    overlay.line(a, b, {color, 2.4, false, Occlusion::ignore});
    overlay.dot({(a + b) / 2.0, color, 5});
    overlay.label({(a + b) / 2.0, "M", color});
    // With the two w swapped, the formula runs from the screen back into space.
    const Vec3 underImageMiddle =
        glm::mix(a, b, screenFraction(0.5, (clip * Vec4(b, 1)).w, (clip * Vec4(a, 1)).w).value());
    overlay.dot({underImageMiddle, canvas.palette.ink, 4});
    overlay.label({underImageMiddle, "S", canvas.palette.ink});
    markEnds(canvas, overlay, document.clipping.receding, HandleKind::recedingEnd);
    overlay.addTo(canvas.view);
}

void drawTriangleImage(const ImageCanvas& canvas) {
    const ClippingLab& lab = canvas.document.clipping;
    std::vector<Vec3> kept = clippedTriangle(canvas.document);
    for (Vec3& corner : kept) corner = canvas.pixelOfWorld(corner);
    const std::array<Vec4, 4> around{{{1, 0, 0, 4}, {-1, 0, 0, 4}, {0, 1, 0, 4}, {0, -1, 0, 4}}};
    for (std::size_t i = 0; i < 3; ++i) {
        const auto inClip = [&](std::size_t corner) {
            return canvas.view.clipFromView * Vec4(lab.triangle.at(corner % 3), 1);
        };
        if (const auto side = clipSegment(inClip(i), inClip(i + 1), around); side.visible)
            canvas.flat.line(canvas.pixelOfClip(side.ends[0]), canvas.pixelOfClip(side.ends[1]),
                             {canvas.palette.probe.faded(0.7), 1.3, true});
    }
    canvas.flat.patch(kept, canvas.palette.probe.faded(0.25));
    canvas.flat.loop(kept, {canvas.palette.probe, 2.6});
    for (const Vec3& corner : kept) canvas.flat.dot({corner, canvas.palette.ink, 3});
    markEnds(canvas, canvas.flat, lab.triangle, HandleKind::triangleCorner);
    drawRegions(canvas);
}

double zoomForRegions(const Document& /*document*/) { return 0.58; }

} // namespace

PageDrawing segmentDrawing() {
    return {.probe = ProbeUse::none,
            .palesScene = true,
            .inObserver = drawSegment,
            .framedPoints = segmentEnds,
            .inImage =
                [](const ImageCanvas& canvas) {
                    drawSegmentImage(canvas);
                    drawRegions(canvas);
                },
            .imageZoom = zoomForRegions};
}

PageDrawing triangleDrawing() {
    return {.probe = ProbeUse::none,
            .palesScene = true,
            .inObserver = drawTriangle,
            .inImage = drawTriangleImage,
            .imageZoom = zoomForRegions};
}

PageDrawing backFacesDrawing() { return {.probe = ProbeUse::none, .inObserver = drawBackFaces}; }

PageDrawing foreshorteningDrawing() {
    return {.probe = ProbeUse::none,
            .palesScene = true,
            .inObserver = drawRecedingQuad,
            .inImage = drawForeshorteningImage};
}

} // namespace frusta
