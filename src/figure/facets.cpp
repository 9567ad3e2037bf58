// What shaders/mesh.vert and mesh.frag do, once for each triangle.
#include "figure/mesh_colors.hpp"
#include "figure/mosaic.hpp"
#include "figure/visibility.hpp"
#include "viewing/clipping.hpp"

namespace frusta {
namespace {

Color modulated(Color color, const Color& by) { return {color.r * by.r, color.g * by.g, color.b * by.b, color.a}; }

Color meanVertexColor(const Mesh& mesh, const Index* corner) {
    if (mesh.colors.empty()) return white;
    return Color::of(mesh.colors[corner[0]])
        .mixed(Color::of(mesh.colors[corner[1]]), 0.5)
        .mixed(Color::of(mesh.colors[corner[2]]), 1.0 / 3);
}

Color mixedIn(Color color, const Color& other) { return color.mixed({other.r, other.g, other.b, color.a}, other.a); }

class FacetMaker {
public:
    FacetMaker(const MeshLayer& layer, const Mat4& clipFromView, const Rect& area)
        : m_layer(layer), m_clipFromWorld(clipFromView * layer.viewFromWorld), m_area(area),
          m_mosaic(m_clipFromWorld, area) {
        if (layer.volume)
            for (const Vec4& plane : clipPlanes()) m_volume.push_back(plane * layer.volume->clipFromWorld);
    }

    void addObject(int index, const Mesh& mesh, const Mat4& worldFromObject) {
        const Mat3 worldFromNormal = normalMatrix(worldFromObject);
        const bool turned = turnsFacesOver(m_clipFromWorld * worldFromObject);
        for (std::size_t surface = 0; surface < mesh.surfaces.size(); ++surface) {
            for (std::size_t i = mesh.surfaces[surface].firstTriangle; i < mesh.endOf(surface); ++i) {
                const Index* corner = &mesh.triangles[3 * i];
                std::vector<Vec4> world;
                Mat3 onScreen{0};
                double lighting = 0;
                for (int k = 0; k < 3; ++k) {
                    const Vec4 clip =
                        m_clipFromWorld * world.emplace_back(worldFromObject * Vec4(mesh.position(corner[k]), 1));
                    onScreen[k] = {clip.x, clip.y, clip.w};
                    lighting += glm::dot(directionOf(worldFromNormal * Vec3(mesh.normals[corner[k]])), m_layer.light) *
                                keyLight / 3;
                }
                const bool front = (glm::determinant(onScreen) > 0) != turned;
                if (!front && m_layer.cullBackFaces) continue;
                const Color material = surfaceColor(m_layer, index, mesh.surfaces[surface]);
                const bool lit = m_layer.shading == Shading::lit;
                const Color albedo = lit ? modulated(material, meanVertexColor(mesh, corner)) : material;
                const double brightness = lit ? ambientLight + (front ? lighting : -lighting) : 1;
                const Surface& own = mesh.surfaces[surface];
                if (mesh.uvs.empty() || !((lit && own.texture) || own.hasHoles())) {
                    addTriangle(std::move(world), albedo, brightness);
                    continue;
                }
                const TexturedTriangle whole{{{world[0], mesh.uvs[corner[0]]},
                                              {world[1], mesh.uvs[corner[1]]},
                                              {world[2], mesh.uvs[corner[2]]}}};
                for (const Mosaic::Tile& tile : m_mosaic.tilesOf(whole, own, lit))
                    addTriangle({tile.corners[0].world, tile.corners[1].world, tile.corners[2].world},
                                modulated(albedo, tile.color), brightness);
            }
        }
    }

    std::vector<Facet> take() { return std::move(m_facets); }

private:
    void addTriangle(std::vector<Vec4> world, Color albedo, double brightness) {
        // Cut along the view volume's planes; the parts outside are dimmed, or gone once clipping has begun.
        for (const Vec4& plane : m_volume) {
            if (std::isinf(m_layer.volume->cutBeyond))
                addPolygon(clipPolygon(world, std::array{-plane}), mixedIn(albedo, m_layer.volume->dimmed), brightness);
            world = clipPolygon(std::move(world), std::array{plane});
        }
        addPolygon(std::move(world), albedo, brightness);
    }

    void addPolygon(std::vector<Vec4> corners, Color albedo, double brightness) {
        if (corners.size() < 3) return;
        const auto shade = static_cast<float>(brightness);
        Color color = mixedIn(Color::of(modulated(albedo, {shade, shade, shade}).bytes()), m_layer.tint);
        if (const auto& depth = m_layer.depth; depth && depth->showBuffer) {
            const double stored = storedDepth(
                divideByW(depth->clipFromWorld * (corners[0] + corners[1] + corners[2])).z * depth->windowFromNdc.x +
                    depth->windowFromNdc.y,
                depth->format);
            const auto grey =
                static_cast<float>(std::clamp((stored - depth->greys.x) / (depth->greys.y - depth->greys.x), 0.0, 1.0));
            color = {grey, grey, grey};
        }
        for (Vec4& corner : corners) corner = m_clipFromWorld * corner;
        if (auto facet = Facet::of(projectPolygon(std::move(corners), m_area), color))
            m_facets.push_back(std::move(*facet));
    }

    const MeshLayer& m_layer;
    Mat4 m_clipFromWorld;
    Rect m_area;
    Mosaic m_mosaic;
    std::vector<Vec4> m_volume;
    std::vector<Facet> m_facets;
};

} // namespace

std::vector<Facet> facetsOf(const MeshLayer& layer, const Mat4& clipFromView, const Rect& area) {
    FacetMaker maker(layer, clipFromView, area);
    if (layer.surfaces)
        layer.forEachObject([&](int index, const MeshPtr& mesh, const Mat4& worldFromObject) {
            maker.addObject(index, *mesh, worldFromObject);
        });
    return maker.take();
}

} // namespace frusta
