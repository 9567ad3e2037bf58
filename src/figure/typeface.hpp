// The embedded fonts, for the labels in figures. Sizes are pixels per em, as in CSS.
#pragma once

#include "figure/figure.hpp"

namespace frusta {

/// The font file itself.
std::string_view fontFile(Typeface face);
/// The file that has this character: the face's own, another of ours, or one of the system's. Empty if none has.
std::string_view fontFileWith(char32_t character, Typeface face);
/// In ems.
double lineHeightOf(std::string_view file);
double textWidth(std::string_view text, Typeface face, double size);

/// A label's box is this many ems high, with the baseline this far down.
inline constexpr double labelHeight = 1.25;
inline constexpr double labelBaseline = 0.95;

/// The text's coverage in red, and that of a halo around it in green. The box starts at (margin, margin).
Image rasteriseText(std::string_view text, Typeface face, double size, int margin);

} // namespace frusta
