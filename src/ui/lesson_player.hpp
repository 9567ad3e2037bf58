// The lesson that is open, and how far the user has come in it.
#pragma once

#include "io/documents/lesson.hpp"
#include "ui/session.hpp"
#include "ui/window_layout.hpp"

namespace frusta {

class LessonPlayer {
public:
    LessonPlayer(Session& session, WindowLayout& layout) : m_session(session), m_layout(layout) {}

    /// Shows a step's text. Its document is the caller's to show, since that replaces the open scene.
    void open(Lesson lesson, std::size_t step);
    void close() { m_lesson.reset(); }
    [[nodiscard]] bool isOpen() const { return m_lesson.has_value(); }

    // These need an open lesson.
    [[nodiscard]] const Lesson& lesson() const { return m_lesson.value(); }
    [[nodiscard]] std::size_t stepIndex() const { return m_step; }
    [[nodiscard]] const LessonStep& step() const { return lesson().steps[m_step]; }
    /// The prediction, as far as it has been typed.
    [[nodiscard]] std::string& typed() { return m_typed; }
    [[nodiscard]] const std::string& typed() const { return m_typed; }
    [[nodiscard]] const std::optional<Grade>& grade() const { return m_grade; }
    /// Grades a prediction, and makes the change that it was about.
    void answer(double prediction);

    /// What a clicker does: the lesson's steps, or without one the timeline's stops.
    void turnPage(int pages);

private:
    void setStep(std::size_t step);

    Session& m_session;
    WindowLayout& m_layout;
    std::optional<Lesson> m_lesson;
    std::size_t m_step = 0;
    std::string m_typed;
    std::optional<Grade> m_grade;
};

} // namespace frusta
