// Matrices as people's tools print them.
#pragma once

#include "viewing/linear.hpp"

#include <string>
#include <vector>

namespace frusta {

/// What the printed groups of numbers are, for a matrix that multiplies column vectors.
enum class Layout { rows, columns };
constexpr auto namesOf(Layout /*tag*/) { return std::to_array<std::string_view>({"rows", "columns"}); }

struct PastedMatrix {
    int groups = 4;               ///< 3 or 4; 0 for a flat list of twelve, which could be either
    std::vector<double> values{}; ///< in the order printed
    std::vector<double> errors{}; ///< how far each may be from the true value, given its digits
    std::optional<Layout> hint{}; ///< what the labels around it suggest
};

struct Paste {
    std::vector<PastedMatrix> matrices{};
    std::size_t strays = 0; ///< numbers that belong to no matrix
};

/// Throws InputError, saying how many numbers there were, if they make no matrix.
Paste parseMatrices(std::string_view text);

/// A number found in the text, with what stood before it.
struct PrintedNumber {
    double value = 0;
    int decimals = 0; ///< the place of its last digit: 2 for 0.25, −3 for 1e3
    int significant = 0;
    bool exact = false;       ///< a fraction
    std::string label{};      ///< the word just before it, in lower case
    bool startsGroup = false; ///< a bracket, a line break or a semicolon came before
    bool startsBlock = false; ///< a word, a blank line or the outermost bracket came before
    std::optional<Layout> hint{};
};
/// In lower case, with plain signs, and without timestamps, previews and wrapped columns.
std::string tidiedPaste(std::string_view text);
/// Leaves out the numbers that are parts of labels, types, subscripts and comments.
std::vector<PrintedNumber> scanNumbers(std::string_view text);

} // namespace frusta
