#include "io/documents/link.hpp"
#include "io/documents/opening.hpp"
#include "io/models/model_file.hpp"
#include "support/base64.hpp"
#include "support/helpers.hpp"

#include <zlib.h>

namespace frusta {
namespace {

std::string linkTo(const Document& document) { return "frusta.html#" + fragmentOf(document, nullptr, 0); }

/// A link that holds any text, as a stranger could make it.
std::string forgedLink(const std::string& text) {
    std::string bytes(compressBound(static_cast<uLong>(text.size())), '\0');
    uLongf size = static_cast<uLong>(bytes.size());
    compress(reinterpret_cast<Bytef*>(bytes.data()), &size, reinterpret_cast<const Bytef*>(text.data()),
             static_cast<uLong>(text.size()));
    return "#v=1&s=" + toBase64Url(bytes.substr(0, size));
}

TEST(Links, CarryAnyState) {
    Random random(14);
    for (int round = 0; round < 100; ++round) {
        const Document document = random.document();
        const LoadedScene read = readLink(linkTo(document)).scene;
        ASSERT_EQ(sceneText(read.document, ""), sceneText(document, "")) << round;
        EXPECT_TRUE(read.warnings.empty());
    }
}

TEST(Links, AreShortForATypicalState) {
    Random random(15);
    for (const Builtin scene : allOf<Builtin>()) {
        Document document = documentOf(scene);
        document.camera.lookAt = random.lookAt();
        document.camera.lens = random.fovLens();
        document.camera.notation.convention = Convention::vulkan;
        document.show(Page::explain);
        EXPECT_LT(linkTo(document).size(), 400U);
    }
}

/// The two files are never edited. The scene is what the link held when it was made.
TEST(Links, OfVersion1OpenForEver) {
    const LinkedState state = readLink(readFile(FRUSTA_TEST_DATA "/link-1.txt", 1 << 20));
    Progress progress;
    const Document expected = openFiles({FRUSTA_TEST_DATA "/link-1.toml"}, UpAxis::y, progress).document;
    EXPECT_EQ(sceneText(state.scene.document, ""), sceneText(expected, ""));
    EXPECT_EQ(state.scene.document.camera.lookAt.eye, Vec3(1.5, 2.25, 7));
}

TEST(Links, NameEveryStepOfEveryLesson) {
    for (const LessonEntry& entry : builtinLessons()) {
        const Lesson lesson = loadLesson(entry.name);
        const std::size_t last = lesson.steps.size() - 1;
        const std::string fragment = fragmentOf(lesson.steps[last].document, &lesson, last);
        EXPECT_EQ(fragment, "lesson=" + entry.name + "&step=" + std::to_string(last + 1));
        const LinkedState state = readLink("#" + fragment + "&embed");
        EXPECT_TRUE(state.embed && state.step == last && state.scene.document == lesson.steps[last].document);
    }
}

TEST(Links, AreRefusedWhenDamagedTooLargeOrTooNew) {
    Document document = documentOf(Builtin::house);
    document.camera.lookAt.eye.x = 3;
    const std::string link = linkTo(document);
    const auto refusal = [](const std::string& text) { return refusalOf([&] { readLink(text); }); };
    for (std::size_t at = link.find("s=") + 2; at + 1 < link.size(); ++at) {
        EXPECT_TRUE(mentions(refusal(link.substr(0, at)), "damaged"));
        std::string mistyped = link;
        mistyped[at] = mistyped[at] == 'A' ? 'g' : 'A';
        try {
            // A few bits are padding.
            EXPECT_TRUE(readLink(mistyped).scene.document == readLink(link).scene.document);
        } catch (const InputError& error) {
            EXPECT_TRUE(mentions(error.what(), "damaged"));
        }
    }
    EXPECT_TRUE(mentions(refusal(forgedLink(std::string(4 * mostLinkBytes, ' '))), "more than 1 MiB"));
    EXPECT_TRUE(mentions(refusal("#v=2&s=AAAA"), "newer"));
    EXPECT_TRUE(mentions(refusal("#lesson=frustum&step=99"), "no step"));
}

TEST(Links, OpenNoFile) {
    const Scratch scratch;
    const std::string model = scratch.write("secret.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const Scene scene = readLink(forgedLink("[[models]]\nfile = '" + model + "'\n")).scene.document.scene;
    EXPECT_EQ(missingModels(scene), std::vector<std::string>{"secret.obj"});
    EXPECT_EQ(flatten(scene)->triangleCount, 0U);

    const std::string other = forgedLink("model = '" + model + "'\n[[models]]\nscene = 'cube'\n");
    EXPECT_EQ(missingModels(readLink(other).scene.document.scene), std::vector<std::string>{"secret.obj"});

    const std::string lesson = scratch.write("own.toml", "version = 1\ntitle = 'x'\n[[steps]]\ntext = 'y'\n");
    EXPECT_TRUE(mentions(refusalOf([&] { readLink("#lesson=" + lesson); }), "there is no lesson"));
}

TEST(Links, NameAModelWithoutItsFolder) {
    const Scratch scratch;
    Progress progress;
    const Document document = openTogether({scratch.write("m.mtl", "newmtl a\n"),
                                            scratch.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")},
                                           {}, progress)
                                  .scene.document;
    EXPECT_EQ(readLink(linkTo(document)).scene.document.scene.sources.at(0).name, "m.obj");
    EXPECT_EQ(flatten(readLink(linkTo(document), document.scene.sources).scene.document.scene)->triangleCount, 1U);
}

} // namespace
} // namespace frusta
