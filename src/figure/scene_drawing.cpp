#include "figure/drawing.hpp"
#include "viewing/clipping.hpp"
#include "viewing/fit.hpp"

namespace frusta {
namespace {

enum class EdgeChoice { all, contours, outline };

/// Draws one object's edges, each moved a little along its projector so that its own surface cannot hide it.
class EdgeTracer {
public:
    EdgeTracer(const View& view, const MeshLayer& layer, double scale)
        : m_layer(layer), m_clipFromWorld(view.clipFromView * layer.viewFromWorld),
          m_viewer(glm::inverse(m_clipFromWorld) * Vec4(0, 0, -1, 0)),
          m_pixel(2.5 * scale * 2 / (view.area.height() * glm::length(Vec3(rowOf(m_clipFromWorld, 1))))) {}

    void trace(OverlayBuilder& overlay, const Mesh& mesh, const Mat4& worldFromObject, EdgeChoice choice,
               const Pen& pen) const {
        const double winding = glm::determinant(worldFromObject) < 0 ? -1 : 1;
        std::vector<Vec3> points(mesh.positions.size());
        for (Index i = 0; i < points.size(); ++i) points[i] = transformPoint(worldFromObject, mesh.position(i));
        const auto faces = [&](std::size_t triangle) {
            const Index* corner = &mesh.triangles[3 * triangle];
            const Vec3& a = points[corner[0]];
            return winding * glm::dot(glm::cross(points[corner[1]] - a, points[corner[2]] - a), towardsViewer(a)) > 0;
        };
        for (const MeshEdge& edge : mesh.edges()) {
            const bool first = faces(edge.triangles[0]);
            const bool second = faces(edge.triangles[1]);
            const bool contour = first != second || edge.triangles[0] == edge.triangles[1];
            if (m_layer.cullBackFaces && !first && !second) continue;
            if (contour || choice == EdgeChoice::all || (choice == EdgeChoice::contours && edge.sharp))
                draw(overlay, lifted(points[edge.ends[0]]), lifted(points[edge.ends[1]]), pen);
        }
    }

private:
    [[nodiscard]] Vec3 towardsViewer(const Vec3& point) const { return Vec3(m_viewer) - point * m_viewer.w; }
    [[nodiscard]] Vec3 lifted(const Vec3& point) const {
        return point + directionOf(towardsViewer(point)) *
                           (m_pixel * std::abs(glm::dot(rowOf(m_clipFromWorld, 3), Vec4(point, 1))));
    }
    void draw(OverlayBuilder& overlay, const Vec3& from, const Vec3& to, const Pen& pen) const {
        if (!m_layer.volume) return overlay.line(from, to, pen);
        const Mat4& clip = m_layer.volume->clipFromWorld;
        const ClippedSegment inside = clipSegment(clip * Vec4(from, 1), clip * Vec4(to, 1), clipPlanes());
        if (inside.visible) overlay.line(glm::mix(from, to, inside.t[0]), glm::mix(from, to, inside.t[1]), pen);
        if (std::isfinite(m_layer.volume->cutBeyond)) return;
        Pen dimmed = pen;
        dimmed.color = pen.color.faded(0.3);
        if (!inside.visible || inside.t[0] > 0)
            overlay.line(from, glm::mix(from, to, inside.visible ? inside.t[0] : 1), dimmed);
        if (inside.visible && inside.t[1] < 1) overlay.line(glm::mix(from, to, inside.t[1]), to, dimmed);
    }

