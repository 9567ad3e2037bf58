#include "app/report.hpp"

#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {

Json jsonOf(double value) { return std::isfinite(value) ? Json(value + 0.0) : Json(); }

Json jsonOf(const Mat4& matrix) {
    return Json::array(
        {jsonOf(rowOf(matrix, 0)), jsonOf(rowOf(matrix, 1)), jsonOf(rowOf(matrix, 2)), jsonOf(rowOf(matrix, 3))});
}

std::string jsonText(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n"; }

std::string plainNumber(double value, NumberForm form) {
    if (const auto fraction = form == NumberForm::fraction ? fractionText(value) : std::nullopt)
        return replaced(*fraction, "−", "-");
    return shortText(std::abs(value) < 1e-13 ? 0 : value, std::abs(value) >= 1e4 ? 10 : 7);
}

std::string vectorText(std::span<const double> values, NumberForm form) {
    std::string text;
    for (const double value : values) text += (text.empty() ? "(" : ", ") + plainNumber(value, form);
    return text + ")";
}

std::string matrixBlock(std::string_view title, const Mat4& matrix, NumberForm form) {
    std::string text = std::string(title) + "\n";
    for (int i = 0; i < 16; ++i)
        text += fmt::format(" {:>13}{}", plainNumber(entry(matrix, i / 4, i % 4), form), i % 4 == 3 ? "\n" : "");
    return text;
}

} // namespace frusta
