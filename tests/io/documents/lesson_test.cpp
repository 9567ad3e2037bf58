#include "io/documents/lesson.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(Lessons, AllAreWholeAndQuoteLiveValues) {
    EXPECT_EQ(builtinLessons().size(), 12U);
    for (const LessonEntry& entry : builtinLessons()) {
        const Lesson lesson = loadLesson(entry.name);
        EXPECT_TRUE(lesson.warnings.empty()) << lesson.warnings[0];
        EXPECT_TRUE(lesson.steps.size() >= 5 && lesson.steps.size() <= 8) << entry.name;
        for (const LessonStep& step : lesson.steps)
            EXPECT_EQ(withLiveValues(step.text, step.document).find("(none)"), std::string::npos) << step.title;
    }
}

TEST(Lessons, AMistypedControlIsNamed) {
    const Lesson lesson = readLesson("version = 1\n[[steps]]\ncontrols = ['lab', 'umin', 'neer']", "a.toml", {});
    ASSERT_EQ(lesson.warnings.size(), 1U);
    EXPECT_TRUE(mentions(lesson.warnings[0], "line 3: \"neer\" is no control; the nearest is \"near\""));
}

TEST(Lessons, PredictionsHaveTheAnswersWorkedOutOnPaper) {
    // The gable is 5.749 away, the film 1.6 behind the hole, and the image 600 pixels over 35°. The poster is 7.39
    // away.
    const double blur = 0.04 * (5.749 + 1.6) / 5.749 * 600 / (2 * 1.6 * std::tan(glm::radians(17.5)));
    const double depthStep = 7.39 * 7.39 * (11 - 0.05) / (11 * 0.05 * 16777215);
    const std::map<std::string, double> answers{{"pinhole", blur},  {"camera", -7.2},      {"parallel", 0.4714},
                                                {"perspective", 3}, {"homogeneous", 0.25}, {"frustum", 3.2},
                                                {"stereo", 0},      {"clipping", 0.25},    {"depth", depthStep},
                                                {"viewport", 250},  {"trackball", -90},    {"picking", 40}};
    std::size_t asked = 0;
    for (const LessonEntry& entry : builtinLessons()) {
        for (const LessonStep& step : loadLesson(entry.name).steps) {
            if (!step.question) continue;
            ++asked;
            const double answer = answers.at(entry.name);
            const auto grade = [&](double typed) { return checkAnswer(*step.question, step.document, typed); };
            EXPECT_NEAR(grade(0).expected, answer, 2e-3 * std::abs(answer) + 1e-9) << entry.name;
            EXPECT_TRUE(grade(1.01 * answer).right) << entry.name;
            EXPECT_FALSE(grade(answer == 0 ? 0.01 : 1.03 * answer).right) << entry.name;
        }
    }
    EXPECT_EQ(asked, answers.size());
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
