#include "io/code_text.hpp"
#include "support/names.hpp"
#include "ui/lab_panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void drawBrackets(Gui& gui, const Rect& rect, Color color) {
    for (const auto& [x, inward] : {std::pair{rect.min.x, 6.0}, {rect.max.x, -6.0}}) {
        const auto bar = [&](const Vec2& a, const Vec2& b) { gui.fill({glm::min(a, b), glm::max(a, b)}, color); };
        bar({x, rect.min.y}, {x + inward / 3, rect.max.y});
        bar({x, rect.min.y}, {x + inward, rect.min.y + 2});
        bar({x, rect.max.y - 2}, {x + inward, rect.max.y});
    }
}

} // namespace

void drawMatrix(Desk& desk, Rect rect, const Mat4& matrix, const MatrixLook& look) {
    Gui& gui = desk.gui;
    const bool memoryOrder = desk.shown.display.columnMajor;
    // In memory order it is a list and no longer a matrix, so it has indices for brackets.
    const Rect indices = memoryOrder ? rect.cutLeft(30).inset(0, 3) : Rect{};
    if (!memoryOrder) drawBrackets(gui, rect, look.color);
    const Rect grid = rect.inset(memoryOrder ? 0 : 5, 3);
    for (int line = 0; line < 4; ++line) {
        if (memoryOrder) gui.text(indices.row(line, 4, 1), fmt::format("[{}]", 4 * line), look.color, Font::monoSmall);
        for (int place = 0; place < 4; ++place) {
            const int row = memoryOrder ? place : line;
            const int column = memoryOrder ? line : place;
            const Rect cell = grid.row(line, 4, 1).column(place, 4, 2);
            double value = entry(matrix, row, column);
            const bool depends =
                look.nudged && std::abs(entry(*look.nudged, row, column) - value) > 1e-12 * (std::abs(value) + 1e-2);
            if (depends || look.row == row) gui.fill(cell, gui.palette.wash(look.color, 0.2), 4);
            if (depends) gui.fill({{cell.min.x + 4, cell.max.y - 2}, {cell.max.x - 4, cell.max.y - 0.5}}, look.color);

            const Font font = cell.width() < 56 ? Font::monoSmall : Font::mono;
            const std::string text =
                numberText(desk, value, 3, std::max(static_cast<int>((cell.width() - 8) / gui.widthOf("0", font)), 6));
            const Color ink = text == "0" ? gui.palette.faint : gui.palette.ink;
            const std::string name = fmt::format("{} {}{}", look.name, row, column);
            const std::string about = fmt::format("{}: row {}, column {}; m[{}] in memory; {}.", look.name, row + 1,
                                                  column + 1, 4 * column + row, numberText(desk, value, 9, 16));
            if (!look.edit) {
                gui.touch(name, cell, about);
                gui.text(cell.inset(5, 0), text, ink, font, Align::right);
                continue;
            }
            const NumberStyle style{.step = 0.004 * std::max(std::abs(value), 1.0),
                                    .accent = look.color,
                                    .text = text,
                                    .ink = ink,
                                    .font = font,
                                    .align = Align::right};
            if (!gui.number(name, cell, value, style, about + " Drag it, or click to type.").changed) continue;
            Mat4 edited = matrix;
            entry(edited, row, column) = value;
            look.edit(edited);
        }
    }
}

Rect drawTitledMatrix(Desk& desk, Rect rect, const Mat4& matrix, const MatrixLook& look) {
    Gui& gui = desk.gui;
    Rect row = rect.cutTop(22);
    rect.cutTop(3);
    row.max.x += 5;
    const bool memoryOrder = desk.shown.display.columnMajor;
    gui.scope(look.name, [&] {
        if (gui.link(row, Align::right, "Copy",
                     "Copies the sixteen numbers as they are laid out here, to nine digits."))
            desk.copy(matrixText(matrix, memoryOrder),
                      memoryOrder ? "the matrix in memory order, a column to a line" : "the matrix, a row to a line");
    });
    gui.text(row.cutLeft(std::min(gui.widthOf(look.name, Font::bold) + 2, row.width())), look.name, look.color,
             Font::bold);
    drawMatrix(desk, rect, matrix, look);
    return row;
}

void drawSymbols(Desk& desk, Rect rect, std::string_view symbols, Color color) {
    Gui& gui = desk.gui;
    const bool memoryOrder = desk.shown.display.columnMajor;
    std::array<std::string_view, 16> entries{};
    std::array<double, 4> widths{};
    for (std::size_t read = 0; read < entries.size(); ++read) {
        const std::size_t i = memoryOrder ? read % 4 * 4 + read / 4 : read;
        entries.at(i) = symbols.substr(0, symbols.find(' '));
        symbols.remove_prefix(std::min(entries.at(i).size() + 1, symbols.size()));
        widths.at(i % 4) = std::max(widths.at(i % 4), gui.widthOf(entries.at(i), Font::small) + 12);
    }
    if (!memoryOrder) drawBrackets(gui, rect, color);
    const Rect grid = rect.inset(6, 3);
    const double stretch = grid.width() / (widths[0] + widths[1] + widths[2] + widths[3]);
    for (int row = 0; row < 4; ++row) {
        Rect line = grid.row(row, 4, 1);
        for (int column = 0; column < 4; ++column) {
            const std::string_view text = entries.at(4 * row + column);
            gui.text(line.cutLeft(widths.at(column) * stretch).inset(1, 0), text,
                     text == "0" ? gui.palette.faint : gui.palette.ink, Font::small, Align::centre);
        }
    }
}

} // namespace frusta
