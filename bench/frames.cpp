// frusta_bench SMALL_MODEL LARGE_MODEL: frame times in a real window, each beside its yardstick. Prints table rows.
#include "explain/analysis.hpp"
#include "render/desktop/gl_window.hpp"
#include "support/names.hpp"
#include "ui/user_interface.hpp"

#include <fmt/format.h>

#include <chrono>

namespace frusta {
namespace {

using Job = std::function<void()>;

/// The median time of each job in milliseconds. They take turns, so that all meet the same machine.
std::vector<double> medians(const std::vector<Job>& jobs, int rounds) {
    std::vector<std::vector<double>> times(jobs.size());
    for (int round = -2; round < rounds; ++round) {
        for (std::size_t i = 0; i < jobs.size(); ++i) {
            const auto start = std::chrono::steady_clock::now();
            jobs[i]();
            glFinish();
            if (round >= 0)
                times[i].push_back(
                    std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        }
    }
    std::vector<double> middles;
    for (std::vector<double>& own : times) {
        std::sort(own.begin(), own.end());
        middles.push_back(own[own.size() / 2]);
    }
    return middles;
}

void report(const std::string& what, const std::string& measured, double value, double target) {
    fmt::print("| {} | {} | {:.2f} | {:g} | {} |\n", what, measured, value, target, value <= target ? "met" : "missed");
}

/// The least that shows a lit mesh: one program, one draw call.
class BareLoop {
public:
    BareLoop(const Mesh& mesh, const Mat4& clipFromVertex) : m_count(static_cast<GLsizei>(mesh.triangles.size())) {
        constexpr std::array sources{
            std::pair{GL_VERTEX_SHADER, "#version 330 core\nlayout(location = 0) in vec3 p; layout(location = 1) in "
                                        "vec3 n; uniform mat4 m; out vec3 normal;"
                                        "void main() { gl_Position = m * vec4(p, 1); normal = n; }"},
            std::pair{GL_FRAGMENT_SHADER, "#version 330 core\nin vec3 normal; out vec4 c; void main() { c = "
                                          "vec4(vec3(abs(normalize(normal).z)), 1); }"}};
        for (const auto& [stage, source] : sources) {
            const GLuint shader = glCreateShader(stage);
            glShaderSource(shader, 1, &source, nullptr);
            glCompileShader(shader);
            glAttachShader(m_program.name(), shader);
            glDeleteShader(shader);
        }
        glLinkProgram(m_program.name());
        glUseProgram(m_program.name());
        const glm::mat4 narrow(clipFromVertex);
        glUniformMatrix4fv(glGetUniformLocation(m_program.name(), "m"), 1, GL_FALSE, &narrow[0][0]);
        glBindVertexArray(m_array.name());
        for (GLuint i = 0; i < 2; ++i) {
            glBindBuffer(GL_ARRAY_BUFFER, m_buffers.at(i).name());
            glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(mesh.positions).size_bytes()),
                         (i == 0 ? mesh.positions : mesh.normals).data(), GL_STATIC_DRAW);
            glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
            glEnableVertexAttribArray(i);
        }
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, m_buffers[2].name());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(mesh.triangles).size_bytes()),
                     mesh.triangles.data(), GL_STATIC_DRAW);
    }

    void draw(const RenderTarget& target) const {
        target.bindForDrawing();
        glDisable(GL_BLEND);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LESS);
        glDepthMask(GL_TRUE);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glUseProgram(m_program.name());
        glBindVertexArray(m_array.name());
        glDrawElements(GL_TRIANGLES, m_count, GL_UNSIGNED_INT, nullptr);
        target.resolve();
    }

private:
    GLsizei m_count;
    GlObject<GlKind::program> m_program;
    GlVertexArray m_array;
    std::array<GlBuffer, 3> m_buffers;
};

/// Returns the bare loop's time.
double comparePanes(Document document, const char* name) {
    constexpr ImageSize size{1280, 720};
    document.camera = withImage(document.camera, size, std::nullopt);
    const PaneInput input{.document = document, .world = flatten(document.scene), .size = size};
    const Mesh& mesh = *input.world->objects.at(0).mesh;
    const BareLoop bare(mesh, pipelineOf(document.camera).glClipFromWorld() * translation(mesh.origin));
    const RenderTarget target(size, 4);
    Renderer renderer;
    const auto times = medians({[&] { bare.draw(target); }, [&] { renderer.draw(cameraFigure(input), target); },
                                [&] { renderer.draw(observerFigure(input), target); }},
                               11);
    for (std::size_t pane = 1; pane <= 2; ++pane)
        report(fmt::format("{} pane ÷ bare loop, {}", pane == 1 ? "Camera" : "Observer", name),
               fmt::format("{:.0f} ms ÷ {:.0f} ms", times[pane], times[0]), times[pane] / times[0], 1.25);
    return times[0];
}

struct DragTime {
    double panes, interface, swap; ///< each alone
    double whole;                  ///< as the window runs them, where they overlap
    bool moved;
};

constexpr Screen benchScreen{{1600, 900}};

