#include "ui/dialogs.hpp"

#include "support/utf8.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

using KeyHelp = std::vector<std::array<std::string_view, 2>>;

void drawKeys(Gui& gui, Rect& room, std::string_view heading, const KeyHelp& keys) {
    gui.text(room.cutTop(26), heading, gui.palette.accent, Font::bold);
    for (const auto& [key, meaning] : keys) {
        Rect row = room.cutTop(20);
        gui.text(row.cutLeft(150), key, gui.palette.ink, Font::monoSmall);
        gui.text(row, meaning, gui.palette.muted, Font::small);
    }
    room.cutTop(8);
}

} // namespace

void dialogTitle(Gui& gui, Rect& card, std::string_view title) {
    gui.text(cutRow(card, 28), title, gui.palette.ink, Font::title);
}

bool dialogCancelled(Gui& gui, Rect& buttons, std::string_view label) {
    return gui.button(buttons, Align::right, label) || gui.keyPressed(GLFW_KEY_ESCAPE);
}

Dialog openDialog(const Desk& desk, bool add) {
    std::vector<std::string> extensions{".obj", ".ply", ".stl", ".gltf", ".glb"};
    if (!add) extensions.insert(extensions.end(), {".toml", ".png"});
    const Path folder = desk.settings.recent.empty() ? Path() : desk.settings.recent.front().parent_path();
    return fileDialog({add ? "Add a model to the scene" : "Open a model, a scene or a lesson", add ? "Add" : "Open",
                       extensions, folder},
                      [add](Desk& owner, const Path& path) { openPaths(owner, {path}, add); });
}

Dialog unsavedDialog(std::function<void(Desk&)> then) {
    return [then = std::move(then)](Desk& desk) {
        bool open = true;
        desk.gui.modal("unsaved", {440, 150}, [&](Rect card) {
            Gui& gui = desk.gui;
            dialogTitle(gui, card, "Save your changes?");
            Rect buttons = card.cutBottom(27);
            gui.paragraph(card,
                          (desk.file.empty() ? "This scene" : printable(desk.file.filename().string())) +
                              " has changes that are not saved.",
                          gui.palette.muted);
            const bool saves = gui.button(buttons, Align::right, "Save", "", true);
            const bool discards = gui.button(buttons, Align::right, "Discard");
            open = !dialogCancelled(gui, buttons) && !saves && !discards;
            if (saves) save(desk, false, then);
            if (discards) then(desk);
        });
        return open;
    };
}

Dialog helpDialog() {
    return [](Desk& desk) {
        bool open = true;
        desk.gui.modal("help", {900, 500}, [&](Rect card) {
            Gui& gui = desk.gui;
            Rect top = card;
            top = top.cutTop(27);
            open = !dialogCancelled(gui, top, "Close") && !gui.keyPressed(GLFW_KEY_F1);
            dialogTitle(gui, card, "Mouse and keys");
            Rect left = card.column(0, 2, 24);
            Rect right = card.column(1, 2, 24);
            drawKeys(gui, left, "In either pane",
                     {{"left drag", "Orbit; in the camera's pane, move the camera"},
                      {"right, middle drag", "Pan"},
                      {"wheel", "Zoom"},
                      {"click", "Select an object; on a vertex, probe it too"},
                      {"Shift + click", "Probe the exact point of a surface"},
                      {"drag a ring or dot", "Move the eye, the target, near or far"},
                      {"F", "Fit the pane under the cursor"},
                      {"M", "Maximise that pane, or restore it"},
                      {"Delete", "Remove the selected object"}});
            drawKeys(gui, left, "Flying (Camera > Fly)",
                     {{"W S  A D  R V", "Ahead and back, left and right, up and down"},
                      {"arrows, left drag", "Pitch and yaw"},
                      {"Q E, Shift + drag", "Roll"}});
            drawKeys(gui, left, "Numbers",
                     {{"drag", "Change it; with Shift, finely"}, {"click", "Type it: 0.5, 4/3 or inf. Tab goes on"}});
            drawKeys(gui, right, "Timeline and lessons",
                     {{"Space", "Play or pause"},
                      {"← →  or  , .", "The stage before, or the next"},
                      {"1 to 6", "Object, world, eye, clip, NDC, window"},
                      {"Page Up, Page Down", "The lesson's step before, or the next"},
                      {"F5", "Present; Escape leaves"}});
            drawKeys(gui, right, "Files and editing",
                     {{"Ctrl+O", "Open a model, a scene or a lesson"},
                      {"Ctrl+S", "Save the scene; with Shift, under a new name"},
                      {"Ctrl+E", "Export a figure or an animation"},
                      {"F12", "Save a screenshot to the current folder"},
                      {"Ctrl+Z, Ctrl+Y", "Undo, redo"},
                      {"Ctrl+C", "Copy the whole scene"},
                      {"Ctrl+V", "Paste a scene, or a matrix to have it explained"},
                      {"Ctrl+R", "Reset the scene"},
                      {"Ctrl+plus, minus, 0", "Larger, smaller or normal interface"},
                      {"F1", "This page"},
                      {"Ctrl+Q", "Quit"}});
        });
        return open;
    };
}

Dialog appendStepDialog() {
    return [step = LessonStep{}, isNew = true](Desk& desk) mutable {
        bool open = true;
        desk.gui.modal("step", {560, 330}, [&](Rect card) {
            Gui& gui = desk.gui;
            dialogTitle(gui, card, "Add the current state as a lesson step");
            Rect buttons = card.cutBottom(27);
            for (const auto& [label, text, height] :
                 {std::tuple{"title", &step.title, 25.0}, {"text", &step.text, 120.0}, {"try", &step.task, 25.0}}) {
                Rect row = cutRow(card, height);
                gui.text(row.cutLeft(50).cutTop(25), label, gui.palette.muted);
                gui.textField(label, row, *text, height > 25, std::exchange(isNew, false));
            }
            gui.paragraph(card, "Names in braces, such as {near} or {ndc.z}, show their live values.",
                          gui.palette.muted, Font::small);
            const bool proceeds = gui.button(buttons, Align::right, "Choose the lesson file…", "", true);
            open = !dialogCancelled(gui, buttons) && !proceeds;
            if (!proceeds) return;
            step.document = desk.session.sound();
            desk.dialog = fileDialog(
                {"Add the step to a lesson, or start a new one", "Add", {".toml"}, "lesson.toml", true, false},
                [step](Desk& owner, const Path& path) {
                    if (!owner.attempt([&] { appendLessonStep(path, step); })) return;
                    owner.settings.remember(path);
                    owner.say("Added a step to " + printable(path.string()));
                });
        });
        return open;
    };
}

void drawProgress(Desk& desk, Rect row) {
    Gui& gui = desk.gui;
    const double fraction = desk.loading ? desk.loading->progress->fraction() : desk.animation->fraction();
    const std::string label = desk.loading ? "Loading " + desk.loading->name : "Exporting the animation";
    gui.text(row.cutLeft(std::min(gui.widthOf(label, Font::small) + 12, 400.0)), label, gui.palette.ink, Font::small);
    const Rect bar = row.cutLeft(240).inset(0, row.height() / 2 - 3);
    gui.fill(bar, gui.palette.faint, 3);
    gui.fill(Rect::sized(bar.min, {bar.width() * fraction, bar.height()}), gui.palette.accent, 3);
    row.cutLeft(8);
    if (!gui.link(row, Align::left, "Cancel", "", true)) return;
    if (desk.loading) desk.loading->progress->cancel();
    else desk.animation.reset();
}

} // namespace frusta
