#include "figure/drawing.hpp"
#include "figure/volume_shape.hpp"

namespace frusta {
namespace {

/// More boxes than this would be a blot.
constexpr std::size_t mostBoxesShown = 150;

/// Calls draw(object, pen) for each box: plain, a true hit, or a false positive.
template <class Draw> void forEachExtent(const Staging& staging, Draw draw) {
    const World& world = *staging.world;
    const PickQuery query = pickQueryOf(staging.document);
    const auto candidates = pickByBounds(world, query).hits;
    const auto truths = pickByRay(world, query).hits;
    const auto isIn = [](const std::vector<Hit>& hits, int index) {
        return std::any_of(hits.begin(), hits.end(), [&](const Hit& hit) { return hit.object == index; });
    };
    for (int index = 0; index < std::ssize(world.objects); ++index) {
        const Object& object = world.objects[index];
        if (!object.pickable) continue;
        if (isIn(candidates, index))
            draw(object, isIn(truths, index) ? Pen{staging.palette.view, 2.2} : Pen{staging.palette.danger, 2.2, true});
        else if (world.objects.size() <= mostBoxesShown) draw(object, Pen{staging.palette.muted.faded(0.5), 0.9});
    }
}

void drawRay(const Stagehand& hand, Sketch& sketch, const PickQuery& query) {
    const World& world = *hand.staging.world;
    const Color color = hand.palette.probe;
    const Ray ray = rayOf(query);
    const double end = std::min(ray.reach, 2 * usefulReach(query.camera, world.bounds) / glm::length(ray.direction));
    sketch.line(ray.origin, ray.at(end), {color, 1.8});
    if (isPerspective(query.camera))
        sketch.line(query.camera.lookAt.eye, ray.origin, {color.faded(hand.undivided()), 1.1, true});
    for (const double t : {0.0, 1.0}) sketch.dot({ray.at(t), color, 3.5, true});
    const auto hits = pickByRay(world, query).hits;
    for (const Hit& hit : hits) sketch.dot({hit.surface->point, color, &hit == hits.data() ? 5.5 : 3.0});
    if (hits.empty()) return;
    const Triangle nearest = world.objects[hits[0].object].triangle(hits[0].surface->triangle);
    sketch.loop(nearest, {color, 2, false, Occlusion::ignore});
    sketch.label({hits[0].surface->point, "nearest hit", color});
}

} // namespace

PickQuery pickQueryOf(const Document& document) {
    const PickingLab& lab = document.picking;
    const ImageSize image = document.camera.image;
    const Pixel pixel{std::clamp(lab.pixel.x, 0, image.width - 1), std::clamp(lab.pixel.y, 0, image.height - 1)};
    return {document.camera, pixel, lab.region, true, document.display.cullBackFaces};
}

void drawPickingLab(const Stagehand& hand) {
    const PickQuery query = pickQueryOf(hand.document);
    const PickMethod method = hand.document.picking.method;
    Sketch sketch = hand.inWorld(hand.moment.sceneOpacity);
    if (method == PickMethod::ray || method == PickMethod::hybrid) drawRay(hand, sketch, query);
    if (method == PickMethod::bounds)
        forEachExtent(hand.staging, [&](const Object& object, const Pen& pen) { sketch.box(object.bounds, pen); });
    if (method == PickMethod::color || method == PickMethod::bounds)
        sketch.dot({rayOf(query).origin, hand.palette.probe, 3.5});
    sketch.addTo(hand.view);
    if (method != PickMethod::select && method != PickMethod::hybrid) return;

    Sketch thin = hand.inEye(query.camera, hand.moment.sceneOpacity);
    const VolumeShape shape =
        shapeOfVolume(pickMatrix(query.camera, query.pixel, query.region) * glProjectionMatrix(query.camera),
                      2 * usefulReach(query.camera, hand.staging.world->bounds));
    for (const auto& [from, to] : shape.edges) thin.line(from, to, {hand.palette.accent, 1.3});
    for (const auto& face : shape.faces) thin.patch(face, hand.palette.accent.faded(0.12));
    if (!shape.edges.empty()) thin.label({shape.edges.back()[1], "pick volume", hand.palette.accent, rightOf});
    thin.addTo(hand.view);
}

void drawPickingLab(const ImageSheet& sheet) {
    const PickQuery query = pickQueryOf(sheet.document);
    const PickMethod method = sheet.document.picking.method;
    if (method == PickMethod::bounds) {
        forEachExtent(sheet.staging, [&](const Object& object, const Pen& pen) {
            const Box extent = screenExtent(object.bounds, sheet.view.clipFromView);
            if (extent.empty()) return;
            const Rect rect{sheet.viewport.pixelOfNdc({extent.min.x, extent.max.y}),
                            sheet.viewport.pixelOfNdc({extent.max.x, extent.min.y})};
            sheet.flat.loop(cornersOf(rect), pen);
            if (pen.dashed)
                sheet.flat.label(
                    {{rect.centre().x, rect.min.y, 0}, "false positive", pen.color, above, Face::bold, 12.5});
        });
    }
    const Vec2 pixelSize = sheet.image.size() / query.camera.image.vector();
    const Vec2 cursor = sheet.image.min + (Vec2(query.pixel.x, query.pixel.y) + 0.5) * pixelSize;
    if (method == PickMethod::select || method == PickMethod::hybrid)
        sheet.flat.loop(cornersOf(Rect::around(cursor, pixelSize * (query.region / 2.0))), {sheet.palette.accent, 1.6});
    for (const Pen& pen : {Pen{sheet.palette.paper, 4}, Pen{sheet.palette.probe, 2}})
        for (const Vec2& way : {above, below, leftOf, rightOf})
            sheet.flat.line({cursor + way * (5 * sheet.staging.scale), 0},
                            {cursor + way * (13 * sheet.staging.scale), 0}, pen);
}

} // namespace frusta
