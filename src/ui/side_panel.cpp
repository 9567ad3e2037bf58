#include "io/code_text.hpp"
#include "support/number_text.hpp"
#include "ui/panels.hpp"

namespace frusta {
namespace {

void drawCode(Desk& desk, Rect& room) {
    Gui& gui = desk.gui;
    constexpr auto titles = std::to_array<std::string_view>({"GLM", "Classic GL", "GLSL", "numpy", "LaTeX"});
    CodeFormat& format = desk.session.document.display.code;
    room.cutTop(7);
    Rect row = heading(gui, room, "As code", gui.palette.ink);
    gui.scope("code", [&] {
        if (gui.link(row, Align::right, "Copy",
                     "Copies complete code for the matrices on display, with all their digits."))
            desk.copy(codeOf(format, desk.session.sound()), "the code");
        gui.menu(row, Align::right, "language", titles.at(static_cast<std::size_t>(format)),
                 {Font::small, gui.palette.accent}, [&] {
                     for (std::size_t i = 0; i < titles.size(); ++i)
                         if (gui.item(titles.at(i), {.checked = static_cast<CodeFormat>(i) == format}))
                             format = static_cast<CodeFormat>(i);
                 });
    });
    std::vector<std::pair<std::string, Color>> lines;
    for (const Statement& statement : statementsFor(format, desk.shown.camera, true)) {
        // Commas inside brackets are kept from breaking a line, where that leaves the line short enough.
        std::string code = replaced(replaced(statement.code, "\n    ", "\n "), "(vec3", "( vec3");
        code = replaced(code, "(radians", "( radians");
        for (std::size_t open = code.find("vec3("); open != std::string::npos; open = code.find("vec3(", open + 1)) {
            const std::size_t length = code.find(')', open) - open;
            if (length < 30) code.replace(open, length, replaced(code.substr(open, length), " ", "\xC2\xA0"));
        }
        for (const std::string& line : gui.wrap(code, room.width() - 14, Font::monoSmall, "  "))
            lines.emplace_back(replaced(line, "( ", "("), gui.palette.of(statement.transform));
    }
    Rect box = cutRow(room, 17 * static_cast<double>(lines.size()) + 12);
    gui.fill(box, gui.palette.wash(gui.palette.field, 0.7), 6);
    box = box.inset(7, 6);
    for (const auto& [line, color] : lines) gui.text(box.cutTop(17), line, color, Font::monoSmall);
    if (desk.shown.camera.notation.convention == Convention::direct3d)
        gui.paragraph(room,
                      "lookAtLH with the same arguments assumes a left-handed world, and would mirror the picture.",
                      gui.palette.muted, Font::small);
}

} // namespace

void drawSidePanel(Desk& desk, Rect card) {
    Gui& gui = desk.gui;
    const Rect area = card.inset(13, 10);
    if (desk.showOutline && !desk.presenting) return drawOutline(desk, area);
    gui.scroll("side", area, [&](Rect& room, const Rect& visible) {
        if (desk.lesson) drawLessonCard(desk, room);
        Rect row = heading(gui, room, "Camera", gui.palette.view);
        if (!desk.presenting &&
            gui.link(row, Align::right, "Objects", "Lists the scene's objects, to select, hide or remove."))
            desk.showOutline = true;
        drawCameraRows(desk, room, std::nullopt, visible.height() > 690);
        if (desk.session.document.selection) drawSelection(desk, room);
        if (!desk.presenting) drawCode(desk, room);
    });
}

} // namespace frusta
