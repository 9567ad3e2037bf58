#include "ui/actions.hpp"
#include "ui/panels/panels.hpp"

namespace frusta {
namespace {

void drawProgress(Gui& gui, Jobs& jobs, Rect row) {
    const auto [label, fraction] = jobs.status().value();
    gui.text(row.cutLeft(std::min(gui.widthOf(label, Font::small) + 12, 400.0)), label, gui.palette.ink, Font::small);
    const Rect bar = row.cutLeft(240).inset(0, row.height() / 2 - 3);
    gui.fill(bar, gui.palette.faint, 3);
    gui.fill(Rect::sized(bar.min, {bar.width() * fraction, bar.height()}), gui.palette.accent, 3);
    row.cutLeft(8);
    if (gui.link(row, Align::left, "Cancel", "", true)) jobs.cancel();
}

void drawWelcome(Gui& gui, Actions& actions, Rect row) {
    gui.text(row.cutLeft(gui.widthOf("New here?", Font::small) + 6), "New here?", gui.palette.ink, Font::small);
    if (gui.link(row, Align::left, "Start the first lesson", "", true))
        actions.files.openLesson(builtinLessons().front().name);
    if (gui.link(row, Align::left, "No, thanks", "")) actions.settings.welcomed = true;
}

} // namespace

void drawStatusBar(const PanelContext& context, Actions& actions, Jobs& jobs, Rect bar) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    WindowLayout& layout = actions.layout;
    bar = bar.inset(15, 1);
    if (layout.presenting && gui.link(bar, Align::right, "Leave", "Escape or F5")) layout.presenting = false;
    if (layout.presenting && !actions.lessons.isOpen()) drawLabMenu(context, layout, bar);
    const auto& selection = context.shown.selection;
    const std::string object = !context.frame.highlight.object.empty() ? context.frame.highlight.object
                               : selection ? "Picked: " + context.shown.scene.labelOf(*selection)
                                           : "";
    gui.text(bar.cutRight(std::min(gui.widthOf(object, Font::small) + 16, bar.width() / 3)), object, palette.muted,
             Font::small, Align::right);

    const auto& notice = context.notices.current();
    if (jobs.status()) drawProgress(gui, jobs, bar);
    else if (notice && !notice->isError) gui.text(bar, notice->text, palette.ink, Font::small);
    else if (!gui.hint.empty()) gui.text(bar, gui.hint, palette.muted.mixed(palette.ink, 0.4), Font::small);
    else if (!actions.settings.welcomed && !layout.presenting) drawWelcome(gui, actions, bar);
    else if (actions.lessons.isOpen())
        gui.text(bar, actions.lessons.lesson().title + ". Page Up and Page Down step through it.", palette.muted,
                 Font::small);
    else gui.text(bar, "Drag any number, or click it to type. F1 lists the keys.", palette.muted, Font::small);
}

} // namespace frusta
