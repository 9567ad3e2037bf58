#include "render/desktop/gl_window.hpp"
#include "support/real_window.hpp"

namespace frusta {
namespace {

TEST_F(RealWindow, TypeDragFlyPickAndSaveAScreenshot) {
    const Scratch models;
    launch({"--window-size", "1281x720",
            models.write("m.obj", "o pyramid\nv -1 0 -1\nv 1 0 -1\nv 1 0 1\nv -1 0 1\nv 0 2 0\nf 1 2 3 4\nf 2 1 5\nf 3 "
                                  "2 5\nf 4 3 5\nf 1 4 5\n")});
    click("fovy");
    xdotool({"type", "90"});
    xdotool({"key", "Return"});
    const Json typed = until([](const Json& report) { return report["projection"][1][1] == 1; });
    EXPECT_TRUE(typed["truncated"].empty());

    point("image");
    xdotool({"mousedown", "1", "mousemove_relative", "40", "0", "mousemove_relative", "40", "0", "mouseup", "1"});
    const Json orbited = until([&](const Json& report) { return report["eye"][0] < 0; });
    EXPECT_EQ(orbited["at"], typed["at"]);
    xdotool({"key", "ctrl+z"});
    until([&](const Json& report) { return report["eye"] == typed["eye"] && report["projection"][1][1] == 1; });

    click("image");
    until([](const Json& report) { return report["selection"] == "pyramid"; });
    click("Fly");
    xdotool({"keydown", "s", "sleep", "0.5", "keyup", "s"});
    until([&](const Json& report) { return report["eye"][2] > typed["eye"][2]; });

    xdotool({"key", "F12"});
    until([&](const Json& /*report*/) { return std::filesystem::exists(workFolder.path("frusta-001.png")); });
    const Image screenshot = imageIn(workFolder, "frusta-001.png");
    EXPECT_EQ(screenshot.width, 1281);
    EXPECT_EQ(screenshot.at(1270, 2), white.bytes());
    EXPECT_EQ(screenshot.at(640, 718), paletteOf(Theme::light).backdrop.bytes());
    EXPECT_EQ(quit(), 0);
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(workFolder.folder()), {}), 1);
}

TEST_F(RealWindow, ShowsWhatAScreenshotShows) {
    const Screen screen{{801, 601}};
    const GlWindow window(screen.pixels, true);
    UserInterface ui(documentOf(Builtin::house), {}, {});
    ui.settle(screen);
    ui.draw();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    const Image shown = readFramebuffer(screen.pixels);
    const Image captured = ui.capture();
    ASSERT_GT(inkIn(captured), 0U);
    for (int y = 0; y < shown.height; ++y)
        ASSERT_TRUE(
            std::equal(&captured.at(0, y), &captured.at(0, y) + shown.width, &shown.at(0, shown.height - 1 - y)))
            << "row " << y;
}

TEST_F(RealWindow, TheQuickFirstFrameGivesWayToTheSmoothPicture) {
    xdotool({"mousemove", "0", "0"});
    launch({"--window-size", "1000x640", "--scene", "cube"});
    xdotool({"key", "F12"});
    until([&](const Json& /*report*/) { return std::filesystem::exists(workFolder.path("frusta-001.png")); });
    const Image shown = imageIn(workFolder, "frusta-001.png");
    EXPECT_EQ(quit(), 0);

    const Screen screen{{1000, 640}};
    const GlWindow window(screen.pixels, false);
    UserInterface ui(documentOf(Builtin::cube), {}, {});
    ui.settle(screen);
    const Image smooth = ui.capture();
    const Rect pane = ui.pane(Pane::camera).pixels();
    const glm::ivec2 start(pane.min);
    const glm::ivec2 end(pane.max);
    for (int y = start.y; y < end.y; ++y)
        ASSERT_TRUE(std::equal(&smooth.at(start.x, y), &smooth.at(end.x, y), &shown.at(start.x, y))) << "row " << y;
}

TEST_F(RealWindow, WorkSurvivesALogout) {
    launch({"--window-size", "1000x640"});
    click("eye x");
    xdotool({"type", "1.625"});
    xdotool({"key", "Return"});
    until([](const Json& report) { return report["eye"][0] == 1.625; });
    EXPECT_TRUE(mentions(terminate(), "1.625"));
    launch({});
    EXPECT_EQ(windowSize(), "1000 640");
}

TEST_F(RealWindow, ABadFileFromAFileManagerIsNamedInTheWindow) {
    for (const auto& [name, text] :
         {std::pair{"bad.obj", "v 0 0 0\nf 1 2 9\n"}, {"bad.toml", "version = 1\n[camera\n"}}) {
        launch({"--errors-in-window", workFolder.write(name, text)});
        const std::string place = name + std::string(": line 2");
        EXPECT_NO_THROW(
            until([&](const Json& report) { return report["texts"].dump().find(place) != std::string::npos; }));
        EXPECT_EQ(quit(), 0);
    }
}

TEST_F(RealWindow, ASizeFromALargerScreenIsCutToTheWorkArea) {
    launch({"--window-size", "3000x500"});
    ASSERT_EQ(quit(), 0);
    launch({});
    EXPECT_LE(std::stoi(windowSize()), 1920);
}

TEST_F(RealWindow, SizeAndThemePersistAndTheClipboardWorks) {
    launch({"--window-size", "1000x640"});
    click("lessons/Close");
    click("View");
    click("View/Dark theme");
    click("pipeline/Projection/Copy");
    xdotool({"key", "ctrl+v"});
    until([](const Json& report) { return report["texts"].dump().find("fovy 35°") != std::string::npos; });
    ASSERT_EQ(quit(), 0);

    launch({});
    click("Screenshot");
    click("Screenshot/The whole window");
    until([&](const Json& /*report*/) { return std::filesystem::exists(workFolder.path("frusta-001.png")); });
    const Image screenshot = imageIn(workFolder, "frusta-001.png");
    EXPECT_EQ(screenshot.width, 1000);
    EXPECT_EQ(screenshot.at(2, 2), paletteOf(Theme::dark).paper.bytes());
    EXPECT_EQ(quit(), 0);
}

} // namespace
} // namespace frusta
