#include "figure/drawing.hpp"
#include "parameters/validation.hpp"

namespace frusta {
namespace {

void drawMovingFrame(const ObserverCanvas& canvas) {
    if (!canvas.document.pipeline.movingFrames || !canvas.state.viewFromSubject) return;
    OverlayBuilder overlay(canvas.state.viewFromSubject.value());
    const double length = 0.8 * glm::length(canvas.state.axes.arms[0]);
    for (int axis = 0; axis < 3; ++axis) {
        overlay.arrow({0, 0, 0}, unitAxis(axis) * length,
                      {canvas.palette.axes.at(axis), 2.6, false, Occlusion::ignore});
        overlay.label({unitAxis(axis) * length, std::array{"x′", "y′", "z′"}.at(axis), canvas.palette.axes.at(axis)});
    }
    overlay.addTo(canvas.view);
}

void drawLight(const ObserverCanvas& canvas) {
    const Vec3 target = canvas.document.camera.lookAt.at;
    const Vec3 light = sceneLayer(canvas.input, identity).light;
    OverlayBuilder overlay = canvas.inWorld();
    const Vec3 source = target + light * (4.2 * canvas.unit);
    overlay.arrow(source, target + light * (2.6 * canvas.unit), {canvas.palette.ink, 1.8, false, Occlusion::ignore});
    overlay.dot({source, Color::hex(0xF0B43C), 6.5});
    overlay.label({source, "light", canvas.palette.ink, above, Typeface::regular});
    overlay.addTo(canvas.view);
}

/// The two readings of one image: the camera moves in a still world, or the world moves before a still camera.
void addBothReadings(Figure& figure, const PaneInput& input) {
    View captions = flatView(figure.whole());
    OverlayBuilder overlay;
    for (int side = 0; side < 2; ++side) {
        PaneInput reading = input;
        reading.document.pipeline.stage = positionOf(side == 0 ? Stage::world : Stage::eye);
        Rect area = figure.whole().column(side, 2, 8 * input.scale);
        const Rect caption = area.cutBottom(26 * input.scale);
        if (area.empty()) continue;
        addObserverView(figure, reading, area);
        overlay.label({{caption.centre().x, caption.min.y - 4 * input.scale, 0},
                       side == 0 ? "The camera moves, by M" : "The world moves, by M⁻¹",
                       input.palette.ink,
                       below});
    }
    const Vec2 middle = figure.whole().centre();
    overlay.line({middle.x, 0, 0}, {middle.x, 2 * middle.y, 0}, {input.palette.rule, 1});
    overlay.addTo(captions);
    figure.views.push_back(std::move(captions));
}

double ghostReach(const Document& document) { return 0.4 * document.camera.lookAt.distance(); }

void drawPinnedCamera(const ObserverCanvas& canvas) {
    if (!canvas.document.pipeline.pinned) return;
    Camera pinned = canvas.document.camera;
    pinned.lookAt = *canvas.document.pipeline.pinned;
    if (problemOf(pinned)) return;
    drawGhostCamera(canvas, pinned, canvas.palette.accent, "pinned", NameAt::farCorner, ghostReach(canvas.document));
    OverlayBuilder overlay = canvas.inWorld(canvas.undivided());
    overlay.line(pinned.lookAt.eye, probeInWorld(canvas.document), {canvas.palette.probe, 1.2, true});
    overlay.addTo(canvas.view);
}

std::vector<Vec3> pinnedEye(const Document& document, const World& /*world*/) {
    if (!document.pipeline.pinned) return {};
    return {document.pipeline.pinned->eye};
}

void drawIncrementedCameras(const ObserverCanvas& canvas) {
    const auto [before, after] = incrementedCameras(canvas.document);
    drawGhostCamera(canvas, before, canvas.palette.accent, "I·C", NameAt::farCorner, ghostReach(canvas.document));
    drawGhostCamera(canvas, after, canvas.palette.viewport, "C·I", NameAt::farCorner, ghostReach(canvas.document));
}

std::vector<CameraImage> incrementedImages(const PaneInput& input) {
    const auto [before, after] = incrementedCameras(input.document);
    return {{before, "I·C: in the camera's frame", input.palette.accent},
            {after, "C·I: in the world's frame", input.palette.viewport}};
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

PageDrawing pipelineDrawing() { return {.probe = ProbeUse::followed}; }

PageDrawing moveWorldDrawing() {
    return {.probe = ProbeUse::followed,
            .inObserver = drawLight,
            .observerViews = addBothReadings,
            .observerTitle = "World space and eye space"};
}

PageDrawing twoCamerasDrawing() {
    return {.probe = ProbeUse::followed, .inObserver = drawPinnedCamera, .framedPoints = pinnedEye};
}

PageDrawing incrementDrawing() {
    return {.probe = ProbeUse::followed, .inObserver = drawIncrementedCameras, .images = incrementedImages};
}

PageDrawing stepsDrawing() { return {.timeline = Timeline::factors, .probe = ProbeUse::followed}; }

PageDrawing modelChainDrawing() {
    return {.timeline = Timeline::modelChain, .probe = ProbeUse::followed, .inObserver = drawMovingFrame};
}

} // namespace frusta
