#include "ui/dialogs/dialogs.hpp"

#include "support/utf8.hpp"

namespace frusta {
namespace {

using KeyHelp = std::vector<std::array<std::string_view, 2>>;

void drawKeys(Gui& gui, const Host& host, Rect& room, std::string_view heading, const KeyHelp& keys) {
    gui.text(room.cutTop(26), heading, gui.palette.accent, Font::bold);
    for (const auto& [key, meaning] : keys) {
        if (host.shortcut(key).empty()) continue;
        Rect row = room.cutTop(std::max(20.0, gui.heightOf(meaning, room.width() - 150, Font::small) - 2));
        gui.text(row.cutLeft(150).cutTop(17), host.shortcut(key), gui.palette.ink, Font::monoSmall);
        gui.paragraph(row, meaning, gui.palette.muted, Font::small);
    }
    room.cutTop(8);
}

void drawMouseHelp(Gui& gui, const Host& host, Rect& room) {
    drawKeys(gui, host, room, "In either pane",
             {{"left drag", "Orbit; in the camera's pane, move the camera"},
              {"right, middle drag", "Pan"},
              {"wheel", "Zoom"},
              {"click", "Select an object; on a vertex, probe it too"},
              {"Shift + click", "Probe the exact point of a surface"},
              {"drag a ring or dot", "Move the eye, the target, near or far"},
              {"F", "Fit the pane under the cursor"},
              {"M", "Maximise that pane, or restore it"},
              {"Delete", "Remove the selected object"}});
    if (host.inBrowser)
        drawKeys(gui, host, room, "Touch",
                 {{"one finger", "Orbit; a tap is a click"}, {"two fingers", "Pan and zoom"}});
    drawKeys(gui, host, room, "Flying (Camera > Fly)",
             {{"W S  A D  R V", "Ahead and back, left and right, up and down"},
              {"arrows, left drag", "Pitch and yaw"},
              {"Q E, Shift + drag", "Roll"}});
    drawKeys(gui, host, room, "Numbers",
             {{"drag", "Change it; with Shift, finely"}, {"click", "Type it: 0.5, 4/3 or inf. Tab goes on"}});
}

void drawKeyHelp(Gui& gui, const Host& host, Rect& room) {
    drawKeys(gui, host, room, "Timeline and lessons",
             {{"Space", "Play or pause"},
              {"← →  or  , .", "The stage before, or the next"},
              {"1 to 6", "Object, world, eye, clip, NDC, window"},
              {"Page Up, Page Down", "The lesson's step before, or the next"},
              {"F5", "Present; Escape leaves"}});
    drawKeys(gui, host, room, "Files and editing",
             {{"Ctrl+O", "Open a model, a scene or a lesson"},
              {"Ctrl+S", "Save the scene"},
              {"Ctrl+Shift+S", "Save it under a new name"},
              {"Ctrl+E", "Export a figure or an animation"},
              {"F12", "Save a screenshot to the current folder"},
              {"Ctrl+Z, Ctrl+Y", "Undo, redo"},
              {"Ctrl+C", "Copy the whole scene"},
              {"Ctrl+V", "Paste a scene, a link, or a matrix to explain"},
              {"Ctrl+R", "Reset the scene"},
              {"Ctrl+plus, minus, 0", "Larger, smaller or normal interface"},
              {"F1", "This page"},
              {"Ctrl+Q", "Quit"}});
}

} // namespace

void dialogTitle(Gui& gui, Rect& card, std::string_view title) {
    gui.text(cutRow(card, 28), title, gui.palette.ink, Font::title);
}

bool dialogCancelled(Gui& gui, Rect& buttons, std::string_view label) {
    return gui.button(buttons, Align::right, label) || gui.keyPressed(GLFW_KEY_ESCAPE);
}

void Dialogs::chooseFiles(FileQuestion question, FilesChosen chosen) {
    if (m_host.chooseFiles) return m_host.chooseFiles(question, std::move(chosen));
    open(fileDialog(std::move(question), [chosen = std::move(chosen)](const Path& path) { chosen({path}); }));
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

Dialog helpDialog(const Host& host) {
    return [&host](Gui& gui) {
        bool open = true;
        gui.modal("help", {900, 540}, [&](Rect card) {
            Rect top = card;
            top = top.cutTop(27);
            open = !dialogCancelled(gui, top, "Close") && !gui.keyPressed(GLFW_KEY_F1);
            dialogTitle(gui, card, "Mouse and keys");
            gui.scroll("keys", card, [&](Rect& room, const Rect& /*visible*/) {
                const bool twoColumns = room.width() > 700;
                Rect left = twoColumns ? room.column(0, 2, 24) : room;
                drawMouseHelp(gui, host, left);
                Rect right = twoColumns ? room.column(1, 2, 24) : left;
                drawKeyHelp(gui, host, right);
                room.min.y = std::max(left.min.y, right.min.y);
            });
        });
        return open;
    };
}

Dialog warningsDialog(std::vector<std::string> warnings) {
    return [warnings = std::move(warnings)](Gui& gui) {
        bool open = true;
        gui.modal("warnings", {600, std::min(76.0 + 46.0 * static_cast<double>(warnings.size()), 440.0)},
                  [&](Rect card) {
                      Rect top = Rect(card).cutTop(27);
                      open = !dialogCancelled(gui, top, "Close");
                      dialogTitle(gui, card, "About the models");
                      gui.scroll("list", card, [&](Rect& room, const Rect& /*visible*/) {
                          for (const std::string& warning : warnings) {
                              gui.paragraph(room, warning, gui.palette.ink);
                              room.cutTop(6);
                          }
                      });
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
