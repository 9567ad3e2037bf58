#include "io/exports/svg.hpp"

#include "figure/marks.hpp"
#include "figure/mesh_colors.hpp"
#include "figure/typeface.hpp"
#include "figure/visibility.hpp"
#include "support/errors.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"
#include "viewing/clipping.hpp"

#include <fmt/format.h>

#include <utility>

namespace frusta {
namespace {

std::string pointText(const Vec2& point) { return fmt::format("{:.2f} {:.2f}", point.x, point.y); }

std::string pathData(const std::vector<Outline>& outlines) {
    std::string data;
    for (const Outline& outline : outlines) {
        for (const Vec3& corner : outline) data += (&corner == outline.data() ? "M" : "L") + pointText(corner);
        data += "Z";
    }
    return data;
}

class SvgWriter {
public:
    explicit SvgWriter(const Figure& figure) : m_figure(figure), m_point(figure.scale * figure.lineWeight) {}

    std::string write() {
        emit("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        emit(
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" stroke-linejoin="round" stroke-linecap="round">)"
            "\n",
            m_figure.size.width, m_figure.size.height);
        if (m_figure.background.a > 0)
            emit(R"(<rect width="100%" height="100%" {}/>)"
                 "\n",
                 paint("fill", m_figure.background));
        for (std::size_t i = 0; i < m_figure.views.size(); ++i) writeView(m_figure.views[i], i);
        m_channels = Channels::all;
        const Marks marks = placeMarks(m_figure);
        for (const PlacedDot& dot : marks.dots) writeDot(dot);
        for (const PlacedLabel& label : marks.labels) writeLabel(label);
        return m_text + "</svg>\n";
    }

private:
    template <class... Args> void emit(fmt::format_string<Args...> format, Args&&... args) {
        fmt::format_to(std::back_inserter(m_text), format, std::forward<Args>(args)...);
    }

    [[nodiscard]] std::string paint(std::string_view attribute, Color color) const {
        // Each of an anaglyph's two views leaves the other's channels white.
        if (m_channels == Channels::red) color.g = color.b = 1;
        if (m_channels == Channels::cyan) color.r = 1;
        const Rgba8 bytes = color.bytes();
        const std::string rgb = fmt::format("{}=\"#{:02x}{:02x}{:02x}\"", attribute, bytes.r, bytes.g, bytes.b);
        return bytes.a == 255 ? rgb : fmt::format("{} {}-opacity=\"{:.3f}\"", rgb, attribute, color.a);
    }

    /// Paints facets in order, joining neighbours of one colour. A hairline of that colour closes the seams.
    template <class Parts> void writeFacets(const std::vector<Facet>& facets, double opacity, Parts partsOf) {
        if (facets.empty()) return;
        emit("<g stroke-width=\"0.5\"{}>\n", opacity < 1 ? fmt::format(" opacity=\"{:.3f}\"", opacity) : "");
        std::string data;
        for (std::size_t i = 0; i < facets.size(); ++i) {
            data += pathData(partsOf(i));
            if (data.empty() || (i + 1 < facets.size() && facets[i + 1].color.bytes() == facets[i].color.bytes()))
                continue;
            const Color solid{facets[i].color.r, facets[i].color.g, facets[i].color.b};
            emit("<path {} {} d=\"{}\"/>\n", paint("fill", solid), paint("stroke", solid), std::exchange(data, {}));
        }
        emit("</g>\n");
    }

    void writeLayer(const MeshLayer& layer, const Occluders& own) {
        // One flat colour needs no cutting, and on paper of that colour no painting either.
        const bool plain = layer.tint.a == 1;
        if (plain && layer.tint == m_figure.background) return;
        writeFacets(own.facets(), layer.opacity, [&](std::size_t i) {
            return plain ? std::vector<Outline>{own.facets()[i].corners} : own.paintedParts(i);
        });
    }

