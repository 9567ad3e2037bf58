#pragma once

#include "figure/figure.hpp"

namespace frusta {

/// Collects an Overlay. What is outside the `keep` planes is cut off, and everything is faded by `opacity`.
class OverlayBuilder {
public:
    explicit OverlayBuilder(const Mat4& viewFromLocal = identity, std::vector<Vec4> keep = {}, double opacity = 1)
        : m_overlay{viewFromLocal}, m_keep(std::move(keep)), m_opacity(opacity) {}

    void line(const Vec3& from, const Vec3& to, Pen pen);
    void path(std::span<const Vec3> points, const Pen& pen);
    void loop(std::span<const Vec3> corners, const Pen& pen);
    void box(const Box& box, const Pen& pen);
    void arrow(const Vec3& from, const Vec3& to, const Pen& pen);
    /// The shorter arc about `centre` between two directions. Returns its middle.
    Vec3 arc(const Vec3& centre, const Vec3& from, const Vec3& to, double radius, const Pen& pen);
    void circle(const Vec3& centre, double radius, const Pen& pen);
    void patch(std::span<const Vec3> corners, Color color);
    void dot(Dot dot);
    void label(Label label);

    /// Hands the overlay over, unless it is invisible.
    void addTo(View& view);

private:
    [[nodiscard]] bool keeps(const Vec3& point) const;

    Overlay m_overlay;
    std::vector<Vec4> m_keep;
    double m_opacity;
};

/// A view whose coordinates are the figure's own pixels.
View flatView(const Rect& area);
std::array<Vec3, 4> cornersOf(const Rect& rect);
std::array<Vec3, 4> cornersOf(const ViewWindow& window, double z);

/// Directions on the screen, for Label::side.
inline constexpr Vec2 above{0, -1};
inline constexpr Vec2 below{0, 1};
inline constexpr Vec2 leftOf{-1, 0};
inline constexpr Vec2 rightOf{1, 0};

} // namespace frusta
