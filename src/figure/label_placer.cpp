#include "figure/label_placer.hpp"

namespace frusta {

std::optional<Vec2> spanInside(const Vec2& from, const Vec2& to, const Rect& box) {
    Vec2 span{0, 1};
    for (int axis = 0; axis < 2; ++axis) {
        const double step = to[axis] - from[axis];
        if (step == 0 && (from[axis] < box.min[axis] || from[axis] > box.max[axis])) return std::nullopt;
        if (step == 0) continue;
        const Vec2 ends = Vec2(box.min[axis] - from[axis], box.max[axis] - from[axis]) / step;
        span = {std::max(span.x, std::min(ends.x, ends.y)), std::min(span.y, std::max(ends.x, ends.y))};
    }
    return span.x <= span.y ? std::optional(span) : std::nullopt;
}

double LabelPlacer::costOf(const Rect& box) const {
    for (const Rect& taken : m_taken)
        if (!box.inset(-2, 0).within(taken).empty()) return infinity;
    double cost = 0;
    for (const auto& [centre, radius] : m_dots) cost += box.inset(-radius * 0.7).contains(centre) ? 6 : 0;
    // A curve is many short lines, and must not cost more than a few long ones.
    double crossing = 0;
    for (const auto& [from, to] : m_lines)
        crossing += spanInside(from, to, box.inset(0, box.height() * 0.12)) ? 1.5 : 0;
    return cost + std::min(crossing, 6.0);
}

std::optional<Rect> LabelPlacer::place(const Vec2& size, const Vec2& anchor, const Vec2& side, const Rect& room,
                                       int rings) {
    const Vec2 half = size / 2.0;
    if (room.inset(half.x, half.y).empty()) return std::nullopt;
    const Degrees wished = Degrees::fromRadians(std::atan2(side.y, side.x));
    std::optional<Rect> best;
    double lowest = infinity;
    for (int ring = 0; ring < rings; ++ring) {
        for (const int turn : {0, 1, -1, 2, -2, 3, -3, 4}) {
            const Vec2 away = unitCircle({wished.value + 45.0 * turn});
            const Vec2 ideal = anchor + away * ((7 + 11.0 * ring) * m_scale) + glm::clamp(away * 1.5, -1.0, 1.0) * half;
            const Vec2 centre = glm::clamp(ideal, room.min + half, room.max - half);
            const Rect box = Rect::sized(glm::round(centre - half), size);
            const double detour = 0.3 * std::abs(turn) + 1.4 * ring;
            const double cost = detour < lowest ? costOf(box) + detour : infinity;
            if (cost >= lowest) continue;
            lowest = cost;
            best = box;
        }
    }
    if (best) reserve(*best);
    return best;
}

} // namespace frusta
