#include "support/number_text.hpp"

#include "support/names.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <cmath>
#include <utility>

namespace frusta {
namespace {

/// What is left of a true zero after a few matrix products.
constexpr double roundingNoise = 5e-14;

std::string withShortExponent(const std::string& number) {
    return replaced(replaced(replaced(number, "e+0", "e"), "e+", "e"), "e-0", "e-");
}

} // namespace

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::string exactText(double value) { return fmt::format("{}", value + 0.0); }

std::string shortText(double value, int digits) {
    // %g would write 1200 at two digits as 1.2e+03.
    const double rounded = parseNumber(fmt::format("{:.{}g}", value, digits)).value_or(value);
    return withShortExponent(fmt::format("{:.{}g}", rounded + 0.0, std::max(digits, 9)));
}

std::string floatLiteral(double value, int digits) {
    if (std::isinf(value)) return value > 0 ? "INFINITY" : "-INFINITY";
    const std::string text = shortText(value, digits);
    return text + (text.find_first_of(".e") == std::string::npos ? ".f" : "f");
}

std::string typeset(std::string_view number) { return replaced(replaced(number, "-", "−"), "inf", "∞"); }

std::string fixedText(double value, int decimals, int width) {
    if (std::isnan(value)) return "–";
    if (std::abs(value) < roundingNoise) value = 0;
    const auto fits = [&](const std::string& text) { return std::ssize(text) <= width; };
    const bool vanishes = value != 0 && std::abs(value) < std::pow(10.0, -decimals);
    if (vanishes && fits(shortText(value, 2))) return typeset(shortText(value, 2));
    for (int shown = decimals; shown >= 0 && !vanishes; --shown)
        if (const auto text = fmt::format("{:.{}f}", value, shown); fits(text)) return typeset(text);
    for (int shown = 3; shown > 0; --shown)
        if (const auto text = withShortExponent(fmt::format("{:.{}e}", value, shown)); fits(text)) return typeset(text);
    return typeset(withShortExponent(fmt::format("{:.0e}", value)));
}

std::string entryText(double value, int decimals, int width) {
    const bool whole = std::abs(value - std::round(value)) <= roundingNoise * std::max(1.0, std::abs(value));
    return whole ? fixedText(std::round(value), 0, width) : fixedText(value, decimals, width);
}

std::string roundedText(double value) {
    if (std::abs(value) < roundingNoise) return "0";
    const int wholeDigits = std::abs(value) < 1e9 ? static_cast<int>(std::log10(std::abs(value))) + 1 : 0;
    return typeset(shortText(value, std::max(4, wholeDigits + 2)));
}

std::optional<std::string> fractionText(double value) {
    if (!(std::abs(value) < 1e6)) return std::nullopt;
    // The continued fraction's convergents are the best approximations that there are.
    double rest = value;
    double denominator = 1;
    double previous = 0;
    while (denominator <= 9999) {
        const double numerator = std::round(value * denominator);
        if (std::abs(numerator / denominator - value) <= 1e-14 * std::max(1.0, std::abs(value)))
            return typeset(denominator == 1 ? exactText(numerator) : fmt::format("{}/{}", numerator, denominator));
        rest = 1 / (rest - std::floor(rest));
        previous = std::exchange(denominator, std::floor(rest) * denominator + previous);
    }
    return std::nullopt;
}

std::string counted(std::size_t count, std::string_view noun) {
    std::string digits = std::to_string(count);
    for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, ",");
    return fmt::format("{} {}{}", digits, noun, count == 1 ? "" : noun.ends_with('x') ? "es" : "s");
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc::invalid_argument || end != text.data() + text.size()) return std::nullopt;
    return value;
}

std::optional<double> parseTyped(std::string_view text) {
    const std::string plain = replaced(replaced(replaced(replaced(text, "−", "-"), "∞", "inf"), "°", ""), ",", ".");
    const std::string_view view = plain;
    const std::size_t slash = view.find('/');
    const auto numerator = parseNumber(trimmed(view.substr(0, slash)));
    const auto denominator = slash == std::string_view::npos ? 1.0 : parseNumber(trimmed(view.substr(slash + 1)));
    if (!numerator || !denominator || *denominator == 0 || std::isnan(*numerator / *denominator)) return std::nullopt;
    return *numerator / *denominator;
}

std::optional<std::vector<double>> parseTypedList(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('[') && text.ends_with(']')) text = text.substr(1, text.size() - 2);
    std::vector<double> values;
    for (std::size_t start = 0; start <= text.size();) {
        const std::string_view part = text.substr(start, text.find(',', start) - start);
        const auto value = parseTyped(part);
        if (!value) return std::nullopt;
        values.push_back(*value);
        start += part.size() + 1;
    }
    return values;
}

} // namespace frusta
