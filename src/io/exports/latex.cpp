#include "io/exports/latex.hpp"

#include "parameters/formula_text.hpp"
#include "parameters/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

std::string latexNumber(double value) {
    const std::string decimal = shortText(std::abs(value) < 1e-14 ? 0 : value, 6);
    if (const auto fraction = fractionText(value);
        fraction && decimal.size() > 6 && fraction->size() <= 9 && fraction->find('/') != std::string::npos)
        return fmt::format("{}\\frac{{{}}}", value < 0 ? "-" : "", replaced(replaced(*fraction, "−", ""), "/", "}{"));
    const std::size_t exponent = decimal.find('e');
    return exponent == std::string::npos
               ? decimal
               : fmt::format("{} \\times 10^{{{}}}", decimal.substr(0, exponent), decimal.substr(exponent + 1));
}

std::string latexColumn(const Vec4& v) {
    return fmt::format(R"(\begin{{bmatrix}} {} \\ {} \\ {} \\ {} \end{{bmatrix}})", latexNumber(v.x), latexNumber(v.y),
                       latexNumber(v.z), latexNumber(v.w));
}

/// Each row times the column, with the zero terms left out.
std::string latexArithmetic(const Mat4& m, const Vec4& v) {
    std::string text = "\\begin{bmatrix}\n";
    const auto factor = [](double value) { return value < 0 ? "(" + latexNumber(value) + ")" : latexNumber(value); };
    for (int row = 0; row < 4; ++row) {
        std::string sum;
        for (int i = 0; i < 4; ++i)
            if (std::abs(entry(m, row, i)) >= 1e-14)
                sum += (sum.empty() ? "" : " + ") + factor(entry(m, row, i)) + " \\cdot " + factor(v[i]);
        text += "  " + (sum.empty() ? "0" : sum) + (row < 3 ? " \\\\\n" : "\n");
    }
    return text + "\\end{bmatrix}";
}

std::string latexProduct(std::string_view result, std::string_view matrix, std::string_view operand, const Mat4& m,
                         const Vec4& v) {
    return fmt::format("\\begin{{multline*}}\np_\\text{{{}}} = M_\\text{{{}}} \\, p_\\text{{{}}} = \\\\ {}\n= "
                       "{}\n\\end{{multline*}}\n",
                       result, matrix, operand, latexArithmetic(m, v), latexColumn(m * v));
}

std::string workedPoint(const Pipeline& pipeline, const Vec3& world) {
    const PointTrace point = trace(pipeline, world);
    std::string text = fmt::format("\\[ p_\\text{{world}} = {} \\]\n", latexColumn({world, 1}));
    text += latexProduct("eye", "view", "world", pipeline.eyeFromWorld, {world, 1});
    text += latexProduct("clip", "projection", "eye", pipeline.clipFromEye, {point.eye, 1});
    text += point.inside ? "The point is inside the view volume.\n"
                         : "The point is outside the view volume, so it is clipped.\n";
    if (!point.ndc) return text + "Here $w = 0$, so it has no image.\n";
    text += fmt::format("Dividing by $w = {}$:\n\\[ p_\\text{{ndc}} = {} \\]\n", latexNumber(point.clip.w),
                        latexColumn({*point.ndc, 1}));
    return text + latexProduct("window", "viewport", "ndc", pipeline.windowFromNdc, {*point.ndc, 1});
}

template <class Entry> std::string latexGrid(Entry entryAt) {
    std::string text = "\\begin{bmatrix}\n";
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column)
            text += (column == 0 ? "  " : " & ") + entryAt(row, column) +
                    (column < 3 ? ""
                     : row < 3  ? " \\\\\n"
                                : "\n");
    return text + "\\end{bmatrix}";
}

} // namespace

std::string latexMatrix(const Mat4& matrix) {
    return latexGrid([&](int row, int column) { return latexNumber(entry(matrix, row, column)); });
}

std::string latexMatrix(const FormulaMatrix& matrix) {
    return latexGrid([&](int row, int column) { return latexOf(matrix.at(4 * row + column)); });
}

std::string latexDerivation(const std::vector<Factor>& factors) {
    std::string text;
    std::string product;
    for (std::size_t i = 0; i < factors.size(); ++i) {
        const Factor& factor = factors[i];
        std::string values;
        for (const auto& [name, symbol] : symbolsOf(factor.entries))
            values += fmt::format("{}${} = {}$", values.empty() ? ", with " : ", ", latexOf(symbol),
                                  symbol.kind() == Formula::Kind::angle
                                      ? "{" + latexNumber(glm::degrees(symbol.value())) + "}^\\circ"
                                      : latexNumber(symbol.value()));
        text += fmt::format("Step {0}, {1}{2}:\n\\[ M_{0} = {3}{4} \\]\n", i + 1, factor.name, values,
                            values.empty() ? "" : latexMatrix(factor.entries) + " = ", latexMatrix(factor.matrix()));
        product.insert(0, fmt::format("M_{} ", i + 1));
    }
    return text + fmt::format("Their product:\n\\[ {}= {} \\]\n", product, latexMatrix(productOf(factors)));
}

std::string latexEscaped(std::string_view text) {
    std::string escaped;
    for (const char32_t character : decodeUtf8(printable(text))) {
        // By code, so that no font encoding or ligature can turn one sign into another.
        if (std::u32string_view(U"\\{}$&#%_^~<>\"|`").find(character) != std::u32string_view::npos)
            escaped += fmt::format("\\symbol{{{}}}", static_cast<int>(character));
        else if (character < 0x7F || (character >= 0xC0 && character <= 0xFF)) appendUtf8(escaped, character);
        else
            escaped += fmt::format(
                "[U+{:04X}]", static_cast<unsigned>(character)); // pdfLaTeX stops at a character it has no glyph for
    }
    return "\\texttt{" + escaped + "}";
}

std::string workedSolution(const Camera& camera, const Working& working) {
    const auto& [points, subject, factors] = working;
    std::string text = "\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{amsmath}\n\\usepackage["
                       "margin=2cm]{geometry}\n"
                       "\\renewcommand{\\arraystretch}{1.25}\n\\begin{document}\n\\section*{The matrices}\n";
    text += fmt::format("{} convention{}; points are columns.\n", titleOf(camera.notation.convention),
                        camera.notation.reversedDepth ? ", with reversed depth" : "");
    const Pipeline pipeline = pipelineOf(camera);
    for (const auto& [name, matrix] : {std::pair{"view", pipeline.eyeFromWorld},
                                       {"projection", pipeline.clipFromEye},
                                       {"viewport", pipeline.windowFromNdc}})
        text += fmt::format("\\[ M_\\text{{{}}} = {} \\]\n", name, latexMatrix(matrix));
    if (!factors.empty()) text += "\\section*{The factors}\n" + latexDerivation(factors);
    for (std::size_t i = 0; i < points.size(); ++i) {
        text += fmt::format("\\section*{{Point {}}}\n", i + 1);
        if (!subject.empty()) text += "It is a vertex of " + latexEscaped(subject) + ".\n";
        text += workedPoint(pipeline, points[i]);
    }
    return text + "\\end{document}\n";
}

} // namespace frusta
