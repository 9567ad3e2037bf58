#include "support/names.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace frusta {
namespace {

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n\f\v";
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string listed(std::span<const std::string_view> names, std::string_view conjunction) {
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (i > 0) text += i + 1 < names.size() ? ", " : " " + std::string(conjunction) + " ";
        text += names[i];
    }
    return text;
}

std::string_view nearestName(std::string_view word, std::span<const std::string_view> names) {
    const std::string wanted = lowerCase(word.substr(0, 64));
    const auto best = std::min_element(names.begin(), names.end(), [&](std::string_view a, std::string_view b) {
        return editDistance(wanted, a) < editDistance(wanted, b);
    });
    return best == names.end() ? "" : *best;
}

std::string asSentence(std::string_view clause) {
    std::string sentence(clause);
    if (sentence.empty()) return sentence;
    if (sentence[0] >= 'a' && sentence[0] <= 'z') sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
    return sentence.back() == '.' ? sentence : sentence + ".";
}

} // namespace frusta
