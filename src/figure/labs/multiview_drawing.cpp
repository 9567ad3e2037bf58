#include "figure/drawing.hpp"
#include "support/names.hpp"
#include "viewing/fit.hpp"

namespace frusta {
namespace {

Box glassBox(const Box& sceneBounds) {
    const Box box = withExtent(sceneBounds);
    return {box.min - 0.08 * box.radius(), box.max + 0.08 * box.radius() + Vec3(0.5, 0.6, 0.5) * box.radius()};
}

std::vector<Vec3> glassBoxCorners(const Document& /*document*/, const World& world) {
    const auto corners = glassBox(world.bounds).corners();
    return {corners.begin(), corners.end()};
}

/// The three planes of a multi-view drawing, each with its view on it.
void drawGlassBox(const ObserverCanvas& canvas) {
    const Box box = glassBox(canvas.input.world->bounds);
    for (const ProjectionType type : {ProjectionType::front, ProjectionType::top, ProjectionType::side}) {
        const Mat4 view = glViewMatrix(withProjectionType(type, {}, box));
        const Box inEye = box.transformed(view);
        const ViewWindow window{inEye.min.x, inEye.max.x, inEye.min.y, inEye.max.y};
        MeshLayer content = sceneLayer(canvas.input, orthoMatrix(window, -inEye.max.z, -inEye.min.z) * view);
        content.coarse = true;
        const Mat4 worldFromSquare =
            glm::inverse(view) * translation({window.centre(), inEye.max.z}) * scaling({window.halfSize(), 1});
        canvas.view.pictures.push_back(
            {worldFromSquare, content, canvas.palette.wash(canvas.palette.projection, 0.1).faded(0.55)});
        OverlayBuilder overlay(worldFromSquare);
        overlay.loop(cornersOf(ViewWindow{}, 0), {canvas.palette.projection, 1.8});
        overlay.label({{0, type == ProjectionType::top ? 1 : -1, 0},
                       std::string(nameOf(type)),
                       canvas.palette.projection,
                       type == ProjectionType::top ? above : below});
        overlay.addTo(canvas.view);
    }
}

std::vector<CameraImage> multiviewImages(const PaneInput& input) {
    // One scale for all three, so that the views line up as on a drawing board.
    std::vector<CameraImage> images;
    double halfHeight = 0;
    for (const ProjectionType type :
         {ProjectionType::top, ProjectionType::isometric, ProjectionType::front, ProjectionType::side}) {
        images.push_back({withProjectionType(type, input.document.camera, input.world->bounds),
                          std::string(nameOf(type)), input.palette.rule});
        if (type != ProjectionType::isometric)
            halfHeight = std::max(halfHeight, std::get<OrthoLens>(images.back().camera.lens).window.top);
    }
    for (const std::size_t index : {0, 2, 3}) {
        ViewWindow& window = std::get<OrthoLens>(images[index].camera.lens).window;
        window = window.scaled(halfHeight / window.top);
    }
    return images;
}

} // namespace

PageDrawing multiviewDrawing() {
    return {.timeline = Timeline::none,
            .inObserver = drawGlassBox,
            .framedPoints = glassBoxCorners,
            .images = multiviewImages,
            .imageCaption = "multi-view drawing"};
}

} // namespace frusta
