#include "figure/typesetting.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

std::string wordsOf(const MathBox& box) {
    std::string text;
    for (const MathRun& run : box.runs) text += run.text + " ";
    return text;
}

TEST(Typesetting, LettersAreItalicSubscriptsLowAndFractionsStacked) {
    const MathBox box = typesetSymbols(Formula("e_x", 1.0) / (2 * Formula("phi", Degrees{30})));
    ASSERT_EQ(wordsOf(box), "e x 2 φ ");
    const MathRun& letter = box.runs[0];
    const MathRun& subscript = box.runs[1];
    EXPECT_EQ(letter.face, Typeface::italic);
    EXPECT_EQ(box.runs[2].face, Typeface::regular);
    EXPECT_LT(subscript.size, letter.size);
    EXPECT_GT(subscript.origin.y, letter.origin.y);
    ASSERT_EQ(box.rules.size(), 1U);
    EXPECT_LT(subscript.origin.y, box.rules[0].min.y);
    EXPECT_GT(box.runs[2].origin.y - 0.7, box.rules[0].max.y);
}

TEST(Typesetting, TheWorkingPutsEachNumberInItsSymbolsPlace) {
    const Formula formula = Formula("a", 0.5) - Formula("b", -2.0) * cos(Formula("phi", Degrees{60}));
    EXPECT_EQ(wordsOf(typesetWorking("y", formula, false)), "y = a − b cos φ = 0.5 − ( −2 · cos 60° ) = 1.5 ");
    EXPECT_EQ(typesetWorking("y", formula, true).rules.size(), 2U);
}

} // namespace
} // namespace frusta
