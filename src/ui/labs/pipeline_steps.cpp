// A matrix opened into its factors.
#include "figure/model_chain.hpp"
#include "figure/timeline.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/lab_panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr auto derivationTitles = std::to_array<std::string_view>(
    {"View: translate and rotate", "View: From, At, Up in five steps", "Orthographic: translate, scale, reflect",
     "Perspective: Shirley's warp", "Perspective: rectify the frustum", "Perspective: Watt's pyramid",
     "Perspective: PHIGS", "Simpler: flatten onto a plane", "Simpler: keep the depth", "Simpler: pseudo-depth",
     "Viewport: pixel centres at halves", "Viewport: centres at whole numbers"});

void showPage(Desk& desk, PipelinePage page, Derivation derivation) {
    PipelineLab& lab = desk.session.document.pipeline;
    desk.session.stopTravel();
    lab.page = page;
    lab.derivation = derivation;
    lab.step = 0;
}

void drawStepsMenu(Desk& desk, Rect row) {
    Gui& gui = desk.gui;
    const PipelineLab& lab = desk.shown.pipeline;
    constexpr std::string_view planesTitle = "Six planes fix six entries";
    constexpr std::string_view chainTitle = "Model: the chain of parents";
    const std::string_view title = lab.page == PipelinePage::planes ? planesTitle
                                   : lab.page == PipelinePage::modelChain
                                       ? chainTitle
                                       : derivationTitles.at(static_cast<std::size_t>(lab.derivation));
    row.min.x -= 6;
    gui.menu(row, Align::left, "derivation", title,
             {Font::bold, gui.palette.accent, true, "Which matrix to open, and by which textbook's route."}, [&] {
                 if (gui.item(chainTitle, {.checked = lab.page == PipelinePage::modelChain}))
                     showPage(desk, PipelinePage::modelChain, lab.derivation);
                 for (const Derivation derivation : allOf<Derivation>()) {
                     if (derivation == Derivation::viewport &&
                         gui.item(planesTitle, {.checked = lab.page == PipelinePage::planes}))
                         showPage(desk, PipelinePage::planes, lab.derivation);
                     const std::string obstacle = asSentence(obstacleTo(derivation, desk.shown.camera));
                     const Gui::ItemLook look{"", lab.page == PipelinePage::steps && derivation == lab.derivation,
                                              obstacle.empty(), obstacle};
                     if (gui.item(derivationTitles.at(static_cast<std::size_t>(derivation)), look))
                         showPage(desk, PipelinePage::steps, derivation);
                 }
             });
}

/// The factor that is under way, or that has just been applied.
std::size_t currentFactor(const Document& document) {
    return static_cast<std::size_t>(std::max(std::ceil(timelinePosition(document)) - 1, 0.0));
}

void drawFactorMatrices(Desk& desk, Rect& body, std::string_view symbols, const Mat4& matrix, Color color) {
    const double width = body.width();
    drawMatrix(desk, body.cutRight(0.27 * width).inset(0, 9), matrix,
               {"factor", color, {}, desk.attention.row ? std::optional(desk.attention.row->second) : std::nullopt});
    desk.gui.text(body.cutRight(24), "=", desk.gui.palette.muted, Font::body, Align::centre);
    drawSymbols(desk, body.cutRight(0.33 * width).inset(0, 9), symbols, color);
    body.cutRight(20);
}

/// What a derivation ends with, beyond its last factor.
std::string epilogue(const Desk& desk, const Mat4& product) {
    const Document& document = desk.shown;
    const auto volume = volumeOf(document.camera);
    const Vec3 probe = probeInWorld(document);
    if (document.pipeline.derivation == Derivation::fromAtUp && volume && volume->perspective) {
        const double side = viewportOf(document.camera).height;
        const Vec2 film = filmPosition(transformPoint(product, probe), fieldOfView(*volume)[1], side);
        if (isFinite(film))
            return fmt::format("On square film {} wide, X = Xc + (Xe/Ze)·width / (2 tan(v/2)), and Y likewise: {}.",
                               side, tupleText(desk, film, 1));
    }
    if (document.pipeline.derivation == Derivation::shirley) {
        const Vec2 ndc(transformPoint(product * glViewMatrix(document.camera), probe));
        const Viewport viewport = viewportOf(document.camera);
        if (isFinite(ndc))
            return "Windowing to −½ .. m − ½ gives the pixel " +
                   tupleText(desk, (ndc + 1.0) / 2.0 * Vec2(viewport.width, viewport.height) - 0.5, 1) + ".";
    }
    if (transformOf(document.pipeline.derivation) == Transform::projection && document.camera.notation != Notation{})
        return "This route keeps its textbook's own signs and depth range, whatever the convention.";
    return "";
}

void drawFactors(Desk& desk, Rect body) {
    Gui& gui = desk.gui;
    const Derivation derivation = desk.shown.pipeline.derivation;
    const std::vector<Factor> factors = factorsOf(derivation, desk.shown.camera);
    if (factors.empty()) {
        drawStepsMenu(desk, cutRow(body, 24));
        gui.paragraph(
            body,
            "This camera cannot be derived that way: " + std::string(obstacleTo(derivation, desk.shown.camera)) + ".",
            gui.palette.muted);
        const Derivation usual = isPerspective(desk.shown.camera) ? Derivation::rectify : Derivation::ortho;
        Rect buttons = cutRow(body, 26);
        if (obstacleTo(usual, desk.shown.camera).empty() &&
            gui.button(buttons, Align::left, "Take a route that fits", "", true))
            openSteps(desk, Transform::projection);
        return;
    }
    const std::size_t index = std::min(currentFactor(desk.shown), factors.size() - 1);
    const Factor& factor = factors[index];
    drawFactorMatrices(desk, body, factor.symbols, factor.matrix, gui.palette.of(transformOf(derivation)));
    drawStepsMenu(desk, cutRow(body, 24));
    gui.paragraph(body, fmt::format("{}. {}", index + 1, factor.sentence), gui.palette.ink);
    if (index + 1 == factors.size())
        gui.paragraph(body, epilogue(desk, productOf(factors)), gui.palette.muted, Font::small);
}

