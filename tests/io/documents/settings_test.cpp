#include "io/documents/settings.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(Settings, Persist) {
    const Scratch scratch;
    Settings settings{{1000, 700}, Theme::dark, 1.3, true, {}, "https://example.org/f.html"};
    settings.remember("/a \"b\".obj");
    saveSettings(settings, scratch.path("new"));
    EXPECT_TRUE(loadSettings(scratch.path("new")) == settings);
}

} // namespace
} // namespace frusta
