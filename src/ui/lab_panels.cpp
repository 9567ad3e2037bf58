#include "ui/lab_panels.hpp"

#include "support/names.hpp"

namespace frusta {

LabPanels::LabPanels()
    : m_panels{pipelinePanel(), projectionPanel(), clippingPanel(), depthPanel(), pickingPanel(), explainPanel()} {}

void LabPanels::draw(Desk& desk, Rect card) {
    const Lab lab = desk.shown.lab;
    desk.gui.clipped(card, [&] {
        desk.gui.scope(nameOf(lab), [&] { m_panels.at(static_cast<std::size_t>(lab))(desk, card.inset(14, 9)); });
    });
}

void tableRow(Gui& gui, Rect row, std::initializer_list<Cell> cells) {
    const double width = row.width();
    for (const Cell& cell : cells)
        gui.text(row.cutLeft(cell.share * width).cutLeft(cell.share * width - 6), cell.text,
                 cell.color.value_or(gui.palette.ink), cell.font);
}

} // namespace frusta