void drawPlanes(Desk& desk, Rect body) {
    Gui& gui = desk.gui;
    const Palette& palette = gui.palette;
    const auto volume = volumeOf(desk.shown.camera);
    Rect left = body.cutLeft(0.3 * body.width());
    body.cutLeft(30);
    drawStepsMenu(desk, cutRow(left, 24));
    if (!volume || volume->slope != Vec2(0))
        return gui.paragraph(left, "This needs a volume that glFrustum or glOrtho can describe.", palette.muted);
    const BoundaryProblem problem = boundaryProblemOf(*volume);
    drawSymbols(desk, cutRow(left, 104).cutLeft(190), problem.symbols, palette.projection);
    gui.paragraph(
        left,
        fmt::format("{} has this form. Each plane of the volume must land on a face of the cube: six equations for six "
                    "unknowns.{}",
                    volume->perspective ? "glFrustum" : "glOrtho",
                    desk.shown.camera.notation == Notation{} ? "" : " These are OpenGL's, not the convention on show."),
        palette.muted, Font::small);
    tableRow(gui, cutRow(body, 24),
             {{"plane", 0.14, palette.muted, Font::small},
              {"must satisfy", 0.32, palette.muted, Font::small},
              {"each pair gives", 0.36, palette.muted, Font::small},
              {"here", 0.18, palette.muted, Font::small}});
    for (const BoundaryCondition& condition : problem.conditions) {
        const Rect row = cutRow(body, 25);
        if (gui.touch(condition.plane, row).hovered) {
            gui.fill(row.inset(-6, 0), palette.wash(palette.projection, 0.14), 5);
            desk.attention.parameter = condition.plane;
        }
        tableRow(gui, row,
                 {{std::string(condition.plane), 0.14, palette.projection, Font::bold},
                  {std::string(condition.equation), 0.32, {}, Font::mono},
                  {std::string(condition.solution), 0.36, {}, Font::mono},
                  {numberText(desk, condition.value, 4), 0.18, {}, Font::mono}});
    }
}

void drawStackCode(Desk& desk, const Rect& area, const std::vector<StackCall>& calls, std::size_t current) {
    Gui& gui = desk.gui;
    const Palette& palette = gui.palette;
    int& swapped = desk.session.document.pipeline.swappedCall;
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

void drawModelChain(Desk& desk, Rect body) {
    Gui& gui = desk.gui;
    const std::vector<StackCall> calls = stackCallsOf(desk.shown);
    bool& frames = desk.session.document.pipeline.movingFrames;
    if (calls.empty()) {
        drawStepsMenu(desk, cutRow(body, 24));
        return gui.paragraph(
            body, "Select an object that has been moved, turned or scaled. Scenes > Two teapots has a deep chain.",
            gui.palette.muted);
    }
    const std::size_t played = std::min(currentFactor(desk.shown), calls.size() - 1);
    const std::size_t current = frames ? played : calls.size() - 1 - played;
    const double width = body.width();
    drawMatrix(desk, body.cutRight(0.22 * width).inset(0, 9), calls[current].matrix, {"factor", gui.palette.muted});
    gui.text(body.cutRight(18), "=", gui.palette.muted, Font::body, Align::centre);
    drawSymbols(desk, body.cutRight(0.15 * width).inset(0, 9), calls[current].symbols, gui.palette.muted);
    body.cutRight(20);
    drawStackCode(desk, body.cutRight(0.34 * width), calls, current);
    body.cutRight(16);
    drawStepsMenu(desk, cutRow(body, 24));
    if (const auto chosen = gui.segmented(
            cutRow(body, 25), std::to_array<std::string_view>({"Moving points", "Moving frames"}), frames ? 1 : 0))
        frames = *chosen == 1;
    gui.paragraph(body,
                  frames ? "Read the calls downwards: each moves the frame, along its own axes."
                         : "Read the calls upwards: each moves the points, along the world's axes.",
                  gui.palette.muted, Font::small);
}

} // namespace

void openSteps(Desk& desk, Transform transform) {
    const Camera camera = desk.session.sound().camera;
    const bool phigs = kindOf(camera.lens) == LensKind::phigs;
    Derivation derivation = !isPerspective(camera) ? Derivation::ortho
                            : phigs                ? Derivation::phigs
                                                   : Derivation::rectify;
    if (transform == Transform::view)
        derivation = kindOf(camera.lens) == LensKind::square ? Derivation::fromAtUp : Derivation::view;
    if (transform == Transform::viewport)
        derivation =
            camera.notation.convention == Convention::opencv ? Derivation::viewportCentres : Derivation::viewport;
    showPage(desk, transform == Transform::model ? PipelinePage::modelChain : PipelinePage::steps, derivation);
}

void drawStepsPage(Desk& desk, Rect body) {
    if (desk.shown.pipeline.page == PipelinePage::planes) drawPlanes(desk, body);
    else if (desk.shown.pipeline.page == PipelinePage::modelChain) drawModelChain(desk, body);
    else drawFactors(desk, body);
}

} // namespace frusta
