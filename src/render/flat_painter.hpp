// Everything that is not a mesh's surface: wide lines, polygons, dots and labels.
#pragma once

#include "figure/marks.hpp"
#include "render/canvas.hpp"

namespace frusta {

class FlatPainter {
public:
    explicit FlatPainter(ProgramLibrary& programs);

    void drawOverlay(const Overlay& overlay, const Mat4& clipFromView, const ViewArea& canvas);
    void drawMarks(const Marks& marks, const Figure& figure, const Rect& tile, bool topRowFirst);
    /// The square (±1, ±1, 0), filled with a premultiplied texture on paper.
    void drawPicture(const Mat4& clipFromSquare, GLuint texture, double opacity, Color paper);

    /// Readies the stroke program, for a caller with uniforms of its own to set.
    const Program& beginStrokes(const std::string& switches, const Mat4& clipFromLocal, const ViewArea& canvas,
                                double width);
    /// `colors` is empty or has one for each line.
    void drawStrokes(std::span<const glm::vec3> ends, std::span<const Rgba8> colors = {});

private:
    struct TextKey {
        std::string text;
        Typeface face;
        double size;
        bool operator<(const TextKey& other) const {
            return std::tie(text, face, size) < std::tie(other.text, other.face, other.size);
        }
    };
    struct TextTexture {
        GlTexture texture;
        Vec2 size;
    };

    void drawPatch(const Patch& patch, const Mat4& targetFromLocal);
    void drawPen(const Strokes& strokes, const Mat4& clipFromLocal, const ViewArea& canvas);
    void drawFan(std::span<const glm::vec3> corners);
    void drawUnitSquare(const Program& program, const Mat4& clipFromSquare);
    const TextTexture& textureOf(const PlacedLabel& label, int margin);

    ProgramLibrary& m_programs;
    GlBuffer m_stream;
    /// Marks without text need some texture too. Being like a label's, it needs no shader code of its own.
    GlTexture m_blank = makeTexture(Image::blank(3, 3), false);
    GlVertexArray m_strokeArray, m_patchArray;
    std::map<TextKey, TextTexture> m_texts;
};

} // namespace frusta
