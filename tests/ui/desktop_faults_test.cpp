#include "figure/typeface.hpp"
#include "support/fixtures.hpp"
#include "ui/widgets/key_layout.hpp"

namespace frusta {
namespace {

TEST(KeyLayout, ShortcutsFollowTheLabel) {
    // French.
    EXPECT_EQ(keyMeant(GLFW_KEY_SEMICOLON, "m", 0), GLFW_KEY_M);
    EXPECT_EQ(keyMeant(GLFW_KEY_Q, "a", GLFW_MOD_SUPER), GLFW_KEY_A);
    EXPECT_EQ(keyMeant(GLFW_KEY_6, "-", 0), GLFW_KEY_6);
    EXPECT_EQ(keyMeant(GLFW_KEY_6, "-", GLFW_MOD_CONTROL), GLFW_KEY_MINUS);
    // German, Dvorak and Russian.
    EXPECT_EQ(keyMeant(GLFW_KEY_RIGHT_BRACKET, "+", GLFW_MOD_CONTROL), GLFW_KEY_EQUAL);
    EXPECT_EQ(keyMeant(GLFW_KEY_Q, "'", GLFW_MOD_CONTROL), GLFW_KEY_APOSTROPHE);
    EXPECT_EQ(keyMeant(GLFW_KEY_Z, "я", GLFW_MOD_CONTROL), GLFW_KEY_Z);
}

using OnARealDesktop = WithInterface;

TEST_F(OnARealDesktop, FlyingGoesByPlaceAndPressesNoShortcut) {
    document().display.steering = Steering::fly;
    const double height = camera().lookAt.eye.y;
    ui->post(KeyChange{.key = GLFW_KEY_P, .down = true, .place = GLFW_KEY_R});
    for (int frame = 0; frame < 5; ++frame) ui->update(screen, 0.05);
    EXPECT_GT(camera().lookAt.eye.y, height);
    EXPECT_FALSE(ui->layout().presenting);
}

TEST_F(OnARealDesktop, ThePictureComesBackAfterTheDriverLosesItsFramebuffers) {
    // This lab has thumbnails too.
    click("Projections");
    const Image before = ui->capture();
    for (GLuint name = 1; name < 200; ++name) {
        if (glIsFramebuffer(name) == GL_FALSE) continue;
        glBindFramebuffer(GL_FRAMEBUFFER, name);
        glClearColor(0, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    ASSERT_EQ(inkIn(ui->capture()), 0U);
    ui->dropKeptPictures();
    ui->settle(screen);
    // Painted whole, a glyph can come out one level different.
    const Image after = ui->capture();
    int differing = 0;
    for (std::size_t i = 0; i < before.pixels.size(); ++i)
        differing += std::abs(after.pixels.at(i).g - before.pixels[i].g) > 1 ? 1 : 0;
    EXPECT_LT(differing, 20);
}

TEST_F(OnARealDesktop, AnOpenGlErrorIsReportedOnceAndTheWindowGoesOn) {
    for (const std::size_t reports : {1U, 0U}) {
        glEnable(0);
        EXPECT_GT(inkIn(ui->capture()), 0U);
        EXPECT_EQ(takeGlErrors().size(), reports);
    }
}

TEST_F(OnARealDesktop, NamesInOtherScriptsGetTheirGlyphs) {
    const auto windowSaying = [&](const char* text) {
        ui->notices().say(text);
        ui->wake();
        ui->settle(screen);
        return ui->capture();
    };
    // From the built-in font, and from the system's. Without glyphs, both of a pair would be question marks.
    for (const auto& [one, other] : {std::pair{"чайник", "ромбик"}, {"茶壶", "房子"}}) {
        const Image first = windowSaying(one);
        const Image second = windowSaying(other);
        int differing = 0;
        for (std::size_t i = 0; i < first.pixels.size(); ++i)
            differing += std::abs(first.pixels[i].g - second.pixels[i].g) > 20 ? 1 : 0;
        EXPECT_GT(differing, 30) << one;
    }
    EXPECT_FALSE(rasteriseText("茶", Typeface::regular, 20, 1) == rasteriseText("房", Typeface::regular, 20, 1));
}

} // namespace
} // namespace frusta
