#include "support/number_text.hpp"
#include "ui/actions.hpp"
#include "ui/panels/panels.hpp"

namespace frusta {
namespace {

void drawProgress(Gui& gui, Jobs& jobs, Rect row) {
    const auto [label, fraction] = jobs.status().value();
    gui.text(row.cutLeft(std::min(gui.widthOf(label, Font::small) + 12, row.width() / 2)), label, gui.palette.ink,
             Font::small);
    const Rect bar = row.cutLeft(std::min(240.0, row.width() - 64)).inset(0, row.height() / 2 - 3);
    gui.fill(bar, gui.palette.faint, 3);
    gui.fill(Rect::sized(bar.min, {bar.width() * fraction, bar.height()}), gui.palette.accent, 3);
    row.cutLeft(8);
    if (gui.link(row, Align::left, "Cancel", "", true)) jobs.cancel();
}

} // namespace

void drawStatusBar(const PanelContext& context, Actions& actions, Jobs& jobs, Rect bar, bool offersLeave) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    WindowLayout& layout = actions.layout;
    bar = bar.inset(15, 1);
    if (layout.presenting && offersLeave &&
        gui.link(bar, Align::right, "Leave", "Escape or " + actions.host.shortcut("F5")))
        layout.presenting = false;
    if (layout.presenting && !actions.lessons.isOpen()) drawLabMenu(context, layout, bar);
    if (const std::size_t count = modelWarningCount(context.shown.scene);
        count > 0 && !layout.presenting &&
        gui.link(bar, Align::right, counted(count, "warning"), "What is missing from the models, or was passed over",
                 true))
        actions.dialogs.open(warningsDialog(modelWarnings(context.shown.scene)));
    const auto& selection = context.shown.selection;
    const std::string object = !context.frame.highlight.object.empty() ? context.frame.highlight.object
                               : selection ? "Picked: " + context.shown.scene.labelOf(*selection)
                               : actions.host.inBrowser && !layout.presenting && bar.width() > 900
                                   ? "Your files never leave this computer."
                                   : "";
    gui.text(bar.cutRight(std::min(gui.widthOf(object, Font::small) + 16, bar.width() / 3)), object, palette.muted,
             Font::small, Align::right);

    const auto& notice = context.notices.current();
    std::string& said = context.frame.statusText;
    const auto say = [&](std::string text, Color color) { gui.text(bar, said = std::move(text), color, Font::small); };
    if (const auto status = jobs.status()) {
        said = status->label;
        drawProgress(gui, jobs, bar);
    } else if (notice && !notice->isError) {
        say(notice->text, palette.ink);
    } else if (!gui.hint.empty()) {
        say(gui.hint, palette.muted.mixed(palette.ink, 0.4));

    } else if (actions.lessons.isOpen()) {
        say(actions.lessons.lesson().title + (bar.width() > 600 ? ". Page Up and Page Down step through it." : ""),
            palette.muted);
    } else {
        say(bar.width() > 600 ? "Drag any number, or click it to type. F1 lists the keys."
                              : "Drag any number, or tap it to type.",
            palette.muted);
    }
}

} // namespace frusta
