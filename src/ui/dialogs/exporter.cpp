#include "ui/dialogs/exporter.hpp"

#include "io/exports/code_text.hpp"
#include "io/exports/svg.hpp"
#include "support/utf8.hpp"

namespace frusta {
namespace {

Figure figureOf(const ExportPlan& plan, Document document, const WorldPtr& world) {
    document.display.style = plan.style;
    document.display.dashHidden = plan.dashHidden;
    document.display.grid = plan.grid;
    document.layers = plan.layers;
    if (plan.animated() && plan.animation == Animation::timeline) document.diagram.shown = Diagram::none;
    ExportOptions chosen = plan.options;
    // The frames of an animation must all have one size.
    chosen.crops = chosen.crops && !plan.animated();
    if (plan.transparentPaper) chosen.background = transparent;
    return exportedFigure(document, world, chosen);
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

} // namespace

/// The last export's choices, as far as they still fit; or, the first time, the window's style.
ExportPlan Exporter::startingPlan() const {
    const Document document = m_session.valid();
    ExportPlan plan =
        m_last.value_or(ExportPlan{.style = document.display.style, .dashHidden = document.display.dashHidden});
    if (plan.animation == Animation::lesson && !m_lessons.isOpen()) plan.animation = Animation::timeline;
    plan.layers = document.layers;
    plan.grid = document.display.grid;
    ImageSize& size = plan.options.size;
    if (plan.options.subject == Subject::image)
        size.height = static_cast<int>(std::lround(size.width / document.camera.image.aspect()));
    return plan;
}

void Exporter::run(const ExportPlan& plan, const Path& path) {
    const Document document = m_session.valid();
    m_last = plan;
    m_last->folder = path.parent_path();
    if (plan.animated()) {
        auto frames = plan.animation == Animation::timeline    ? timelineFrames(document)
                      : plan.animation == Animation::dollyZoom ? dollyZoomFrames(document)
                                                               : lessonFrames(m_lessons.lesson());
        return m_jobs.write({path, std::move(frames), [this, plan, worlds = WorldCache()](const Frame& frame) mutable {
                                 return m_renderer.capture(
                                     figureOf(plan, frame.document, worlds.of(frame.document.scene)),
                                     plan.options.samples);
                             }});
    }
    const auto figure = [&] { return figureOf(plan, document, m_session.world()); };
    if (plan.format == ExportFormat::latex) writeFile(path, codeOf(CodeFormat::latex, document));
    else if (plan.format == ExportFormat::svg) writeFile(path, svgOf(figure()));
    else writePicture(path, m_renderer.capture(figure(), plan.options.samples), document);
    m_notices.say("Wrote " + printable(path.string()));
}

void Exporter::drawFigureOptions(Gui& gui, Rect& card, ExportPlan& plan) const {
    ImageSize& size = plan.options.size;
    const ImageSize image = m_session.valid().camera.image;
    if (choiceRow(gui, card, "picture", {"Image alone", "Camera pane", "Observer"}, plan.options.subject) &&
        plan.options.subject != Subject::observer)
        size = image;
    if (plan.animated()) {
        std::vector<std::string_view> animations{"Timeline", "Dolly zoom"};
        if (m_lessons.isOpen()) animations.emplace_back("This lesson");
        choiceRow(gui, card, "animation", animations, plan.animation);
    }
    const Diagram diagram =
        plan.options.subject == Subject::observer && !(plan.animated() && plan.animation == Animation::timeline)
            ? m_session.document.diagram.shown
            : Diagram::none;
    if (diagram == Diagram::none || diagram == Diagram::pickRegion)
        choiceRow(gui, card, "style", {"Shaded", "Wireframe", "Hidden line"}, plan.style);
    choiceRow(gui, card, "theme", {"Light", "Dark"}, plan.options.theme);
    const bool annotated = plan.options.subject != Subject::image;
    if (annotated) {
        // A column of 84 mm at 400 dots per inch, where the labels then have about 8 points.
        const std::array<std::pair<ImageSize, double>, 2> presets{{{{1920, 1080}, 1.0}, {{1320, 990}, 1.3}}};
        auto preset =
            std::find(presets.begin(), presets.end(), std::pair(size, plan.options.labelSize)) - presets.begin();
        if (choiceRow(gui, card, "made for", {"A 16:9 slide", "A printed column"}, preset))
            std::tie(size, plan.options.labelSize) = presets.at(preset);
    }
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
    if (plan.style == Style::hiddenLine && diagram == Diagram::none)
        gui.toggle(row, Align::left, "Dash hidden edges", plan.dashHidden, "");
    if (!annotated) return;
    row = cutRow(card, 25);
    row.cutLeft(84);
    if (!plan.animated())
        gui.toggle(row, Align::left, "Crop tightly", plan.options.crops,
                   "Leaves out the empty paper around the picture.");
    if (plan.options.subject != Subject::observer) return;
    const bool isDiagram = diagram != Diagram::none;
    gui.menu(row, Align::left, "layers", "Layers", {}, [&] {
        if (!isDiagram) gui.checkItem("Grid", plan.grid);
        for (const LayerInfo& layer : allLayers)
            if (!isDiagram || layer.shown == &Layers::labels) gui.checkItem(layer.title, plan.layers.*layer.shown);
    });
    row = cutRow(card, 25);
    gui.text(row.cutLeft(84), "label size", gui.palette.muted);
    gui.number("label size", row.column(0, 2, 6), plan.options.labelSize, {.least = 0.5, .most = 2},
               "1 is the usual size.");
}

void Exporter::drawPreview(Gui& gui, const Rect& area, const ExportPlan& plan) {
    ExportPlan small = plan;
    const Vec2 pixels = glm::max(gui.pixelsOf(area.fitting(plan.options.size.aspect())).size(), 1.0);
    small.options.size = {static_cast<int>(pixels.x), static_cast<int>(pixels.y)};
    small.options.previews = plan.options.size;
    if (Figure figure = figureOf(small, m_session.valid(), m_session.world()); !m_preview || figure != m_previewed) {
        // A new texture while the old one lives has another name, and that is how the window sees the change.
        auto target = std::make_unique<RenderTarget>(figure.size, 4);
        m_renderer.draw(figure, *target);
        m_preview = std::move(target);
        m_previewed = std::move(figure);
    }
    const Rect shown = Rect::around(area.centre(), m_previewed.size.vector() / (2 * gui.scale()));
    if (plan.transparentPaper) gui.fill(shown, gui.palette.backdrop);
    gui.image(shown, m_preview->texture());
    gui.outline(shown.inset(-1), gui.palette.faint);
}

void Exporter::openDialog() {
    m_dialogs.open([this, plan = startingPlan()](Gui& gui) mutable {
        bool open = true;
        gui.modal("export", {960, 440}, [&](Rect card) {
            const bool confirmed = !gui.isTyping() && gui.enterPressed();
            dialogTitle(gui, card, "Export a figure");
            Rect buttons = card.cutBottom(27);
            const Rect preview = card.width() > 760 ? card.cutRight(card.width() - 500).inset(0, 4) : Rect{};
            if (!preview.empty()) card.cutRight(16);
            choiceRow(gui, card, "format", {"PNG", "SVG", "GIF", "PNG frames", "LaTeX"}, plan.format);
            if (plan.format == ExportFormat::latex)
                gui.paragraph(
                    card,
                    "A worked solution: the three matrices, and the probe's arithmetic from the world to its pixel.",
                    gui.palette.muted);
            else drawFigureOptions(gui, card, plan);
            if (plan.format != ExportFormat::latex && !preview.empty()) drawPreview(gui, preview, plan);
            const bool proceeds = gui.button(buttons, Align::right, "Export…", "", true) || confirmed;
            open = !dialogCancelled(gui, buttons) && !proceeds;
            const Path name =
                std::array{"figure.png", "figure.svg", "animation.gif", "frame-%03d.png", "solution.tex"}.at(
                    static_cast<std::size_t>(plan.format));
            if (proceeds)
                m_dialogs.chooseFiles({"Export to", "Export", {extensionOf(name)}, plan.folder / name, true},
                                      [this, plan](const std::vector<Path>& paths) {
                                          m_notices.attempt([&] { run(plan, paths.front()); });
                                      });
        });
        return open;
    });
}

} // namespace frusta
