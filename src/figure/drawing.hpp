// The parts that the two panes are put together from.
#pragma once

#include "figure/panes.hpp"
#include "figure/sketch.hpp"
#include "figure/timeline.hpp"

namespace frusta {

/// One view of the observer's pane, while it is being filled.
struct Stagehand {
    const Staging& staging;
    const Document& document;
    const Palette& palette;
    const Moment& moment;
    View& view;
    std::vector<Handle>& handles;
    double unit; ///< a length in the view that looks about a tenth of the pane's height

    /// A sketch in world space. It is clipped when the scene is.
    [[nodiscard]] Sketch inWorld(double opacity = 1) const;
    /// A sketch in a camera's OpenGL eye space, likewise.
    [[nodiscard]] Sketch inEye(const Camera& camera, double opacity = 1) const;
    /// The opacity of things that the divide sends to infinity.
    [[nodiscard]] double undivided() const { return std::max(1 - 3 * moment.divided, 0.0) * moment.sceneOpacity; }
    [[nodiscard]] bool marks(std::initializer_list<std::string_view> parameters) const;
    void offer(HandleKind kind, int index, const Vec3& pointWorld) const;
};

/// One image of the camera's pane, while it is being filled.
struct ImageSheet {
    const Staging& staging;
    const Document& document;
    const Palette& palette;
    const Camera& camera;
    Rect image; ///< the whole image, in the figure's pixels
    Rect viewport;
    View& view;   ///< its coordinates are the world's
    Sketch& flat; ///< in the figure's pixels, not clipped to the image
    std::vector<Handle>& handles;

    /// Where a point lands, without clipping; a point behind the eye lands too.
    [[nodiscard]] Vec3 pixelOfClip(const Vec4& glClip) const {
        return {viewport.pixelOfNdc(Vec2(glClip) / glClip.w), 0};
    }
    [[nodiscard]] Vec3 pixelOfWorld(const Vec3& point) const { return pixelOfClip(view.clipFromView * Vec4(point, 1)); }
    void offer(HandleKind kind, int index, const Vec3& pointWorld) const;
};

// scene_drawing.cpp
MeshLayer sceneLayer(const Staging& staging, const Mat4& viewFromWorld);
/// Adds the layer in the document's style: shaded, as a wireframe, or with hidden lines removed.
void addStyled(View& view, MeshLayer layer, const Staging& staging);
void addSelectionOutline(View& view, const MeshLayer& layer, const Staging& staging);
void drawGrid(Sketch& sketch, const Staging& staging);

// camera_drawing.cpp
void drawVolume(const Stagehand& hand);
void drawCameraRig(const Stagehand& hand);
void drawAxes(const Stagehand& hand);
void drawProbe(const Stagehand& hand);
/// Another camera, as a plain outline that ends at `reach`.
void drawGhostCamera(const Stagehand& hand, const Camera& camera, Color color, const std::string& name, double reach);
/// Hangs what a camera sees on a window of its eye space.
void hangPicture(const Stagehand& hand, const Window& window, double distance, double opacity);

// One file for each of these.
void drawDescription(const Stagehand& hand);
void drawPipelineLab(const Stagehand& hand);
void drawProjectionLab(const Stagehand& hand);
void drawProjectionLab(const ImageSheet& sheet);
void drawClippingLab(const Stagehand& hand);
void drawClippingLab(const ImageSheet& sheet);
void drawPickingLab(const Stagehand& hand);
void drawPickingLab(const ImageSheet& sheet);
void drawTrackball(Figure& figure, const Staging& staging);

/// The optics of the page on show, if it has any that form an image.
std::optional<Optics> opticsInUse(const Document& document);

} // namespace frusta
