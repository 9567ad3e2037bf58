#include "ui/labs/diagram_inset.hpp"

namespace frusta {

void DiagramInset::draw(const PanelContext& context, const Rect& area) {
    Gui& gui = context.gui;
    const Rect pixels = gui.pixelsOf(area);
    if (area.width() < 80 || area.height() < 80) return;
    PaneInput input{context.shown,
                    context.session.world(),
                    gui.palette,
                    {static_cast<int>(pixels.width()), static_cast<int>(pixels.height())},
                    0.85 * gui.scale()};
    input.document.diagram.shown = m_diagram;
    input.document.layers = {};
    input.isInset = true;
    m_picture.update(m_renderer, context.frame, std::move(input), observerFigure);
    gui.image(area, m_picture.picture().texture());
    Diagram& shown = context.session.document.diagram.shown;
    const bool isLarge = shown == m_diagram;
    if (gui.interact("inset", area,
                     isLarge ? "Click for the 3D view again." : "Click to see this diagram large, with its formula.")
            .clicked)
        shown = isLarge ? Diagram::none : m_diagram;
}

} // namespace frusta
