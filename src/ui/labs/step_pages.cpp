// A matrix opened into its factors.
#include "figure/model_chain.hpp"
#include "figure/timeline.hpp"
#include "io/exports/latex.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/labs/pipeline_parts.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void showSteps(Session& session, Page page, Derivation derivation) {
    session.stopTravel();
    session.document.show(page);
    session.document.pipeline.derivation = derivation;
    session.document.pipeline.step = 0;
}

void drawStepsMenu(const PanelContext& context, Rect row) {
    Gui& gui = context.gui;
    const Page page = context.shown.page();
    const Derivation current = context.shown.pipeline.derivation;
    constexpr std::string_view planesTitle = "Six planes fix six entries";
    constexpr std::string_view chainTitle = "Model: the chain of parents";
    const std::string_view title = page == Page::planes       ? planesTitle
                                   : page == Page::modelChain ? chainTitle
                                                              : titleOf(current);
    row.min.x -= 6;
    gui.menu(row, Align::left, "derivation", title,
             {Font::bold, gui.palette.accent, true, "Which matrix to open, and by which textbook's route."}, [&] {
                 if (gui.item(chainTitle, {.checked = page == Page::modelChain}))
                     showSteps(context.session, Page::modelChain, current);
                 for (const Derivation derivation : allOf<Derivation>()) {
                     if (derivation == Derivation::viewport && gui.item(planesTitle, {.checked = page == Page::planes}))
                         showSteps(context.session, Page::planes, current);
                     const std::string obstacle = asSentence(obstacleTo(derivation, context.shown.camera));
                     if (gui.item(titleOf(derivation),
                                  {"", page == Page::steps && derivation == current, obstacle.empty(), obstacle}))
                         showSteps(context.session, Page::steps, derivation);
                 }
             });
}

/// The factor that is under way, or that has just been applied.
std::size_t currentFactor(const Document& document) {
    return static_cast<std::size_t>(std::max(std::ceil(timelinePosition(document)) - 1, 0.0));
}

/// The factor's symbols and its numbers, cut off the right of the page.
void drawFactorMatrices(const PanelContext& context, Rect& body, const FormulaMatrix& factor, double numbersShare,
                        Color color) {
    const auto& marked = context.frame.highlight.row;
    Rect room = body.inset(0, 3);
    drawMatrix(context, room.cutRight(numbersShare * body.width()), valueOf(factor),
               {"factor", color, {}, marked ? std::optional(marked->second) : std::nullopt});
    context.gui.text(room.cutRight(24), "=", context.gui.palette.muted, Font::body, Align::centre);
    drawFormulaMatrix(context, room, 0.33 * body.width(), factor, color);
    body.max.x = room.max.x - 20;
}

/// What a derivation ends with, beyond its last factor.
std::string epilogue(const PanelContext& context, const Mat4& product) {
    const Document& document = context.shown;
    const auto volume = volumeOf(document.camera);
    const Vec3 probe = probeInWorld(document);
    if (document.pipeline.derivation == Derivation::fromAtUp && volume && volume->perspective) {
        const double side = viewportOf(document.camera).height;
        const Vec2 film = filmPosition(transformPoint(product, probe), fieldOfView(*volume)[1], side);
        if (isFinite(film))
            return fmt::format("On square film {} wide, X = Xc + (Xe/Ze)·width / (2 tan(v/2)), and Y likewise: {}.",
                               side, context.tupleText(film, 1));
    }
    if (document.pipeline.derivation == Derivation::shirley) {
        const Vec2 ndc(transformPoint(product * glViewMatrix(document.camera), probe));
        const Viewport viewport = viewportOf(document.camera);
        if (isFinite(ndc))
            return "Windowing to −½ .. m − ½ gives the pixel " +
                   context.tupleText((ndc + 1.0) / 2.0 * Vec2(viewport.width, viewport.height) - 0.5, 1) + ".";
    }
    if (transformOf(document.pipeline.derivation) == Transform::projection && document.camera.notation != Notation{})
        return "This route keeps its textbook's own signs and depth range, whatever the convention.";
    return "";
}

