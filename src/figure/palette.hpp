// One colour for each transform, the same in the panel, the 3D view, the matrix and the code.
#pragma once

#include "support/color.hpp"
#include "viewing/derivation.hpp"

namespace frusta {

enum class Theme { light, dark };
constexpr auto namesOf(Theme /*tag*/) { return std::to_array<std::string_view>({"light", "dark"}); }

struct Palette {
    Color paper, backdrop, field, rule, ink, muted, faint;
    Color view, projection, viewport, probe, accent, danger;
    std::array<Color, 3> axes;

    [[nodiscard]] Color of(Transform transform) const;
    /// A wash of a colour on the paper.
    [[nodiscard]] Color wash(Color color, double share = 0.16) const { return paper.mixed(color, share); }
    bool operator==(const Palette&) const = default;
};

Palette paletteOf(Theme theme, bool highContrast = false);
/// A colour for each object that the eye can tell from its neighbours'.
Color distinctColor(int object);

} // namespace frusta
