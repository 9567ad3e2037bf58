#include "support/names.hpp"
#include "support/utf8.hpp"
#include "ui/files.hpp"
#include "ui/panels/panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void drawVisibilityDot(const PanelContext& context, Rect& row, NodeRef ref, bool hiddenAbove) {
    Gui& gui = context.gui;
    Scene& scene = context.session.document.scene;
    NodeEdit edit = scene.editOf(ref);
    const Rect spot = row.cutRight(22);
    const Interaction use = gui.interact(fmt::format("show {} {}", ref.source, ref.node), spot,
                                         edit.hidden ? "Shows this object." : "Hides this object.");
    const Color color = use.hovered ? gui.palette.accent : hiddenAbove ? gui.palette.rule : gui.palette.faint;
    gui.ring(spot.centre(), 4.5, color);
    if (!edit.hidden) gui.disc(spot.centre(), 4.5, color);
    edit.hidden = !edit.hidden;
    if (use.clicked) scene.setEdit(ref, edit);
}

void drawNodes(const PanelContext& context, Rect& room, const Rect& visible, int sourceIndex) {
    struct Inherited {
        int depth = 0;
        bool hidden = false;
        bool removed = false;
    };
    Gui& gui = context.gui;
    Document& document = context.session.document;
    std::vector<Inherited> states;
    for (const Node& node : document.scene.sources[sourceIndex].model->nodes) {
        const NodeRef ref{sourceIndex, static_cast<int>(states.size())};
        const NodeEdit edit = document.scene.editOf(ref);
        const Inherited above = node.parent == noParent ? Inherited{-1} : states[node.parent];
        const Inherited own =
            states.emplace_back(Inherited{above.depth + 1, above.hidden || edit.hidden, above.removed || edit.removed});
        if (own.removed) continue;
        Rect row = room.cutTop(22);
        if (row.within(visible).empty()) continue;
        const bool selected = document.selection == ref;
        if (selected) gui.fill(row.inset(-4, 0), gui.palette.wash(gui.palette.accent, 0.13), 5);
        drawVisibilityDot(context, row, ref, above.hidden);
        const Interaction use =
            gui.interact(fmt::format("node {} {}", ref.source, ref.node), row, "Selects " + node.name + ".");
        if (use.clicked) document.selection = selected ? std::nullopt : std::optional(ref);
        row.cutLeft(std::min(own.depth, 8) * 13.0);
        gui.text(row, node.name,
                 own.hidden                ? gui.palette.faint
                 : selected || use.hovered ? gui.palette.accent
                                           : gui.palette.ink);
    }
}

void drawUpAxis(const PanelContext& context, Rect& room, int sourceIndex) {
    Gui& gui = context.gui;
    const Source& source = context.session.document.scene.sources[sourceIndex];
    Rect row = cutRow(room);
    std::optional<UpAxis> chosen;
    gui.menu(row, Align::right, fmt::format("up axis {}", sourceIndex), fmt::format("{} up", nameOf(source.up)),
             {Font::small, gui.palette.accent, true, "The model's axis that is turned onto the world's +y."}, [&] {
                 for (const UpAxis axis : allOf<UpAxis>())
                     if (gui.item(fmt::format("{} is up", nameOf(axis)), {.checked = axis == source.up})) chosen = axis;
             });
    gui.text(row, printable(Path(source.name).filename().string()), gui.palette.muted, Font::small);
    if (!chosen) return;
    context.session.document.scene.sources[sourceIndex].up = *chosen;
    context.session.fitCamera();
}

} // namespace

void drawSelection(const PanelContext& context, Rect& room) {
    Gui& gui = context.gui;
    Document& document = context.session.document;
    const NodeRef ref = document.selection.value();
    room.cutTop(7);
    Rect row = cutRow(room, 22);
    row.max.x += 5;
    const bool removes =
        gui.link(row, Align::right, "Remove", "Takes the object out of the scene. Undo brings it back.");
    gui.text(row, document.scene.node(ref).name, gui.palette.accent, Font::title);

    NodeEdit edit = document.scene.editOf(ref);
    Placement placement = document.scene.placement(ref);
    bool moved = vectorRow(gui, room, "position", placement.position, context.lengthStyle(),
                           "where the object's origin is, in its parent's coordinates.")
                     .changed;
    moved |= vectorRow(gui, room, "rotation", placement.rotation, {0.5, 0, "°", -1e6, 1e6},
                       "the turn about this axis; z acts first, then x, then y.")
                 .changed;
    moved |= vectorRow(gui, room, "scale", placement.scale, {.least = -1e6, .most = 1e6, .proportional = true},
                       "the stretch along this axis; a negative one mirrors.")
                 .changed;
    if (moved) edit.placement = placement;
    row = cutRow(room);
    bool pickable = !edit.unpickable;
    gui.toggle(row, Align::left, "Pickable", pickable, "Clicks pass through an object that is not.");
    edit.unpickable = !pickable;
    if (const int parent = document.scene.node(ref).parent;
        parent != noParent && gui.link(row, Align::right, "Parent", "Selects the node above this one."))
        document.selection = NodeRef{ref.source, parent};
    if (edit.placement && gui.link(row, Align::right, "Put back", "Returns the object to where its model has it."))
        edit.placement.reset();
    document.scene.setEdit(ref, edit);
    if (removes) removeNode(document, ref);
}

void drawOutline(const PanelContext& context, WindowLayout& layout, Files& files, Rect card) {
    Rect room = card.inset(13, 10);
    Gui& gui = context.gui;
    Document& document = context.session.document;
    Rect row = heading(gui, room, "Objects", gui.palette.ink);
    if (gui.link(row, Align::right, "Camera", "Back to the camera's numbers.")) layout.showOutline = false;
    gui.menu(row, Align::right, "Add", "Add", {Font::small, gui.palette.accent}, [&] {
        for (const Shape shape : allOf<Shape>()) {
            if (!gui.item(nameOf(shape))) continue;
            Document grown = context.session.valid();
            addShape(grown, shape);
            document = grown;
        }
        gui.separator();
        if (gui.item("A model from a file…")) files.askToOpen(Files::Opening::add);
    });
    if (document.selection) {
        gui.scroll("selection", room.cutBottom(140),
                   [&](Rect& below, const Rect& /*visible*/) { drawSelection(context, below); });
    }
    gui.scroll("outline", room, [&](Rect& list, const Rect& visible) {
        for (int source = 0; source < std::ssize(document.scene.sources); ++source) {
            if (document.scene.sources[source].kind == SourceKind::file) drawUpAxis(context, list, source);
            drawNodes(context, list, visible, source);
        }
        list.cutTop(rowGap);
    });
}

} // namespace frusta
