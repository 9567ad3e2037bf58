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

LabProportions proportionsFor(const Document& document) {
    if (document.lab == Lab::projections) {
        constexpr std::array<LabProportions, 7> pages{{{}, {130, 0.44}, {200}, {200, 0.44}, {232}, {200, 0.46}, {200}}};
        return pages.at(static_cast<std::size_t>(document.projections.page));
    }
    if (document.lab == Lab::clipping && document.clipping.page == ClippingPage::foreshortening) return {180};
    if (document.lab != Lab::pipeline) return {};
    if (document.pipeline.page == PipelinePage::moveWorld) return {212, 0.7};
    if (document.pipeline.page == PipelinePage::twoCameras) return {212};
    return document.pipeline.page == PipelinePage::increment ? LabProportions{232, 0.46} : LabProportions{};
}

void tableRow(Gui& gui, Rect row, std::initializer_list<Cell> cells) {
    const double width = row.width();
    for (const Cell& cell : cells)
        gui.text(row.cutLeft(cell.share * width).cutLeft(cell.share * width - 6), cell.text,
                 cell.color.value_or(gui.palette.ink), cell.font);
}

} // namespace frusta
