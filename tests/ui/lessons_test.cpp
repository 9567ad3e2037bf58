#include "support/fixtures.hpp"

namespace frusta {
namespace {

using Teaching = WithInterface;

TEST_F(Teaching, ALessonStepsAndChecksAPrediction) {
    ui->settings().welcomed = false;
    send({MouseMove{{1, 1}}});
    click("Start the first lesson");
    EXPECT_TRUE(shows("A box with a hole"));
    ui->files().openLesson("homogeneous");
    press(GLFW_KEY_F5);
    for (int i = 0; i < 2; ++i) press(GLFW_KEY_PAGE_DOWN);
    EXPECT_FALSE(ui->record().widgets.contains("eye x"));
    type("lesson/answer", "1/4");
    EXPECT_TRUE(shows("Right: it is 0.25"));
}

TEST_F(Teaching, TheClickerTurnsThePageWhileAPredictionIsTyped) {
    const std::string step = "[[steps]]\nquestion = 'Near?'\nanswer = 'near'\n";
    ui->files().openLesson(scratch.write("two.toml", "version = 1\n" + step + step));
    send({moveTo({0, 0})});
    click("lesson/answer");
    send({Typed{'4'}});
    ASSERT_EQ(ui->lessons().typed(), "4");
    press(GLFW_KEY_PAGE_DOWN);
    EXPECT_EQ(ui->lessons().stepIndex(), 1U);
    EXPECT_EQ(ui->lessons().typed(), "");
}

class EveryLesson : public WithInterface, public testing::WithParamInterface<std::size_t> {};

TEST_P(EveryLesson, RendersEachStepWithNoTextCutOff) {
    const Lesson lesson = loadLesson(builtinLessons().at(GetParam()).name);
    for (const bool presenting : {false, true}) {
        screen.pixels = presenting ? ImageSize{1024, 768} : ImageSize{1280, 720};
        ui->layout().presenting = presenting;
        for (std::size_t step = 0; step < lesson.steps.size(); ++step) {
            ui->lessons().open(lesson, step);
            ui->session().replace(lesson.steps[step].document);
            for (int frame = 0; frame < 2; ++frame) ui->update(screen, 0.05);
            EXPECT_TRUE(shows(lesson.steps[step].title));
            EXPECT_EQ(ui->record().truncated, std::vector<std::string>{}) << lesson.steps[step].title;
            for (const Pane pane : {Pane::observer, Pane::camera})
                EXPECT_GT(inkIn(ui->pane(pane).picture().picture().read()), 1500U) << lesson.steps[step].title;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Lessons, EveryLesson, testing::Range(std::size_t{0}, builtinLessons().size()));

} // namespace
} // namespace frusta
