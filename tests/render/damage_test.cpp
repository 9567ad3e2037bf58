#include "render/damage.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(Damage, CoversWhatMovesOrChangesAndLittleElse) {
    const auto triangleAt = [](float x, float y, Rgba8 color) {
        return WidgetTriangle{{{{x, y}, {}, color}, {{x + 9, y}, {}, color}, {{x, y + 9}, {}, color}}};
    };
    WindowFrame frame{.size = {801, 601}};
    frame.widgets = {
        {7, frame.whole(), {triangleAt(100, 100, {}), triangleAt(100, 100, {9}), triangleAt(792, 592, {})}}};
    DamageTracker tracker;
    const auto damageIs = [&](std::initializer_list<Vec2> places) {
        const std::vector<Rect> damage = tracker.advanceTo(frame);
        const auto covered = [&](const Vec2& place) {
            return std::ranges::count_if(damage, [&](const Rect& rect) { return rect.contains(place); }) == 1;
        };
        const auto small = [](const Rect& rect) { return rect.width() <= 32 && rect.height() <= 32; };
        return damage.size() == places.size() && std::ranges::all_of(places, covered) &&
               std::ranges::all_of(damage, small);
    };
    EXPECT_EQ(tracker.advanceTo(frame), std::vector{frame.whole()});
    EXPECT_TRUE(damageIs({}));
    auto& triangles = frame.widgets[0].triangles;
    std::swap(triangles[0], triangles[1]);
    EXPECT_TRUE(damageIs({{101, 101}}));
    triangles[0] = triangleAt(300, 40, {});
    EXPECT_TRUE(damageIs({{101, 101}, {301, 41}}));
    ++frame.revisions[7];
    EXPECT_TRUE(damageIs({{101, 101}, {301, 41}, {800, 592}}));
}

} // namespace
} // namespace frusta
