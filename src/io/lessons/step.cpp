#include "io/lessons/step.hpp"

#include "io/lessons/adjustables.hpp"
#include "support/algorithms.hpp"
#include "support/errors.hpp"
#include "viewing/fit.hpp"

namespace frusta {
namespace {

/// A user's change can take a value away, such as lens.fovy from a lens that has become a box.
template <class Make> auto unlessLacking(Make make) -> std::optional<decltype(make())> {
    try {
        return make();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::optional<Equation> equationOf(LiveValues& values, const std::string& text) {
    const auto equation = text.empty() ? std::nullopt : unlessLacking([&] { return values.equation(text); });
    return equation && !std::isnan(equation->right.value()) ? equation : std::nullopt;
}

double numberOrNan(LiveValues& values, const std::string& expression) {
    return unlessLacking([&] { return values.number(expression); }).value_or(std::nan(""));
}

bool holdsIn(LiveValues& values, const std::string& condition) {
    return condition.empty() || unlessLacking([&] { return values.holds(condition); }).value_or(false);
}

bool agree(double a, double b) { return a == b || std::abs(a - b) <= 1e-7 * (1 + std::min(std::abs(a), std::abs(b))); }

bool isFreeIn(const LessonStep& step, const std::string& key) {
    const auto covers = [&](std::string_view free) { return key == free || key.starts_with(std::string(free) + "."); };
    return anyOf(step.freeKeys, covers) ||
           anyOf(std::to_array<std::string_view>({"observer", "layers", "display"}), covers);
}

/// The scene file's numbers that the step does not leave free. The probe is in the world.
std::map<std::string, double> fixedNumbers(const LessonStep& step, Document document) {
    document.probe = {probeInWorld(document)};
    std::map<std::string, double> numbers;
    for (const Adjustable& one : adjustablesOf(document))
        if (!one.derived && !isFreeIn(step, one.key)) numbers[one.key] = one.get();
    return numbers;
}

bool placesAlike(const Scene& a, const Scene& b) {
    if (a.sources.size() != b.sources.size()) return false;
    for (int source = 0; source < std::ssize(a.sources); ++source) {
        if (a.sources[source].model != b.sources[source].model) return false;
        for (const Scene* edited : {&a, &b})
            for (const auto& [node, edit] : edited->sources[source].edits) {
                const NodeRef ref{source, node};
                if (largestDifference(a.parentFromNode(ref), b.parentFromNode(ref)) > 1e-9 ||
                    a.editOf(ref).hidden != b.editOf(ref).hidden || a.editOf(ref).removed != b.editOf(ref).removed)
                    return false;
            }
    }
    return true;
}

/// `now` holds the document's values.
bool isReachedFrom(Document start, const LessonStep& step, const Document& document, LiveValues& now) {
    std::optional<LiveValues> before;
    for (const StepControl& control : step.controls) {
        const double value = numberOrNan(now, control.key);
        if (!before) before.emplace(start);
        if (agree(value, numberOrNan(*before, control.key))) continue;
        const auto allows = [&](const auto& option) { return option.second == value; };
        const bool inRange = control.options.empty() ? agree(value, std::clamp(value, control.from, control.to))
                                                     : anyOf(control.options, allows);
        auto adjusted = inRange ? withAdjusted(start, control.key, value) : std::nullopt;
        if (!adjusted) return false;
        start = std::move(*adjusted);
        before.reset();
    }
    const bool aboutSubject = start.diagram.shown == Diagram::matrixStack || start.page() == Page::modelChain;
    if (!placesAlike(start.scene, document.scene) || (aboutSubject && subjectOf(start) != subjectOf(document)))
        return false;
    const auto wanted = fixedNumbers(step, start);
    const auto found = fixedNumbers(step, document);
    return std::equal(wanted.begin(), wanted.end(), found.begin(), found.end(),
                      [](const auto& a, const auto& b) { return a.first == b.first && agree(a.second, b.second); });
}

} // namespace

double StepControl::valueAt(double share) const {
    const double exact = isLogarithmic() ? from * std::pow(to / from, share) : glm::mix(from, to, share);
    const double size = isLogarithmic() ? 10 * exact : 3 * (to - from);
    // A rounder number attracts, because no pixel of the slider may lie on it.
    const double rounder = roundedFor(exact, 10 * size);
    const double rounded = std::abs(rounder - exact) < 0.002 * size ? rounder : roundedFor(exact, size);
    return std::clamp(whole ? std::round(exact) : rounded, from, to);
}

double StepControl::shareOf(double value) const {
    value = std::clamp(value, from, to);
    return isLogarithmic() ? std::log(value / from) / std::log(to / from) : (value - from) / (to - from);
}

bool LessonStep::showsLab() const { return contains(rows, "lab"); }

std::optional<MathBox> typesetWorking(const std::optional<Equation>& equation, const Document& document) {
    if (!equation) return std::nullopt;
    return typesetWorking(equation->left.name(), equation->right, document.display.fractions);
}

StepWording wordingOf(const LessonStep& step, const Document& document) {
    LiveValues values(document, step.names);
    StepWording wording{
        .text = step.text, .task = values.filled(step.task), .formula = equationOf(values, step.formula)};
    for (std::size_t i = 0; i < step.cases.size() && !wording.holdingCase; ++i) {
        if (!holdsIn(values, step.cases[i].when)) continue;
        wording.holdingCase = i;
        wording.text += (wording.text.empty() ? "" : " ") + step.cases[i].text;
    }
    wording.text = values.filled(wording.text);
    if (step.question) wording.question = values.filled(step.question->text);
    for (const auto& [name, value] : step.table) wording.table.push_back({values.filled(name), values.filled(value)});
    // A control's key is never one of the author's short names.
    LiveValues plain(document);
    for (const StepControl& control : step.controls) wording.controls.push_back(numberOrNan(plain, control.key));
    return wording;
}

bool isWithinStep(const LessonStep& step, const Document& document) {
    if (!step.requirements.empty()) {
        LiveValues named(document, step.names);
        if (anyOf(step.requirements, [&](const std::string& condition) { return !holdsIn(named, condition); }))
            return false;
    }
    LiveValues now(document);
    return isReachedFrom(step.document, step, document, now) ||
           (step.then && isReachedFrom(step.then(step.document), step, document, now));
}

Outcome outcomeOf(const LessonStep& step, const Document& document) {
    Outcome outcome{step.then ? step.then(document) : document};
    if (!step.question) return outcome;
    LiveValues values(outcome.document, step.names);
    outcome.answer = numberOrNan(values, step.question->answer);
    outcome.working = equationOf(values, step.question->working);
    outcome.because = values.filled(step.question->because);
    return outcome;
}

bool isRightAnswer(const Question& question, double expected, double typed) {
    const double size = std::abs(expected);
    double tolerance = std::abs(expected - std::round(expected)) < 1e-9 ? 0 : 0.01 * size;
    if (question.tolerance) tolerance = *question.tolerance * (question.toleranceIsShare ? size : 1);
    return typed == expected || std::abs(typed - expected) <= tolerance + 1e-9;
}

} // namespace frusta
