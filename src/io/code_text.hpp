// The camera as code. Every snippet gives the matrices on display, in the camera's convention.
#pragma once

#include "scene/document.hpp"

namespace frusta {

struct Statement {
    Transform transform;
    std::string code;
};

/// With `brief`, numbers are short and declarations left off, for reading rather than compiling.
std::vector<Statement> statementsFor(CodeFormat format, const Camera& camera, bool brief);
/// The whole snippet. LaTeX is a document that also works through the points.
std::string codeFor(CodeFormat format, const Camera& camera, std::span<const Vec3> points = {},
                    std::string_view subject = "");
/// The code for the document's camera; LaTeX also works through its probe.
std::string codeOf(CodeFormat format, const Document& document);

/// Four lines of four numbers: the rows, or the columns as they lie in OpenGL's memory.
std::string matrixText(const Mat4& matrix, bool columnMajor);

std::string latexMatrix(const Mat4& matrix);
std::string latexEscaped(std::string_view text);
/// `subject` names the object that the points belong to, if any.
std::string workedSolution(const Camera& camera, std::span<const Vec3> points, std::string_view subject);

} // namespace frusta
