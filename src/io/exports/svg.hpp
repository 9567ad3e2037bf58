// Figure → SVG.
#pragma once

#include "figure/figure.hpp"

namespace frusta {

/// Beyond this a vector file is too large for anything to open.
inline constexpr std::size_t mostSvgTriangles = 500'000;

std::string svgOf(const Figure& figure);
std::string xmlEscaped(std::string_view text);

} // namespace frusta
