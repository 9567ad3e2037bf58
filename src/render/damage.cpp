#include "render/damage.hpp"

namespace frusta {
namespace {

constexpr int damageTile = 16;

/// Of values with no padding in them.
template <class... Values> std::size_t hashOfBytes(const Values&... values) {
    std::size_t hash = 0;
    ((hash = hash * 31 + std::hash<std::string_view>{}({reinterpret_cast<const char*>(&values), sizeof values})), ...);
    return hash;
}

glm::ivec2 gridOf(ImageSize size) { return (glm::ivec2(size.width, size.height) + damageTile - 1) / damageTile; }

std::vector<std::size_t> hashTiles(const WindowFrame& frame) {
    const glm::ivec2 grid = gridOf(frame.size);
    std::vector<std::size_t> tiles(static_cast<std::size_t>(grid.x) * grid.y, hashOfBytes(frame.paper));
    const auto paint = [&](const Rect& box, std::size_t hash) {
        const Rect inside = box.within(frame.whole());
        if (inside.empty()) return;
        const glm::ivec2 first(inside.min / double{damageTile});
        const glm::ivec2 end(glm::ceil(inside.max / double{damageTile}));
        for (int y = first.y; y < end.y; ++y)
            for (std::size_t& tile : std::span(tiles).subspan(y * grid.x + first.x, end.x - first.x))
                tile = tile * 0x9E3779B1U + hash;
    };
    const auto contentOf = [&](GLuint texture) {
        const auto found = frame.revisions.find(texture);
        return hashOfBytes(texture, found != frame.revisions.end() ? found->second : 0);
    };
    for (const Rect& gap : frame.gaps) paint(gap, hashOfBytes(gap, frame.backdrop));
    for (const auto& [picture, place] : frame.panes) paint(place, hashOfBytes(place, contentOf(picture->texture())));
    for (const WidgetBatch& batch : frame.widgets) {
        const std::size_t state = hashOfBytes(batch.clip, contentOf(batch.texture));
        for (const WidgetTriangle& triangle : batch.triangles)
            paint(boxOf(triangle).within(batch.clip), hashOfBytes(triangle) ^ state);
    }
    return tiles;
}

} // namespace

std::vector<Rect> DamageTracker::advanceTo(const WindowFrame& frame) {
    const std::vector<std::size_t> before = std::exchange(m_tiles, hashTiles(frame));
    if (std::exchange(m_size, frame.size) != frame.size) return {frame.whole()};

    const glm::ivec2 grid = gridOf(frame.size);
    std::vector<Rect> damage;
    for (int y = 0; y < grid.y; ++y) {
        const auto changed = [&](int x) { return x < grid.x && before[y * grid.x + x] != m_tiles[y * grid.x + x]; };
        for (int x = 0; x < grid.x; ++x) {
            if (!changed(x)) continue;
            const int first = x;
            while (changed(x)) ++x;
            const Rect run =
                Rect{Vec2(first, y) * double{damageTile}, Vec2(x, y + 1) * double{damageTile}}.within(frame.whole());
            // A run as wide as the one above it makes that one taller.
            const auto upper = std::find_if(damage.begin(), damage.end(), [&](const Rect& rect) {
                return rect.max.y == run.min.y && rect.min.x == run.min.x && rect.max.x == run.max.x;
            });
            if (upper != damage.end()) upper->max.y = run.max.y;
            else damage.push_back(run);
        }
    }
    return damage;
}

} // namespace frusta
