#include "support/helpers.hpp"
#include "support/number_text.hpp"

namespace frusta {
namespace {

TEST(NumberText, FractionsAreShownOnlyWhenExact) {
    EXPECT_EQ(fractionText(entry(glProjectionMatrix(tracksCamera()), 2, 2)), "−5/3");
    EXPECT_EQ(fractionText(3), "3");
    EXPECT_FALSE(fractionText(std::sqrt(2.0)));
    EXPECT_FALSE(fractionText(0.3333333));
    EXPECT_EQ(fixedText(0.00004, 2), "4e−5");
    EXPECT_EQ(fixedText(-1e-17, 2), "0.00");
    EXPECT_EQ(parseTyped("−4/3"), -4.0 / 3);
    EXPECT_FALSE(parseTyped("nan"));
}

} // namespace
} // namespace frusta