    void writeStrokes(const Strokes& strokes, const Mat4& clipFromLocal, const Rect& area, const Occluders& occluders) {
        const Pen& pen = strokes.pen;
        std::string visible;
        std::string hidden;
        for (std::size_t i = 0; i < strokes.ends.size(); i += 2) {
            const auto segment = projectSegment(clipFromLocal * Vec4(strokes.ends[i], 1),
                                                clipFromLocal * Vec4(strokes.ends[i + 1], 1), area);
            if (!segment) continue;
            const Vec3 from = (*segment)[0];
            const Vec3 to = (*segment)[1];
            const auto add = [&](std::string& data, double start, double end) {
                const bool whole = start == 0 && end == 1;
                if (whole || (end - start) * glm::length(Vec2(to - from)) > 0.15)
                    data += "M" + pointText(glm::mix(from, to, start)) + "L" + pointText(glm::mix(from, to, end));
            };
            double reached = 0;
            for (const Vec2& span :
                 pen.occlusion == Occlusion::ignore ? std::vector<Vec2>{} : occluders.hiddenSpans(from, to)) {
                add(visible, reached, span.x);
                add(hidden, span.x, reached = span.y);
            }
            add(visible, reached, 1);
        }
        const auto write = [&](const std::string& data, double opacity, bool dashed) {
            if (data.empty()) return;
            emit("<path fill=\"none\" {} stroke-width=\"{:.2f}\"{} d=\"{}\"/>\n",
                 paint("stroke", pen.color.faded(opacity)), pen.width * m_point,
                 dashed ? fmt::format(R"( stroke-dasharray="{:.2f}" stroke-linecap="butt")", dashLength * m_point) : "",
                 data);
        };
        if (pen.occlusion == Occlusion::fade) write(hidden, fadedLineOpacity, pen.dashed);
        if (pen.occlusion == Occlusion::dash) write(hidden, 0.55, true);
        write(visible, 1, pen.dashed);
    }

    /// The meshes' own lines and points.
    void writeLoose(const MeshLayer& layer, const View& view, const Occluders& occluders) {
        layer.forEachObject([&](int index, const MeshPtr& mesh, const Mat4& worldFromObject) {
            for (const bool arePoints : {false, true}) {
                std::map<std::array<std::uint8_t, 3>, Strokes> byColor;
                const std::vector<Index>& vertices = arePoints ? mesh->points : mesh->lines;
                for (std::size_t i = 0; i < vertices.size(); i += arePoints ? 1 : 2) {
                    const Vec4 from = worldFromObject * Vec4(mesh->position(vertices[i]), 1);
                    const Vec4 to = worldFromObject * Vec4(mesh->position(vertices[arePoints ? i : i + 1]), 1);
                    Vec2 kept{0, 1};
                    if (layer.volume && std::isfinite(layer.volume->cutBeyond)) {
                        const ClippedSegment inside = clipSegment(layer.volume->clipFromWorld * from,
                                                                  layer.volume->clipFromWorld * to, clipPlanes());
                        if (!inside.visible) continue;
                        kept = inside.t;
                    }
                    const Color color = mesh->colors.empty() || layer.shading > Shading::flat
                                            ? looseColor(layer, index, *mesh)
                                            : Color::of(mesh->colors[vertices[i]]);
                    Strokes& group = byColor[{color.bytes().r, color.bytes().g, color.bytes().b}];
                    group.pen = {color, arePoints ? meshPointSize : meshLineWidth, false, Occlusion::hide};
                    group.ends.insert(group.ends.end(),
                                      {Vec3(glm::mix(from, to, kept.x)), Vec3(glm::mix(from, to, kept.y))});
                }
                for (const auto& [color, strokes] : byColor)
                    writeStrokes(strokes, view.clipFromView * layer.viewFromWorld, view.area, occluders);
            }
        });
    }

    static std::vector<Outline> visibleOf(std::span<const Vec3> corners, const Mat4& clipFromLocal, const Rect& area,
                                          const Occluders& occluders) {
        std::vector<Vec4> clip;
        for (const Vec3& corner : corners) clip.push_back(clipFromLocal * Vec4(corner, 1));
        const auto facet = Facet::of(projectPolygon(clip, area), {});
        return facet ? occluders.visibleParts(*facet) : std::vector<Outline>{};
    }

    void writePatch(const Patch& patch, const Mat4& clipFromLocal, const Rect& area, const Occluders& occluders) {
        if (const auto parts = visibleOf(patch.corners, clipFromLocal, area, occluders); !parts.empty())
            emit("<path {} d=\"{}\"/>\n", paint("fill", patch.color), pathData(parts));
    }

    void writePicture(const Picture& picture, const View& view, const Occluders& occluders) {
        const Mat4 clipFromSquare = view.clipFromView * picture.viewFromSquare;
        writePatch({{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}, picture.paper}, clipFromSquare, view.area,
                   occluders);
        const Rect sheet{{0, 0}, {1000, 1000}};
        const Occluders content(facetsOf(picture.content, identity, sheet), sheet);
        writeFacets(content.facets(), picture.content.opacity, [&](std::size_t i) {
            std::vector<Outline> all;
            for (const Outline& part : content.paintedParts(i)) {
                std::vector<Vec4> onSquare;
                for (const Vec3& corner : part) onSquare.emplace_back(sheet.ndcOfPixel(corner), 0, 1);
                onSquare = clipPolygon(onSquare, clipPlanes());
                const auto parts =
                    visibleOf(Outline(onSquare.begin(), onSquare.end()), clipFromSquare, view.area, occluders);
                all.insert(all.end(), parts.begin(), parts.end());
            }
            return all;
        });
    }

