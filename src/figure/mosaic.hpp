// SVG has no perspective textures. So a textured triangle is cut into small ones, each of one colour.
#pragma once

#include "figure/figure.hpp"

namespace frusta {

struct TexturedCorner {
    Vec4 world;
    Vec2 uv;
};
using TexturedTriangle = std::array<TexturedCorner, 3>;

class Mosaic {
public:
    struct Tile {
        TexturedTriangle corners;
        Color color;
    };

    Mosaic(const Mat4& clipFromWorld, const Rect& area) : m_clipFromWorld(clipFromWorld), m_area(area) {}

    /// Holes get no tile. Without `colored`, all tiles are white.
    std::vector<Tile> tilesOf(const TexturedTriangle& triangle, const Surface& surface, bool colored);

private:
    /// Returns whether the triangle became exactly one tile.
    bool cut(const TexturedTriangle& triangle, const Surface& surface, bool colored, int depth);
    [[nodiscard]] std::size_t longestEdge(const TexturedTriangle& triangle) const;

    Mat4 m_clipFromWorld;
    Rect m_area;
    std::vector<Tile> m_tiles;
    std::size_t m_tilesMade = 0;
};

} // namespace frusta
