#include "figure/drawing.hpp"
#include "support/names.hpp"
#include "viewing/camera_check.hpp"
#include "viewing/family.hpp"

namespace frusta {
namespace {

/// Enough views through an opening for a smooth blur.
constexpr int exposureCount = 64;

/// One of the images that the pane shows.
struct Shot {
    Camera camera;
    std::string caption{};
    Color frame{};
    Channels channels = Channels::all;
    bool throughOptics = false;
    bool inverted = false;
};

std::vector<Shot> multiviewShots(const Staging& staging) {
    // One scale for all three, so that the views line up as on a drawing board.
    const Document& document = staging.document;
    std::vector<Shot> shots;
    double halfHeight = 0;
    for (const Member member : {Member::top, Member::isometric, Member::front, Member::side}) {
        shots.push_back({asMember(member, document.camera, staging.world->bounds), std::string(nameOf(member)),
                         staging.palette.rule});
        if (member != Member::isometric)
            halfHeight = std::max(halfHeight, std::get<OrthoLens>(shots.back().camera.lens).window.top);
    }
    for (const std::size_t index : {0, 2, 3}) {
        Window& window = std::get<OrthoLens>(shots[index].camera.lens).window;
        window = window.scaled(halfHeight / window.top);
    }
    return shots;
}

std::vector<Shot> shotsOf(const Staging& staging) {
    const Document& document = staging.document;
    const Palette& palette = staging.palette;
    const Shot plain{document.camera, "", palette.projection};
    if (document.lab == Lab::pipeline && document.pipeline.page == PipelinePage::increment) {
        const auto [before, after] = incrementedCameras(document);
        return {{before, "I·C: in the camera's frame", palette.accent},
                {after, "C·I: in the world's frame", palette.viewport}};
    }
    if (document.lab != Lab::projections) return {plain};
    const ProjectionLab& lab = document.projections;
    if (showsMultiview(document)) return multiviewShots(staging);
    if (lab.page == ProjectionPage::stereo && isPerspective(document.camera)) {
        const auto [left, right] = stereoPair(document.camera, lab.stereo);
        if (problemOf(left) || problemOf(right)) return {plain};
        if (lab.anaglyph)
            return {{left, "", palette.projection, Channels::red}, {right, "", palette.projection, Channels::cyan}};
        return {{left, "left eye", palette.axes[0]}, {right, "right eye", palette.axes[2]}};
    }
    if (!opticsInUse(document)) return {plain};
    if (lab.page == ProjectionPage::thinLens) return {{document.camera, "", palette.projection, Channels::all, true}};
    return {{document.camera, "on the film", palette.muted, Channels::all, true, true},
            {document.camera, "graphics camera", palette.projection}};
}

Rect viewportIn(const Rect& image, const Camera& camera) {
    const Viewport viewport = viewportOf(camera);
    const Vec2 zoom = image.size() / camera.image.vector();
    return Rect::sized(image.min + Vec2(viewport.x, camera.image.height - viewport.y - viewport.height) * zoom,
                       Vec2(viewport.width, viewport.height) * zoom);
}

View viewOfShot(const Shot& shot, const Rect& image) {
    const Rect viewport = viewportIn(image, shot.camera);
    const Mat4 turn = shot.inverted ? scaling({-1, -1, 1}) : identity;
    return {.area = viewport,
            .limit = viewport.within(image),
            .clipFromView = turn * pipelineOf(shot.camera).glClipFromWorld(),
            .channels = shot.channels};
}

MeshLayer layerOfShot(const Staging& staging, const Shot& shot) {
    const Document& document = staging.document;
    MeshLayer layer = sceneLayer(staging, identity);
    // Strong colours would reach only one of the two eyes.
    if (shot.channels != Channels::all) layer.tint = Color::hex(0x9A9A9A).faded(0.62);
    if (shot.throughOptics) {
        const Mat4 worldFromClip = glm::inverse(pipelineOf(shot.camera).glClipFromWorld());
        for (int pass = 0; pass < exposureCount; ++pass)
            layer.exposures.push_back(
                worldFromClip * pipelineOf(viewThrough(opticsInUse(document).value(), shot.camera, discSample(pass)))
                                    .glClipFromWorld());
    }
    if (document.lab == Lab::depth) {
        const Pipeline pipeline = pipelineOf(shot.camera);
        layer.depth = DepthSimulation{document.depth.format,
                                      pipeline.clipFromWorld(),
                                      {pipeline.windowFromNdc[2][2], pipeline.windowFromNdc[3][2]},
                                      shot.camera.notation.reversedDepth,
                                      document.depth.showBuffer};
    }
    return layer;
}

/// The colour that a buffer on show was cleared to.
std::optional<Color> bufferBackground(const Document& document) {
    if (document.lab == Lab::depth && document.depth.showBuffer)
        return document.camera.notation.reversedDepth ? Color{} : white;
    if (document.lab == Lab::picking && document.picking.method == PickMethod::color && document.picking.showBuffer)
        return Color{};
    return std::nullopt;
}

void annotate(const ImageSheet& sheet, const Shot& shot) {
    const Document& document = sheet.document;
    const Palette& palette = sheet.palette;
    const std::string& marked = sheet.staging.marked;
    const bool sizeMarked = marked == "size" || (!sheet.camera.viewport && (marked == "corner" || marked == "extent"));
    sheet.flat.loop(cornersOf(sheet.image.inset(-0.5)),
                    {sizeMarked ? palette.viewport : shot.frame, sizeMarked ? 3 : 1.0});
    if (sheet.camera.viewport)
        sheet.flat.loop(cornersOf(sheet.viewport),
                        {palette.viewport, marked == "corner" || marked == "extent" ? 3 : 1.5, true});
    sheet.flat.label({{sheet.image.centre().x, sheet.image.max.y - 3 * sheet.staging.scale, 0},
                      shot.caption,
                      shot.frame == palette.rule ? palette.muted : shot.frame,
                      below,
                      Face::bold,
                      13});

    const Vec3 probe = probeInWorld(document);
    const bool probing = document.lab == Lab::pipeline || document.lab == Lab::depth ||
                         (document.lab == Lab::projections && document.projections.page == ProjectionPage::stereo);
    if (document.display.probe && probing && trace(pipelineOf(sheet.camera), probe).inside)
        sheet.flat.dot({sheet.pixelOfWorld(probe), palette.probe, marked == "probe" ? 8.5 : 5.5});
    if (document.lab == Lab::projections) drawProjectionLab(sheet);
    if (document.lab == Lab::clipping) drawClippingLab(sheet);
    if (document.lab == Lab::picking) drawPickingLab(sheet);
}

/// A pinhole's light grows with the hole's area; full brightness is reached at 1/75 of the film's distance.
double pinholeDarkness(const Optics& optics) {
    const double exposure = std::min(std::pow(75 * optics.aperture / optics.film, 2), 1.0);
    return 1 - std::pow(exposure, 1 / 2.2);
}

void addShot(Figure& figure, const Staging& staging, const Shot& shot, const Rect& image, Sketch& flat) {
    const Document& document = staging.document;
    View view = viewOfShot(shot, image);
    MeshLayer layer = layerOfShot(staging, shot);
    const auto background = bufferBackground(document);
    if (background) {
        Sketch cleared;
        cleared.patch(cornersOf(image), *background);
        cleared.addTo(figure.views.emplace_back(flatView(image)));
        if (document.lab == Lab::picking)
            layer.shading = document.picking.distinctColors ? Shading::distinctIdentity : Shading::identity;
    }
    const bool plainDepth = !background && !layer.depth && !shot.throughOptics;
    if (plainDepth) {
        Sketch grid;
        drawGrid(grid, staging);
        grid.addTo(view);
    }
    if (document.lab == Lab::clipping && document.clipping.page != ClippingPage::backFaces)
        layer.tint = staging.palette.paper.faded(0.7);
    addStyled(view, layer, staging);
    if (plainDepth) addSelectionOutline(view, layer, staging);
    annotate({staging, document, staging.palette, shot.camera, image, view.area, view, flat, figure.handles}, shot);
    figure.views.push_back(std::move(view));
    if (shot.inverted) flat.patch(cornersOf(image), Color{}.faded(pinholeDarkness(document.projections.pinhole)));
}

/// The cells of a grid of images: side by side, stacked or two by two, whichever shows them largest.
Rect cellFor(Rect room, int index, int count, double aspect, double scale) {
    const auto cell = [&](int columns) {
        const int rows = count / columns;
        Rect area = room.column(index % columns, columns, 12 * scale).row(index / columns, rows, 2 * scale);
        area.cutBottom(22 * scale);
        return area.fitting(aspect);
    };
    return count == 4 || cell(2).width() >= cell(1).width() ? cell(2) : cell(1);
}

} // namespace

void ImageSheet::offer(HandleKind kind, int index, const Vec3& pointWorld) const {
    if (staging.handles && (view.clipFromView * Vec4(pointWorld, 1)).w > 0)
        handles.push_back({kind, index, pointWorld, view.clipFromView, viewport});
}

Figure cameraFigure(const Staging& staging) {
    Figure figure{staging.size, staging.scale, staging.lineWeight, staging.palette.paper, staging.palette.paper};
    const Document& document = staging.document;
    const std::vector<Shot> shots = shotsOf(staging);
    const bool single = shots.size() == 1 || shots[0].channels != Channels::all;
    const Rect room =
        figure.whole().inset(std::min(14 * staging.scale, 0.1 * std::min(staging.size.width, staging.size.height)));
    double zoom = document.lab == Lab::clipping && document.clipping.page <= ClippingPage::triangle ? 0.58 : 1;
    if (document.lab == Lab::projections && document.projections.page == ProjectionPage::family &&
        isPerspective(document.camera))
        zoom = document.projections.imageZoom;

    Sketch flat;
    for (int i = 0; i < std::ssize(shots); ++i) {
        const double aspect = document.camera.image.aspect();
        const Rect exact = single ? Rect::around(room.centre(), room.fitting(aspect).size() * (zoom / 2))
                                  : cellFor(room, i, static_cast<int>(shots.size()), aspect, staging.scale);
        const Rect image = Rect::sized(glm::round(exact.min), glm::max(glm::round(exact.size()), 1.0));
        addShot(figure, staging, shots[i], image, flat);
        if (single) figure.image = image;
    }
    flat.addTo(figure.views.emplace_back(flatView(figure.whole())));
    drawTrackball(figure, staging);
    return figure;
}

Figure imageFigure(const Staging& staging) {
    Figure figure{staging.size, staging.scale, staging.lineWeight, staging.palette.paper, staging.palette.paper};
    const Document& document = staging.document;
    const auto optics = opticsInUse(document);
    const Shot shot{.camera = document.camera, .throughOptics = optics.has_value()};
    View& view = figure.views.emplace_back(viewOfShot(shot, figure.whole()));
    addStyled(view, layerOfShot(staging, shot), staging);
    figure.image = figure.whole();
    return figure;
}

std::string cameraCaption(const Document& document) {
    if (showsMultiview(document)) return "multi-view drawing";
    if (bufferBackground(document)) return document.lab == Lab::depth ? "the depth buffer" : "the hidden buffer";
    return std::string(titleOf(classify(pipelineOf(document.camera))));
}

} // namespace frusta
