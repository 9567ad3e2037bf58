#include "ui/widgets/rows.hpp"

#include "support/number_text.hpp"

namespace frusta {

Rect heading(Gui& gui, Rect& room, std::string_view title, Color color) {
    Rect row = cutRow(room, 22);
    gui.text(row.cutLeft(std::min(gui.widthOf(title, Font::title) + 6, row.width())), title, color, Font::title);
    row.max.x += 5; // a link's own padding
    return row;
}

Rect labelledRow(Gui& gui, Rect& room, std::string_view label, double labelWidth) {
    Rect row = cutRow(room);
    gui.text(Rect(row.cutLeft(labelWidth)).cutLeft(labelWidth - 3), label, gui.palette.muted);
    return row;
}

VectorCells vectorCells(Gui& gui, Rect& room, std::string_view label, const Vec3& value, const NumberStyle& style,
                        double labelWidth) {
    const Rect row = labelledRow(gui, room, label, labelWidth);
    const VectorCells beside{row.column(0, 3, 3), row.column(1, 3, 3), row.column(2, 3, 3)};
    // Moving the fields in the middle of a drag would take them from under the cursor.
    if (gui.steadyChoice(label, gui.fits(beside[0], value.x, style) && gui.fits(beside[1], value.y, style) &&
                                    gui.fits(beside[2], value.z, style)))
        return beside;
    return {row, labelledRow(gui, room, "", labelWidth), labelledRow(gui, room, "", labelWidth)};
}

NumberResult vectorFields(Gui& gui, std::string_view name, const VectorCells& cells, Vec3& value, NumberStyle style,
                          std::string_view about) {
    NumberResult any;
    for (int axis = 0; axis < 3; ++axis) {
        style.stripe = gui.palette.axes.at(axis);
        const std::string own = std::string(name) + " " + "xyz"[axis];
        const NumberResult result =
            gui.number(own, cells.at(axis), value[axis], style, own + ": " + std::string(about));
        any = {any.changed || result.changed, any.hovered || result.hovered};
    }
    return any;
}

NumberResult vectorRow(Gui& gui, Rect& room, std::string_view name, Vec3& value, const NumberStyle& style,
                       std::string_view about, double labelWidth) {
    return vectorFields(gui, name, vectorCells(gui, room, name, value, style, labelWidth), value, style, about);
}

void tableRow(Gui& gui, Rect row, std::initializer_list<Cell> cells) {
    const double width = row.width();
    for (const Cell& cell : cells)
        gui.text(row.cutLeft(cell.share * width).cutLeft(cell.share * width - 6), cell.text,
                 cell.color.value_or(gui.palette.ink), cell.font);
}

} // namespace frusta
