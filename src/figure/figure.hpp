// What one pane shows, as plain data. OpenGL and SVG both draw from this, and a pane whose Figure is unchanged is not
// drawn again.
#pragma once

#include "scene/world.hpp"
#include "viewing/depth.hpp"

namespace frusta {

/// In pixels, with y down.
struct Rect {
    Vec2 min{0};
    Vec2 max{0};

    static Rect sized(const Vec2& corner, const Vec2& size) { return {corner, corner + size}; }
    static Rect around(const Vec2& centre, const Vec2& halfSize) { return {centre - halfSize, centre + halfSize}; }
    [[nodiscard]] Vec2 size() const { return max - min; }
    [[nodiscard]] double width() const { return max.x - min.x; }
    [[nodiscard]] double height() const { return max.y - min.y; }
    [[nodiscard]] Vec2 centre() const { return (min + max) / 2.0; }
    [[nodiscard]] bool empty() const { return !(max.x > min.x && max.y > min.y); }
    [[nodiscard]] bool contains(const Vec2& p) const {
        return p.x >= min.x && p.x < max.x && p.y >= min.y && p.y < max.y;
    }
    [[nodiscard]] Rect inset(double x, double y) const { return {min + Vec2(x, y), max - Vec2(x, y)}; }
    [[nodiscard]] Rect inset(double by) const { return inset(by, by); }
    [[nodiscard]] Rect within(const Rect& other) const { return {glm::max(min, other.min), glm::min(max, other.max)}; }
    /// The largest centred rectangle of this aspect.
    [[nodiscard]] Rect fitting(double aspect) const;
    /// Column `index` of `count` equal ones.
    [[nodiscard]] Rect column(int index, int count, double gap) const;
    [[nodiscard]] Rect row(int index, int count, double gap) const;
    /// These remove a strip from the rectangle and return it.
    Rect cutTop(double height);
    Rect cutBottom(double height);
    Rect cutLeft(double width);
    Rect cutRight(double width);

    [[nodiscard]] Vec2 pixelOfNdc(const Vec2& ndc) const { return centre() + ndc * Vec2(1, -1) * size() / 2.0; }
    [[nodiscard]] Vec2 ndcOfPixel(const Vec2& pixel) const { return (pixel - centre()) * Vec2(2, -2) / size(); }
    bool operator==(const Rect&) const = default;
};

/// What becomes of a line where a mesh is in front of it.
enum class Occlusion { hide, fade, dash, ignore };
inline constexpr double fadedLineOpacity = 0.3;

/// Widths and radii are in points; Figure::scale turns them into pixels.
struct Pen {
    Color color{};
    double width = 1.5;
    bool dashed = false;
    Occlusion occlusion = Occlusion::fade;
    bool operator==(const Pen&) const = default;
};
inline constexpr double dashLength = 4;

struct Strokes {
    Pen pen{};
    std::vector<Vec3> ends{}; ///< in pairs
    bool operator==(const Strokes&) const = default;
};

/// A flat convex polygon, hidden by meshes but hiding nothing.
struct Patch {
    std::vector<Vec3> corners{};
    Color color{};
    bool operator==(const Patch&) const = default;
};

struct Dot {
    Vec3 at{};
    Color color{};
    double radius = 4;
    bool hollow = false;
    std::optional<Vec3> arrowFrom{}; ///< makes it the head of an arrow from there
    bool operator==(const Dot&) const = default;
};

enum class Typeface { regular, bold, mono, italic };

struct Label {
    Vec3 at{};
    std::string text{};
    Color color{};
    Vec2 side{0, -1}; ///< where it would like to be, on the screen, from its point
    Typeface face = Typeface::bold;
    double size = 14;
    bool operator==(const Label&) const = default;
};

/// Annotations in one local space.
struct Overlay {
    Mat4 viewFromLocal = identity;
    std::vector<Patch> patches{};
    std::vector<Strokes> strokes{};
    std::vector<Dot> dots{};
    std::vector<Label> labels{};
    bool operator==(const Overlay&) const = default;
};

enum class Shading { lit, flat, identity, distinctIdentity };

/// Marks what lies outside a camera's view volume.
struct VolumeTest {
    Mat4 clipFromWorld = identity;
    double cutBeyond = infinity; ///< what is further outside than this, in clip units, is not drawn at all
    Color dimmed{};              ///< mixed in by its alpha
    bool operator==(const VolumeTest&) const = default;
};

/// A depth buffer of another format, imitated in the fragment shader.
struct DepthSimulation {
    DepthFormat format{};
    Mat4 clipFromWorld = identity; ///< in the camera's notation
    Vec2 windowFromNdc{0.5, 0.5};  ///< scale and offset
    bool reversed = false;
    bool showBuffer = false;
    Vec2 greys{0, 1}; ///< the depths that are shown as black and as white
    bool operator==(const DepthSimulation&) const = default;
};

/// Surfaces are lit by ambientLight + keyLight·(n·light).
inline constexpr double ambientLight = 0.68;
inline constexpr double keyLight = 0.36;

struct MeshLayer {
    WorldPtr world{};
    Mat4 viewFromWorld = identity;
    /// One object alone, placed by this matrix instead of its own.
    std::optional<std::pair<int, Mat4>> only{};
    std::optional<int> except{};
    Shading shading = Shading::lit;
    bool surfaces = true;     ///< false leaves only the meshes' lines and points
    Color tint = transparent; ///< mixed in by its alpha
    double opacity = 1;
    Vec3 light{0, 1, 0}; ///< towards it, in the world
    bool cullBackFaces = false;
    bool coarse = false; ///< draw the meshes' simplified stand-ins
    std::optional<VolumeTest> volume{};
    std::optional<DepthSimulation> depth{};
    /// Stand-ins for viewFromWorld, one for each pass of a figure that is the mean of several.
    std::vector<Mat4> passViews{};
    /// Each surface is pushed back by the depth that it spans in so many pixels, so that a wide line on it stays whole.
    double setBack = 0;

