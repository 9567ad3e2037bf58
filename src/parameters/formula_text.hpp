// Formulas as text.
#pragma once

#include "viewing/formula.hpp"

namespace frusta {

/// Arithmetic as programming languages write it: "-(r+l)/2", "k*cos(phi)".
std::string asciiOf(const Formula& formula);
/// For LaTeX's math mode: "-\frac{r + l}{2}", "k \cos \varphi".
std::string latexOf(const Formula& formula);

} // namespace frusta
