// Numbers to text and back, the same in every locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace frusta {

/// The shortest text that reads back as exactly this double.
std::string exactText(double value);
/// At most this many significant digits, without trailing zeros, in ASCII.
std::string shortText(double value, int digits = 6);

/// The same as C++ spells a float: 45.f, 0.1f, INFINITY.
std::string floatLiteral(double value, int digits);

/// Swaps hyphens for minus signs and "inf" for ∞.
std::string typeset(std::string_view number);
/// Typeset with this many decimals, but with more or an exponent where the value would read as 0, and with fewer
/// where it would be longer than `width` characters.
std::string fixedText(double value, int decimals, int width = 12);
/// Like fixedText, but whole numbers have no decimals.
std::string entryText(double value, int decimals = 3, int width = 9);
/// Typeset with four significant digits, or more where that would leave a large number without two decimals. What is
/// only rounding is 0.
std::string roundedText(double value);
/// "−5/3", if the value is a fraction with a denominator up to 9999, to within rounding.
std::optional<std::string> fractionText(double value);
/// "1,024 points", "1 point"
std::string counted(std::size_t count, std::string_view noun);

/// A whole decimal number, "inf" or "nan" and nothing else.
std::optional<double> parseNumber(std::string_view text);
/// What a person types into a field: also "4/3", "0,5", "−2", "45°" and "∞". Never NaN.
std::optional<double> parseTyped(std::string_view text);
/// One or more of those, joined by commas, with or without square brackets around them.
std::optional<std::vector<double>> parseTypedList(std::string_view text);

std::string replaced(std::string_view text, std::string_view from, std::string_view to);

} // namespace frusta
