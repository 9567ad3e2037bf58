#include "figure/diagrams/diagram.hpp"
#include "io/lessons/adjustables.hpp"
#include "io/lessons/lesson.hpp"
#include "parameters/expression.hpp"
#include "support/helpers.hpp"

#include <set>

namespace frusta {
namespace {

std::vector<double> sweptValues(const StepControl& control) {
    std::vector<double> values;
    for (const auto& [name, value] : control.options) values.push_back(value);
    for (int i = 0; i <= 60 && control.options.empty(); ++i) values.push_back(control.valueAt(i / 60.0));
    return values;
}

/// Each control through its range, all of them at once, and the free keys at random.
std::vector<Document> statesOf(const LessonStep& step) {
    std::vector<Document> states{step.document};
    if (step.then) states.push_back(step.then(step.document));
    for (const StepControl& control : step.controls)
        for (const double value : sweptValues(control))
            states.push_back(withAdjusted(step.document, control.key, value).value());
    Random random(16);
    for (int i = 0; i < 16 && step.controls.size() > 1; ++i) {
        Document& state = states.emplace_back(step.document);
        for (const StepControl& control : step.controls) {
            const std::vector<double> values = sweptValues(control);
            state = withAdjusted(state, control.key, values[random.below(static_cast<int>(values.size()))]).value();
        }
    }
    for (int i = 0; i < 40; ++i) {
        Document state = step.document;
        for (const Adjustable& one : adjustablesOf(state))
            for (const std::string& key : step.freeKeys) {
                if (!key.starts_with("clipping") && key != "picking.pixel") continue;
                if (one.key == key || one.key.starts_with(key + "."))
                    one.set(one.whole ? random.between(0, 600) : one.get() + random.between(-5, 5));
            }
        if (state != step.document) states.push_back(state);
    }
    return states;
}

class EveryStep : public testing::TestWithParam<std::size_t> {};

TEST_P(EveryStep, StaysTrueThroughoutItsControls) {
    const Lesson lesson = loadLesson(builtinLessons().at(GetParam()).name);
    EXPECT_EQ(lesson.warnings, std::vector<std::string>{});
    EXPECT_NE(lesson.steps[lesson.cover].document.diagram.shown, Diagram::none);
    EXPECT_EQ(builtinCover(lesson.name), lesson.steps[lesson.cover].document);
    for (const LessonStep& step : lesson.steps) {
        SCOPED_TRACE(step.title);
        EXPECT_TRUE(step.rows.empty());
        EXPECT_FALSE(step.matrix != StepMatrix::none && !step.table.empty());
        std::set<std::size_t> cases;
        int index = 0;
        for (const Document& state : statesOf(step)) {
            const StepWording wording = wordingOf(step, state);
            std::string words = wording.text + wording.task + wording.question;
            for (const auto& [name, value] : wording.table) words += value;
            const Outcome outcome = outcomeOf(step, state);
            const bool sound =
                isWithinStep(step, state) && words.find("(none)") == std::string::npos &&
                words.find('{') == std::string::npos && wording.formula.has_value() != step.formula.empty() &&
                (!outcome.working || isRightAnswer(*step.question, outcome.answer, outcome.working->right.value())) &&
                (state.diagram.shown == Diagram::none || index % 10 != 0 ||
                 !drawDiagram({.document = state, .world = flatten(state.scene), .size = {600, 400}}).refusal);
            EXPECT_TRUE(sound) << "state " << index << ": " << words;
            if (!sound) break;
            ++index;
            if (wording.holdingCase) cases.insert(*wording.holdingCase);
        }
        EXPECT_EQ(cases.size(), step.cases.size()) << "some words can never be seen";
    }
}

INSTANTIATE_TEST_SUITE_P(Lessons, EveryStep, testing::Range(std::size_t{0}, builtinLessons().size()));

TEST(Lessons, KeepTheirNamesAndStepsAndUseEveryDiagram) {
    // Links name a step by its number, so no lesson may lose one.
    const std::vector<std::pair<std::string, std::size_t>> released{
        {"pinhole", 6},   {"camera", 6},  {"parallel", 6},     {"perspective", 5}, {"homogeneous", 6},
        {"frustum", 7},   {"stereo", 5},  {"clipping", 7},     {"depth", 5},       {"viewport", 6},
        {"trackball", 5}, {"picking", 5}, {"matrix-stack", 6}, {"textbooks", 7}};
    ASSERT_EQ(builtinLessons().size(), released.size());
    std::set<Diagram> used;
    for (std::size_t i = 0; i < released.size(); ++i) {
        EXPECT_EQ(builtinLessons()[i].name, released[i].first);
        const Lesson lesson = loadLesson(released[i].first);
        EXPECT_GE(lesson.steps.size(), released[i].second);
        for (const LessonStep& step : lesson.steps)
            if (step.picture == Pane::observer) used.insert(step.document.diagram.shown);
    }
    EXPECT_EQ(used.size(), namesOf(Diagram{}).size());
}

TEST(Lessons, PredictionsHaveTheAnswersWorkedOutOnPaper) {
    // The poster is 7.39 away.
    const double depthStep = 7.39 * 7.39 * (11 - 0.005) / (11 * 0.005 * 16777215);
    const std::map<std::string, std::vector<double>> answers{{"pinhole", {0.06 * 6 / 4}},
                                                             {"camera", {0.8 - 8, 1}},
                                                             {"parallel", {0.4714, 0.5, -2.0 / 4}},
                                                             {"perspective", {3, 0.8}},
                                                             {"homogeneous", {1.5 / 6, 0.25}},
                                                             {"frustum", {3.2}},
                                                             {"stereo", {1.5 * 2 / 4}},
                                                             {"clipping", {0.25}},
                                                             {"depth", {depthStep}},
                                                             {"viewport", {250}},
                                                             {"trackball", {-90}},
                                                             {"picking", {40, 3}},
                                                             {"matrix-stack", {1 - 0.5}},
                                                             {"textbooks", {2.0 / 3}}};
    for (const LessonEntry& entry : builtinLessons()) {
        std::size_t asked = 0;
        for (const LessonStep& step : loadLesson(entry.name).steps) {
            if (!step.question) continue;
            const double byHand = answers.at(entry.name).at(asked++);
            const Outcome outcome = outcomeOf(step, step.document);
            EXPECT_NEAR(outcome.answer, byHand, 2e-3 * std::abs(byHand)) << step.title;
            EXPECT_TRUE(isRightAnswer(*step.question, outcome.answer, byHand)) << step.title;
            EXPECT_FALSE(isRightAnswer(*step.question, outcome.answer, 1.06 * byHand)) << step.title;
            EXPECT_TRUE(outcome.working || !outcome.because.empty()) << step.title;
        }
        EXPECT_EQ(asked, answers.at(entry.name).size());
    }
}

TEST(Lessons, TheToleranceSuitsTheAnswer) {
    EXPECT_FALSE(isRightAnswer({}, 250, 251));
    EXPECT_TRUE(isRightAnswer({}, 2.0 / 3, 0.67));
    EXPECT_FALSE(isRightAnswer({}, 2.0 / 3, 0.7));
    EXPECT_TRUE(isRightAnswer({.tolerance = 5}, 250, 254));
    EXPECT_FALSE(isRightAnswer({.tolerance = 0.01, .toleranceIsShare = true}, 250, 254));
}

TEST(Lessons, AChangeThatNoControlMakesLeavesTheStep) {
    const LessonStep step = loadLesson("homogeneous").steps.front();
    const auto isWithinAfter = [&](const char* key, double value) {
        return isWithinStep(step, withAdjusted(step.document, key, value).value());
    };
    EXPECT_TRUE(isWithinAfter("probe_distance", 7));
    EXPECT_TRUE(isWithinAfter("observer.zoom", 2));
    EXPECT_FALSE(isWithinAfter("probe_distance", 9));
    EXPECT_FALSE(isWithinAfter("lens.fovy", 30));
    EXPECT_FALSE(isWithinAfter("camera.convention", 1));
}

TEST(Lessons, AFileOfTheFirstReleaseKeepsWorking) {
    const Lesson lesson = loadLesson(std::string(FRUSTA_TEST_DATA) + "/lesson-1.toml");
    EXPECT_EQ(lesson.warnings, std::vector<std::string>{});
    ASSERT_EQ(lesson.steps.size(), 6U);
    const LessonStep& step = lesson.steps[2];
    EXPECT_TRUE(step.showsLab());
    EXPECT_TRUE(mentions(wordingOf(step, step.document).text, "clip x of 1 becomes 0.5."));
    EXPECT_EQ(outcomeOf(step, step.document).answer, 0.25);
    EXPECT_TRUE(isWithinStep(lesson.steps[4], withAdjusted(lesson.steps[4].document, "far", 9).value()));
}

TEST(Lessons, AFaultInAFileNamesItsLine) {
    const auto read = [](const std::string& key) {
        return readLesson("version = 1\n[[steps]]\n\n" + key, "a.toml", {});
    };
    for (const auto& [key, cause] : std::vector<std::pair<std::string, std::string>>{
             {"formula = 'a = neer * 2'", "the nearest is \"near\""},
             {"formula = 'a = (near'", "closing bracket"},
             {"formula = 'near'", "equals sign"},
             {"cases = [{ when = 'near > 1', text = 'x' }]", "the last has none"},
             {"controls = [{ key = 'lens.fovi', from = 1, to = 2 }]", "lens.fovy"},
             {"controls = [{ key = 'near', from = 2, to = 1 }]", "more than from"},
             {"controls = [{ key = 'lab', options = [['a', 'b']] }]", "it can be"},
             {"free = ['yaw']", "keys of a scene file"},
             {"matrix = 'factor'", "needs the page"},
             {"table = [['a']]", "two texts"},
             {"question = 'Why?'", "needs an answer"}}) {
        const std::string refusal = refusalOf([&, text = key] { read(text); });
        EXPECT_TRUE(mentions(refusal, "a.toml: line 4: ") && mentions(refusal, cause)) << key << ": " << refusal;
    }
    for (const auto& [key, cause] : std::vector<std::pair<std::string, std::string>>{
             {"controls = ['lab', 'umin', 'neer']", "line 4: \"neer\" is no control; the nearest is \"near\""},
             {"text = 'It is {neer}.'", "line 4: \"neer\" is no live value"},
             {"requires = ['near > far']", "line 4: \"near > far\" does not hold"},
             {"working = 'a = far'\nquestion = 'Near?'\nanswer = 'near'", "line 4: the working gives 9.5"}})
        EXPECT_TRUE(mentions(read(key).warnings.at(0), cause));
}

TEST(Expressions, FollowTheUsualRules) {
    const NameLookup lookup = [](const std::string& name) { return name == "a.x" ? 90.0 : std::nan(""); };
    EXPECT_DOUBLE_EQ(parseFormula("2 - 3 - 4 * -a.x / 9 / 2 + 1e-1", lookup).value(), 19.1);
    EXPECT_DOUBLE_EQ(parseFormula("tan(a.x / 2) + sqrt(abs(-16))", lookup).value(), 5);
    EXPECT_TRUE(parseCondition("0.1 + 0.2 = 0.3 and not 0.1 + 0.2 > 0.3", lookup));
    EXPECT_TRUE(parseCondition("1 > 2 and 1 > 2 or a.x >= 90", lookup));
    EXPECT_FALSE(parseCondition("absent != 1 or absent", lookup));
    EXPECT_TRUE(mentions(refusalOf([&] { parseFormula("tan(45)", lookup); }), "the name of an angle"));
}

TEST(Lessons, TheCurrentStateCanBeAppended) {
    const Scratch scratch;
    Random random(41);
    const std::array documents{random.document(), random.document()};
    for (const Document& document : documents)
        appendLessonStep(scratch.path("mine.toml"),
                         {.title = "<b>&\"%s_", .text = "near is {near}", .document = document});
    const Lesson lesson = loadLesson(scratch.path("mine.toml"));
    ASSERT_EQ(lesson.steps.size(), 2U);
    EXPECT_EQ(lesson.steps[1].title, "<b>&\"%s_");
    EXPECT_TRUE(lesson.steps[0].document == documents[0] && lesson.steps[1].document == documents[1]);
    EXPECT_TRUE(mentions(refusalOf([&] { appendLessonStep(scratch.write("scene.toml", "version = 1\n"), {}); }),
                         "not a lesson"));
}

} // namespace
} // namespace frusta
