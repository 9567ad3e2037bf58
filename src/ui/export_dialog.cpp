#include "io/code_text.hpp"
#include "io/svg.hpp"
#include "support/utf8.hpp"
#include "ui/dialogs.hpp"
#include "ui/panels.hpp"

namespace frusta {
namespace {

Figure figureOf(const ExportPlan& plan, Document document, const WorldPtr& world) {
    document.display.style = plan.style;
    document.display.dashHidden = plan.dashHidden;
    ExportOptions chosen = plan.options;
    if (plan.transparentPaper) chosen.background = transparent;
    return exportedFigure(document, world, chosen);
}

/// The last export's choices, as far as they still fit; or, the first time, the window's style.
ExportPlan startingPlan(const Desk& desk) {
    const Display& display = desk.shown.display;
    ExportPlan plan = desk.lastExport.value_or(ExportPlan{.style = display.style, .dashHidden = display.dashHidden});
    if (plan.animation == Animation::lesson && !desk.lesson) plan.animation = Animation::timeline;
    ImageSize& size = plan.options.size;
    if (plan.options.subject == Subject::image)
        size.height = static_cast<int>(std::lround(size.width / desk.shown.camera.image.aspect()));
    return plan;
}

void runExport(Desk& desk, const ExportPlan& plan, const Path& path) {
    const Document document = desk.session.sound();
    desk.lastExport = plan;
    desk.lastExport->folder = path.parent_path();
    if (plan.animated()) {
        auto frames = plan.animation == Animation::timeline    ? timelineFrames(document)
                      : plan.animation == Animation::dollyZoom ? dollyZoomFrames(document)
                                                               : lessonFrames(desk.lesson.value().lesson);
        desk.animation.emplace(path, std::move(frames),
                               [plan, &renderer = desk.renderer, worlds = WorldCache()](const Frame& frame) mutable {
                                   return renderer.capture(
                                       figureOf(plan, frame.document, worlds.of(frame.document.scene)),
                                       plan.options.samples);
                               });
        return;
    }
    if (plan.format == ExportFormat::latex) writeFile(path, codeOf(CodeFormat::latex, document));
    else if (plan.format == ExportFormat::svg) writeFile(path, svgOf(figureOf(plan, document, desk.session.world())));
    else
        writePicture(path, desk.renderer.capture(figureOf(plan, document, desk.session.world()), plan.options.samples),
                     document);
    desk.say("Wrote " + printable(path.string()));
}

template <class Enum>
bool choiceRow(Gui& gui, Rect& card, std::string_view label, std::vector<std::string_view> choices, Enum& value) {
    Rect row = cutRow(card, 27);
    card.cutTop(3);
    gui.text(row.cutLeft(84), label, gui.palette.muted);
    const auto chosen = gui.segmented(row, choices, static_cast<int>(value));
    if (chosen) value = static_cast<Enum>(*chosen);
    return chosen.has_value();
}

void drawFigureOptions(Desk& desk, Rect& card, ExportPlan& plan) {
    Gui& gui = desk.gui;
    ImageSize& size = plan.options.size;
    const ImageSize image = desk.shown.camera.image;
    if (choiceRow(gui, card, "picture", {"Image alone", "Camera pane", "Observer"}, plan.options.subject) &&
        plan.options.subject != Subject::observer)
        size = image;
    if (plan.animated()) {
        std::vector<std::string_view> animations{"Timeline", "Dolly zoom"};
        if (desk.lesson) animations.emplace_back("This lesson");
        choiceRow(gui, card, "animation", animations, plan.animation);
    }
    choiceRow(gui, card, "style", {"Shaded", "Wireframe", "Hidden line"}, plan.style);
    choiceRow(gui, card, "theme", {"Light", "Dark"}, plan.options.theme);
    Rect row = cutRow(card, 25);
    gui.text(row.cutLeft(84), "size", gui.palette.muted);
    const int most = plan.animated() ? 4096 : largestImageSide;
    const bool wider = gui.whole("width", row.column(0, 2, 6), size.width, 1, most, "The width in pixels").changed;
    const bool higher = gui.whole("height", row.column(1, 2, 6), size.height, 1, most, "The height in pixels").changed;
    // The image alone must keep its shape, or it would not be the camera's.
    if (plan.options.subject == Subject::image && wider)
        size.height = static_cast<int>(std::lround(size.width / image.aspect()));
    if (plan.options.subject == Subject::image && higher)
        size.width = static_cast<int>(std::lround(size.height * image.aspect()));
    size = {std::clamp(size.width, 1, most), std::clamp(size.height, 1, most)};
    row = cutRow(card, 30);
    row.cutLeft(84);
    gui.toggle(row, Align::left, "Transparent background", plan.transparentPaper, "");
    if (plan.style == Style::hiddenLine) gui.toggle(row, Align::left, "Dash hidden edges", plan.dashHidden, "");
}

} // namespace

Dialog exportDialog(const Desk& desk) {
    return [plan = startingPlan(desk), refusal = std::string()](Desk& owner) mutable {
        bool open = true;
        owner.gui.modal("export", {540, 345}, [&](Rect card) {
            Gui& gui = owner.gui;
            const bool confirmed =
                !gui.isTyping() && (gui.keyPressed(GLFW_KEY_ENTER) || gui.keyPressed(GLFW_KEY_KP_ENTER));
            dialogTitle(gui, card, "Export a figure");
            Rect buttons = card.cutBottom(27);
            choiceRow(gui, card, "format", {"PNG", "SVG", "GIF", "PNG frames", "LaTeX"}, plan.format);
            if (plan.format == ExportFormat::latex)
                gui.paragraph(
                    card,
                    "A worked solution: the three matrices, and the probe's arithmetic from the world to its pixel.",
                    gui.palette.muted);
            else drawFigureOptions(owner, card, plan);
            // The pane's banner is behind the dialog.
            if (owner.notice && owner.notice->lastsWhile) refusal = std::exchange(owner.notice, std::nullopt)->text;
            else if (gui.isTyping()) refusal.clear();
            gui.text(card.cutBottom(28), refusal, gui.palette.danger, Font::small);
            const bool proceeds = gui.button(buttons, Align::right, "Export…", "", true) || confirmed;
            open = !dialogCancelled(gui, buttons) && !proceeds;
            const Path name =
                std::array{"figure.png", "figure.svg", "animation.gif", "frame-%03d.png", "solution.tex"}.at(
                    static_cast<std::size_t>(plan.format));
            if (proceeds)
                owner.dialog = fileDialog(
                    {"Export to", "Export", {extensionOf(name)}, plan.folder / name, true},
                    [plan](Desk& ready, const Path& path) { ready.attempt([&] { runExport(ready, plan, path); }); });
        });
        return open;
    };
}

} // namespace frusta
