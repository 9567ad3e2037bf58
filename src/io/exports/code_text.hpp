// The camera as code. Every snippet draws the picture on display, in the API that its first line names.
#pragma once

#include "document/document.hpp"
#include "io/exports/latex.hpp"

namespace frusta {

struct Statement {
    Transform transform;
    std::string code;
};

/// With `brief`, numbers are short and declarations left off, for reading rather than compiling.
std::vector<Statement> statementsFor(CodeFormat format, const Camera& camera, bool brief);
/// What else a programmer must know or set to get the picture, as whole sentences.
std::vector<std::string> remarksOn(CodeFormat format, const Camera& camera);
/// The whole snippet, with the remarks as comments. LaTeX is a document that also shows the working.
std::string codeFor(CodeFormat format, const Camera& camera, const Working& working = {});
/// The document's probe, and the derivation on show, if there is one.
Working workingOf(const Document& document);
std::string codeOf(CodeFormat format, const Document& document);

/// Four lines of four numbers: the rows, or the columns as they lie in OpenGL's memory.
std::string matrixText(const Mat4& matrix, bool columnMajor);

} // namespace frusta
