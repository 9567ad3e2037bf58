// What a command prints: text for people, or one JSON object.
#pragma once

#include "viewing/linear.hpp"

#include <nlohmann/json.hpp>

#include <span>

namespace frusta {

using Json = nlohmann::ordered_json;

/// Null for what is not finite. −0 is 0.
Json jsonOf(double value);
/// Four rows.
Json jsonOf(const Mat4& matrix);
template <glm::length_t N> Json jsonOf(const glm::vec<N, double>& vector) {
    Json list = Json::array();
    for (int i = 0; i < N; ++i) list.push_back(jsonOf(vector[i]));
    return list;
}
template <class T> Json jsonOf(const std::optional<T>& value) { return value ? jsonOf(*value) : Json(); }
std::string jsonText(const Json& json);

/// A fraction is written only where it is exact.
enum class NumberForm { decimal, fraction };
std::string plainNumber(double value, NumberForm form);
std::string vectorText(std::span<const double> values, NumberForm form);
template <glm::length_t N>
std::string vectorText(const glm::vec<N, double>& vector, NumberForm form = NumberForm::decimal) {
    return vectorText(std::span(&vector.x, N), form);
}
std::string matrixBlock(std::string_view title, const Mat4& matrix, NumberForm form);

} // namespace frusta
