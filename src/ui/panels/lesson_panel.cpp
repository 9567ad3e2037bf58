#include "support/number_text.hpp"
#include "ui/lesson_player.hpp"
#include "ui/panels/panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

/// The step's paragraphs, each with its colour.
std::vector<std::pair<std::string, Color>> paragraphsOf(const PanelContext& context, const LessonPlayer& lessons) {
    const Palette& palette = context.gui.palette;
    const LessonStep& step = lessons.step();
    // Once a question is answered the live values have moved on; it keeps those that it was asked with.
    const Document& asked = lessons.grade() ? step.document : context.shown;
    return {{withLiveValues(step.text, context.shown), palette.ink},
            {step.task.empty() ? "" : "Try: " + withLiveValues(step.task, context.shown), palette.accent},
            {step.question ? "Predict: " + withLiveValues(step.question->text, asked) : "", palette.probe}};
}

void drawStepText(const PanelContext& context, const LessonPlayer& lessons, Rect& room, Font font) {
    const std::string& title = lessons.step().title;
    context.gui.text(cutRow(room, 22), title.empty() ? lessons.lesson().title : title, context.gui.palette.ink,
                     Font::title);
    for (const auto& [text, color] : paragraphsOf(context, lessons)) context.gui.paragraph(room, text, color, font);
}

std::string verdictOf(const LessonPlayer& lessons) {
    const auto [right, expected] = lessons.grade().value();
    const std::string value =
        std::isnan(expected) ? "undefined here" : typeset(shortText(std::abs(expected) < 1e-9 ? 0 : expected, 4));
    return (right ? "✓ Right" : "✗ Not " + lessons.typed()) + ": it is " + value + ".";
}

void drawAnswer(const PanelContext& context, LessonPlayer& lessons, Rect& room) {
    if (!lessons.step().question) return;
    Gui& gui = context.gui;
    Rect row = cutRow(room, 25);
    if (const auto& grade = lessons.grade())
        return gui.text(row, verdictOf(lessons), grade->right ? gui.palette.view : gui.palette.danger, Font::title);
    const bool checks =
        gui.button(row, Align::right, "Check", "Makes the change, and compares its outcome with your number.", true);
    // A field of its own for each step, or turning the page would take the focus and the text along.
    ImGui::PushID(static_cast<int>(lessons.stepIndex()));
    const Gui::Entry entry = gui.textField("answer", row, lessons.typed());
    ImGui::PopID();
    if (lessons.typed().empty()) gui.text(row.inset(9, 0), "Your prediction", gui.palette.probe.faded(0.6));
    if (entry != Gui::Entry::entered && !checks) return;
    if (const auto typed = parseTyped(lessons.typed())) lessons.answer(*typed);
    else context.notices.complain("Type a number first, such as 0.5 or 1/3.");
}

/// Back, Next and Close. What they do waits until the step has been drawn.
std::function<void()> drawNavigation(Gui& gui, LessonPlayer& lessons, bool closable, Rect row) {
    const std::size_t step = lessons.stepIndex();
    const std::size_t count = lessons.lesson().steps.size();
    row.max.x += 6;
    const bool closes =
        closable && gui.link(row, Align::right, "Close", "Leaves the lesson; the scene stays as it is.");
    int pages = step + 1 < count && gui.button(row, Align::right, "Next", "Page Down", true) ? 1 : 0;
    if (step > 0 && gui.button(row, Align::right, "Back", "Page Up")) pages = -1;
    gui.text(row, fmt::format("Step {} of {}", step + 1, count), gui.palette.muted, Font::small);
    return [&lessons, pages, closes] {
        if (pages != 0) lessons.turnPage(pages);
        if (closes) lessons.close();
    };
}

constexpr double stripControlsWidth = 272;
constexpr Vec2 stripPadding{16, 10};

} // namespace

void drawLessonCard(const PanelContext& context, LessonPlayer& lessons, bool closable, Rect& room) {
    Gui& gui = context.gui;
    gui.scope("lesson", [&] {
        const auto navigate = drawNavigation(gui, lessons, closable, cutRow(room, 24));
        drawStepText(context, lessons, room, Font::body);
        drawAnswer(context, lessons, room);
        navigate();
    });
    gui.fill(room.cutTop(13).inset(0, 6), gui.palette.rule);
}

std::vector<std::string> lessonText(const PanelContext& context, const LessonPlayer& lessons) {
    std::vector<std::string> text{fmt::format("{}, step {} of {}: {}", lessons.lesson().title, lessons.stepIndex() + 1,
                                              lessons.lesson().steps.size(), lessons.step().title)};
    for (const auto& [paragraph, color] : paragraphsOf(context, lessons))
        if (!paragraph.empty()) text.push_back(paragraph);
    if (lessons.grade()) text.push_back(verdictOf(lessons));
    return text;
}

void drawLessonSheet(const PanelContext& context, LessonPlayer& lessons, bool closable, Rect card) {
    Gui& gui = context.gui;
    card = card.inset(13, 8);
    std::function<void()> navigate;
    gui.scope("lesson", [&] { navigate = drawNavigation(gui, lessons, closable, card.cutBottom(32)); });
    card.cutBottom(6);
    // Each step starts at its top.
    gui.scroll("step " + std::to_string(lessons.stepIndex() + 1), card, [&](Rect& room, const Rect& /*visible*/) {
        drawStepText(context, lessons, room, Font::body);
        gui.scope("lesson", [&] { drawAnswer(context, lessons, room); });
        drawCameraRows(context, room, lessons.step().controls, RowSpacing::normal);
    });
    navigate();
}

double lessonStripHeight(const PanelContext& context, const LessonPlayer& lessons, double width) {
    const LessonStep& step = lessons.step();
    double text = 26;
    for (const auto& [paragraph, color] : paragraphsOf(context, lessons))
        text += context.gui.heightOf(paragraph, width - stripControlsWidth - 4 * stripPadding.x, Font::large);
    const auto rows = std::ssize(step.controls) - std::count(step.controls.begin(), step.controls.end(), "lab") +
                      (step.question ? 2 : 1);
    return std::clamp(std::max(text, 28.0 * static_cast<double>(rows)) + 2 * stripPadding.y, 118.0, 240.0);
}

void drawLessonStrip(const PanelContext& context, LessonPlayer& lessons, Rect card) {
    Gui& gui = context.gui;
    card = card.inset(stripPadding.x, stripPadding.y);
    const Rect controls = card.cutRight(stripControlsWidth);
    card.cutRight(2 * stripPadding.x);
    std::function<void()> navigate;
    gui.scroll("step", card,
               [&](Rect& room, const Rect& /*visible*/) { drawStepText(context, lessons, room, Font::large); });
    gui.scroll("controls", controls, [&](Rect& room, const Rect& /*visible*/) {
        gui.scope("lesson", [&] {
            navigate = drawNavigation(gui, lessons, false, cutRow(room, 24));
            drawAnswer(context, lessons, room);
        });
        drawCameraRows(context, room, lessons.step().controls, RowSpacing::normal);
    });
    navigate();
}

} // namespace frusta
