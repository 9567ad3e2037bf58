#pragma once

#include "render/context.hpp"
#include "support/helpers.hpp"
#include "ui/user_interface.hpp"

namespace frusta {

/// A real OpenGL context, which must end the test without an error.
class WithGl : public testing::Test {
protected:
    void TearDown() override {
        checkGl("ending the test");
        EXPECT_EQ(takeGlErrors(), std::vector<std::string>());
    }

private:
    HeadlessContext m_context;
};

/// The whole interface, worked through the same events that the window sends.
class WithInterface : public WithGl {
protected:
    void SetUp() override { start(documentOf(Builtin::house)); }
    void start(const Document& document);

    Document& document() { return ui->session().document; }
    Camera& camera() { return document().camera; }
    std::string selected() { return document().selection ? document().scene.labelOf(*document().selection) : ""; }
    void send(std::initializer_list<Event> events);
    /// In framebuffer pixels.
    Rect widget(const std::string& name);
    [[nodiscard]] MouseMove moveTo(const Vec2& pixel) const { return {pixel / screen.pixelsPerUnit}; }
    void click(const Vec2& pixel) { send({moveTo(pixel), MouseButton{0, true}, MouseButton{0, false}}); }
    void click(const std::string& name) { click(widget(name).centre()); }
    void drag(const Vec2& from, const Vec2& to, int button = 0);
    void press(int key, int modifiers = 0) { send({KeyChange{key, true, modifiers}, KeyChange{key, false, 0}}); }
    void typeText(std::string_view text);
    void type(const std::string& field, std::string_view text);
    bool shows(std::string_view text);
    /// Whether the window's picture is the present frame as painted whole, with no memory of earlier ones.
    testing::AssertionResult nothingIsStale();
    /// Where a point of the world is in the camera's pane.
    Vec2 inCameraPane(const Vec3& point);
    Vec2 handle(HandleKind kind, int index = 0);

    Scratch scratch;
    std::string clipboard;
    Screen screen;
    std::optional<UserInterface> ui;
};

/// Pixels that differ from the top left one.
std::size_t inkIn(const Image& image);
Image imageIn(const Scratch& scratch, const std::string& name);

} // namespace frusta
