#include "ui/lesson_player.hpp"

namespace frusta {
namespace {

constexpr double stepSeconds = 0.9;

} // namespace

void LessonPlayer::open(Lesson lesson, std::size_t step) {
    m_lesson = std::move(lesson);
    // Anything else would cover the lesson's text.
    m_layout.showOutline = false;
    m_layout.sheet = Sheet::lesson;
    setStep(step);
}

void LessonPlayer::setStep(std::size_t step) {
    m_step = step;
    m_typed.clear();
    m_grade.reset();
}

void LessonPlayer::answer(double prediction) {
    const Question& question = step().question.value();
    m_grade = checkAnswer(question, m_session.valid(), prediction);
    m_session.moveTo(question.then(m_session.valid()), stepSeconds);
}

void LessonPlayer::turnPage(int pages) {
    if (!isOpen()) return m_session.stepTimeline(pages);
    if (m_step + pages >= lesson().steps.size()) return;
    setStep(m_step + pages);
    m_session.moveTo(step().document, stepSeconds);
    m_session.markSaved();
}

} // namespace frusta
