#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/labs/pipeline_parts.hpp"

namespace frusta {
namespace {

constexpr double matrixGap = 34;

struct ShownMatrix {
    Transform transform;
    std::string_view name, inverseName, courseName;
    Mat4 Pipeline::*matrix;
    bool Display::*inverted;
    Camera (*with)(Camera, const Mat4&);
};

void drawOneMatrix(const PanelContext& context, const Rect& rect, const ShownMatrix& shown) {
    Gui& gui = context.gui;
    bool& inverted = context.session.document.display.*shown.inverted;
    const auto matrixOf = [&](const Camera& camera) {
        return inverted ? glm::inverse(pipelineOf(camera).*shown.matrix) : pipelineOf(camera).*shown.matrix;
    };
    MatrixLook look{inverted                            ? shown.inverseName
                    : context.shown.display.courseNames ? shown.courseName
                                                        : shown.name,
                    gui.palette.of(shown.transform)};
    if (context.frame.highlight.nudged && !context.session.animating())
        look.nudged = matrixOf(*context.frame.highlight.nudged);
    if (context.frame.highlight.row && context.frame.highlight.row->first == shown.transform && !inverted)
        look.row = context.frame.highlight.row->second;
    if (shown.with != nullptr)
        look.edit = [&](const Mat4& edited) {
            context.session.document.camera =
                shown.with(context.session.valid().camera, inverted ? glm::inverse(edited) : edited);
        };
    Rect row = drawTitledMatrix(context, rect, matrixOf(context.shown.camera), look);
    gui.scope(shown.name, [&] {
        if (gui.link(row, Align::right, "Inverse", "Shows the matrix that undoes this one.", inverted))
            inverted = !inverted;
        if (row.width() > 40 &&
            gui.link(row, Align::right, "Steps", "Opens this matrix into its factors, and plays them one by one."))
            openSteps(context.session, shown.transform);
    });
}

void mentionMarks(const PanelContext& context) {
    if (context.frame.highlight.nudged) context.gui.hint += " It sets the marked entries.";
}

void drawMatricesPage(const PanelContext& context, Rect body) {
    mentionMarks(context);
    const std::array<ShownMatrix, 3> matrices{
        {{Transform::viewport, "Viewport", "Viewport⁻¹", "Viewport N2D", &Pipeline::windowFromNdc,
          &Display::inverseViewport, nullptr},
         {Transform::projection, "Projection", "Projection⁻¹", "Projection V2N", &Pipeline::clipFromEye,
          &Display::inverseProjection, withProjectionMatrix},
         {Transform::view, "View", "View⁻¹", "View W2V", &Pipeline::eyeFromWorld, &Display::inverseView,
          withViewMatrix}}};
    for (int i = 0; i < 3; ++i) {
        const Rect rect = body.column(i, 3, matrixGap);
        drawOneMatrix(context, rect, matrices.at(i));
        if (i > 0) context.gui.disc({rect.min.x - matrixGap / 2, rect.centre().y + 12}, 1.8, context.gui.palette.ink);
    }
}

void drawProductsPage(const PanelContext& context, Rect body) {
    mentionMarks(context);
    const Palette& palette = context.gui.palette;
    const Mat4 model = modelMatrixOf(context.shown);
    const auto products = [&](const Camera& camera) {
        const Pipeline pipeline = pipelineOf(camera);
        return std::array{pipeline.windowFromNdc * pipeline.clipFromWorld() * model, pipeline.eyeFromWorld * model,
                          model};
    };
    const std::array<MatrixLook, 3> looks{{{"Object to pixel, before ÷ w", palette.viewport},
                                           {"Modelview = view · model", palette.view},
                                           {"Model", palette.muted}}};
    for (int i = 0; i < 3; ++i) {
        MatrixLook look = looks.at(i);
        if (context.frame.highlight.nudged) look.nudged = products(*context.frame.highlight.nudged).at(i);
        Rect row = drawTitledMatrix(context, body.column(i, 3, matrixGap), products(context.shown.camera).at(i), look);
        if (i < 2) continue;
        if (context.gui.link(row, Align::right, "Steps", "Opens the model matrix into its chain of parents."))
            openSteps(context.session, Transform::model);
        const auto subject = subjectOf(context.shown);
        context.gui.text(row.inset(4, 0), subject ? "of " + context.shown.scene.node(*subject).name : "of no object",
                         palette.muted, Font::small);
    }
}

void drawBackwardsPage(const PanelContext& context, Rect body) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    const Pipeline pipeline = pipelineOf(context.shown.camera);
    const PointTrace probe = trace(pipeline, probeInWorld(context.shown));
    body.cutTop(6);
    Rect inputs = body.cutLeft(250);
    body.cutLeft(30);
    Vec3 window = probe.window.value_or(Vec3(0, 0, 0.5));
    bool changed =
        gui.number("pixel x", labelledRow(gui, inputs, "pixel x"), window.x, {1, 1}, "The window x to start from.")
            .changed;
    changed |=
        gui.number("pixel y", labelledRow(gui, inputs, "pixel y"), window.y, {1, 1}, "The window y to start from.")
            .changed;
    changed |= gui.number("depth", labelledRow(gui, inputs, "depth"), window.z, {0.001, 4, "", 0, 1},
                          "The depth-buffer value at that pixel.")
                   .changed;
    if (changed) placeProbe(context, pipeline.windowFromNdc * pipeline.clipFromWorld(), window);
    gui.paragraph(inputs, "A pixel alone is a whole projector. The depth picks one point of it.", palette.muted,
                  Font::small);
    if (!probe.ndc)
        return gui.paragraph(body, "The probe is in the eye's plane, where w = 0, so it has no pixel.", palette.muted);

    const Vec4 unscaled = glm::inverse(pipeline.clipFromEye) * Vec4(*probe.ndc, 1);
    const auto step = [&](const char* action, Color color, const char* space, const std::string& result) {
        tableRow(gui, cutRow(body, 24),
                 {{action, 0.24, color, Font::bold},
                  {space, 0.24, palette.muted, Font::body},
                  {result, 0.52, palette.probe, Font::mono}});
    };
    step("Viewport⁻¹", palette.viewport, "NDC", context.tupleText(*probe.ndc, 4));
    step("Projection⁻¹", palette.projection, "eye, homogeneous", context.tupleText(unscaled, 4));
    step("÷ w", palette.muted, "eye", context.tupleText(probe.eye, 4));
    step("View⁻¹", palette.view, "world", context.tupleText(probe.world, 4));
}

} // namespace

PagePanel matricesPanel(const PageServices& /*services*/) { return pipelinePage(WithTimeline::yes, drawMatricesPage); }

PagePanel productsPanel(const PageServices& /*services*/) { return pipelinePage(WithTimeline::yes, drawProductsPage); }

PagePanel backwardsPanel(const PageServices& /*services*/) {
    return pipelinePage(WithTimeline::yes, drawBackwardsPage);
}

} // namespace frusta
