#include "explain/pasted.hpp"

#include "support/errors.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace frusta {
namespace {

using Block = std::vector<PrintedNumber>;

/// More than anyone compares by eye, and it keeps a pasted model file from freezing the window.
constexpr std::size_t mostPastedBytes = 200'000;

/// Printers drop trailing zeros, so "-1" beside "2.41421" is as precise as its neighbour.
std::vector<double> errorsOf(const Block& numbers) {
    int decimals = 0;
    int significant = 0;
    bool sameDecimals = true;
    bool allFloats = true;
    for (const PrintedNumber& number : numbers) {
        if (number.exact || !std::isfinite(number.value)) continue;
        const bool noise = std::abs(number.value) < 1e-6;
        if (!noise || number.value == 0) decimals = std::max(decimals, number.decimals);
        significant = std::max(significant, number.significant);
        sameDecimals = sameDecimals && number.decimals == numbers[0].decimals;
        allFloats = allFloats && std::abs(number.value) < 1e38 &&
                    std::abs(number.value - static_cast<float>(number.value)) <= std::pow(10.0, -number.decimals);
    }
    const bool trimmed = !sameDecimals || decimals == 0;
    std::vector<double> errors;
    for (const PrintedNumber& number : numbers) {
        const double size = std::abs(number.value);
        const double byDecimals = std::pow(10.0, -std::max(decimals, trimmed ? 4 : 0));
        const double bySignificant =
            size > 0 ? std::pow(10.0, std::floor(std::log10(size)) + 1 - std::max(significant, 4)) : 0;
        const double printing = std::min(std::pow(10.0, -number.decimals), std::max(byDecimals, bySignificant)) / 2;
        // Most matrices were floats before they were printed.
        errors.push_back(number.exact ? 1e-15 * size : printing + size * (allFloats ? 1.2e-7 : 1e-15));
    }
    return errors;
}

PastedMatrix matrixOfBlock(const Block& numbers) {
    PastedMatrix matrix{numbers.size() == 9 ? 3 : 4, {}, errorsOf(numbers), numbers.front().hint};
    for (const PrintedNumber& number : numbers) matrix.values.push_back(number.value);
    if (numbers.size() != 12) return matrix;
    const auto breaksEvery = [&](std::size_t step) {
        for (std::size_t i = 1; i < numbers.size(); ++i)
            if (numbers[i].startsGroup != (i % step == 0)) return false;
        return true;
    };
    matrix.groups = breaksEvery(4) ? 3 : breaksEvery(3) ? 4 : 0;
    return matrix;
}

/// A debugger's "m13" or "_24", which may be listed in any order. Empty unless such labels fill whole matrices.
std::vector<Block> blocksByIndex(const Block& numbers) {
    std::vector<std::map<std::string, PrintedNumber>> grids(1);
    for (const PrintedNumber& number : numbers) {
        const std::string& label = number.label;
        const std::size_t digits = label.find_first_of("0123456789");
        if (digits > 2 || label.size() != digits + 2 || label.find_first_not_of("01234", digits) != std::string::npos)
            continue;
        if (grids.back().contains(label.substr(digits))) grids.emplace_back();
        grids.back()[label.substr(digits)] = number;
    }
    std::vector<Block> blocks;
    for (const auto& grid : grids) {
        if (grid.size() != 9 && grid.size() != 12 && grid.size() != 16) return {};
        Block& block = blocks.emplace_back();
        for (auto [index, number] : grid) {
            number.startsGroup = index[1] == grid.begin()->first[1];
            block.push_back(number);
        }
    }
    return blocks;
}

/// Cuts a run of equal blocks into matrices, never inside a block unless it holds several whole ones.
bool cutRun(const Block& run, std::size_t blockSize, std::vector<Block>& into) {
    for (const std::size_t size : {16, 12, 9}) {
        if (run.size() % size != 0 || (size % blockSize != 0 && blockSize % size != 0)) continue;
        if (size == 12 && blockSize == 3 && run.size() % 9 == 0) continue;
        for (auto first = run.begin(); first != run.end(); first += static_cast<std::ptrdiff_t>(size))
            into.emplace_back(first, first + static_cast<std::ptrdiff_t>(size));
        return true;
    }
    return false;
}

/// Rows with labels of their own are separate blocks of one size, which belong together. Other numbers, such as a
/// point in a sentence, are passed over unless they may be a matrix that lost or gained one.
std::vector<Block> joinBlocks(const std::vector<Block>& blocks) {
    std::vector<Block> matrices;
    bool passedOver = false;
    bool piecedSmall = false;
    for (std::size_t first = 0, end = 0; first < blocks.size(); first = end) {
        Block run;
        for (end = first; end < blocks.size() && blocks[end].size() == blocks[first].size(); ++end)
            run.insert(run.end(), blocks[end].begin(), blocks[end].end());
        if (cutRun(run, blocks[first].size(), matrices))
            piecedSmall = piecedSmall || (blocks[first].size() < 9 && matrices.back().size() < 16);
        else if (blocks[first].size() > 9) return {};
        else passedOver = true;
    }
    // Three whole rows and a short one are no 3×4 matrix.
    return passedOver && piecedSmall ? std::vector<Block>{} : matrices;
}

/// A table's row numbers, and its column numbers if it has them, as pandas prints.
void dropTableIndices(Block& block) {
    if (block.size() != 20 && block.size() != 24) return;
    const std::size_t header = block.size() - 20;
    Block values;
    for (std::size_t i = 0; i < 20; ++i) {
        const std::size_t row = i / 5;
        if (i % 5 != 0) values.push_back(block[header + i]);
        else if (block[header + i].value != block[header].value + static_cast<double>(row) ||
                 !block[header + i].startsGroup)
            return;
    }
    block = values;
}

std::vector<Block> blocksByStructure(const Block& numbers) {
    std::vector<Block> blocks;
    for (const PrintedNumber& number : numbers) {
        if (blocks.empty() || number.startsBlock) blocks.emplace_back();
        blocks.back().push_back(number);
    }
    for (Block& block : blocks) dropTableIndices(block);
    // One or two numbers among words are prose, such as "near is 0.1".
    std::vector<Block> substantial = blocks;
    std::erase_if(substantial, [](const Block& block) { return block.size() <= 2; });
    if (auto matrices = joinBlocks(substantial); !matrices.empty()) return matrices;
    if (auto matrices = joinBlocks(blocks); !matrices.empty()) return matrices;
    // Failing that, only the lines of four numbers.
    std::vector<Block> lines;
    for (const PrintedNumber& number : numbers) {
        if (lines.empty() || number.startsGroup) lines.emplace_back();
        lines.back().push_back(number);
    }
    std::erase_if(lines, [](const Block& line) { return line.size() <= 2; });
    if (auto matrices = joinBlocks(lines); !matrices.empty() && matrices[0].size() == 16) return matrices;
    return numbers.size() == 16 ? std::vector<Block>{numbers} : std::vector<Block>{};
}

} // namespace

