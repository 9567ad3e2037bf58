#include "ui/dialogs.hpp"
#include "ui/panels.hpp"

namespace frusta {

void drawStatusBar(Desk& desk, Rect bar) {
    Gui& gui = desk.gui;
    const Palette& palette = gui.palette;
    bar = bar.inset(15, 1);
    if (desk.presenting && gui.link(bar, Align::right, "Leave", "Escape or F5")) desk.presenting = false;
    if (desk.presenting && !desk.lesson) drawLabMenu(desk, bar);
    const auto& selection = desk.shown.selection;
    const std::string object = !desk.attention.object.empty() ? desk.attention.object
                               : selection                    ? "Picked: " + desk.shown.scene.labelOf(*selection)
                                                              : "";
    gui.text(bar.cutRight(std::min(gui.widthOf(object, Font::small) + 16, bar.width() / 3)), object, palette.muted,
             Font::small, Align::right);

    if (desk.loading || desk.animation) drawProgress(desk, bar);
    else if (desk.notice && !desk.notice->isError) gui.text(bar, desk.notice->text, palette.ink, Font::small);
    else if (!gui.hint.empty()) gui.text(bar, gui.hint, palette.muted.mixed(palette.ink, 0.4), Font::small);
    else if (!desk.settings.welcomed && !desk.presenting) drawWelcome(desk, bar);
    else if (desk.lesson)
        gui.text(bar, desk.lesson->lesson.title + ". Page Up and Page Down step through it.", palette.muted,
                 Font::small);
    else gui.text(bar, "Drag any number, or click it to type. F1 lists the keys.", palette.muted, Font::small);
}

} // namespace frusta
