#include "figure/observer.hpp"
#include "io/lesson.hpp"
#include "io/scene_fields.hpp"
#include "io/settings.hpp"
#include "support/helpers.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "viewing/camera_check.hpp"

namespace frusta {
namespace {

Opened sceneFrom(const std::string& text, const Path& folder = "") {
    Progress progress;
    return readScene(text, "s.toml", folder, progress);
}

void scramble(const SceneField& field, Random& random) {
    if (const auto* flag = std::get_if<bool*>(&field.target)) **flag = random.coin();
    if (const auto* text = std::get_if<std::string*>(&field.target))
        **text = "\"a\\\n\t\x01 ''' é ∞ <b>&%s_ " + std::to_string(random.below(99));
    if (const auto* choice = std::get_if<SceneField::Choice>(&field.target))
        choice->choose(random.below(static_cast<int>(choice->names.size())));
    if (const auto* wholes = std::get_if<SceneField::Wholes>(&field.target))
        for (int* value : wholes->values) *value = wholes->least + random.below(wholes->most - wholes->least + 1);
    if (const auto* numbers = std::get_if<SceneField::Numbers>(&field.target);
        numbers != nullptr && numbers->values.size() != 4)
        for (double* value : numbers->values)
            *value = random.between(std::max(numbers->least, 0.01), std::min(numbers->most, 9.0));
}

Document randomDocument(Random& random) {
    Document document = documentOf(random.oneOf<Builtin>());
    for (const Source& shape : random.scene(random.below(4)).sources) document.scene.sources.push_back(shape);
    document.camera = describedAs(random.oneOf<LensKind>(), random.exoticCamera());
    if (random.coin())
        document.camera =
            withViewMatrix(document.camera, scaling({-1, 2, 1}) * pipelineOf(document.camera).eyeFromWorld);
    const auto anyNode = [&] {
        const int source = random.below(static_cast<int>(document.scene.sources.size()));
        return NodeRef{source, random.below(static_cast<int>(document.scene.sources[source].model->nodes.size()))};
    };
    document.scene.setEdit(anyNode(), {std::nullopt, random.coin(), random.coin(), random.coin()});
    document.selection = random.coin() ? std::optional(anyNode()) : std::nullopt;
    document.probe.object = random.coin() ? std::optional(anyNode()) : std::nullopt;
    if (random.coin()) document.pipeline.pinned = random.lookAt();
    if (random.coin()) document.observer.held = worldFraming(document, *layOut(document.scene));
    document.observer.turn = glm::normalize(Quat(1, random.point(1)));
    for (const SceneField& field : sceneFieldsOf(document))
        if (field.table != "camera" && field.table != "lens") scramble(field, random);
    document.projections.lens.focus += document.projections.lens.focalLength;
    return document;
}

TEST(SceneFile, RandomDocumentsSurviveExactly) {
    Random random(40);
    for (int i = 0; i < 200; ++i) {
        const Document document = randomDocument(random);
        const std::string text = sceneText(document, "");
        const Opened opened = sceneFrom(text);
        ASSERT_EQ(sceneText(opened.document, ""), text);
        ASSERT_TRUE(opened.document == document) << text;
        ASSERT_TRUE(opened.warnings.empty()) << opened.warnings[0];
    }
}

TEST(SceneFile, VersionOneOpensWhole) {
    Progress progress;
    const Opened opened = openFiles({FRUSTA_TEST_DATA "/version-1.toml"}, UpAxis::y, progress);
    const Document& document = opened.document;
    EXPECT_TRUE(opened.warnings.empty());
    EXPECT_EQ(document.scene.labelOf(document.selection.value()), "snowman 2 / head");
    EXPECT_EQ(layOut(document.scene)->objects.size(), 16U);
    EXPECT_EQ(document.camera.lens, Lens(FrustumLens{{-1, 1.5, -0.75, 1}, 2.5, infinity}));
    EXPECT_EQ(document.camera.notation, (Notation{Convention::vulkan, true}));
    // Every line of it still has its effect.
    const std::string saved = sceneText(document, FRUSTA_TEST_DATA);
    std::istringstream lines(readFile(FRUSTA_TEST_DATA "/version-1.toml", 1 << 20));
    for (std::string line; std::getline(lines, line);)
        EXPECT_TRUE(line.starts_with('#') || line.starts_with("version") || mentions(saved, line + "\n")) << line;
}

TEST(SceneFile, FiveLinesAreEnoughHoweverTheyAreSaved) {
    const Scratch scratch;
    scratch.write("models/t.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const std::string text =
        "version = 1\nmodel = \"models/t.obj\"\n[camera]\neye = [0, 0, 1000]\nconvention = \"vulkan\"\n";
    for (const std::string& variant :
         {text, "\xEF\xBB\xBF" + text, replaced(text, "\n", "\r"), replaced(text, " = ", "\t=\t"),
          replaced(replaced(text, "camera", "Camera"), "vulkan", "VULKAN")}) {
        const Opened opened = sceneFrom(variant, scratch.folder());
        EXPECT_TRUE(opened.warnings.empty());
        EXPECT_EQ(opened.document.camera.notation.convention, Convention::vulkan);
        EXPECT_TRUE(trace(pipelineOf(opened.document.camera), {1, 0, 0}).inside);
        EXPECT_TRUE(mentions(sceneText(opened.document, scratch.path("elsewhere")), "file = \"../models/t.obj\""));
    }
    EXPECT_TRUE(sceneFrom("version = 1").document == documentOf(Builtin::house));
}

TEST(SceneFile, MistakesAreNamed) {
    const auto refusal = [](const std::string& text) { return refusalOf([&] { sceneFrom(text); }); };
    EXPECT_TRUE(mentions(sceneFrom("version = 1\n[lens]\nfovv = 3\n").warnings.at(0),
                         "line 3: unknown key \"fovv\"; the nearest known one is \"fovy\""));
    EXPECT_TRUE(mentions(sceneFrom("version = 1\n[camera]\nnear = 3\n").warnings.at(0), "\"lens.near\""));
    EXPECT_TRUE(mentions(refusal("version = 2\n"), "newer"));
    EXPECT_TRUE(mentions(refusal("scene = \"cube\"\n"), "no version"));
    EXPECT_TRUE(mentions(refusal("version = 1\n[camera]\neye = [1, 2]\n"), "line 3: eye must be a list of 3 numbers"));
    EXPECT_TRUE(mentions(refusal("version = 1\n[lens]\nnear = -1\n"), "line 3: near must be more than 0"));
    EXPECT_TRUE(mentions(refusal("version = 1\n[projections]\nfocus = 0.01\n"), "focal length"));
    EXPECT_TRUE(mentions(refusal("version = 1\nmodel = \"lost.obj\"\n"), "line 2: lost.obj: no such file"));
    EXPECT_TRUE(mentions(refusal("version = 1\n\n[oops\n"), "s.toml: line 3"));
}

TEST(Settings, Persist) {
    const Scratch scratch;
    Settings settings{{1000, 700}, Theme::dark, 1.3, true};
    settings.remember("/a \"b\".obj");
    saveSettings(settings, scratch.path("new"));
    EXPECT_TRUE(loadSettings(scratch.path("new")) == settings);
}

TEST(Lessons, AllAreWholeAndQuoteLiveValues) {
    EXPECT_EQ(builtinLessons().size(), 12U);
    for (const LessonEntry& entry : builtinLessons()) {
        const Lesson lesson = loadLesson(entry.name);
        EXPECT_TRUE(lesson.warnings.empty()) << lesson.warnings[0];
        EXPECT_TRUE(lesson.steps.size() >= 5 && lesson.steps.size() <= 8) << entry.name;
        for (const LessonStep& step : lesson.steps) {
            EXPECT_EQ(withLiveValues(step.text, step.document).find("(none)"), std::string::npos) << step.title;
            if (!step.question) continue;
            const Grade wrong = checkAnswer(*step.question, step.document, 12345);
            EXPECT_FALSE(wrong.right);
            EXPECT_TRUE(checkAnswer(*step.question, step.document, wrong.expected * 1.01).right) << step.title;
        }
    }
}

TEST(Lessons, AMistypedControlIsNamed) {
    const Lesson lesson = readLesson("version = 1\n[[steps]]\ncontrols = ['lab', 'umin', 'neer']", "a.toml", "");
    ASSERT_EQ(lesson.warnings.size(), 1U);
    EXPECT_TRUE(mentions(lesson.warnings[0], "line 3: \"neer\" is no control; the nearest is \"near\""));
}

TEST(Lessons, PredictionsHaveTheAnswersWorkedOutOnPaper) {
    const std::map<std::string, double> answers{
        {"camera", -7.2}, {"parallel", 0.4714}, {"perspective", 3}, {"homogeneous", 0.25}, {"frustum", 3.2},
        {"stereo", 0},    {"clipping", 0.25},   {"viewport", 250},  {"trackball", -90},    {"picking", 40}};
    for (const auto& [name, answer] : answers) {
        const Lesson lesson = loadLesson(name);
        const auto step = std::find_if(lesson.steps.begin(), lesson.steps.end(),
                                       [](const LessonStep& one) { return one.question.has_value(); });
        EXPECT_NEAR(checkAnswer(step->question.value(), step->document, 0).expected, answer, 1e-3) << name;
    }
}

TEST(Lessons, TheCurrentStateCanBeAppended) {
    const Scratch scratch;
    Random random(41);
    const std::array documents{randomDocument(random), randomDocument(random)};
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
