#include "support/number_text.hpp"
#include "ui/panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void drawQuestion(Desk& desk, Rect& room, const Question& question, Font font) {
    Gui& gui = desk.gui;
    LessonProgress& progress = desk.lesson.value();
    // Once answered, the live values have moved on; the question keeps those it was asked with.
    gui.paragraph(room,
                  "Predict: " + withLiveValues(question.text, progress.grade
                                                                  ? progress.lesson.steps[progress.step].document
                                                                  : desk.shown),
                  gui.palette.probe, font);
    if (progress.grade) {
        const std::string value =
            std::isnan(progress.grade->expected)
                ? "undefined here"
                : typeset(shortText(std::abs(progress.grade->expected) < 1e-9 ? 0 : progress.grade->expected, 4));
        gui.paragraph(room,
                      progress.grade->right ? "✓ Right: it is " + value + "."
                                            : "✗ Not " + progress.typed + ": it is " + value + ".",
                      progress.grade->right ? gui.palette.view : gui.palette.danger, font);
        return;
    }
    Rect row = cutRow(room, 25);
    const bool checks =
        gui.button(row, Align::right, "Check", "Makes the change, and compares its outcome with your number.", true);
    if (gui.textField("answer", row, progress.typed) != Gui::Entry::entered && !checks) return;
    const auto typed = parseTyped(progress.typed);
    if (!typed) return desk.complain("Type a number first, such as 0.5 or 1/3.");
    progress.grade = checkAnswer(question, desk.session.sound(), *typed);
    desk.session.moveTo(question.then(desk.session.sound()), 0.9);
}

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
    Gui& gui = desk.gui;
    const Palette& palette = gui.palette;
    const LessonProgress& progress = desk.lesson.value();
    const LessonStep& step = progress.lesson.steps[progress.step];
    const std::size_t count = progress.lesson.steps.size();
    const Font font = desk.presenting ? Font::large : Font::body;
    int pages = 0;
    bool closes = false;
    gui.scope("lesson", [&] {
        Rect row = cutRow(room, 24);
        row.max.x += 6;
        if (!desk.presenting)
            closes = gui.link(row, Align::right, "Close", "Leaves the lesson; the scene stays as it is.");
        if (progress.step + 1 < count && gui.button(row, Align::right, "Next", "Page Down", true)) pages = 1;
        if (progress.step > 0 && gui.button(row, Align::right, "Back", "Page Up")) pages = -1;
        gui.text(row, fmt::format("Step {} of {}", progress.step + 1, count), palette.muted, Font::small);
        gui.text(cutRow(room, 22), step.title.empty() ? progress.lesson.title : step.title, palette.ink, Font::title);
        gui.paragraph(room, withLiveValues(step.text, desk.shown), palette.ink, font);
        if (!step.task.empty())
            gui.paragraph(room, "Try: " + withLiveValues(step.task, desk.shown), palette.accent, font);
        if (step.question) drawQuestion(desk, room, *step.question, font);
    });
    gui.fill(room.cutTop(13).inset(0, 6), palette.rule);
    if (pages != 0) turnPage(desk, pages);
    if (closes) desk.lesson.reset();
}

void drawWelcome(Desk& desk, Rect& row) {
    Gui& gui = desk.gui;
    gui.text(row.cutLeft(gui.widthOf("New here?", Font::small) + 6), "New here?", gui.palette.ink, Font::small);
    if (gui.link(row, Align::left, "Start the first lesson", "", true))
        startLesson(desk, builtinLessons().front().name);
    if (gui.link(row, Align::left, "No, thanks", "")) desk.settings.welcomed = true;
}

} // namespace frusta
