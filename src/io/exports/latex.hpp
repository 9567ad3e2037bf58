// Matrices, derivations and worked solutions as LaTeX.
#pragma once

#include "viewing/derivation.hpp"

#include <span>

namespace frusta {

std::string latexMatrix(const Mat4& matrix);
std::string latexMatrix(const FormulaMatrix& matrix);
std::string latexEscaped(std::string_view text);
/// Each factor's symbols and numbers, as displayed equations. It needs the package amsmath.
std::string latexDerivation(const std::vector<Factor>& factors);

/// What a worked solution goes through, after the three matrices.
struct Working {
    std::vector<Vec3> points{};
    std::string subject{}; ///< the object that the points belong to, if any
    std::vector<Factor> factors{};
};
/// A whole document.
std::string workedSolution(const Camera& camera, const Working& working);

} // namespace frusta
