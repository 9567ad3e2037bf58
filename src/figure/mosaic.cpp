#include "figure/mosaic.hpp"

#include "figure/visibility.hpp"

namespace frusta {
namespace {

/// A tile is about this share of the view's height, until there are so many that the file would be hard to open.
constexpr double tileShare = 1.0 / 140;
constexpr double tilesBeforeCoarser = 150'000;

double spanOf(const Outline& outline) {
    Box box;
    for (const Vec3& corner : outline) box.include({corner.x, corner.y, 0});
    return 2 * box.radius();
}

Color meanTexel(const TexturedTriangle& triangle, const Surface& surface) {
    const Vec2 centre = (triangle[0].uv + triangle[1].uv + triangle[2].uv) / 3.0;
    Color mean = sample(*surface.texture, surface.sampler, centre);
    for (std::size_t i = 0; i < 3; ++i)
        mean = mean.mixed(sample(*surface.texture, surface.sampler, (centre + triangle.at(i).uv) / 2.0),
                          1.0 / static_cast<double>(i + 2));
    return mean;
}

bool lookAlike(const Color& a, const Color& b) {
    return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)}) < 0.012F;
}

} // namespace

std::size_t Mosaic::longestEdge(const TexturedTriangle& triangle) const {
    std::array<Vec3, 3> points{};
    bool inFront = true;
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec4 clip = m_clipFromWorld * triangle.at(i).world;
        inFront = inFront && clip.w > 0;
        points.at(i) = {m_area.pixelOfNdc(Vec2(clip) / clip.w), 0};
    }
    if (!inFront) points = {triangle[0].world, triangle[1].world, triangle[2].world};
    const std::array lengths{glm::length(points[1] - points[0]), glm::length(points[2] - points[1]),
                             glm::length(points[0] - points[2])};
    return std::max_element(lengths.begin(), lengths.end()) - lengths.begin();
}

bool Mosaic::cut(const TexturedTriangle& triangle, const Surface& surface, bool colored, int depth) {
    const Outline seen = projectPolygon(
        {m_clipFromWorld * triangle[0].world, m_clipFromWorld * triangle[1].world, m_clipFromWorld * triangle[2].world},
        m_area);
    if (seen.empty()) return false;
    const double tile =
        m_area.height() * tileShare * std::max(1.0, static_cast<double>(m_tilesMade) / tilesBeforeCoarser);
    if (depth == 28 || !(spanOf(seen) > tile)) {
        ++m_tilesMade;
        const Color texel = meanTexel(triangle, surface);
        if (texel.a < surface.sampler.cutoff) return false;
        m_tiles.push_back({triangle, colored ? texel : white});
        return true;
    }
    const std::size_t edge = longestEdge(triangle);
    const TexturedCorner& from = triangle.at(edge);
    const TexturedCorner& to = triangle.at((edge + 1) % 3);
    const TexturedCorner& across = triangle.at((edge + 2) % 3);
    const TexturedCorner middle{(from.world + to.world) / 2.0, (from.uv + to.uv) / 2.0};
    const bool firstIsWhole = cut({from, middle, across}, surface, colored, depth + 1);
    const bool secondIsWhole = cut({middle, to, across}, surface, colored, depth + 1);
    if (!firstIsWhole || !secondIsWhole) return false;
    const Color second = m_tiles.back().color;
    if (!lookAlike(m_tiles[m_tiles.size() - 2].color, second)) return false;
    m_tiles.pop_back();
    m_tiles.back() = {triangle, m_tiles.back().color.mixed(second, 0.5)};
    return true;
}

std::vector<Mosaic::Tile> Mosaic::tilesOf(const TexturedTriangle& triangle, const Surface& surface, bool colored) {
    cut(triangle, surface, colored, 0);
    return std::exchange(m_tiles, {});
}

} // namespace frusta
