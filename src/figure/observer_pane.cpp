#include "figure/drawing.hpp"
#include "figure/observer.hpp"
#include "viewing/clipping.hpp"

namespace frusta {
namespace {

void drawScene(const Stagehand& hand) {
    const Staging& staging = hand.staging;
    const Moment& moment = hand.moment;
    MeshLayer layer = sceneLayer(staging, moment.viewFromWorld);
    // Culling is the camera's business: from outside, the observer must still see what the camera does not.
    layer.cullBackFaces = false;
    const auto subject = moment.viewFromSubject ? staging.world->find(subjectOf(hand.document).value()) : std::nullopt;
    if (subject) {
        MeshLayer alone = layer;
        alone.only = {*subject, *moment.viewFromSubject};
        addStyled(hand.view, alone, staging);
        if (!showsFactors(hand.document)) layer.except = subject;
        layer.opacity = moment.sceneOpacity;
        if (layer.opacity > 0.01) addStyled(hand.view, layer, staging);
        return;
    }
    layer.volume = VolumeTest{pipelineOf(hand.document.camera).glClipFromWorld(), moment.cutBeyond,
                              hand.palette.wash(hand.palette.muted, 0.22).faded(0.8)};
    if (hand.document.lab == Lab::clipping && hand.document.clipping.page != ClippingPage::backFaces)
        layer.tint = hand.palette.paper.faded(0.6);
    if (showsMultiview(hand.document)) layer.volume.reset();
    addStyled(hand.view, layer, staging);
    addSelectionOutline(hand.view, layer, staging);
}

void addObserverView(Figure& figure, const Staging& staging, const Rect& area) {
    const Document& document = staging.document;
    const Moment moment = momentOf(document, staging.world->bounds);
    const ObserverCamera observer =
        observerCamera(document.observer, framingOf(document, *staging.world, moment), area.size(), 24 * staging.scale);
    View view{.area = area, .clipFromView = observer.clipFromView};
    const double unit = 2 * observer.halfHeight *
                        std::min({42 * staging.scale, 0.11 * area.height(), 0.075 * area.width()}) / area.height();
    const Stagehand hand{staging, document, staging.palette, moment, view, figure.handles, unit};

    Sketch grid = hand.inWorld(moment.viewFromSubject ? std::sqrt(moment.sceneOpacity) : 1);
    drawGrid(grid, staging);
    grid.addTo(view);
    drawScene(hand);
    if (!showsMultiview(document)) {
        drawVolume(hand);
        drawCameraRig(hand);
        drawDescription(hand);
    }
    drawAxes(hand);
    drawProbe(hand);
    if (document.lab == Lab::pipeline) drawPipelineLab(hand);
    if (document.lab == Lab::projections) drawProjectionLab(hand);
    if (document.lab == Lab::clipping) drawClippingLab(hand);
    if (document.lab == Lab::picking) drawPickingLab(hand);
    figure.views.push_back(std::move(view));
}

/// The two readings of one image: the camera moves in a still world, or the world moves before a still camera.
void addBothReadings(Figure& figure, const Staging& staging) {
    View captions = flatView(figure.whole());
    Sketch sketch;
    for (int side = 0; side < 2; ++side) {
        Staging reading = staging;
        reading.document.pipeline.stage = positionOf(side == 0 ? Stage::world : Stage::eye);
        Rect area = figure.whole().column(side, 2, 8 * staging.scale);
        const Rect caption = area.cutBottom(26 * staging.scale);
        if (area.empty()) continue;
        addObserverView(figure, reading, area);
        sketch.label({{caption.centre().x, caption.min.y - 4 * staging.scale, 0},
                      side == 0 ? "The camera moves, by M" : "The world moves, by M⁻¹",
                      staging.palette.ink,
                      below});
    }
    const Vec2 middle = figure.whole().centre();
    sketch.line({middle.x, 0, 0}, {middle.x, 2 * middle.y, 0}, {staging.palette.rule, 1});
    sketch.addTo(captions);
    figure.views.push_back(std::move(captions));
}

std::vector<Vec4> keepPlanes(const Moment& moment, const Mat4& clipFromLocal) {
    std::vector<Vec4> planes;
    if (std::isinf(moment.cutBeyond)) return planes;
    // The allowance keeps points that lie exactly on a plane.
    for (const Vec4& plane : clipPlanes())
        planes.push_back(Vec4(Vec3(plane), 1 + 1e-7) * clipFromLocal + Vec4(0, 0, 0, moment.cutBeyond));
    return planes;
}

} // namespace

Sketch Stagehand::inWorld(double opacity) const {
    return Sketch(moment.viewFromWorld, keepPlanes(moment, pipelineOf(document.camera).glClipFromWorld()), opacity);
}

Sketch Stagehand::inEye(const Camera& camera, double opacity) const {
    const Mat4 worldFromEye = glm::inverse(glViewMatrix(camera));
    return Sketch(moment.viewFromWorld * worldFromEye,
                  keepPlanes(moment, pipelineOf(document.camera).glClipFromWorld() * worldFromEye), opacity);
}

bool Stagehand::marks(std::initializer_list<std::string_view> parameters) const {
    return std::find(parameters.begin(), parameters.end(), staging.marked) != parameters.end();
}

void Stagehand::offer(HandleKind kind, int index, const Vec3& pointWorld) const {
    if (staging.handles && moment.divided == 0 && inverseOf(moment.viewFromWorld))
        handles.push_back({kind, index, pointWorld, view.clipFromView * moment.viewFromWorld, view.area});
}

Figure observerFigure(const Staging& staging) {
    Figure figure{staging.size, staging.scale, staging.lineWeight, staging.palette.paper, staging.palette.paper};
    const Document& document = staging.document;
    if (document.lab == Lab::pipeline && document.pipeline.page == PipelinePage::moveWorld)
        addBothReadings(figure, staging);
    else addObserverView(figure, staging, figure.whole());
    drawTrackball(figure, staging);
    return figure;
}

Figure paneFigure(Pane pane, const Staging& staging) {
    return pane == Pane::observer ? observerFigure(staging) : cameraFigure(staging);
}

} // namespace frusta
