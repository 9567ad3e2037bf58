#include "render/flat_painter.hpp"

#include "figure/typeface.hpp"

namespace frusta {
namespace {

struct StrokeVertex {
    glm::vec3 from;
    glm::vec3 to;
    Rgba8 color;
};

Color premultiplied(Color color) { return {color.r * color.a, color.g * color.a, color.b * color.a, color.a}; }

/// The points as floats about the one nearest the origin, which keeps their precision far from it.
std::pair<Vec3, std::vector<glm::vec3>> recentred(const std::vector<Vec3>& points) {
    const Vec3 origin = *std::min_element(points.begin(), points.end(),
                                          [](const Vec3& a, const Vec3& b) { return glm::dot(a, a) < glm::dot(b, b); });
    std::vector<glm::vec3> narrow(points.size());
    std::transform(points.begin(), points.end(), narrow.begin(),
                   [&](const Vec3& point) { return glm::vec3(point - origin); });
    return {origin, std::move(narrow)};
}

} // namespace

FlatPainter::FlatPainter(ProgramLibrary& programs) : m_programs(programs) {
    glBindBuffer(GL_ARRAY_BUFFER, m_stream.name());
    glBindVertexArray(m_strokeArray.name());
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(StrokeVertex), bufferOffset(offsetof(StrokeVertex, from)));
    glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof(StrokeVertex), bufferOffset(offsetof(StrokeVertex, to)));
    glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(StrokeVertex),
                          bufferOffset(offsetof(StrokeVertex, color)));
    for (GLuint attribute = 0; attribute < 3; ++attribute) glEnableVertexAttribArray(attribute);
    glBindVertexArray(m_patchArray.name());
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
}

const Program& FlatPainter::beginStrokes(const std::string& switches, const Mat4& clipFromLocal, const ViewArea& canvas,
                                         double width) {
    const Program& program = m_programs.use("stroke", switches);
    program.set("clipFromLocal", clipFromLocal);
    program.set("pixelFromNdc", canvas.pixelFromNdc());
    program.set("targetSize", canvas.target.vector());
    program.set("halfWidth", std::max(width * canvas.pixelsPerPoint, 0.7) / 2);
    return program;
}

void FlatPainter::drawStrokes(std::span<const glm::vec3> ends, std::span<const Rgba8> colors) {
    constexpr std::size_t linesPerBatch = 20'000;
    glBindVertexArray(m_strokeArray.name());
    glBindBuffer(GL_ARRAY_BUFFER, m_stream.name());
    std::vector<StrokeVertex> vertices;
    for (std::size_t first = 0; first < ends.size() / 2; first += linesPerBatch) {
        vertices.clear();
        for (std::size_t line = first; line < std::min(first + linesPerBatch, ends.size() / 2); ++line)
            vertices.insert(vertices.end(), 6,
                            {ends[2 * line], ends[2 * line + 1], colors.empty() ? white.bytes() : colors[line]});
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(vertices).size_bytes()), vertices.data(),
                     GL_STREAM_DRAW);
        glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(vertices.size()));
    }
}

void FlatPainter::drawPen(const Strokes& strokes, const Mat4& clipFromLocal, const ViewArea& canvas) {
    const Pen& pen = strokes.pen;
    const auto [origin, ends] = recentred(strokes.ends);
    const Program& program = beginStrokes("", clipFromLocal * translation(origin), canvas, pen.width);
    const auto pass = [&](GLenum depthTest, double opacity, bool dashed, std::span<const glm::vec3> lines) {
        glDepthFunc(depthTest);
        program.set("ink", pen.color.faded(opacity));
        program.set("dash", dashed ? dashLength * canvas.pixelsPerPoint : 0.0);
        drawStrokes(lines);
    };
    const bool hidable = glIsEnabled(GL_DEPTH_TEST) == GL_TRUE;
    if (hidable && pen.occlusion == Occlusion::fade) pass(GL_GREATER, fadedLineOpacity, pen.dashed, ends);
    if (hidable && pen.occlusion == Occlusion::dash) pass(GL_GREATER, 0.55, true, ends);
    pass(pen.occlusion == Occlusion::ignore ? GL_ALWAYS : GL_LEQUAL, 1, pen.dashed, ends);
}

