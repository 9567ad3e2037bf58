#include "ui/labs/projection_parts.hpp"

namespace frusta {

void drawProjectorsSwitch(const PanelContext& context, Rect& footer) {
    footer.max.x += 8;
    context.gui.toggle(footer, Align::right, "Projectors", context.session.document.projections.projectors,
                       "Draws lines from the selected object's vertices to the plane.");
}

PagePanel projectionPage(Needs needs, std::function<void(const PanelContext&, Rect body)> draw) {
    return {[needs, draw = std::move(draw)](const PanelContext& context, Rect body, Rect footer) {
        Gui& gui = context.gui;
        drawProjectorsSwitch(context, footer);
        const auto suits = [&](const Camera& camera) {
            const auto volume = volumeOf(camera);
            return volume && (volume->perspective || needs == Needs::volume);
        };
        if (suits(context.session.valid().camera) && suits(context.shown.camera)) return draw(context, body);
        gui.paragraph(body, "This page needs a perspective camera.", gui.palette.muted);
        Rect buttons = cutRow(body, 26);
        if (gui.button(buttons, Align::left, "Switch to perspective", "", true))
            context.session.moveTo(describedAs(LensKind::fov, context.session.valid().camera));
    }};
}

Rect controlsOf(Rect& room) {
    room.cutTop(6);
    const Rect controls = room.cutLeft(0.32 * room.width());
    room.cutLeft(32);
    return controls;
}

} // namespace frusta
