#include "ui/labs/clip_diagram.hpp"

namespace frusta {

void drawClipDiagram(const PanelContext& context, Rect rect, std::span<const Vec4> points, std::span<const Vec4> kept,
                     bool inEyeSpace) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    // x across, and up the coordinate that it is compared with: w in clip space, z in the canonical pyramid.
    const auto flat = [&](const Vec4& point) { return Vec2(point.x, inEyeSpace ? point.z : point.w); };
    const auto volume = volumeOf(context.shown.camera);
    const bool hasDepthLines = volume && volume->perspective;
    const double unit = inEyeSpace && hasDepthLines ? volume->zFar : 1;
    const NearFar planes = hasDepthLines ? NearFar{volume->zNear / unit, volume->zFar / unit} : NearFar{1, 1};
    Box extent{{0, 0, 0}, {0, planes.zNear, 0}};
    for (const Vec4& point : points) extent.include(Vec3(flat(point), 0));
    const double reach = std::max({-extent.min.x, extent.max.x, 0.75 * extent.max.y}) * 1.15;
    const Vec2 span{std::min(extent.min.y, -0.12 * extent.max.y) * 1.25, extent.max.y * 1.25};
    const double scale = std::min(rect.width() / (2 * reach), rect.height() / (span.y - span.x));
    const auto place = [&](const Vec2& point) {
        return rect.centre() + Vec2(point.x, (span.x + span.y) / 2 - point.y) * scale;
    };
    const double far = rect.width() / scale;

    gui.fill(rect, palette.wash(palette.field, 0.6), 6);
    gui.clipped(rect, [&] {
        const double top = hasDepthLines ? std::min(planes.zFar, far) : far;
        const double bottom = hasDepthLines ? std::min(planes.zNear, far) : 0;
        gui.polygon(
            std::array{place({-top, top}), place({top, top}), place({bottom, bottom}), place({-bottom, bottom})},
            palette.projection.faded(0.13));
        gui.line(place({-far, 0}), place({far, 0}), palette.faint);
        gui.line(place({0, -far}), place({0, far}), palette.faint);
        for (const double side : {-1.0, 1.0}) {
            gui.line(place({0, 0}), place({side * far, far}), palette.projection, 1.6);
            gui.line(place({0, 0}), place({side * far, -far}), palette.projection.faded(0.6), 1, true);
        }
        for (std::size_t i = 0; i + (points.size() == 2 ? 1 : 0) < points.size(); ++i)
            gui.line(place(flat(points[i])), place(flat(points[(i + 1) % points.size()])), palette.probe, 1.2, true);
        for (std::size_t i = 0; i < kept.size(); ++i)
            gui.line(place(flat(kept[i])), place(flat(kept[(i + 1) % kept.size()])), palette.probe, 3);
        if (const ClippingLab& lab = context.shown.clipping; lab.clipTwice && points.size() == 2 && !inEyeSpace)
            gui.line(place(-flat(points[0])), place(-flat(points[1])), palette.accent, 1.6, true);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Vec2 at = place(flat(points[i]));
            if (!isFinite(at)) continue;
            gui.disc(at, 4, palette.probe);
            gui.text(Rect::around(at + Vec2(0, -12), {10, 8}), std::string(1, "ABC"[i]), palette.probe, Font::bold,
                     Align::centre);
        }
        const char* upwards = inEyeSpace ? "z" : "w";
        Rect corners = rect.inset(7, 4);
        const Rect top20 = corners.cutTop(16);
        gui.text(top20, std::string("x = −") + upwards, palette.projection, Font::small);
        gui.text(top20, std::string("x = ") + upwards, palette.projection, Font::small, Align::right);
        gui.text(Rect::sized({rect.centre().x + 5, top20.min.y}, {20, 16}), upwards, palette.muted, Font::small);
        if (const Vec2 origin = place({0, 0}); isFinite(origin))
            gui.text(Rect::sized({rect.max.x - 15, origin.y - 17}, {12, 16}), "x", palette.muted, Font::small);
    });
}

} // namespace frusta
