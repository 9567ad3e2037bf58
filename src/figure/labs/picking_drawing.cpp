#include "figure/drawing.hpp"
#include "figure/volume_shape.hpp"

namespace frusta {
namespace {

/// More boxes than this would be a blot.
constexpr std::size_t mostBoxesShown = 150;

/// Calls draw(object, pen) for each box: plain, a true hit, or a false positive.
template <class Draw> void forEachExtent(const PaneInput& input, Draw draw) {
    const World& world = *input.world;
    const PickQuery query = pickQueryOf(input.document);
    const auto candidates = pickByBounds(world, query).hits;
    const auto truths = pickByRay(world, query).hits;
    const auto isIn = [](const std::vector<Hit>& hits, int index) {
        return std::any_of(hits.begin(), hits.end(), [&](const Hit& hit) { return hit.object == index; });
    };
    for (int index = 0; index < std::ssize(world.objects); ++index) {
        const Object& object = world.objects[index];
        if (!object.pickable) continue;
        if (isIn(candidates, index))
            draw(object, isIn(truths, index) ? Pen{input.palette.view, 2.2} : Pen{input.palette.danger, 2.2, true});
        else if (world.objects.size() <= mostBoxesShown) draw(object, Pen{input.palette.muted.faded(0.5), 0.9});
    }
}

void drawRay(const ObserverCanvas& canvas, OverlayBuilder& overlay, const PickQuery& query) {
    const World& world = *canvas.input.world;
    const Color color = canvas.palette.probe;
    const Ray ray = rayOf(query);
    const double end = std::min(ray.reach, 2 * usefulReach(query.camera, world.bounds) / glm::length(ray.direction));
    overlay.line(ray.origin, ray.at(end), {color, 1.8});
    if (isPerspective(query.camera))
        overlay.line(query.camera.lookAt.eye, ray.origin, {color.faded(canvas.undivided()), 1.1, true});
    for (const double t : {0.0, 1.0}) overlay.dot({ray.at(t), color, 3.5, true});
    const auto hits = pickByRay(world, query).hits;
    for (const Hit& hit : hits) overlay.dot({hit.surface->point, color, &hit == hits.data() ? 5.5 : 3.0});
    if (hits.empty()) return;
    const Triangle nearest = world.objects[hits[0].object].triangle(hits[0].surface->triangle);
    overlay.loop(nearest, {color, 2, false, Occlusion::ignore});
    overlay.label({hits[0].surface->point, "nearest hit", color});
}

void drawPickInWorld(const ObserverCanvas& canvas, PickMethod method) {
    const PickQuery query = pickQueryOf(canvas.document);

    OverlayBuilder overlay = canvas.inWorld(canvas.state.sceneOpacity);
    if (method == PickMethod::ray || method == PickMethod::hybrid) drawRay(canvas, overlay, query);
    if (method == PickMethod::bounds)
        forEachExtent(canvas.input, [&](const Object& object, const Pen& pen) { overlay.box(object.bounds, pen); });
    if (method == PickMethod::color || method == PickMethod::bounds)
        overlay.dot({rayOf(query).origin, canvas.palette.probe, 3.5});
    overlay.addTo(canvas.view);
    if (method != PickMethod::select && method != PickMethod::hybrid) return;

    OverlayBuilder thin = canvas.inEye(query.camera, canvas.state.sceneOpacity);
    const VolumeShape shape =
        shapeOfVolume(pickMatrix(query.camera, query.pixel, query.region) * glProjectionMatrix(query.camera),
                      2 * usefulReach(query.camera, canvas.input.world->bounds));
    for (const auto& [from, to] : shape.edges) thin.line(from, to, {canvas.palette.accent, 1.3});
    for (const auto& face : shape.faces) thin.patch(face, canvas.palette.accent.faded(0.12));
    if (!shape.edges.empty()) thin.label({shape.edges.back()[1], "pick volume", canvas.palette.accent, rightOf});
    thin.addTo(canvas.view);
}

void drawPickInImage(const ImageCanvas& canvas, PickMethod method) {
    const PickQuery query = pickQueryOf(canvas.document);

    if (method == PickMethod::bounds) {
        forEachExtent(canvas.input, [&](const Object& object, const Pen& pen) {
            const Box extent = screenExtent(object.bounds, canvas.view.clipFromView);
            if (extent.empty()) return;
            const Rect rect{canvas.viewport.pixelOfNdc({extent.min.x, extent.max.y}),
                            canvas.viewport.pixelOfNdc({extent.max.x, extent.min.y})};
            canvas.flat.loop(cornersOf(rect), pen);
            if (!pen.dashed) return;
            // Away from the middle of the image, where the other objects mostly are.
            const Vec2 way = rect.centre().y < canvas.image.centre().y ? above : below;
            const Vec2 edge = rect.centre() + way * (rect.height() / 2);
            canvas.flat.label({{edge, 0}, "false positive", pen.color, way, Typeface::bold, 12.5});
        });
    }
    const Vec2 pixelSize = canvas.image.size() / query.camera.image.vector();
    const Vec2 cursor = canvas.image.min + (Vec2(query.pixel.x, query.pixel.y) + 0.5) * pixelSize;
    if (method == PickMethod::select || method == PickMethod::hybrid)
        canvas.flat.loop(cornersOf(Rect::around(cursor, pixelSize * (query.region / 2.0))),
                         {canvas.palette.accent, 1.6});
    for (const Pen& pen : {Pen{canvas.palette.paper, 4}, Pen{canvas.palette.probe, 2}})
        for (const Vec2& way : {above, below, leftOf, rightOf})
            canvas.flat.line({cursor + way * (5 * canvas.input.scale), 0},
                             {cursor + way * (13 * canvas.input.scale), 0}, pen);
}

template <PickMethod Method> PageDrawing pickDrawing() {
    return {.probe = ProbeUse::none,
            .inObserver = [](const ObserverCanvas& canvas) { drawPickInWorld(canvas, Method); },
            .inImage = [](const ImageCanvas& canvas) { drawPickInImage(canvas, Method); },
            .clickPixel = [](Document& document, Pixel pixel) { document.picking.pixel = pixel; }};
}

std::optional<BufferView> hiddenBufferView(const Document& document) {
    if (!document.picking.showBuffer) return std::nullopt;
    return BufferView{"the hidden buffer", Color{},
                      document.picking.distinctColors ? Shading::distinctIdentity : Shading::identity};
}

} // namespace

PickQuery pickQueryOf(const Document& document) {
    const PickingLab& lab = document.picking;
    const ImageSize image = document.camera.image;
    const Pixel pixel{std::clamp(lab.pixel.x, 0, image.width - 1), std::clamp(lab.pixel.y, 0, image.height - 1)};
    return {document.camera, pixel, lab.region, true, document.display.cullBackFaces};
}

PageDrawing colorPickDrawing() {
    PageDrawing drawing = pickDrawing<PickMethod::color>();
    drawing.buffer = hiddenBufferView;
    return drawing;
}

PageDrawing rayPickDrawing() { return pickDrawing<PickMethod::ray>(); }
PageDrawing boundsPickDrawing() { return pickDrawing<PickMethod::bounds>(); }
PageDrawing selectPickDrawing() { return pickDrawing<PickMethod::select>(); }
PageDrawing hybridPickDrawing() { return pickDrawing<PickMethod::hybrid>(); }

} // namespace frusta