void FlatPainter::drawFan(std::span<const glm::vec3> corners) {
    glBindVertexArray(m_patchArray.name());
    glBindBuffer(GL_ARRAY_BUFFER, m_stream.name());
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(corners.size_bytes()), corners.data(), GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLE_FAN, 0, static_cast<GLsizei>(corners.size()));
}

void FlatPainter::drawPatch(const Patch& patch, const Mat4& targetFromLocal) {
    const auto [origin, corners] = recentred(patch.corners);
    const Program& program = m_programs.use("patch");
    program.set("clipFromLocal", targetFromLocal * translation(origin));
    program.set("ink", premultiplied(patch.color));
    drawFan(corners);
}

void FlatPainter::drawUnitSquare(const Program& program, const Mat4& clipFromSquare) {
    program.set("clipFromLocal", clipFromSquare);
    drawFan(std::array<glm::vec3, 4>{{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}});
}

void FlatPainter::drawPicture(const Mat4& clipFromSquare, GLuint texture, double opacity, Color paper) {
    const Program& program = m_programs.use("patch", "PICTURE");
    glBindTexture(GL_TEXTURE_2D, texture);
    program.set("ink", premultiplied(white.faded(opacity)));
    program.set("halo", premultiplied(paper));
    drawUnitSquare(program, clipFromSquare);
}

void FlatPainter::drawOverlay(const Overlay& overlay, const Mat4& clipFromView, const ViewArea& canvas) {
    const Mat4 clipFromLocal = clipFromView * overlay.viewFromLocal;
    glDepthFunc(GL_LEQUAL);
    for (const Patch& patch : overlay.patches) drawPatch(patch, canvas.targetFromClip() * clipFromLocal);
    for (const Strokes& strokes : overlay.strokes) drawPen(strokes, clipFromLocal, canvas);
}

const FlatPainter::TextTexture& FlatPainter::textureOf(const PlacedLabel& label, int margin) {
    const TextKey key{label.text, label.face, label.size};
    if (const auto found = m_texts.find(key); found != m_texts.end()) return found->second;
    if (m_texts.size() > 200) m_texts.clear();
    const Image image = rasteriseText(label.text, label.face, label.size, margin);
    return m_texts.emplace(key, TextTexture{makeTexture(image, false), {image.width, image.height}}).first->second;
}

void FlatPainter::drawMarks(const Marks& marks, const Figure& figure, const Rect& tile, bool topRowFirst) {
    if (marks.dots.empty() && marks.labels.empty()) return;
    // One program for all marks, because each one more costs time at the start.
    const Program& program = m_programs.use("patch", "MARK");
    const Mat4 clipFromPixel =
        scaling({1, topRowFirst ? -1 : 1, 1}) * orthoMatrix({tile.min.x, tile.max.x, tile.max.y, tile.min.y}, -1, 1);
    const double rim = 1.5 * figure.scale;
    glBindTexture(GL_TEXTURE_2D, m_blank.name());
    for (const PlacedDot& dot : marks.dots) {
        program.set("isArrow", dot.heading ? 1.0 : 0.0);
        const double reach = dot.heading ? 1.6 * dot.radius : dot.radius + rim + 1;
        const Vec2 heading = dot.heading.value_or(Vec2(1, 0));
        program.set("ink", premultiplied(dot.color));
        program.set("halo", premultiplied(figure.paper.faded(dot.color.a)));
        program.set("radii", Vec3(reach, rim, dot.hollow ? dot.radius - 2 * figure.scale : -1));
        const Mat4 turn =
            fromRows({heading.x, -heading.y, 0, 0}, {heading.y, heading.x, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1});
        drawUnitSquare(program, clipFromPixel * translation({dot.centre, 0}) * turn * scaling(Vec3(reach)));
    }
    program.set("radii", Vec3(0));
    for (const PlacedLabel& label : marks.labels) {
        const int margin = std::max(1, static_cast<int>(std::lround(label.size / 8)));
        if (label.box.inset(-margin).within(tile).empty()) continue;
        const TextTexture& text = textureOf(label, margin);

        glBindTexture(GL_TEXTURE_2D, text.texture.name());
        program.set("ink", premultiplied(label.color));
        program.set("halo",
                    premultiplied(figure.paper.faded(label.halo ? 0.8 * label.color.a * figure.background.a : 0)));
        drawUnitSquare(program, clipFromPixel *
                                    translation({label.box.min - static_cast<double>(margin) + text.size / 2.0, 0}) *
                                    scaling({text.size / 2.0, 1}));
    }
}

} // namespace frusta