void drawFactors(const PanelContext& context, Rect body) {
    Gui& gui = context.gui;
    const Derivation derivation = context.shown.pipeline.derivation;
    const std::vector<Factor> factors = factorsOf(derivation, context.shown.camera);
    if (factors.empty()) {
        drawStepsMenu(context, cutRow(body, 24));
        gui.paragraph(body,
                      "This camera cannot be derived that way: " +
                          std::string(obstacleTo(derivation, context.shown.camera)) + ".",
                      gui.palette.muted);
        const Derivation usual = isPerspective(context.shown.camera) ? Derivation::rectify : Derivation::ortho;
        Rect buttons = cutRow(body, 26);
        if (obstacleTo(usual, context.shown.camera).empty() &&
            gui.button(buttons, Align::left, "Take a route that fits", "", true))
            openSteps(context.session, Transform::projection);
        return;
    }
    const std::size_t index = std::min(currentFactor(context.shown), factors.size() - 1);
    const Factor& factor = factors[index];
    drawFactorMatrices(context, body, factor.entries, 0.27, gui.palette.of(transformOf(derivation)));
    Rect row = cutRow(body, 24);
    if (gui.link(row, Align::right, "LaTeX", "Copies all the factors, with their symbols and numbers, as LaTeX."))
        context.copy(latexDerivation(factors), "the derivation as LaTeX");
    drawStepsMenu(context, row);
    gui.scroll("factor", body, [&](Rect& room, const Rect& /*visible*/) {
        gui.paragraph(room, fmt::format("{}. {}", index + 1, factor.sentence), gui.palette.ink);
        drawSymbolValues(context, room, factor.entries);
        room.cutTop(rowGap);
        if (index + 1 == factors.size())
            gui.paragraph(room, epilogue(context, productOf(factors)), gui.palette.muted, Font::small);
    });
}

void drawPlanes(const PanelContext& context, Rect body) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    const auto volume = volumeOf(context.shown.camera);
    Rect left = body.cutLeft(0.3 * body.width());
    body.cutLeft(30);
    drawStepsMenu(context, cutRow(left, 24));
    if (!volume || volume->slope != Vec2(0))
        return gui.paragraph(left, "This needs a volume that glFrustum or glOrtho can describe.", palette.muted);
    const BoundaryProblem problem = boundaryProblemOf(*volume);
    Rect unknowns = cutRow(left, 104).cutLeft(145);
    drawFormulaMatrix(context, unknowns, 145, problem.matrix, palette.projection);
    gui.paragraph(
        left,
        fmt::format("{} has this form. Each plane of the volume must land on a face of the cube: six equations for six "
                    "unknowns.{}",
                    volume->perspective ? "glFrustum" : "glOrtho",
                    context.shown.camera.notation == Notation{} ? ""
                                                                : " These are OpenGL's, not the convention on show."),
        palette.muted, Font::small);
    tableRow(gui, body.cutTop(18),
             {{"plane", 0.14, palette.muted, Font::small},
              {"must satisfy", 0.32, palette.muted, Font::small},
              {"each pair gives", 0.36, palette.muted, Font::small},
              {"here", 0.18, palette.muted, Font::small}});
    const double rowPitch = body.height() / 6;
    for (const BoundaryCondition& condition : problem.conditions) {
        Rect row = body.cutTop(rowPitch);
        if (gui.interact(condition.plane, row).hovered) {
            gui.fill(row.inset(-6, 0), palette.wash(palette.projection, 0.14), 5);
            context.frame.highlight.parameter = condition.plane;
        }
        constexpr double em = 14;
        gui.text(row.cutLeft(0.14 * body.width()), condition.plane, palette.projection, Font::bold);
        gui.math(row.cutLeft(0.32 * body.width()), typesetEquation(condition.demand), palette.ink, Align::left, em);
        gui.math(row.cutLeft(0.36 * body.width()), typesetEquation(condition.solution), palette.ink, Align::left, em);
        gui.text(row, context.numberText(condition.solution.right.value(), 4), palette.ink, Font::mono);
    }
}

