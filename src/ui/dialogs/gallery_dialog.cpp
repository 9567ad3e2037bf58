// Every diagram as a small picture of the present document.
#include "figure/diagrams/diagram.hpp"
#include "support/names.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/session.hpp"

namespace frusta {
namespace {

constexpr ImageSize thumbnailCanvas{600, 400};
/// A thumbnail leaves out the formula at the foot.
constexpr double thumbnailShare = 0.82;

/// Text would be too small to read, so only the shapes are drawn.
void drawThumbnail(const Gui& gui, const Figure& figure, const Rect& area) {
    const double scale = area.width() / thumbnailCanvas.width;
    const auto at = [&](const Vec3& point) { return area.min + Vec2(point) * scale; };
    for (const Overlay& overlay : figure.views.back().overlays) {
        for (const Patch& patch : overlay.patches) {
            std::vector<Vec2> corners(patch.corners.size());
            std::transform(patch.corners.begin(), patch.corners.end(), corners.begin(), at);
            gui.polygon(corners, patch.color);
        }
        for (const auto& [pen, ends] : overlay.strokes)
            for (std::size_t i = 0; i < ends.size(); i += 2)
                gui.line(at(ends[i]), at(ends[i + 1]), pen.color, std::max(0.5 * pen.width, 0.8));
        for (const Dot& dot : overlay.dots)
            if (!dot.arrowFrom) gui.disc(at(dot.at), 0.5 * dot.radius, dot.color);
    }
}

} // namespace

Dialog galleryDialog(Session& session) {
    return [&session, figures = std::vector<Figure>(), drawnFor = std::optional<PaneInput>()](Gui& gui) mutable {
        PaneInput input{session.valid(), session.world(), gui.palette, thumbnailCanvas};
        input.document.layers.labels = false;
        const auto diagrams = allOf<Diagram>();
        if (std::exchange(drawnFor, input) != input) {
            figures.clear();
            for (const Diagram diagram : std::span(diagrams).subspan(1)) {
                input.document.diagram.shown = diagram;
                figures.push_back(drawDiagram(input).figure);
            }
        }
        bool open = true;
        gui.modal("gallery", {1040, 600}, [&](Rect card) {
            Rect buttons = Rect(card).cutTop(27);
            open = !dialogCancelled(gui, buttons, "Close");
            dialogTitle(gui, card, "Diagrams");
            gui.scroll("list", card, [&](Rect& room, const Rect& /*visible*/) {
                const int columns = std::clamp(static_cast<int>(room.width() / 140), 1, 6);
                const double height =
                    (room.column(0, columns, 8).width() - 8) * thumbnailShare / thumbnailCanvas.aspect() + 32;
                Rect row;
                for (int i = 0; i < std::ssize(figures); ++i) {
                    if (i % columns == 0) row = room.cutTop(height + 8).inset(0, 4);
                    Rect cell = row.column(i % columns, columns, 8);
                    const Diagram diagram = diagrams.at(i + 1);
                    const Interaction use = gui.interact(nameOf(diagram), cell);
                    const bool marked = use.hovered || diagram == session.document.diagram.shown;
                    gui.outline(cell, marked ? gui.palette.accent : gui.palette.rule, 7, marked ? 2 : 1);
                    gui.text(cell.cutBottom(24), diagramTitle(diagram), gui.palette.ink, Font::small, Align::centre);
                    if (!figures[i].offer.empty())
                        gui.text(cell, "needs a change", gui.palette.muted, Font::small, Align::centre);
                    gui.clipped(cell.inset(4), [&] { drawThumbnail(gui, figures[i], cell.inset(4)); });
                    if (!use.clicked) continue;
                    session.document.diagram.shown = diagram;
                    open = false;
                }
            });
        });
        return open;
    };
}

} // namespace frusta
