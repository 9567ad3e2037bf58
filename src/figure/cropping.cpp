#include "figure/cropping.hpp"

#include "figure/marks.hpp"

namespace frusta {
namespace {

void includeInk(Box& ink, const View& view) {
    const Rect visible = view.visibleArea();
    const auto include = [&](const Mat4& viewFromLocal, const Vec3& point) {
        const Vec4 clip = view.clipFromView * viewFromLocal * Vec4(point, 1);
        if (clip.w > 0)
            return ink.include({glm::clamp(view.area.pixelOfNdc(Vec2(clip) / clip.w), visible.min, visible.max), 0});
        ink.include(Box{{visible.min, 0}, {visible.max, 0}});
    };
    for (const MeshLayer& layer : view.meshes)
        layer.forEachObject([&](int /*index*/, const MeshPtr& mesh, const Mat4& worldFromObject) {
            for (const Vec3& corner : mesh->bounds.corners()) include(layer.viewFromWorld * worldFromObject, corner);
        });
    for (const Overlay& overlay : view.overlays) {
        for (const Patch& patch : overlay.patches)
            for (const Vec3& corner : patch.corners) include(overlay.viewFromLocal, corner);
        for (const Strokes& strokes : overlay.strokes)
            for (const Vec3& end : strokes.ends) include(overlay.viewFromLocal, end);
    }
}

} // namespace

Figure cropped(Figure figure) {
    const Marks marks = placeMarks(figure);
    Box ink;
    for (const View& view : figure.views) includeInk(ink, view);
    for (const PlacedDot& dot : marks.dots)
        ink.include(Box{{dot.centre - dot.radius, 0}, {dot.centre + dot.radius, 0}});
    for (const PlacedLabel& label : marks.labels) ink.include(Box{{label.box.min, 0}, {label.box.max, 0}});
    if (ink.empty()) return figure;
    const Rect kept = Rect{glm::floor(Vec2(ink.min)), glm::ceil(Vec2(ink.max))}
                          .inset(-std::ceil(4 * figure.scale))
                          .within(figure.whole());
    const auto shift = [&](Rect& rect) { rect = {rect.min - kept.min, rect.max - kept.min}; };

    // The labels keep the places that they have now.
    figure.texts = marks.labels;
    for (PlacedLabel& text : figure.texts) shift(text.box);
    for (View& view : figure.views) {
        for (Overlay& overlay : view.overlays) overlay.labels.clear();
        shift(view.area);
        if (view.limit) shift(*view.limit);
    }
    if (figure.image) shift(*figure.image);
    figure.size = {static_cast<int>(kept.width()), static_cast<int>(kept.height())};
    return figure;
}

} // namespace frusta
