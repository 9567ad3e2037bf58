#include "ui/dialogs/dialogs.hpp"

#include "support/utf8.hpp"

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

void Dialogs::draw(Gui& gui) {
    if (!isOpen()) return;
    // A dialog may open another as it closes.
    Dialog current = std::exchange(m_current, {});
    if (current(gui) && !isOpen()) m_current = std::move(current);
}

Dialog unsavedDialog(const Path& file, std::function<void()> save, std::function<void()> discard) {
    const std::string name = file.empty() ? "This scene" : printable(file.filename().string());
    return [name, save = std::move(save), discard = std::move(discard)](Gui& gui) {
        bool open = true;
        gui.modal("unsaved", {440, 150}, [&](Rect card) {
            dialogTitle(gui, card, "Save your changes?");
            Rect buttons = card.cutBottom(27);
            gui.paragraph(card, name + " has changes that are not saved.", gui.palette.muted);
            const bool saves = gui.button(buttons, Align::right, "Save", "", true);
            const bool discards = gui.button(buttons, Align::right, "Discard");
            open = !dialogCancelled(gui, buttons) && !saves && !discards;
            if (saves) save();
            if (discards) discard();
        });
        return open;
    };
}

Dialog helpDialog() {
    return [](Gui& gui) {
        bool open = true;
        gui.modal("help", {900, 500}, [&](Rect card) {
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

Dialog stepDialog(std::function<void(LessonStep)> written) {
    return [written = std::move(written), step = LessonStep{}, isNew = true](Gui& gui) mutable {
        bool open = true;
        gui.modal("step", {560, 330}, [&](Rect card) {
            dialogTitle(gui, card, "Add the current state as a lesson step");
            Rect buttons = card.cutBottom(27);
            for (const auto& [label, text, height] :
                 {std::tuple{"title", &step.title, 25.0}, {"text", &step.text, 120.0}, {"try", &step.task, 25.0}}) {
                Rect row = cutRow(card, height);
                gui.text(row.cutLeft(50).cutTop(25), label, gui.palette.muted);
                if (height > 25) gui.textArea(label, row, *text);
                else gui.textField(label, row, *text, std::exchange(isNew, false));
            }
            gui.paragraph(card, "Names in braces, such as {near} or {ndc.z}, show their live values.",
                          gui.palette.muted, Font::small);
            const bool proceeds = gui.button(buttons, Align::right, "Choose the lesson file…", "", true);
            open = !dialogCancelled(gui, buttons) && !proceeds;
            if (proceeds) written(step);
        });
        return open;
    };
}

} // namespace frusta
