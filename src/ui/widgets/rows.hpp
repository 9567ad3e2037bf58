// Rows of labels, numbers and table cells.
#pragma once

#include "ui/widgets/gui.hpp"

namespace frusta {

/// A section's heading. Returns the rest of its row, for links.
Rect heading(Gui& gui, Rect& room, std::string_view title, Color color);
/// Cuts a row off the top, labels it, and returns the rest of the row.
Rect labelledRow(Gui& gui, Rect& room, std::string_view label, double labelWidth = 58);

using VectorCells = std::array<Rect, 3>;
/// Cuts a labelled row of three fields off the top. Numbers that are too long for a third of it get a row each.
VectorCells vectorCells(Gui& gui, Rect& room, std::string_view label, const Vec3& value, const NumberStyle& style,
                        double labelWidth = 58);
/// Three numbers in those cells, with the axes' stripes. They are named "`name` x" and so on.
NumberResult vectorFields(Gui& gui, std::string_view name, const VectorCells& cells, Vec3& value, NumberStyle style,
                          std::string_view about);
/// Both of those, with the name for a label.
NumberResult vectorRow(Gui& gui, Rect& room, std::string_view name, Vec3& value, const NumberStyle& style,
                       std::string_view about, double labelWidth = 58);

/// One line of a table, in columns of these shares of the width.
struct Cell {
    std::string text;
    double share;
    std::optional<Color> color{};
    Font font = Font::monoSmall;
};
void tableRow(Gui& gui, Rect row, std::initializer_list<Cell> cells);

} // namespace frusta
