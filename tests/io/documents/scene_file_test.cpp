#include "figure/observer.hpp"
#include "io/documents/scene_file.hpp"
#include "io/png.hpp"
#include "support/helpers.hpp"
#include "support/number_text.hpp"

#include <set>

namespace frusta {
namespace {

LoadedScene sceneFrom(const std::string& text, const Path& folder = "") {
    Progress progress;
    return readScene(text, "s.toml", {folder}, progress);
}

TEST(SceneFile, RandomDocumentsSurviveExactly) {
    Random random(40);
    for (int i = 0; i < 200; ++i) {
        const Document document = random.document();
        const std::string text = sceneText(document, "");
        const LoadedScene opened = sceneFrom(text);
        ASSERT_EQ(sceneText(opened.document, ""), text);
        ASSERT_TRUE(opened.document == document) << text;
        ASSERT_TRUE(opened.warnings.empty()) << opened.warnings[0];
    }
}

TEST(SceneFile, VersionOneOpensWhole) {
    Progress progress;
    const LoadedScene opened = openFiles({FRUSTA_TEST_DATA "/version-1.toml"}, UpAxis::y, progress);
    const Document& document = opened.document;
    EXPECT_TRUE(opened.warnings.empty());
    EXPECT_EQ(document.scene.labelOf(document.selection.value()), "snowman 2 / head");
    EXPECT_EQ(flatten(document.scene)->objects.size(), 16U);
    EXPECT_EQ(document.camera.lens, Lens(FrustumLens{{-1, 1.5, -0.75, 1}, 2.5, infinity}));
    EXPECT_EQ(document.camera.notation, (Notation{Convention::vulkan, true}));
    // Every line of it still has its effect, in its own table.
    const auto linesOf = [](const std::string& text) {
        std::multiset<std::string> all;
        std::istringstream lines(text);
        std::string table;
        for (std::string line; std::getline(lines, line);) {
            if (line.starts_with('[')) table = line;
            else if (!line.empty() && !line.starts_with('#') && !line.starts_with("version")) all.insert(table + line);
        }
        return all;
    };
    const auto saved = linesOf(sceneText(document, FRUSTA_TEST_DATA));
    const auto released = linesOf(readFile(FRUSTA_TEST_DATA "/version-1.toml", 1 << 20));
    ASSERT_GT(released.size(), 90U);
    for (const std::string& line : released) EXPECT_GE(saved.count(line), released.count(line)) << line;
}

std::string repeated(std::string_view part, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) text += part;
    return text;
}

TEST(SceneFile, KeysThatAreTooDeepAreRefusedHoweverTheyAreWritten) {
    for (const std::string& deep :
         {repeated("\",\".", 200'000) + "a = 1", "[" + repeated("'\\'.", 200'000) + "a]",
          R"(t = {s = """x\"""y""""", )" + repeated("\"#\".", 200'000) + "a = 1}",
          "a = " + repeated("[\n{" + repeated("a.", 400) + "a = ", 120) + "1" + repeated("}]", 120)})
        EXPECT_TRUE(mentions(refusalOf([&] { sceneFrom("version = 1\n" + deep); }), "a key has more than 500 parts"));
}

TEST(SceneFile, DotsThatAreNoKeysAreWelcome) {
    EXPECT_TRUE(sceneFrom("version = 1 # " + repeated(".", 600) + "\n").warnings.empty());
    Document document = documentOf(Builtin::house);
    document.explain.text = repeated("0.5 ", 512);
    const std::string png = encodePng(Image::blank(1, 1), sceneText(document, ""));
    EXPECT_EQ(sceneFrom(sceneInPng(png).value()).document.explain.text, document.explain.text);
    EXPECT_EQ(sceneFrom("version = 1\nexplain.text = '''\n" + document.explain.text + "'''").document.explain.text,
              document.explain.text);
}

Document withSettings(const std::vector<std::string>& assignments) {
    Document document = documentOf(Builtin::house);
    applySettings(document, assignments);
    return document;
}

TEST(Assignments, OneNeverUndoesAnother) {
    EXPECT_EQ(withSettings({"pinned.eye=1,2,3", "lens.type=frustum", "pinned.at=4,5,6"}).pipeline.pinned,
              (LookAt{{1, 2, 3}, {4, 5, 6}}));
    EXPECT_TRUE(withSettings({"probe.object=roof", "probe.point=0,1,0"}).probe.object);
    EXPECT_EQ(withSettings({"projections.focal_length=10", "projections.focus=20"}).projections.lens.focus, 20);
    EXPECT_EQ(withSettings({"camera.eye=0,0.7,0", "Camera.At=0,0,-5", "camera.at=0,0,-6"}).camera.lookAt.at,
              Vec3(0, 0, -6));
    EXPECT_NEAR(volumeOf(withSettings({"lens.fovy=90", "lens.type=frustum"}).camera)->window.top, 2, 1e-12);

    const Document house = documentOf(Builtin::house);
    Framing expected = worldFraming(house, *flatten(house.scene));
    expected.centre = {1, 2, 3};
    EXPECT_EQ(withSettings({"observer.held_centre=1,2,3"}).observer.held, expected);
    expected.halfSize = {4, 5};
    EXPECT_EQ(
        withSettings({"observer.held_centre=1,2,3", "camera.size=800,600", "observer.held_size=4,5"}).observer.held,
        expected);
}

TEST(Assignments, NumbersAreTypedAsInEveryOtherFlag) {
    const Document document =
        withSettings({"lens.aspect=4/3", "lens.near=.5", "lens.far=inf", "lens.fovy=60°", "camera.eye=1/2,−2,3.",
                      "camera.up=[0, 1/4, 0]", "pipeline.stage=7/2", "explain.text=1/2"});
    EXPECT_EQ(document.camera.lens, Lens(FovLens{{60}, 4.0 / 3, 0.5, infinity}));
    EXPECT_EQ(document.camera.lookAt, (LookAt{{0.5, -2, 3}, {0, 0.7, 0}, {0, 0.25, 0}}));
    EXPECT_EQ(document.pipeline.stage, 3.5);
    EXPECT_EQ(document.explain.text, "1/2");
    EXPECT_EQ(refusalOf([] {
                  withSettings({"lens.fovy=50", "lens.near=soon", "lens.far=7"});
              }),
              "--set lens.near=soon: near must be a number");
}

TEST(SceneFile, FiveLinesAreEnoughHoweverTheyAreSaved) {
    const Scratch scratch;
    scratch.write("models/t.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const std::string text =
        "version = 1\nmodel = \"models/t.obj\"\n[camera]\neye = [0, 0, 1000]\nconvention = \"vulkan\"\n";
    for (const std::string& variant :
         {text, "\xEF\xBB\xBF" + text, replaced(text, "\n", "\r"), replaced(text, " = ", "\t=\t"),
          replaced(replaced(text, "camera", "Camera"), "vulkan", "VULKAN")}) {
        const LoadedScene opened = sceneFrom(variant, scratch.folder());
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

} // namespace
} // namespace frusta
