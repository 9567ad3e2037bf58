#include "figure/drawing.hpp"
#include "viewing/camera_check.hpp"

namespace frusta {
namespace {

void drawMovingFrame(const Stagehand& hand) {
    Sketch sketch(hand.moment.viewFromSubject.value());
    const double length = 0.8 * glm::length(hand.moment.axes.arms[0]);
    for (int axis = 0; axis < 3; ++axis) {
        sketch.arrow({0, 0, 0}, unitAxis(axis) * length, {hand.palette.axes.at(axis), 2.6, false, Occlusion::ignore});
        sketch.label({unitAxis(axis) * length, std::array{"x′", "y′", "z′"}.at(axis), hand.palette.axes.at(axis)});
    }
    sketch.addTo(hand.view);
}

void drawLight(const Stagehand& hand) {
    const Vec3 target = hand.document.camera.lookAt.at;
    const Vec3 light = sceneLayer(hand.staging, identity).light;
    Sketch sketch = hand.inWorld();
    const Vec3 source = target + light * (4.2 * hand.unit);
    sketch.arrow(source, target + light * (2.6 * hand.unit), {hand.palette.ink, 1.8, false, Occlusion::ignore});
    sketch.dot({source, Color::hex(0xF0B43C), 6.5});
    sketch.label({source, "light", hand.palette.ink, above, Face::regular});
    sketch.addTo(hand.view);
}

} // namespace

Mat4 incrementOf(const PipelineLab& lab) { return matrixOf({lab.incrementMove, lab.incrementTurn}); }

std::array<Camera, 2> incrementedCameras(const Document& document) {
    const Mat4 view = pipelineOf(document.camera).eyeFromWorld;
    const Mat4 increment = incrementOf(document.pipeline);
    std::array cameras{withViewMatrix(document.camera, increment * view),
                       withViewMatrix(document.camera, view * increment)};
    for (Camera& camera : cameras)
        if (problemOf(camera)) camera = document.camera;
    return cameras;
}

void drawPipelineLab(const Stagehand& hand) {
    const PipelineLab& lab = hand.document.pipeline;
    const double reach = 0.4 * hand.document.camera.lookAt.distance();
    if (lab.page == PipelinePage::modelChain && lab.movingFrames && hand.moment.viewFromSubject) drawMovingFrame(hand);
    if (lab.page == PipelinePage::moveWorld) drawLight(hand);
    if (lab.page == PipelinePage::twoCameras && lab.pinned) {
        Camera pinned = hand.document.camera;
        pinned.lookAt = *lab.pinned;
        if (problemOf(pinned)) return;
        drawGhostCamera(hand, pinned, hand.palette.accent, "pinned", reach);
        Sketch sketch = hand.inWorld(hand.undivided());
        sketch.line(pinned.lookAt.eye, probeInWorld(hand.document), {hand.palette.probe, 1.2, true});
        sketch.addTo(hand.view);
    }
    if (lab.page == PipelinePage::increment) {
        const auto [before, after] = incrementedCameras(hand.document);
        drawGhostCamera(hand, before, hand.palette.accent, "I·C", reach);
        drawGhostCamera(hand, after, hand.palette.viewport, "C·I", reach);
    }
}

} // namespace frusta
