// The pages about frames of reference.
#include "ui/labs/pipeline_parts.hpp"

namespace frusta {
namespace {

Rect matrixSlot(const Rect& body, int index) { return body.column(index, 3, 30).cutTop(135); }

void drawMoveWorldPage(const PanelContext& context, Rect body) {
    Gui& gui = context.gui;
    const Mat4 view = pipelineOf(context.shown.camera).eyeFromWorld;
    body.cutTop(6);
    drawTitledMatrix(context, matrixSlot(body, 0), glm::inverse(view), {"M: the camera's pose", gui.palette.view});
    drawTitledMatrix(context, matrixSlot(body, 1), view, {"M⁻¹: the view matrix", gui.palette.view});
    Rect text = body.column(2, 3, 30);
    gui.paragraph(text,
                  "Moving the camera by M and moving the world by M⁻¹ give one and the same image. Drag in the "
                  "camera's pane, and watch both readings.",
                  gui.palette.ink);
    bool& fixedToEye = context.session.document.display.lightFixedToEye;
    text.cutTop(4);
    if (const auto chosen =
            gui.segmented(cutRow(text, 26), std::to_array<std::string_view>({"Light in the world", "Light on the eye"}),
                          fixedToEye ? 1 : 0))
        fixedToEye = *chosen == 1;
    gui.paragraph(
        text,
        fixedToEye ? "Set before the view matrix, a light travels with the camera, and the shading changes as it moves."
                   : "Set after the view matrix, a light moves with the world, and each wall keeps its shade.",
        gui.palette.muted, Font::small);
}

void drawTwoCamerasPage(const PanelContext& context, Rect body) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    auto& pinned = context.session.document.pipeline.pinned;
    body.cutTop(6);
    const Rect matrix = body.cutRight(body.width() / 3 - 20).cutTop(135);
    body.cutRight(30);
    Rect buttons = cutRow(body, 26);
    if (gui.button(buttons, Align::left, "Pin the camera here", "Leaves a copy of the camera where it is now.",
                   !pinned))
        pinned = context.session.valid().camera.lookAt;
    if (pinned && gui.button(buttons, Align::left, "Unpin")) pinned.reset();
    Camera other = context.shown.camera;
    if (pinned) other.lookAt = *pinned;
    if (!pinned || problemOf(other))
        return gui.paragraph(body,
                             "Pin a copy of the camera, then move the live one. One point gets three sets of "
                             "coordinates, and never moves.",
                             palette.muted);

    const Mat4 live = pipelineOf(context.shown.camera).eyeFromWorld;
    const Mat4 held = pipelineOf(other).eyeFromWorld;
    Vec3 point = probeInWorld(context.shown);
    const Rect row = labelledRow(gui, body, "The probe in the world's frame", 0.45 * body.width())
                         .cutLeft(std::min(0.55 * body.width(), 300.0));
    if (vectorFields(gui, "probe", {row.column(0, 3, 3), row.column(1, 3, 3), row.column(2, 3, 3)}, point,
                     context.lengthStyle(), "the probe, in the world.")
            .changed)
        placeProbe(context, identity, point);
    tableRow(gui, cutRow(body, 24),
             {{"in the live camera's", 0.45, palette.view, Font::body},
              {context.tupleText(transformPoint(live, point), 3), 0.55, palette.probe, Font::mono}});
    tableRow(gui, cutRow(body, 24),
             {{"in the pinned camera's", 0.45, palette.accent, Font::body},
              {context.tupleText(transformPoint(held, point), 3), 0.55, palette.probe, Font::mono}});
    gui.paragraph(body,
                  "To go from one camera's frame to the other's, go back to the world with the first view's inverse, "
                  "then on with the second view.",
                  palette.muted, Font::small);
    drawTitledMatrix(context, matrix, live * glm::inverse(held), {"Live from pinned", palette.accent});
}

void drawIncrementPage(const PanelContext& context, Rect body) {
    Gui& gui = context.gui;
    PipelineLab& lab = context.session.document.pipeline;
    body.cutTop(6);
    const auto cameras = incrementedCameras(context.shown);
    const std::array<MatrixLook, 2> looks{
        {{"I·C: after the view", gui.palette.accent}, {"C·I: before the view", gui.palette.viewport}}};
    for (int i = 0; i < 2; ++i) {
        drawTitledMatrix(context, matrixSlot(body, i + 1), pipelineOf(cameras.at(i)).eyeFromWorld, looks.at(i));
        Rect buttons = body.column(i + 1, 3, 30);
        buttons.cutTop(146);
        buttons = buttons.cutTop(26);
        if (gui.button(buttons, Align::left, i == 0 ? "Apply I·C" : "Apply C·I", "Makes this the view matrix."))
            context.session.moveTo(cameras.at(i));
    }
    Rect text = body.column(0, 3, 30);
    gui.text(cutRow(text, 22), "The increment I", gui.palette.ink, Font::bold);
    vectorRow(gui, text, "turn", lab.incrementTurn, {0.3, 0, "°", -360, 360}, "the increment's turn about this axis.",
              44);
    vectorRow(gui, text, "move", lab.incrementMove, context.lengthStyle(), "the increment's step along this axis.", 44);
    gui.paragraph(text,
                  "C is the view matrix. I·C acts in the camera's frame, so the camera turns on the spot: that is "
                  "flying. C·I acts in the world's frame, about its origin: that is orbiting.",
                  gui.palette.muted, Font::small);
}

} // namespace

PagePanel moveWorldPanel(const PageServices& /*services*/) { return pipelinePage(WithTimeline::no, drawMoveWorldPage); }

PagePanel twoCamerasPanel(const PageServices& /*services*/) {
    return pipelinePage(WithTimeline::no, drawTwoCamerasPage);
}

PagePanel incrementPanel(const PageServices& /*services*/) { return pipelinePage(WithTimeline::no, drawIncrementPage); }

} // namespace frusta
