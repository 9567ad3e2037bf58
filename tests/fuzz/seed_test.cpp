#include "fuzz/parsers.hpp"
#include "support/helpers.hpp"

#include <set>

namespace frusta {
namespace {

TEST(FuzzSeeds, EachParserReadsItsGoodOnesAndRefusesItsBadOnes) {
    for (const std::string parser :
         {"obj", "mtl", "ply", "stl", "gltf", "scene", "link", "matrix", "cameras", "colmap", "code"}) {
        std::set<bool> outcomes;
        for (const auto& file : std::filesystem::directory_iterator(FRUSTA_TEST_DATA "/../fuzz/seeds/" + parser)) {
            const bool accepted = exerciseParser(parser, readFile(file.path(), 1 << 20));
            EXPECT_EQ(accepted, !file.path().filename().string().starts_with("refused-")) << file.path();
            outcomes.insert(accepted);
        }
        EXPECT_EQ(outcomes.size(), 2U) << parser;
    }
}

} // namespace
} // namespace frusta
