#include "app/commands.hpp"
#include "app/flags.hpp"
#include "app/report.hpp"
#include "app/setup.hpp"

#include "figure/diagrams/diagram.hpp"
#include "io/exports/svg.hpp"
#include "platform/platform.hpp"
#include "render/context.hpp"
#include "support/number_text.hpp"
#include "ui/user_interface.hpp"

#include <fmt/format.h>

#include <future>
#include <ostream>

namespace frusta {
namespace {

Color backgroundNamed(const std::string& text) {
    const std::map<std::string, std::uint32_t> named{{"white", 0xFFFFFF}, {"black", 0x000000},   {"grey", 0x808080},
                                                     {"gray", 0x808080},  {"red", 0xFF0000},     {"green", 0x008000},
                                                     {"lime", 0x00FF00},  {"blue", 0x0000FF},    {"yellow", 0xFFFF00},
                                                     {"cyan", 0x00FFFF},  {"magenta", 0xFF00FF}, {"orange", 0xFFA500}};
    std::string word = lowerCase(trimmed(text));
    if (word == "transparent" || word == "none") return transparent;
    if (named.contains(word)) return Color::hex(named.at(word));
    if (std::count(word.begin(), word.end(), ',') == 2) {
        const auto parts = [&] {
            std::array<double, 3> values{};
            for (std::size_t i = 0, start = 0; i < 3; ++i, start = word.find(',', start) + 1)
                values.at(i) = parseNumber(trimmed(word.substr(start, word.find(',', start) - start))).value_or(-1);
            return Vec3(values[0], values[1], values[2]);
        }();
        const glm::vec3 unit = parts / (std::max({parts.x, parts.y, parts.z}) > 1 ? 255.0 : 1.0);
        if (glm::clamp(unit, 0.0F, 1.0F) == unit) return {unit.x, unit.y, unit.z};
    }
    if (word.starts_with('#')) word.erase(0, 1);
    if (word.size() == 3) word = {word[0], word[0], word[1], word[1], word[2], word[2]};
    if (word.size() == 6 && word.find_first_not_of("0123456789abcdef") == std::string::npos)
        return Color::hex(static_cast<std::uint32_t>(std::stoul(word, nullptr, 16)));
    Options::refuse(
        "--background",
        fmt::format("\"{}\" is no colour; give #rrggbb, R,G,B, a name such as white, or transparent", text));
}

struct RenderPlan {
    Path output;
    Show show = Show::camera;
    ExportOptions options{};
    std::optional<Animation> animation{};
    bool presents = false;
    bool followsStep = false;           ///< it shows whichever pane the lesson's step has large
    std::optional<ImageSize> written{}; ///< if a crop has changed the size
};

RenderPlan planOf(const Options& options) {
    if (!options.has("--output")) Options::refuse("-o", "render needs the file to write, as in -o picture.png");
    RenderPlan plan{options.text("--output")};
    const std::string extension = extensionOf(plan.output);
    if (options.has("--animate")) plan.animation = options.choice("--animate", Animation::timeline);
    // The camera's image is the same all along the timeline, and a lesson is its text and labs too.
    const bool observes = plan.animation == Animation::timeline || options.has("--lesson") || options.has("--diagram");
    const Show usual = options.has("--lesson") && !options.has("--diagram") && extension != ".svg" ? Show::app
                       : observes                                                                  ? Show::world
                                                                                                   : Show::camera;
    plan.show = options.choice("--show", usual);
    plan.presents = options.has("--present");
    plan.followsStep = options.has("--lesson") && !options.has("--diagram") && !options.has("--show");
    if (extension == ".tex") Options::refuse("-o", "render draws pictures; trace --format latex prints LaTeX");
    if (extension != ".png" && extension != ".svg" && extension != ".gif")
        Options::refuse("-o", fmt::format("{} must end in .png, .svg or .gif", plan.output.string()));
    if (extension == ".svg" && plan.show == Show::app)
        Options::refuse("--show", "the interface cannot be drawn as SVG, only its panes");
    if (plan.animation && extension != ".gif" && (extension != ".png" || !numberedPath(plan.output, 1)))
        Options::refuse("--animate", "it writes a .gif, or numbered frames with -o frame-%03d.png");
    if (plan.animation == Animation::lesson && !options.has("--lesson"))
        Options::refuse("--animate", "lesson needs --lesson NAME");

    plan.options.subject = plan.show == Show::camera       ? Subject::image
                           : plan.show == Show::cameraPane ? Subject::cameraPane
                                                           : Subject::observer;
    if (options.has("--diagram") && plan.options.subject != Subject::observer)
        Options::refuse("--show", "a diagram is not in the camera's image; leave --show out");
    plan.options.size = options.size(plan.show == Show::app     ? ImageSize{1600, 900}
                                     : options.has("--diagram") ? ImageSize{1200, 800}
                                                                : ImageSize{800, 600});
    plan.options.crops = options.has("--crop");
    if (plan.options.crops && (plan.animation || plan.show == Show::app || plan.show == Show::camera))
        Options::refuse("--crop", "it is for one picture of a pane or a diagram");
    if (options.has("--label-size")) plan.options.labelSize = parseNumber(options.text("--label-size")).value_or(0);
    if (!(plan.options.labelSize >= 0.5 && plan.options.labelSize <= 2))
        Options::refuse("--label-size", "give a number from 0.5 to 2");
    plan.options.theme = options.choice("--theme", Theme::light);
    if (options.has("--background")) plan.options.background = backgroundNamed(options.text("--background"));
    if (options.has("--samples")) plan.options.samples = options.wholes("--samples", 0, 64)[0];
    return plan;
}

/// Draws documents as the plan says. It needs a current OpenGL context.
class Painter {
public:
    Painter(const RenderPlan& plan, const Setup& setup) : m_plan(plan), m_lesson(setup.lesson) {
        if (plan.show != Show::app) {
            m_renderer.emplace();
            return;
        }
        m_ui.emplace(setup.document, Settings{.theme = plan.options.theme, .welcomed = true}, Host{});
        m_ui->layout().presenting = plan.presents;
    }

