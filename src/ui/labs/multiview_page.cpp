#include "ui/labs/lab_panels.hpp"

namespace frusta {

PagePanel multiviewPanel(const PageServices& /*services*/) {
    return {[](const PanelContext& context, Rect room, const Rect& /*footer*/) {
        room.cutTop(6);
        context.gui.paragraph(
            room,
            "Three orthographic views at one scale, in third-angle arrangement: the top view above the "
            "front view and the side view to its right, so widths line up "
            "downwards and heights across. Each shows two dimensions true to size and loses the third; the "
            "isometric view beside them shows the shape.",
            context.gui.palette.ink);
        context.gui.paragraph(room, "Click a part in any view to find it in the others.", context.gui.palette.muted);
    }};
}

} // namespace frusta
