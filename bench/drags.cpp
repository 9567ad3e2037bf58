#include "drags.hpp"

#include "support/names.hpp"
#include "ui/user_interface.hpp"

namespace frusta {
namespace {

constexpr Screen benchScreen{benchWindowSize};

/// The mouse, held down and circling around where it was pressed.
class CirclingDrag {
public:
    CirclingDrag(const GlWindow& window, UserInterface& ui, const Vec2& start)
        : m_window(window), m_ui(ui), m_start(start) {
        ui.post(MouseMove{start});
        ui.post(MouseButton{0, true});
        ui.settle(benchScreen);
    }

    void update() {
        m_ui.post(MouseMove{m_start + 40.0 * unitCircle({7.0 * ++m_frames})});
        m_changes += m_ui.update(benchScreen, 1.0 / 30) ? 1 : 0;
    }
    void show() {
        m_ui.draw();
        glfwSwapBuffers(m_window.handle());
    }
    [[nodiscard]] Job frame() {
        return [this] {
            update();
            show();
        };
    }
    [[nodiscard]] bool hasMoved() const { return m_changes > m_frames / 2; }
    void release() {
        m_ui.post(MouseButton{0, false});
        m_ui.settle(benchScreen);
    }

private:
    const GlWindow& m_window;
    UserInterface& m_ui;
    Vec2 m_start;
    int m_frames = 0;
    int m_changes = 0;
};

struct DragCase {
    std::string name;
    Job open;
    Vec2 start;
    double milliseconds = 0;
    double bare = 0;
};

/// The middle of the picture, two handles and each slider.
std::vector<Vec2> dragStarts(UserInterface& ui) {
    const PaneView& pane = ui.pane(ui.record().widgets.contains("observer/pane") ? Pane::observer : Pane::camera);
    std::vector<Vec2> starts{pane.pixels().centre()};
    for (const Handle& handle : pane.picture().figure().handles) starts.push_back(pane.pixels().min + handle.pixel());
    starts.resize(std::min<std::size_t>(starts.size(), 3));
    for (const auto& [widget, rect] : ui.record().widgets)
        if (widget.ends_with(" slider")) starts.push_back(rect.centre());
    return starts;
}

/// Takes five frames of each drag, and adds the slowest, if any moves something.
void addSlowestDrag(const GlWindow& window, UserInterface& ui, DragCase subject, std::vector<DragCase>& cases) {
    subject.open();
    for (const Vec2& start : dragStarts(ui)) {
        CirclingDrag drag(window, ui, start);
        if (const double time = medians({drag.frame()}, 5)[0]; drag.hasMoved() && time > subject.milliseconds) {
            subject.milliseconds = time;
            subject.start = start;
        }
        drag.release();
        subject.open();
    }
    if (subject.milliseconds > 0) cases.push_back(std::move(subject));
}

/// A whole turn of the mouse, in turns with the bare loop.
void timeBeside(const GlWindow& window, UserInterface& ui, const Job& bareLoop, DragCase& subject) {
    subject.open();
    CirclingDrag drag(window, ui, subject.start);
    const std::vector<double> times = medians({drag.frame(), bareLoop}, 51);
    drag.release();
    subject.milliseconds = times[0];
    subject.bare = times[1];
}

DragCase reportSlowest(const GlWindow& window, UserInterface& ui, const Job& bareLoop, std::string_view what,
                       std::vector<DragCase> cases) {
    std::ranges::sort(cases, std::greater(), &DragCase::milliseconds);
    DragCase middle = cases[cases.size() / 2];
    timeBeside(window, ui, bareLoop, middle);
    // Five frames are too few to tell which of the slowest is the very slowest.
    const std::span slow = std::span(cases).first(8);
    for (DragCase& one : slow) timeBeside(window, ui, bareLoop, one);
    DragCase slowest = std::ranges::max(slow, {}, [](const DragCase& one) { return one.milliseconds / one.bare; });
    report(fmt::format("Dragging {} ÷ bare loop", what),
           fmt::format("the slowest of {}, {}: {:.1f} ms ÷ {:.1f} ms; the middle one has {:.2f}", cases.size(),
                       slowest.name, slowest.milliseconds, slowest.bare, middle.milliseconds / middle.bare),
           slowest.milliseconds / slowest.bare, 0.4);
    return slowest;
}

enum class Layer { paper, meshes, pictures, faces, lines, marks };

Figure upTo(Layer last, Figure figure) {
    if (last < Layer::marks) figure.texts.clear();
    for (View& view : figure.views) {
        if (last < Layer::meshes) view.meshes.clear();
        if (last < Layer::pictures) view.pictures.clear();
        for (Overlay& overlay : view.overlays) {
            if (last < Layer::faces) overlay.patches.clear();
            if (last < Layer::lines) overlay.strokes.clear();
            if (last < Layer::marks) overlay = {overlay.viewFromLocal, overlay.patches, overlay.strokes};
        }
    }
    return figure;
}

/// A row of the profile. The panes' figures are drawn again alone, with one more layer each time.
std::string profileOf(const GlWindow& window, UserInterface& ui, const Job& bareLoop, const DragCase& subject) {
    // More than the renderer keeps pictures of.
    constexpr std::size_t keptFrames = 6;
    subject.open();
    CirclingDrag drag(window, ui, subject.start);
    std::map<Pane, std::vector<Figure>> figures;
    for (std::size_t frame = 0; frame < 8 * keptFrames; ++frame) {
        drag.frame()();
        for (const Pane pane : {Pane::observer, Pane::camera})
            if (frame % 8 == 4) figures[pane].push_back(ui.pane(pane).picture().figure());
    }
    std::erase_if(figures, [](const auto& one) { return std::ranges::count(one.second, one.second[0]) == keptFrames; });
    std::map<Pane, RenderTarget> targets;
    for (const auto& [pane, all] : figures) targets.try_emplace(pane, all[0].size, 0, RenderTarget::Storage::asWindow);

    std::vector<Job> jobs{bareLoop, drag.frame(), [&] { drag.update(); }, [&] { drag.show(); }};
    Renderer renderer;
    for (const Layer last : {Layer::paper, Layer::meshes, Layer::pictures, Layer::faces, Layer::lines, Layer::marks}) {
        auto layers = figures;
        for (auto& [pane, all] : layers)
            for (Figure& figure : all) figure = upTo(last, figure);
        jobs.emplace_back([&, layers, frame = std::size_t{0}]() mutable {
            renderer.dropKeptPictures();
            for (const auto& [pane, all] : layers) renderer.draw(all[frame % keptFrames], targets.at(pane));
            ++frame;
        });
    }
    const std::vector<double> times = medians(jobs, 60);
    drag.release();
    const std::span drawing = std::span(times).subspan(4);
    std::string row = fmt::format("| {} | {:.1f} |", subject.name, times[2] - drawing.back());
    for (double before = 0; const double time : drawing)
        row += fmt::format(" {:.1f} |", std::max(time - std::exchange(before, time), 0.0));
    return row + fmt::format(" {:.1f} | {:.1f} | {:.1f} | {:.2f} |\n", times[3], times[1], times[0],
                             (drawing.back() + times[3]) / times[0]);
}

} // namespace

double dragTime(const GlWindow& window, const Document& document, const std::string& pane,
                std::size_t* drawnByHovering) {
    UserInterface ui(document, {}, {});
    ui.settle(benchScreen);
    const Vec2 middle = ui.record().widgets.at(pane).centre();
    ui.post(MouseMove{middle});
    ui.settle(benchScreen);
    const std::size_t drawn = ui.renderer().trianglesDrawn();
    ui.post(MouseMove{middle + 30.0});
    ui.settle(benchScreen);
    if (drawnByHovering != nullptr) *drawnByHovering = ui.renderer().trianglesDrawn() - drawn;
    CirclingDrag drag(window, ui, middle);
    return medians({drag.frame()}, 102)[0];
}

std::string compareDrags(const GlWindow& window, const Job& bareLoop) {
    UserInterface ui(documentOf(Builtin::house), {}, {});
    const auto opening = [&](Diagram diagram) {
        return [&ui, diagram] {
            Document document = documentOf(Builtin::house);
            document.diagram.shown = diagram;
            ui.lessons().close();
            ui.session().replace(document);
            ui.settle(benchScreen);
        };
    };
    ui.settle(benchScreen);
    // Dragging the camera changes both panes.
    DragCase house{"the default scene", opening(Diagram::none), ui.record().widgets.at("camera/pane").centre()};
    timeBeside(window, ui, bareLoop, house);
    report("Dragging the default scene ÷ bare loop",
           fmt::format("{:.1f} ms ÷ {:.1f} ms", house.milliseconds, house.bare), house.milliseconds / house.bare, 0.4);
    std::string profile = profileOf(window, ui, bareLoop, house);

    std::vector<DragCase> diagrams;
    for (const Diagram diagram : allOf<Diagram>())
        if (diagram != Diagram::none)
            addSlowestDrag(window, ui, {std::string(nameOf(diagram)), opening(diagram), {}}, diagrams);
    profile += profileOf(window, ui, bareLoop, reportSlowest(window, ui, bareLoop, "a diagram", diagrams));

    std::vector<DragCase> steps;
    for (const auto& [name, title] : builtinLessons()) {
        const auto lesson = std::make_shared<const Lesson>(loadLesson(name));
        for (std::size_t step = 0; step < lesson->steps.size(); ++step) {
            const Job open = [&ui, lesson, step] {
                ui.session().replace(lesson->steps[step].document);
                ui.lessons().open(*lesson, step);
                ui.settle(benchScreen);
            };
            addSlowestDrag(window, ui, {fmt::format("{} {}", name, step + 1), open, {}}, steps);
        }
    }
    profile += profileOf(window, ui, bareLoop, reportSlowest(window, ui, bareLoop, "a lesson's step", steps));
    return "| Drag, ms | Layout | Clear | Meshes | Pictures | Faces | Lines | Marks | Show | Frame | Bare loop | Floor "
           "|\n"
           "|---|---|---|---|---|---|---|---|---|---|---|---|\n" +
           profile;
}

} // namespace frusta