    const MeshLayer& m_layer;
    Mat4 m_clipFromWorld;
    Vec4 m_viewer;
    double m_pixel;
};

} // namespace

MeshLayer sceneLayer(const PaneInput& input, const Mat4& viewFromWorld) {
    const Document& document = input.document;
    const Vec3 light = document.display.lightFixedToEye ? cameraAxes(document.camera.lookAt) * Vec3(-0.35, 0.5, 0.8)
                                                        : Vec3(0.12, 0.78, 0.62);
    return {.world = input.world,
            .viewFromWorld = viewFromWorld,
            .light = glm::normalize(light),
            .cullBackFaces = document.display.cullBackFaces,
            .coarse = input.coarse};
}

void addStyled(View& view, MeshLayer layer, const PaneInput& input) {
    const Display& display = input.document.display;
    if (display.style != Style::shaded && layer.shading == Shading::lit && !layer.depth && layer.passViews.empty()) {
        const bool wire = display.style == Style::wireframe;
        const Occlusion hidden = display.dashHidden ? Occlusion::dash : Occlusion::hide;
        const Pen pen{input.palette.ink, wire ? 0.8 : 1.3, false, wire ? Occlusion::ignore : hidden};
        OverlayBuilder edges(layer.viewFromWorld, {}, layer.opacity);
        // Lifted any further, an edge would show through a thin wall.
        const EdgeTracer tracer(view, layer, 0.12 * input.scale);
        layer.setBack = pen.width * input.scale * input.lineWeight / 2 + 0.5;
        layer.forEachObject([&](int /*index*/, const MeshPtr& mesh, const Mat4& worldFromObject) {
            tracer.trace(edges, *mesh, worldFromObject, wire ? EdgeChoice::all : EdgeChoice::contours, pen);
        });
        edges.addTo(view);
        layer.shading = Shading::flat;
        layer.surfaces = !wire;
        layer.tint = input.palette.paper;
        if (layer.volume) layer.volume->dimmed = transparent;
    }
    view.meshes.push_back(std::move(layer));
}

void addSelectionOutline(View& view, const MeshLayer& layer, const PaneInput& input) {
    const auto& selection = input.document.selection;
    if (!selection) return;
    const Pen pen{input.palette.accent, 2.4, false, Occlusion::hide};
    const EdgeTracer tracer(view, layer, 3 * input.scale * input.lineWeight);
    OverlayBuilder outline(layer.viewFromWorld, {}, layer.opacity);
    const auto& nodes = input.document.scene.sources[selection->source].model->nodes;
    int budget = 500; // of objects, for a group of thousands
    layer.forEachObject([&](int index, const MeshPtr& mesh, const Mat4& worldFromObject) {
        const NodeRef ref = layer.world->objects[index].ref;
        int node = ref.source == selection->source ? ref.node : noParent;
        while (node > selection->node) node = nodes[node].parent;
        if (node != selection->node || budget-- <= 0) return;
        if (!mesh->triangles.empty())
            tracer.trace(outline, mesh->triangleCount() > 200'000 ? *mesh->coarse() : *mesh, worldFromObject,
                         EdgeChoice::outline, pen);
        else if (!layer.volume || std::isinf(layer.volume->cutBeyond))
            outline.box(mesh->bounds.transformed(worldFromObject), pen);
    });
    outline.addTo(view);
}

void drawGrid(OverlayBuilder& overlay, const PaneInput& input) {
    if (!input.document.display.grid) return;
    const Box box = withExtent(input.world->bounds);
    const double rough = box.radius() / 6;
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    const double step = decade * (rough < 1.5 * decade ? 1 : rough < 3.5 * decade ? 2 : rough < 7.5 * decade ? 5 : 10);
    const Vec3 low = (glm::floor(box.min / step) - 1.0) * step;
    const Vec3 high = (glm::ceil(box.max / step) + 1.0) * step;
    // Just under the scene, so that a floor hides it cleanly.
    const double y = box.min.y - box.radius() / 500;
    const Pen pen{input.palette.rule, 1, false, Occlusion::hide};
    const auto count = [&](int axis) { return std::lround((high[axis] - low[axis]) / step); };
    for (long i = 0; i <= count(0); ++i)
        overlay.line({low.x + step * static_cast<double>(i), y, low.z},
                     {low.x + step * static_cast<double>(i), y, high.z}, pen);
    for (long i = 0; i <= count(2); ++i)
        overlay.line({low.x, y, low.z + step * static_cast<double>(i)},
                     {high.x, y, low.z + step * static_cast<double>(i)}, pen);
}

} // namespace frusta
