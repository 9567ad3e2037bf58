#include "fuzz/parsers.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(FuzzSeeds, GoodOnesAreReadAndFindingsDoNoHarm) {
    int count = 0;
    for (const auto& file : std::filesystem::recursive_directory_iterator(FRUSTA_TEST_DATA "/../fuzz/seeds")) {
        if (!file.is_regular_file()) continue;
        const bool accepted =
            exerciseParser(file.path().parent_path().filename().string(), readFile(file.path(), 1 << 20));
        EXPECT_EQ(accepted, !file.path().filename().string().starts_with("refused-")) << file.path();
        ++count;
    }
    EXPECT_GE(count, 12);
}

} // namespace
} // namespace frusta
