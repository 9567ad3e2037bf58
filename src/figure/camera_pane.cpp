#include "figure/drawing.hpp"

namespace frusta {
namespace {

/// Enough views through an opening for a smooth blur.
constexpr int apertureSamples = 64;

std::vector<CameraImage> cameraImagesOf(const PaneInput& input) {
    const PageDrawing& page = drawingOf(input.document);
    std::vector<CameraImage> images = page.images != nullptr ? page.images(input) : std::vector<CameraImage>{};
    if (images.empty()) images.push_back({input.document.camera, "", input.palette.projection});
    return images;
}

Rect viewportIn(const Rect& image, const Camera& camera) {
    const Viewport viewport = viewportOf(camera);
    const Vec2 zoom = image.size() / camera.image.vector();
    return Rect::sized(image.min + Vec2(viewport.x, camera.image.height - viewport.y - viewport.height) * zoom,
                       Vec2(viewport.width, viewport.height) * zoom);
}

View viewOf(const CameraImage& shown, const Rect& image) {
    const Rect viewport = viewportIn(image, shown.camera);
    const Mat4 turn = shown.inverted ? scaling({-1, -1, 1}) : identity;
    return {.area = viewport,
            .limit = viewport.within(image),
            .clipFromView = turn * pipelineOf(shown.camera).glClipFromWorld(),
            .channels = shown.channels};
}

MeshLayer layerOf(const PaneInput& input, const CameraImage& shown) {
    const Document& document = input.document;
    MeshLayer layer = sceneLayer(input, identity);
    // Strong colours would reach only one of the two eyes.
    if (shown.channels != Channels::all) layer.tint = Color::hex(0x9A9A9A).faded(0.62);
    if (shown.throughOptics) {
        const Mat4 worldFromClip = glm::inverse(pipelineOf(shown.camera).glClipFromWorld());
        for (int pass = 0; pass < apertureSamples; ++pass)
            layer.passViews.push_back(
                worldFromClip * pipelineOf(viewThrough(opticsInUse(document).value(), shown.camera, discSample(pass)))
                                    .glClipFromWorld());
    }
    if (const auto depthBuffer = drawingOf(document).depthBuffer) layer.depth = depthBuffer(document);
    if (layer.depth && layer.depth->showBuffer) {
        // Perspective crowds the depths near 1, so the greys span only those that the scene has.
        const Box extent = screenExtent(input.world->bounds, pipelineOf(shown.camera).glClipFromWorld());
        if (const Vec2 depths = extent.empty() ? Vec2(0) : windowDepths(shown.camera, extent);
            depths.y - depths.x > 1e-6)
            layer.depth->greys = depths;
    }
    return layer;
}

std::optional<BufferView> bufferOnShow(const Document& document) {
    const auto buffer = drawingOf(document).buffer;
    return buffer != nullptr ? buffer(document) : std::nullopt;
}

void annotate(const ImageCanvas& canvas, const CameraImage& shown) {
    const Document& document = canvas.document;
    const Palette& palette = canvas.palette;
    const std::string& marked = canvas.input.marked;
    const bool sizeMarked = marked == "size" || (!canvas.camera.viewport && (marked == "corner" || marked == "extent"));
    canvas.flat.loop(cornersOf(canvas.image.inset(-0.5)),
                     {sizeMarked ? palette.viewport : shown.frame, sizeMarked ? 3 : 1.0});
    if (canvas.camera.viewport)
        canvas.flat.loop(cornersOf(canvas.viewport),
                         {palette.viewport, marked == "corner" || marked == "extent" ? 3 : 1.5, true});
    canvas.flat.label({{canvas.image.centre().x, canvas.image.max.y - 3 * canvas.input.scale, 0},
                       shown.caption,
                       shown.frame == palette.rule ? palette.muted : shown.frame,
                       below,
                       Typeface::bold,
                       13});

    const Vec3 probe = probeInWorld(document);
    const PageDrawing& page = drawingOf(document);
    const bool probing = page.probe == ProbeUse::inImage || page.probe == ProbeUse::followed;
    if (document.display.probe && probing && trace(pipelineOf(canvas.camera), probe).inside)
        canvas.flat.dot({canvas.pixelOfWorld(probe), palette.probe, marked == "probe" ? 8.5 : 5.5});
    if (page.inImage != nullptr) page.inImage(canvas);
}

void addCameraImage(Figure& figure, const PaneInput& input, const CameraImage& shown, const Rect& image,
                    OverlayBuilder& flat) {
    const Document& document = input.document;
    View view = viewOf(shown, image);
    MeshLayer layer = layerOf(input, shown);
    const auto buffer = bufferOnShow(document);
    if (buffer) {
        OverlayBuilder cleared;
        cleared.patch(cornersOf(image), buffer->cleared);
        cleared.addTo(figure.views.emplace_back(flatView(image)));
        layer.shading = buffer->shading;
    }
    const bool plainDepth = !buffer && !layer.depth && !shown.throughOptics;
    if (plainDepth) {
        OverlayBuilder grid;
        drawGrid(grid, input);
        grid.addTo(view);
    }
    if (drawingOf(document).palesScene) layer.tint = input.palette.paper.faded(0.7);
    addStyled(view, layer, input);
    if (plainDepth) addSelectionOutline(view, layer, input);
    annotate({input, document, input.palette, shown.camera, image, view.area, view, flat, figure.handles}, shown);
    figure.views.push_back(std::move(view));
    flat.patch(cornersOf(image), Color{}.faded(shown.darkness));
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

void ImageCanvas::offer(HandleKind kind, int index, const Vec3& pointWorld) const {
    if (input.handles && (view.clipFromView * Vec4(pointWorld, 1)).w > 0)
        handles.push_back({kind, index, pointWorld, view.clipFromView, viewport});
}

Figure cameraFigure(const PaneInput& input) {
    Figure figure{input.size, input.scale, input.lineWeight, input.palette.paper, input.palette.paper};
    const Document& document = input.document;
    const std::vector<CameraImage> images = cameraImagesOf(input);
    const bool single = images.size() == 1 || images[0].channels != Channels::all;
    const Rect room =
        figure.whole().inset(std::min(14 * input.scale, 0.1 * std::min(input.size.width, input.size.height)));
    const PageDrawing& page = drawingOf(document);
    const double zoom = page.imageZoom != nullptr ? page.imageZoom(document) : 1;

    OverlayBuilder flat;
    for (int i = 0; i < std::ssize(images); ++i) {
        const double aspect = document.camera.image.aspect();
        const Rect exact = single ? Rect::around(room.centre(), room.fitting(aspect).size() * (zoom / 2))
                                  : cellFor(room, i, static_cast<int>(images.size()), aspect, input.scale);
        const Rect image = Rect::sized(glm::round(exact.min), glm::max(glm::round(exact.size()), 1.0));
        addCameraImage(figure, input, images[i], image, flat);
        if (single) figure.image = image;
    }
    flat.addTo(figure.views.emplace_back(flatView(figure.whole())));
    drawTrackball(figure, input);
    return figure;
}

Figure imageFigure(const PaneInput& input) {
    Figure figure{input.size, input.scale, input.lineWeight, input.palette.paper, input.palette.paper};
    const Document& document = input.document;
    const auto optics = opticsInUse(document);
    const CameraImage shown{.camera = document.camera, .throughOptics = optics.has_value()};
    View& view = figure.views.emplace_back(viewOf(shown, figure.whole()));
    addStyled(view, layerOf(input, shown), input);
    figure.image = figure.whole();
    return figure;
}

std::string cameraCaption(const Document& document) {
    if (const std::string_view own = drawingOf(document).imageCaption; !own.empty()) return std::string(own);
    if (const auto buffer = bufferOnShow(document)) return std::string(buffer->caption);
    return std::string(titleOf(classify(pipelineOf(document.camera))));
}

} // namespace frusta
