#include "support/fixtures.hpp"

#include "io/png.hpp"
#include "support/utf8.hpp"

namespace frusta {
namespace {

/// Holds Mesa to OpenGL 3.3, in these tests and in the programs that they start, so that anything newer fails here and
/// not on a lecture hall's PC.
class HeldToOpenGl33 : public testing::Environment {
    void SetUp() override {
        setenv("MESA_GL_VERSION_OVERRIDE", "3.3", 1);
        setenv("MESA_GLSL_VERSION_OVERRIDE", "330", 1);
    }
};
[[maybe_unused]] const testing::Environment* const heldToOpenGl33 =
    testing::AddGlobalTestEnvironment(new HeldToOpenGl33);

} // namespace

void WithInterface::start(const Document& document) {
    ui.reset();
    ui.emplace(document, Settings{.welcomed = true},
               Host{Clipboard{[this] { return clipboard; }, [this](const std::string& text) { clipboard = text; }},
                    scratch.path("settings")});
    ui->settle(screen);
}

void WithInterface::send(std::initializer_list<Event> events) {
    for (const Event& event : events) ui->post(event);
    ui->settle(screen);
}

Rect WithInterface::widget(const std::string& name) {
    const auto& widgets = ui->record().widgets;
    if (!widgets.contains(name)) throw std::runtime_error("the window shows no " + name);
    return widgets.at(name);
}

void WithInterface::drag(const Vec2& from, const Vec2& to, int button) {
    send({moveTo(from), MouseButton{button, true}});
    for (const double share : {0.4, 1.0}) send({moveTo(glm::mix(from, to, share))});
    send({MouseButton{button, false}});
}

void WithInterface::typeText(std::string_view text) {
    for (const char32_t character : decodeUtf8(text)) ui->post(Typed{character});
    press(GLFW_KEY_ENTER);
}

void WithInterface::type(const std::string& field, std::string_view text) {
    click(field);
    typeText(text);
}

bool WithInterface::shows(std::string_view text) {
    std::string all;
    for (const std::string& line : ui->record().texts) all += line + " ";
    return all.find(text) != std::string::npos;
}

testing::AssertionResult WithInterface::nothingIsStale() {
    const Image kept = ui->capture();
    WindowPainter painter;
    painter.paint(ui->frame());
    const Image fresh = painter.read();
    if (kept.width != fresh.width || kept.height != fresh.height) return testing::AssertionFailure() << "another size";
    // Drawn among other triangles, a glyph can come out one level different in Mesa, and an edge that all but
    // touches a pixel's centre can fall on its other side.
    const auto agree = [](Rgba8 a, Rgba8 b) {
        return a == b || (std::abs(a.r - b.r) <= 1 && std::abs(a.g - b.g) <= 1 && std::abs(a.b - b.b) <= 1);
    };
    const auto isOnAnEdge = [&](const Vec2& centre) {
        constexpr double subpixel = 1.0 / 256;
        for (const WidgetBatch& batch : ui->frame().widgets)
            for (const WidgetTriangle& triangle : batch.triangles)
                if (const Rect box = boxOf(triangle);
                    box.inset(-subpixel).contains(centre) && !box.inset(subpixel).contains(centre))
                    return true;
        return false;
    };
    for (int y = 0; y < kept.height; ++y)
        for (int x = 0; x < kept.width; ++x)
            if (!agree(kept.at(x, y), fresh.at(x, y)) && !isOnAnEdge(Vec2(x, y) + 0.5))
                return testing::AssertionFailure() << "the pixel at " << x << ", " << y << " is stale";
    return testing::AssertionSuccess();
}

Vec2 WithInterface::inCameraPane(const Vec3& point) {
    const PaneView& pane = ui->pane(Pane::camera);
    const Rect image = pane.picture().figure().image.value();
    const Vec2 share =
        Vec2(trace(pipelineOf(document().camera), point).window.value()) / document().camera.image.vector();
    return pane.pixels().min + image.min + Vec2(share.x, 1 - share.y) * image.size();
}

Vec2 WithInterface::handle(HandleKind kind, int index) {
    const PaneView& pane = ui->pane(Pane::observer);
    for (const Handle& one : pane.picture().figure().handles)
        if (one.kind == kind && one.index == index) return pane.pixels().min + one.pixel();
    throw std::runtime_error("the observer's pane has no such handle");
}

std::size_t inkIn(const Image& image) {
    return std::count_if(image.pixels.begin(), image.pixels.end(),
                         [&](Rgba8 pixel) { return pixel != image.pixels[0]; });
}

Image imageIn(const Scratch& scratch, const std::string& name) {
    return decodeImage(scratch.read(name), largestImageSide).value();
}

} // namespace frusta
