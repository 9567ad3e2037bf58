#include "support/number_text.hpp"
#include "ui/panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

std::string questionText(const Desk& desk, const Question& question) {
    // Once it is answered the live values have moved on; the question keeps those it was asked with.
    const LessonProgress& progress = desk.lesson.value();
    return "Predict: " + withLiveValues(question.text, progress.grade ? progress.current().document : desk.shown);
}

/// The step's paragraphs, each with its colour.
std::vector<std::pair<std::string, Color>> paragraphsOf(const Desk& desk, const LessonStep& step) {
    const Palette& palette = desk.gui.palette;
    return {{withLiveValues(step.text, desk.shown), palette.ink},
            {step.task.empty() ? "" : "Try: " + withLiveValues(step.task, desk.shown), palette.accent},
            {step.question ? questionText(desk, *step.question) : "", palette.probe}};
}

void drawStepText(Desk& desk, Rect& room, const LessonStep& step, Font font) {
    desk.gui.text(cutRow(room, 22), step.title.empty() ? desk.lesson->lesson.title : step.title, desk.gui.palette.ink,
                  Font::title);
    for (const auto& [text, color] : paragraphsOf(desk, step)) desk.gui.paragraph(room, text, color, font);
}

void drawAnswer(Desk& desk, Rect& room, const Question& question) {
    Gui& gui = desk.gui;
    LessonProgress& progress = desk.lesson.value();
    Rect row = cutRow(room, 25);
    if (const auto& grade = progress.grade) {
        const std::string value = std::isnan(grade->expected)
                                      ? "undefined here"
                                      : typeset(shortText(std::abs(grade->expected) < 1e-9 ? 0 : grade->expected, 4));
        return gui.text(row, (grade->right ? "✓ Right" : "✗ Not " + progress.typed) + ": it is " + value + ".",
                        grade->right ? gui.palette.view : gui.palette.danger, Font::title);
    }
    const bool checks =
        gui.button(row, Align::right, "Check", "Makes the change, and compares its outcome with your number.", true);
    // A field of its own for each step, or turning the page would take the focus and the text along.
    ImGui::PushID(static_cast<int>(progress.step));
    const Gui::Entry entry = gui.textField("answer", row, progress.typed);
    ImGui::PopID();
    if (progress.typed.empty()) gui.text(row.inset(9, 0), "Your prediction", gui.palette.probe.faded(0.6));
    if (entry != Gui::Entry::entered && !checks) return;
    const auto typed = parseTyped(progress.typed);
    if (!typed) return desk.complain("Type a number first, such as 0.5 or 1/3.");
    progress.grade = checkAnswer(question, desk.session.sound(), *typed);
    desk.session.moveTo(question.then(desk.session.sound()), 0.9);
}

/// Back, Next and Close. What they do waits until the step has been drawn.
std::function<void()> drawNavigation(Desk& desk, Rect row) {
    Gui& gui = desk.gui;
    const std::size_t step = desk.lesson->step;
    const std::size_t count = desk.lesson->lesson.steps.size();
    row.max.x += 6;
    const bool closes =
        !desk.presenting && gui.link(row, Align::right, "Close", "Leaves the lesson; the scene stays as it is.");
    int pages = step + 1 < count && gui.button(row, Align::right, "Next", "Page Down", true) ? 1 : 0;
    if (step > 0 && gui.button(row, Align::right, "Back", "Page Up")) pages = -1;
    gui.text(row, fmt::format("Step {} of {}", step + 1, count), gui.palette.muted, Font::small);
    return [&desk, pages, closes] {
        if (pages != 0) turnPage(desk, pages);
        if (closes) desk.lesson.reset();
    };
}

constexpr double stripControlsWidth = 272;
constexpr Vec2 stripPadding{16, 10};

} // namespace

void goToStep(Desk& desk, std::size_t step) {
    LessonProgress& progress = desk.lesson.value();
    progress.step = step;
    progress.typed.clear();
    progress.grade.reset();
    desk.session.moveTo(progress.lesson.steps[step].document, 0.9);
    desk.saved = desk.session.document;
}

void startLesson(Desk& desk, const std::string& nameOrPath) {
    desk.attempt([&] {
        protectWork(desk, [lesson = loadLesson(nameOrPath)](Desk& ready) {
            ready.lesson = LessonProgress{lesson};
            ready.file.clear();
            ready.showOutline = false;
            ready.settings.welcomed = true;
            if (!lesson.warnings.empty()) ready.complain(lesson.warnings.front());
            goToStep(ready, 0);
        });
    });
}

void turnPage(Desk& desk, int pages) {
    if (!desk.lesson) return desk.session.stepTimeline(pages);
    const std::size_t step = desk.lesson->step + pages;
    if (step < desk.lesson->lesson.steps.size()) goToStep(desk, step);
}

void drawLessonCard(Desk& desk, Rect& room) {
    const LessonStep& step = desk.lesson->current();
    desk.gui.scope("lesson", [&] {
        const auto navigate = drawNavigation(desk, cutRow(room, 24));
        drawStepText(desk, room, step, Font::body);
        if (step.question) drawAnswer(desk, room, *step.question);
        navigate();
    });
    desk.gui.fill(room.cutTop(13).inset(0, 6), desk.gui.palette.rule);
}

double lessonStripHeight(const Desk& desk, double width) {
    const LessonStep& step = desk.lesson->current();
    double text = 26;
    for (const auto& [paragraph, color] : paragraphsOf(desk, step))
        text += desk.gui.heightOf(paragraph, width - stripControlsWidth - 4 * stripPadding.x, Font::large);
    const auto rows = std::ssize(step.controls) - std::count(step.controls.begin(), step.controls.end(), "lab") +
                      (step.question ? 2 : 1);
    return std::clamp(std::max(text, 28.0 * static_cast<double>(rows)) + 2 * stripPadding.y, 118.0, 240.0);
}

void drawLessonStrip(Desk& desk, Rect card) {
    Gui& gui = desk.gui;
    const LessonStep& step = desk.lesson->current();
    card = card.inset(stripPadding.x, stripPadding.y);
    const Rect controls = card.cutRight(stripControlsWidth);
    card.cutRight(2 * stripPadding.x);
    std::function<void()> navigate;
    gui.scroll("step", card, [&](Rect& room, const Rect& /*visible*/) { drawStepText(desk, room, step, Font::large); });
    gui.scroll("controls", controls, [&](Rect& room, const Rect& /*visible*/) {
        gui.scope("lesson", [&] {
            navigate = drawNavigation(desk, cutRow(room, 24));
            if (step.question) drawAnswer(desk, room, *step.question);
        });
        drawCameraRows(desk, room, step.controls, false);
    });
    navigate();
}

void drawWelcome(Desk& desk, Rect& row) {
    Gui& gui = desk.gui;
    gui.text(row.cutLeft(gui.widthOf("New here?", Font::small) + 6), "New here?", gui.palette.ink, Font::small);
    if (gui.link(row, Align::left, "Start the first lesson", "", true))
        startLesson(desk, builtinLessons().front().name);
    if (gui.link(row, Align::left, "No, thanks", "")) desk.settings.welcomed = true;
}

} // namespace frusta