void drawStackCode(const PanelContext& context, const Rect& area, const std::vector<StackCall>& calls,
                   std::size_t current) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    int& swapped = context.session.document.pipeline.swappedCall;
    gui.scroll("calls", area, [&](Rect& room, const Rect& /*visible*/) {
        const auto line = [&](int depth) {
            Rect row = room.cutTop(16);
            row.cutLeft(9.0 * std::min(depth, 8));
            return row;
        };
        int open = 0;
        for (int i = 0; i < std::ssize(calls); ++i) {
            if (i == 0 || calls[i].depth != calls[i - 1].depth)
                gui.text(line(open++), "glPushMatrix(); // " + calls[i].node, palette.muted, Font::monoSmall);
            Rect row = line(open);
            if (i == static_cast<int>(current)) gui.fill(row.inset(-3, 0), palette.wash(palette.accent, 0.14), 3);
            gui.scope(std::to_string(i), [&] {
                if (i + 1 < std::ssize(calls) &&
                    gui.link(row, Align::right, "swap ↓",
                             "Swaps this call with the next. The faint copy stays where the object belongs.",
                             swapped == i))
                    swapped = swapped == i ? -1 : i;
            });
            gui.text(row, calls[i].code, palette.ink, Font::monoSmall);
        }
        gui.text(line(open), "draw();", palette.muted, Font::monoSmall);
        while (open > 0) gui.text(line(--open), "glPopMatrix();", palette.muted, Font::monoSmall);
        room.cutTop(rowGap);
    });
}

void drawModelChain(const PanelContext& context, Rect body) {
    Gui& gui = context.gui;
    const std::vector<StackCall> calls = stackCallsOf(context.shown);
    bool& frames = context.session.document.pipeline.movingFrames;
    if (calls.empty()) {
        drawStepsMenu(context, cutRow(body, 24));
        return gui.paragraph(
            body, "Select an object that has been moved, turned or scaled. Scenes > Two teapots has a deep chain.",
            gui.palette.muted);
    }
    const std::size_t played = std::min(currentFactor(context.shown), calls.size() - 1);
    const std::size_t current = frames ? played : calls.size() - 1 - played;
    const double width = body.width();
    drawFactorMatrices(context, body, calls[current].entries, 0.22, gui.palette.muted);
    drawStackCode(context, body.cutRight(0.3 * width), calls, current);
    body.cutRight(16);
    drawStepsMenu(context, cutRow(body, 24));
    if (const auto chosen = gui.segmented(
            cutRow(body, 25), std::to_array<std::string_view>({"Moving points", "Moving frames"}), frames ? 1 : 0))
        frames = *chosen == 1;
    gui.paragraph(body,
                  frames ? "Read the calls downwards: each moves the frame, along its own axes."
                         : "Read the calls upwards: each moves the points, along the world's axes.",
                  gui.palette.muted, Font::small);
}

} // namespace

void openSteps(Session& session, Transform transform) {
    const Camera camera = session.valid().camera;
    const bool phigs = kindOf(camera.lens) == LensKind::phigs;
    Derivation derivation = !isPerspective(camera) ? Derivation::ortho
                            : phigs                ? Derivation::phigs
                                                   : Derivation::rectify;
    if (transform == Transform::view)
        derivation = kindOf(camera.lens) == LensKind::square ? Derivation::fromAtUp : Derivation::view;
    if (transform == Transform::viewport)
        derivation =
            camera.notation.convention == Convention::opencv ? Derivation::viewportCentres : Derivation::viewport;
    showSteps(session, transform == Transform::model ? Page::modelChain : Page::steps, derivation);
}

PagePanel stepsPanel(const PageServices& /*services*/) {
    PagePanel panel = pipelinePage(WithTimeline::yes, drawFactors);
    panel.open = [](Session& session) { openSteps(session, Transform::projection); };
    return panel;
}

PagePanel planesPanel(const PageServices& /*services*/) { return pipelinePage(WithTimeline::no, drawPlanes); }

PagePanel modelChainPanel(const PageServices& /*services*/) { return pipelinePage(WithTimeline::yes, drawModelChain); }

} // namespace frusta
