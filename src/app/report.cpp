#include "app/report.hpp"

#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

std::string plainNumber(double value) {
    return shortText(std::abs(value) < 1e-13 ? 0 : value, std::abs(value) >= 1e4 ? 10 : 7);
}

} // namespace

Json jsonOf(double value) { return std::isfinite(value) ? Json(value + 0.0) : Json(); }

Json jsonOf(const Mat4& matrix) {
    return Json::array(
        {jsonOf(rowOf(matrix, 0)), jsonOf(rowOf(matrix, 1)), jsonOf(rowOf(matrix, 2)), jsonOf(rowOf(matrix, 3))});
}

std::string jsonText(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n"; }

std::string vectorText(std::span<const double> values) {
    std::string text;
    for (const double value : values) text += (text.empty() ? "(" : ", ") + plainNumber(value);
    return text + ")";
}

std::string matrixBlock(std::string_view title, const Mat4& matrix) {
    std::string text = std::string(title) + "\n";
    for (int i = 0; i < 16; ++i)
        text += fmt::format(" {:>13}{}", plainNumber(entry(matrix, i / 4, i % 4)), i % 4 == 3 ? "\n" : "");
    return text;
}

} // namespace frusta