    /// Calls visit(index, mesh, worldFromObject) for each object that the layer draws.
    template <class Visit> void forEachObject(Visit&& visit) const {
        const int end = only ? only->first + 1 : static_cast<int>(world->objects.size());
        for (int index = only ? only->first : 0; index < end; ++index) {
            const Object& object = world->objects[index];
            if (index == except || (!object.pickable && shading >= Shading::identity)) continue;
            visit(index, coarse && object.mesh->coarse() ? object.mesh->coarse() : object.mesh,
                  only ? only->second : object.worldFromObject);
        }
    }
    bool operator==(const MeshLayer&) const = default;
};

/// Whether counter-clockwise front faces come out clockwise on the screen. OpenGL's own projections have a negative
/// determinant.
inline bool turnsFacesOver(const Mat4& clipFromObject) { return glm::determinant(clipFromObject) > 0; }

/// A camera's image, hung in the scene.
struct Picture {
    Mat4 viewFromSquare = identity; ///< takes (±1, ±1, 0) to its corners
    MeshLayer content{};            ///< its viewFromWorld leads to that camera's clip space
    Color paper{};
    bool operator==(const Picture&) const = default;
};

enum class Channels { all, red, cyan };

/// One projection onto a part of the figure, with a depth buffer of its own.
struct View {
    Rect area{};                 ///< where NDC's square goes
    std::optional<Rect> limit{}; ///< what may be drawn on, if that is not the area
    Mat4 clipFromView = identity;
    std::vector<MeshLayer> meshes{};
    std::vector<Picture> pictures{};
    std::vector<Overlay> overlays{};
    Channels channels = Channels::all;

    [[nodiscard]] Rect visibleArea() const { return limit.value_or(area); }
    bool operator==(const View&) const = default;
};

enum class HandleKind { eye, target, nearPlane, farPlane, segmentEnd, triangleCorner, recedingEnd, diagramPoint };

/// Text at its final pixels.
struct PlacedLabel {
    Rect box;
    std::string text;
    Color color;
    Typeface face;
    double size; ///< in pixels
    bool halo = true;
    bool operator==(const PlacedLabel&) const = default;
};

/// Something in the figure that can be dragged.
struct Handle {
    HandleKind kind{};
    int index = 0;
    Vec3 pointWorld{};
    Mat4 clipFromWorld = identity; ///< of the view that shows it
    Rect area{};

    [[nodiscard]] Vec2 pixel() const { return area.pixelOfNdc(Vec2(transformPoint(clipFromWorld, pointWorld))); }
    bool operator==(const Handle&) const = default;
};

struct Figure {
    ImageSize size{};
    double scale = 1; ///< pixels per point
    double lineWeight = 1;
    Color background{};
    Color paper{}; ///< the halo around labels and dots
    std::vector<View> views{};
    std::vector<Handle> handles{};
    std::optional<Rect> image{};      ///< where the camera's whole image lies, in a figure that shows it once
    std::vector<PlacedLabel> texts{}; ///< beside the overlays' labels, which are placed when the figure is drawn
    std::string offer{};              ///< of a diagram that does not apply: the change that would make it apply

    /// How many passes the picture is the mean of.
    [[nodiscard]] int passes() const;
    [[nodiscard]] Rect whole() const { return {{0, 0}, size.vector()}; }
    bool operator==(const Figure&) const = default;
};

/// The figure's meshes alone, each in the colour that spells its number: what the pick buffer holds.
Figure identityFigure(const Figure& figure);

} // namespace frusta
