#include "ui/lessons/step_layouts.hpp"

#include "support/algorithms.hpp"
namespace frusta {
namespace {

bool closeLink(Gui& gui, Rect& row) {
    bool closes = false;
    gui.scope("lesson",
              [&] { closes = gui.link(row, Align::right, "Close", "Leaves the lesson; the scene stays as it is."); });
    return closes;
}

void navigate(LessonPlayer& lessons, int pages, bool closes) {
    if (pages != 0) lessons.turnPage(pages);
    if (closes) lessons.close();
}

} // namespace

std::function<void()> Slide::drawHeading(const PanelContext& context, Rect row) {
    Gui& gui = context.gui;
    row.max.x += 5;
    const bool inWindow = !m_layout.presenting && !m_layout.embedded;
    const bool closes = inWindow && closeLink(gui, row);
    gui.scope("lesson", [&] {
        if (inWindow && gui.link(row, Align::right, "Explore", "Shows this step beside all the panels and the labs."))
            m_layout.exploring = true;
    });
    if (m_layout.presenting && gui.link(row, Align::right, "Leave", "Escape")) m_layout.presenting = false;
    row.cutRight(6);
    Rect buttons = row.inset(0, 2);
    const int pages = drawStepButtons(gui, m_lessons, buttons);
    gui.text(buttons, stepTitle(m_lessons), gui.palette.ink, Font::heading);
    return [this, pages, closes] { navigate(m_lessons, pages, closes); };
}

Rect Slide::drawColumn(const PanelContext& context, Rect column) {
    constexpr double smallestPicture = 84;
    const double height = std::min(column.height() - m_needs.column, 0.75 * column.width() + 16);
    // Beside a large image, a small 3D view would be a thicket of labels. And the camera's image does not follow a swap
    // of two calls, so it would contradict the large picture.
    const bool hasImage =
        m_lessons.step().picture != Pane::camera &&
        !anyOf(m_lessons.step().controls, [](const StepControl& one) { return one.key == "pipeline.swapped_call"; });
    const Rect picture = column.cutTop(hasImage && height >= smallestPicture && m_needs.column > 0 ? height : 0);
    context.gui.scroll("step " + std::to_string(m_lessons.stepIndex() + 1), column,
                       [&](Rect& room, const Rect& /*visible*/) {
                           const double top = room.cutTop(rowGap).min.y;
                           drawStepNumbers(context, m_lessons, room);
                           drawStepControls(context, m_lessons, room);
                           room.cutTop(rowGap);
                           // The focus would draw a course page's keys and scrolling to the frame.
                           drawStepPrompts(context, m_lessons, room, !m_layout.embedded);
                           if (room.min.y - top <= m_needs.column + 0.5 || ImGui::IsAnyMouseDown()) return;
                           m_needs.column = room.min.y - top;
                           context.frame.unsettled = true;
                       });
    return picture;
}

void Slide::draw(const std::function<PanelContext()>& context, Rect card) {
    const LessonStep& step = m_lessons.step();
    if (m_needs.step != &step || m_needs.size != card.size()) m_needs = {&step, card.size()};
    card = card.inset(12, 5);
    const PanelContext first = context();
    Gui& gui = first.gui;
    const auto navigation = drawHeading(first, card.cutTop(28));

    // Room for the longest of its cases, so that a drag does not move the picture.
    const StepWording& wording = m_lessons.wording(first.shown);
    if (m_needs.text == 0)
        for (const StepCase& one : step.cases)
            m_needs.text = std::max(
                m_needs.text,
                gui.heightOf(LiveValues(first.shown, step.names).filled(step.text + " " + one.text), card.width()));
    m_needs.text = std::max(m_needs.text, gui.heightOf(wording.text, card.width()));
    gui.scroll("words", card.cutTop(std::min(m_needs.text, 0.4 * card.height())),
               [&](Rect& room, const Rect& /*visible*/) { drawStepText(first, m_lessons, room, Font::body); });

    const Rect small = drawColumn(first, card.cutRight(std::clamp(0.24 * card.width(), 204.0, 270.0)));
    card.cutRight(8);
    const PanelContext edited = context();
    (step.picture == Pane::camera ? m_camera : m_observer)
        .drawBare(edited, card, {stepFormula(edited, m_lessons), true});
    if (!small.empty()) m_camera.drawBare(context(), small, {});
    navigation();
}

void drawLessonCard(const PanelContext& context, LessonPlayer& lessons, WindowLayout& layout, Rect& room) {
    Gui& gui = context.gui;
    Rect row = cutRow(room, 24);
    row.max.x += 6;
    const bool closes = closeLink(gui, row);
    const int pages = drawStepButtons(gui, lessons, row);
    row = heading(gui, room, stepTitle(lessons), gui.palette.ink);
    gui.scope("lesson", [&] {
        if (layout.exploring && !lessons.step().showsLab() && row.width() < 50) row = cutRow(room, 20);
        if (layout.exploring && !lessons.step().showsLab() &&
            gui.link(row, Align::right, "Slide", "Shows this step alone again."))
            layout.exploring = false;
    });
    drawStepText(context, lessons, room, Font::body);
    drawStepControls(context, lessons, room, false);
    drawStepPrompts(context, lessons, room, true);
    if (const auto formula = stepFormula(context, lessons)) gui.math(cutRow(room, 38), *formula, gui.palette.ink);
    gui.fill(room.cutTop(13).inset(0, 6), gui.palette.rule);
    navigate(lessons, pages, closes);
}

void drawLessonSheet(const PanelContext& context, LessonPlayer& lessons, bool closable, Rect card) {
    Gui& gui = context.gui;
    card = card.inset(13, 8);
    Rect row = card.cutBottom(32);
    row.max.x += 6;
    const bool closes = closable && closeLink(gui, row);
    const int pages = drawStepButtons(gui, lessons, row);
    card.cutBottom(6);
    // Each step starts at its top.
    gui.scroll("step " + std::to_string(lessons.stepIndex() + 1), card, [&](Rect& room, const Rect& /*visible*/) {
        gui.text(cutRow(room, 22), stepTitle(lessons), gui.palette.ink, Font::title);
        drawStepText(context, lessons, room, Font::body);
        drawStepControls(context, lessons, room);
        drawStepPrompts(context, lessons, room, false);
        drawStepNumbers(context, lessons, room);
    });
    navigate(lessons, pages, closes);
}

} // namespace frusta
