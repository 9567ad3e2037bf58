#pragma once

#include "figure/figure.hpp"

namespace frusta {

/// Finds places for labels, one after another. They never overlap, and keep off dots and lines where they can.
class LabelPlacer {
public:
    /// `scale` is the number of the caller's units in a point.
    explicit LabelPlacer(double scale) : m_scale(scale) {}

    void avoidLine(const Vec2& from, const Vec2& to) { m_lines.push_back({from, to}); }
    void avoidDot(const Vec2& centre, double radius) { m_dots.emplace_back(centre, radius); }
    void reserve(const Rect& box) { m_taken.push_back(box); }
    /// The box for a label of this size near `anchor`, towards `side` if possible, and at most `rings` steps away.
    std::optional<Rect> place(const Vec2& size, const Vec2& anchor, const Vec2& side, const Rect& room, int rings = 3);

private:
    [[nodiscard]] double costOf(const Rect& box) const;

    double m_scale;
    std::vector<std::array<Vec2, 2>> m_lines;
    std::vector<std::pair<Vec2, double>> m_dots;
    std::vector<Rect> m_taken;
};

/// The part of a segment that is inside the box, from 0 at its start to 1 at its end.
std::optional<Vec2> spanInside(const Vec2& from, const Vec2& to, const Rect& box);

} // namespace frusta