Paste parseMatrices(std::string_view text) {
    if (text.size() > mostPastedBytes)
        throw InputError(
            fmt::format("the text has {}, and a paste may have {}", counted(text.size(), "byte"), mostPastedBytes));
    Block numbers = scanNumbers(text);
    // A debugger shows each component of a GLM vector three times: as x, r and s.
    const auto hasLabel = [&](std::string_view label) {
        return std::any_of(numbers.begin(), numbers.end(), [&](const PrintedNumber& n) { return n.label == label; });
    };
    if (hasLabel("x") && hasLabel("r") && hasLabel("s"))
        std::erase_if(numbers, [](const PrintedNumber& n) {
            return n.label.size() == 1 && std::string_view("rgbastpq").find(n.label) != std::string_view::npos;
        });

    std::vector<Block> blocks = blocksByIndex(numbers);
    if (blocks.empty()) blocks = blocksByStructure(numbers);
    if (blocks.empty())
        throw InputError(
            fmt::format("found {}, but a matrix needs 16 (4x4), 12 (3x4) or 9 (3x3), in rows of equal length",
                        counted(numbers.size(), "number")));
    Paste paste{{}, numbers.size()};
    for (const Block& block : blocks) {
        paste.matrices.push_back(matrixOfBlock(block));
        paste.strays -= block.size();
    }
    return paste;
}

} // namespace frusta
