#include "figure/timeline.hpp"
#include "ui/lab_panels.hpp"

namespace frusta {
namespace {

void drawPipelineTabs(Desk& desk, Rect& room) {
    Gui& gui = desk.gui;
    Document& document = desk.session.document;
    PipelinePage page = std::min(document.pipeline.page, PipelinePage::steps);
    const PipelinePage before = page;
    Rect row =
        pageTabs(gui, room,
                 {"Matrices", "Products", "Backwards", "Camera or world", "Two cameras", "I·C or C·I", "Steps"}, page);
    row.max.x += 8;
    gui.toggle(row, Align::right, "Column-major", document.display.columnMajor,
               "Lays each matrix out as it lies in OpenGL's memory: column after column.");
    gui.toggle(row, Align::right, "Fractions", document.display.fractions,
               "Shows numbers as exact fractions, such as −5/3, wherever they are one.");
    if (page == before) return;
    desk.session.stopTravel();
    if (page == PipelinePage::steps) openSteps(desk, Transform::projection);
    else document.pipeline.page = page;
    desk.shown = desk.session.shown();
}

} // namespace

LabPanel pipelinePanel() {
    return [](Desk& desk, Rect room) {
        drawPipelineTabs(desk, room);
        const PipelinePage page = desk.shown.pipeline.page;
        const bool hasTimeline = page <= PipelinePage::backwards || showsFactors(desk.shown);
        if (hasTimeline) drawTimeline(desk, room.cutTop(88));
        constexpr std::array pages{drawMatricesPage,  drawProductsPage,   drawBackwardsPage,
                                   drawMoveWorldPage, drawTwoCamerasPage, drawIncrementPage,
                                   drawStepsPage,     drawStepsPage,      drawStepsPage};
        pages.at(static_cast<std::size_t>(page))(desk, room);
    };
}

} // namespace frusta
