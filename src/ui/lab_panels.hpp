// The panel under the panes: one lab at a time. A new lab is a file in labs/ and a row in lab_panels.cpp.
#pragma once

#include "ui/panels.hpp"

namespace frusta {

/// A lab's settings live in the Document. Its panel holds only caches.
using LabPanel = std::function<void(Desk&, Rect)>;
LabPanel pipelinePanel();
LabPanel projectionPanel();
LabPanel clippingPanel();
LabPanel depthPanel();
LabPanel pickingPanel();
LabPanel explainPanel();

/// What the page on show asks of the window's layout.
struct LabProportions {
    double height = 272;
    double observerShare = 0.55; ///< of the two panes' width
};
LabProportions proportionsFor(const Document& document);

class LabPanels {
public:
    LabPanels();
    void draw(Desk& desk, Rect card);

private:
    std::array<LabPanel, namesOf(Lab{}).size()> m_panels;
};

/// Cuts the row of a lab's pages off the bottom, where it stays put as pages of other heights come and go. Returns what
/// the tabs leave of that row.
template <class Page> Rect pageTabs(Gui& gui, Rect& room, std::initializer_list<std::string_view> titles, Page& page) {
    Rect row = room.cutBottom(24);
    room.cutBottom(7);
    if (const auto chosen = gui.tabs(row, titles, static_cast<int>(page), Font::small))
        page = static_cast<Page>(*chosen);
    return row;
}

/// One line of a table, in columns of these shares of the width.
struct Cell {
    std::string text;
    double share;
    std::optional<Color> color{};
    Font font = Font::monoSmall;
};
void tableRow(Gui& gui, Rect row, std::initializer_list<Cell> cells);

struct MatrixLook {
    std::string_view name;
    Color color;
    std::optional<Mat4> nudged{}; ///< entries that differ from this are marked
    std::optional<int> row{};     ///< a row to mark
    std::function<void(const Mat4&)> edit{};
};
void drawMatrix(Desk& desk, Rect rect, const Mat4& matrix, const MatrixLook& look);
/// With its name above, and a link to copy it. Returns what is left of that row.
Rect drawTitledMatrix(Desk& desk, Rect rect, const Mat4& matrix, const MatrixLook& look);
void drawSymbols(Desk& desk, Rect rect, std::string_view symbols, Color color);

// The pipeline lab's parts.
void drawTimeline(Desk& desk, Rect rect);
void drawMatricesPage(Desk& desk, Rect body);
void drawProductsPage(Desk& desk, Rect body);
void drawBackwardsPage(Desk& desk, Rect body);
void drawMoveWorldPage(Desk& desk, Rect body);
void drawTwoCamerasPage(Desk& desk, Rect body);
void drawIncrementPage(Desk& desk, Rect body);
/// The steps, planes and model-chain pages.
void drawStepsPage(Desk& desk, Rect body);
void openSteps(Desk& desk, Transform transform);
/// Moves the probe to where these coordinates of a space put it, if that is anywhere.
void placeProbe(Desk& desk, const Mat4& spaceFromWorld, const Vec3& coordinates);

// The other labs' larger parts.
LabPanel familyTree();
void drawClipDiagram(Desk& desk, Rect rect, std::span<const Vec4> points, std::span<const Vec4> kept, bool inEyeSpace);

} // namespace frusta