    Image paint(const Frame& frame) {
        if (m_renderer)
            return m_renderer->capture(
                exportedFigure(frame.document, m_worlds.of(frame.document.scene), m_plan.options),
                m_plan.options.samples);
        m_ui->session().replace(frame.document);
        if (m_lesson) m_ui->lessons().open(*m_lesson, frame.step);
        m_ui->settle({m_plan.options.size});
        return m_ui->capture();
    }

private:
    const RenderPlan& m_plan;
    const std::optional<Lesson>& m_lesson;
    WorldCache m_worlds;
    std::optional<Renderer> m_renderer;
    std::optional<UserInterface> m_ui;
};

std::vector<Frame> framesOf(const RenderPlan& plan, const Setup& setup) {
    if (plan.animation == Animation::lesson) return lessonFrames(setup.lesson.value());
    std::vector<Frame> frames = !plan.animation                         ? std::vector<Frame>{{setup.document, 1}}
                                : plan.animation == Animation::timeline ? timelineFrames(setup.document)
                                                                        : dollyZoomFrames(setup.document);
    for (Frame& frame : frames) frame.step = setup.step;
    return frames;
}

void writeAnimation(const RenderPlan& plan, const Setup& setup, Painter& painter, std::ostream& err) {
    AnimationWriter writer(plan.output, framesOf(plan, setup),
                           [&](const Frame& frame) { return painter.paint(frame); });
    // A terminal gets one line that counts up; a log gets a line for each quarter.
    const bool live = platform::errorsGoToTerminal();
    for (int said = 0; !writer.done() && plan.animation;) {
        writer.writeNext();
        const int percent = static_cast<int>(100 * writer.fraction()) / (live ? 1 : 25) * (live ? 1 : 25);
        if (std::exchange(said, percent) != percent)
            err << fmt::format("frusta: rendering, {}%{}", percent, live && percent < 100 ? "\r" : "\n") << std::flush;
    }
    if (!writer.done()) writer.writeNext();
}

/// One picture or one animation. There is a painter unless the file is an SVG.
void writeOutput(RenderPlan& plan, const Setup& setup, std::optional<Painter>& painter, std::ostream& err) {
    const Document& document = setup.document;
    if (plan.show == Show::camera) plan.options.size = document.camera.image;
    if (setup.lesson && !plan.animation && plan.followsStep) {
        const LessonStep& step = setup.lesson->steps[setup.step];
        plan.options.subject = step.picture == Pane::camera ? Subject::cameraPane : Subject::observer;
        plan.options.formula = typesetWorking(wordingOf(step, document).formula, document);
    }
    const bool isDiagram =
        document.diagram.shown != Diagram::none && plan.options.subject == Subject::observer && plan.show != Show::app;
    const WorldPtr world = isDiagram || plan.options.crops || !painter ? flatten(document.scene) : nullptr;
    if (isDiagram)
        if (const auto refusal = drawDiagram({.document = document, .world = world, .size = plan.options.size}).refusal)
            throw InputError(fmt::format("the diagram {} does not apply. {} The window offers: {}.",
                                         nameOf(document.diagram.shown), refusal->reason, refusal->offer));
    if (plan.options.crops || !painter) {
        const Figure figure = exportedFigure(document, world, plan.options);
        plan.written = figure.size;
        if (!painter) return writeFile(plan.output, svgOf(figure));
    }
    if (plan.animation || extensionOf(plan.output) == ".gif") writeAnimation(plan, setup, *painter, err);
    else writePicture(plan.output, painter->paint({document, 0, setup.step}), document);
}

} // namespace

std::string runRender(const Options& options, std::ostream& err) {
    RenderPlan plan = planOf(options);
    const Path output = plan.output;
    Options first = options;
    const bool allSteps = options.has("--step") && options.text("--step") == "all";
    if (allSteps && (!numberedPath(output, 1) || plan.animation))
        Options::refuse("--step", "all writes numbered pictures, as in -o step-%02d.svg");
    if (allSteps) first.values["--step"] = {"1"};

    // Starting OpenGL takes about as long as reading a large model, so the two overlap where there are threads.
    auto reading = std::async(platform::hasThreads() ? std::launch::async : std::launch::deferred,
                              [&] { return setUp(first, plan.show == Show::camera); });
    std::optional<HeadlessContext> context;
    try {
        if (extensionOf(output) != ".svg") context.emplace();
    } catch (const std::exception&) {
        reading.get(); // bad input is the better thing to report
        throw;
    }
    Setup setup = reading.get();
    printWarnings(setup.warnings, err);
    std::optional<Painter> painter;
    if (context) painter.emplace(plan, setup);
    if (!allSteps) writeOutput(plan, setup, painter, err);
    for (std::size_t step = 0; allSteps && step < setup.lesson->steps.size(); ++step) {
        setup.step = step;
        setup.document = setup.lesson->steps[step].document;
        plan.output = numberedPath(output, static_cast<int>(step) + 1).value();
        writeOutput(plan, setup, painter, err);
    }
    printWarnings(takeGlErrors(), err);
    const ImageSize size = plan.written.value_or(plan.options.size);
    return options.has("--json") ? jsonText({{"output", output.string()}, {"size", {size.width, size.height}}}) : "";
}

} // namespace frusta
