// frusta_bench SMALL_MODEL LARGE_MODEL: frame times in a real window, each beside its yardstick. Prints table rows.
#include "bare_loop.hpp"
#include "drags.hpp"
#include "explain/analysis.hpp"
#include "platform/desktop/desktop.hpp"
#include "ui/user_interface.hpp"

namespace frusta {
namespace {

/// Returns the bare loop, as a yardstick for other work.
Job comparePanes(Document document, const char* name) {
    constexpr ImageSize size{1280, 720};
    document.camera = withImage(document.camera, size, std::nullopt);
    const PaneInput input{.document = document, .world = flatten(document.scene), .size = size};
    const Mesh& mesh = *input.world->objects.at(0).mesh;
    const auto bare = std::make_shared<const BareLoop>(mesh, pipelineOf(document.camera).glClipFromWorld() *
                                                                 translation(mesh.origin));
    const auto target = std::make_shared<const RenderTarget>(size, 4);
    Job bareLoop = [=] { bare->draw(*target); };
    Renderer renderer;
    const auto times = medians({bareLoop, [&] { renderer.draw(cameraFigure(input), *target); },
                                [&] { renderer.draw(observerFigure(input), *target); }},
                               11);
    for (std::size_t pane = 1; pane <= 2; ++pane)
        report(fmt::format("{} pane ÷ bare loop, {}", pane == 1 ? "Camera" : "Observer", name),
               fmt::format("{:.0f} ms ÷ {:.0f} ms", times[pane], times[0]), times[pane] / times[0], 1.25);
    return bareLoop;
}

void timeRayPicks(const Document& document) {
    const WorldPtr world = flatten(document.scene);
    std::vector<Job> picks;
    for (int x = 100; x < 700; x += 6)
        picks.emplace_back([&, x] { pickByRay(*world, {document.camera, {x, x * 3 / 4}}); });
    const double slowest = std::ranges::max(medians(picks, 5));
    report("Ray pick on the large model, ms", "the slowest of 100 pixels", slowest, 1);
}

void timeCode() {
    std::string source;
    for (int i = 0; i < 500; ++i)
        source += fmt::format("void drawPart{0}(Shader& shader, float time) {{\n    float angle = time * {0} / 7.0f;\n "
                              "   if (angle > 360) angle -= 360;\n"
                              "    glm::mat4 model(1.0f);\n    model = glm::translate(model, glm::vec3({0}, 0, 1));\n  "
                              "  shader.set(\"model\", model);\n"
                              "    for (int k = 0; k < 3; ++k)\n        glBindTexture(GL_TEXTURE_2D, textures[k]);\n   "
                              " glDrawArrays(GL_TRIANGLES, 0, 36);\n}}\n",
                              i);
    source += "auto view = glm::lookAt(eye, at, up);\nauto lens = glm::perspective(0.8f, 1.5f, 0.1f, 90.f);\n";
    report("Reading 5,000 lines of code, ms", "500 functions that place a model",
           medians({[&] { analyse(source); }}, 5)[0], 100);
}

void timeCameraSet(const GlWindow& window, const Path& model) {
    std::string text = R"({"camera_angle_x": 0.7, "frames": [)";
    Progress progress;
    const Box bounds = flatten(openFiles({model}, UpAxis::y, progress).document.scene)->bounds;
    for (int i = 0; i < 10'000; ++i) {
        const Vec3 way = axesOf({{137.5 * i}, {-0.008 * i}, {0}})[2];
        const Mat4 pose = worldFromCamera({bounds.centre() + 3 * bounds.radius() * way, bounds.centre()});
        text += fmt::format(R"({}{{"file_path": "{}.png", "transform_matrix": [)", i > 0 ? ",\n" : "", i);
        for (int row = 0; row < 4; ++row)
            text += fmt::format("{}[{}, {}, {}, {}]", row > 0 ? ", " : "", pose[0][row], pose[1][row], pose[2][row],
                                pose[3][row]);
        text += "]}";
    }
    const Path file = model.parent_path() / "transforms.json";
    writeFile(file, text + "]}");
    Document document;
    const Job open = [&] {
        document = openFiles({file, model}, UpAxis::y, progress).document;
        UserInterface(document, {}, {}).update({benchWindowSize}, 0);
    };
    report("10,000 cameras, from the file to the first frame, s", "around the small model",
           medians({open}, 3)[0] / 1000, 1);
    report("Dragging them, ms a frame", "in the observer's pane", dragTime(window, document, "observer/pane"), 33.3);
}

void runBenchmarks(const Path& smallModel, const Path& largeModel) {
    const GlWindow window(benchWindowSize, true);
    glfwSwapInterval(0);
    Progress progress;
    const Document large = openFiles({largeModel}, UpAxis::y, progress).document;
    const Job bareLoop = comparePanes(openFiles({smallModel}, UpAxis::y, progress).document, "small model");
    comparePanes(large, "large model");
    const std::string profile = compareDrags(window, bareLoop);
    const double house = dragTime(window, documentOf(Builtin::house), "camera/pane");
    report("Dragging the default scene, ms a frame", "both panes change", house, 33.3);
    std::size_t drawnByHovering = 0;
    const double million = dragTime(window, large, "camera/pane", &drawnByHovering);
    report("Triangles drawn by hovering", "the large model", static_cast<double>(drawnByHovering), 0);
    report("Dragging the large model ÷ the default scene", fmt::format("{:.0f} ms ÷ {:.0f} ms", million, house),
           million / house, 2);
    timeRayPicks(large);
    timeCameraSet(window, smallModel);
    timeCode();
    fmt::print("\n{}", profile);
}

} // namespace
} // namespace frusta

int main(int argc, char** argv) {
    if (argc != 3) return 2;
    frusta::platform::tuneHeap(false);
    frusta::runBenchmarks(argv[1], argv[2]);
}