    void writeView(const View& view, std::size_t number) {
        const Rect visible = view.visibleArea();
        if (visible.empty()) return;
        m_channels = view.channels;
        emit(R"(<clipPath id="view{}"><rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}"/></clipPath>)"
             "\n",
             number, visible.min.x, visible.min.y, visible.width(), visible.height());
        emit("<g clip-path=\"url(#view{})\"{}>\n", number, view.channels == Channels::cyan ? R"( opacity="0.5")" : "");
        // SVG 1.1 cannot multiply two views. Their mean keeps the channels apart too, at half the contrast.
        if (view.channels != Channels::all)
            emit("<rect width=\"100%\" height=\"100%\" {}/>\n", paint("fill", m_figure.paper));
        std::vector<Facet> solid;
        for (const MeshLayer& layer : view.meshes) {
            if (layer.world->triangleCount > mostSvgTriangles)
                throw InputError(fmt::format("SVG takes up to {}, and this scene has {}; export it as PNG",
                                             counted(mostSvgTriangles, "triangle"), layer.world->triangleCount));
            const Occluders own(facetsOf(layer, view.clipFromView, view.area), view.area);
            writeLayer(layer, own);
            solid.insert(solid.end(), own.facets().begin(), own.facets().end());
        }
        const Occluders occluders(std::move(solid), view.area);
        for (const MeshLayer& layer : view.meshes) writeLoose(layer, view, occluders);
        for (const Picture& picture : view.pictures) writePicture(picture, view, occluders);
        for (const Overlay& overlay : view.overlays) {
            const Mat4 clipFromLocal = view.clipFromView * overlay.viewFromLocal;
            for (const Patch& patch : overlay.patches) writePatch(patch, clipFromLocal, view.area, occluders);
            for (const Strokes& strokes : overlay.strokes) writeStrokes(strokes, clipFromLocal, view.area, occluders);
        }
        emit("</g>\n");
    }

    void writeDot(const PlacedDot& dot) {
        if (dot.heading) {
            const Vec2 along = *dot.heading * (1.6 * dot.radius);
            const Vec2 across = Vec2(-along.y, along.x) * 0.5;
            const Vec2 base = dot.centre - 0.8 * along;
            return emit("<path {} d=\"M{}L{}L{}Z\"/>\n", paint("fill", dot.color), pointText(dot.centre + 0.6 * along),
                        pointText(base + across), pointText(base - across));
        }
        const auto disc = [&](double radius, Color color) {
            emit(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}" {}/>)"
                 "\n",
                 dot.centre.x, dot.centre.y, radius, paint("fill", color));
        };
        disc(dot.radius + 1.5 * m_figure.scale, m_figure.paper.faded(dot.color.a));
        disc(dot.radius, dot.color);
        if (dot.hollow) disc(dot.radius - 2 * m_figure.scale, m_figure.paper);
    }

    void writeLabel(const PlacedLabel& label) {
        const char* font =
            label.face == Typeface::mono ? "'DejaVu Sans Mono', monospace" : "Inter, 'DejaVu Sans', sans-serif";
        const auto write = [&](const std::string& paints) {
            emit(
                R"(<text x="{:.2f}" y="{:.2f}" text-anchor="middle" font-family="{}" font-size="{:.2f}" font-weight="{}"{} {}>{}</text>)"
                "\n",
                label.box.centre().x, label.box.min.y + labelBaseline * label.size, font, label.size,
                label.face == Typeface::bold ? 600 : 400,
                label.face == Typeface::italic ? R"( font-style="italic")" : "", paints, xmlEscaped(label.text));
        };
        // SVG 1.1 paints a stroke over its fill, so the halo is an element of its own, underneath.
        if (label.halo && m_figure.background.a > 0)
            write(fmt::format(R"(fill="none" {} stroke-width="{:.2f}")", paint("stroke", m_figure.paper.faded(0.8)),
                              label.size / 4));
        write(paint("fill", label.color));
    }

    const Figure& m_figure;
    double m_point;
    Channels m_channels = Channels::all;
    std::string m_text;
};

} // namespace

std::string xmlEscaped(std::string_view text) {
    std::string escaped;
    for (const char32_t character : decodeUtf8(printable(text))) {
        if (character == '<') escaped += "&lt;";
        else if (character == '>') escaped += "&gt;";
        else if (character == '&') escaped += "&amp;";
        else if (character == '"') escaped += "&quot;";
        else appendUtf8(escaped, character == 0xFFFE || character == 0xFFFF ? 0xFFFD : character);
    }
    return escaped;
}

std::string svgOf(const Figure& figure) { return SvgWriter(figure).write(); }

} // namespace frusta