/// The time of a frame of a drag that starts here, up to and including the swap.
DragTime dragFrom(const GlWindow& window, UserInterface& ui, const Vec2& start, int frames) {
    ui.post(MouseMove{start});
    ui.post(MouseButton{0, true});
    ui.settle(benchScreen);
    int frame = 0;
    int changes = 0;
    const Job update = [&] {
        ui.post(MouseMove{start + 40.0 * unitCircle({7.0 * ++frame})});
        changes += ui.update(benchScreen, 1.0 / 30) ? 1 : 0;
    };
    const Job draw = [&] { ui.draw(); };
    const Job swap = [&] { glfwSwapBuffers(window.handle()); };
    const auto parts = medians({update, draw, swap,
                                [&] {
                                    update();
                                    draw();
                                    swap();
                                }},
                               frames);
    ui.post(MouseButton{0, false});
    ui.settle(benchScreen);
    return {parts[0], parts[1], parts[2], parts[3], changes > frame / 2};
}

/// Drags each diagram and each step of each lesson: by two handles, by each slider, and by the middle of its picture.
/// Its slowest drag counts.
void timeDiagramsAndLessons(const GlWindow& window, double bare) {
    UserInterface ui(documentOf(Builtin::house), {}, {});
    std::vector<std::pair<double, std::string>> times;
    const auto drag = [&](const std::string& name) {
        ui.settle(benchScreen);
        const bool showsObserver = ui.record().widgets.contains("observer/pane");
        const PaneView& pane = ui.pane(showsObserver ? Pane::observer : Pane::camera);
        std::vector<Vec2> starts{pane.pixels().centre()};
        for (const Handle& handle : pane.picture().figure().handles)
            starts.push_back(pane.pixels().min + handle.pixel());
        starts.resize(std::min<std::size_t>(starts.size(), 3));
        for (const auto& [widget, rect] : ui.record().widgets)
            if (widget.ends_with(" slider")) starts.push_back(rect.centre());
        const Document before = ui.session().document;
        double slowest = 0;
        for (const Vec2& start : starts) {
            if (const DragTime time = dragFrom(window, ui, start, 5); time.moved)
                slowest = std::max(slowest, time.whole);
            ui.session().document = before;
            ui.settle(benchScreen);
        }
        if (slowest > 0) times.emplace_back(slowest, name);
    };
    const auto summarise = [&](std::string_view what) {
        std::sort(times.begin(), times.end());
        const double slowest = times.back().first;
        report(fmt::format("Dragging {} ÷ bare loop", what),
               fmt::format("the slowest of {}, {}: {:.0f} ms ÷ {:.0f} ms; the median takes {:.0f} ms", times.size(),
                           times.back().second, slowest, bare, times[times.size() / 2].first),
               slowest / bare, 0.4);
        times.clear();
    };
    for (const Diagram diagram : allOf<Diagram>()) {
        if (diagram == Diagram::none) continue;
        Document document = documentOf(Builtin::house);
        document.diagram.shown = diagram;
        ui.session().replace(document);
        drag(std::string(nameOf(diagram)));
    }
    summarise("a diagram");
    for (const auto& [name, title] : builtinLessons()) {
        const Lesson lesson = loadLesson(name);
        for (std::size_t step = 0; step < lesson.steps.size(); ++step) {
            ui.lessons().open(lesson, step);
            drag(fmt::format("{} {}", name, step + 1));
        }
    }
    summarise("a lesson's step");
}

/// Dragging the camera changes both panes.
DragTime dragTime(const GlWindow& window, const Document& document, const std::string& pane = "camera/pane") {
    const Screen& screen = benchScreen;
    UserInterface ui(document, {}, {});
    ui.settle(screen);
    const Vec2 middle = ui.record().widgets.at(pane).centre();
    ui.post(MouseMove{middle});
    ui.settle(screen);
    const std::size_t drawn = ui.renderer().trianglesDrawn();
    ui.post(MouseMove{middle + 30.0});
    ui.settle(screen);
    const auto redrawn = static_cast<double>(ui.renderer().trianglesDrawn() - drawn);
    if (document.scene.sources[0].kind == SourceKind::file && !hasCameraFile(document.scene))
        report("Triangles drawn by hovering", "the large model", redrawn, 0);
    return dragFrom(window, ui, middle, 60);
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
        UserInterface(document, {}, {}).update({{1600, 900}}, 0);
    };
    report("10,000 cameras, from the file to the first frame, s", "around the small model",
           medians({open}, 3)[0] / 1000, 1);
    report("Dragging them, ms a frame", "in the observer's pane", dragTime(window, document, "observer/pane").whole,
           33.3);
}

void runBenchmarks(const Path& smallModel, const Path& largeModel) {
    const GlWindow window({1600, 900}, true);
    glfwSwapInterval(0);
    Progress progress;
    const Document large = openFiles({largeModel}, UpAxis::y, progress).document;
    const double bare = comparePanes(openFiles({smallModel}, UpAxis::y, progress).document, "small model");
    comparePanes(large, "large model");
    const DragTime parts = dragTime(window, documentOf(Builtin::house));
    const double house = parts.whole;
    report("Dragging the default scene, ms a frame",
           fmt::format("panes {:.0f}, interface {:.0f}, swap {:.0f}", parts.panes, parts.interface, parts.swap), house,
           33.3);
    report("Dragging the default scene ÷ bare loop", fmt::format("{:.0f} ms ÷ {:.0f} ms", house, bare), house / bare,
           0.4);
    timeDiagramsAndLessons(window, bare);
    const double million = dragTime(window, large).whole;
    report("Dragging the large model ÷ the default scene", fmt::format("{:.0f} ms ÷ {:.0f} ms", million, house),
           million / house, 2);
    timeRayPicks(large);
    timeCameraSet(window, smallModel);
    timeCode();
}

} // namespace
} // namespace frusta

int main(int argc, char** argv) {
    if (argc != 3) return 2;
    frusta::runBenchmarks(argv[1], argv[2]);
}
