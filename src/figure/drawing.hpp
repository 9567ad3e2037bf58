// The parts that the two panes are put together from.
#pragma once

#include "figure/overlay_builder.hpp"
#include "figure/page_drawing.hpp"
#include "figure/timeline.hpp"

namespace frusta {

/// One view of the observer's pane, while it is being filled.
struct ObserverCanvas {
    const PaneInput& input;
    const Document& document;
    const Palette& palette;
    const TimelineState& state;
    View& view;
    std::vector<Handle>& handles;
    double unit; ///< a length in the view that looks about a tenth of the pane's height

    /// An overlay in world space. It is clipped when the scene is.
    [[nodiscard]] OverlayBuilder inWorld(double opacity = 1) const;
    /// An overlay in a camera's OpenGL eye space, likewise.
    [[nodiscard]] OverlayBuilder inEye(const Camera& camera, double opacity = 1) const;
    /// The opacity of things that the divide sends to infinity.
    [[nodiscard]] double undivided() const { return std::max(1 - 3 * state.divided, 0.0) * state.sceneOpacity; }
    [[nodiscard]] bool marks(std::initializer_list<std::string_view> parameters) const;
    void offer(HandleKind kind, int index, const Vec3& pointWorld) const;
};

/// One image of the camera's pane, while it is being filled.
struct ImageCanvas {
    const PaneInput& input;
    const Document& document;
    const Palette& palette;
    const Camera& camera;
    Rect image; ///< the whole image, in the figure's pixels
    Rect viewport;
    View& view;           ///< its coordinates are the world's
    OverlayBuilder& flat; ///< in the figure's pixels, not clipped to the image
    std::vector<Handle>& handles;

    /// Where a point lands, without clipping; a point behind the eye lands too.
    [[nodiscard]] Vec3 pixelOfClip(const Vec4& glClip) const {
        return {viewport.pixelOfNdc(Vec2(glClip) / glClip.w), 0};
    }
    [[nodiscard]] Vec3 pixelOfWorld(const Vec3& point) const { return pixelOfClip(view.clipFromView * Vec4(point, 1)); }
    void offer(HandleKind kind, int index, const Vec3& pointWorld) const;
};

// scene_drawing.cpp
MeshLayer sceneLayer(const PaneInput& input, const Mat4& viewFromWorld);
/// Adds the layer in the document's style: shaded, as a wireframe, or with hidden lines removed.
void addStyled(View& view, MeshLayer layer, const PaneInput& input);
void addSelectionOutline(View& view, const MeshLayer& layer, const PaneInput& input);
void drawGrid(OverlayBuilder& overlay, const PaneInput& input);

// camera_drawing.cpp
void drawVolume(const ObserverCanvas& canvas);
void drawCameraRig(const ObserverCanvas& canvas);
void drawAxes(const ObserverCanvas& canvas);
/// The direction on the screen from one point to another, for keeping a label outside a shape.
Vec2 outwards(const ObserverCanvas& canvas, const Mat4& viewFromLocal, const Vec3& from, const Vec3& to);
void drawProbe(const ObserverCanvas& canvas);
enum class NameAt { eye, farCorner };
/// Another camera, as a plain outline that ends at `reach`.
void drawGhostCamera(const ObserverCanvas& canvas, const Camera& camera, Color color, const std::string& name,
                     NameAt place, double reach);
/// Hangs what a camera sees on a window of its eye space.
void hangPicture(const ObserverCanvas& canvas, const ViewWindow& window, double distance, double opacity);

// observer_pane.cpp
/// The observer's usual view of the input, in one part of the figure.
void addObserverView(Figure& figure, const PaneInput& input, const Rect& area);

// One file for each of these.
void drawDescription(const ObserverCanvas& canvas);
void drawDimensions(const ObserverCanvas& canvas);
void drawTrackball(Figure& figure, const PaneInput& input);

} // namespace frusta
