// Opening, saving, exporting and recovering.
#include "io/png.hpp"
#include "support/fixtures.hpp"

namespace frusta {
namespace {

using Documents = WithInterface;

TEST_F(Documents, DroppingSavingAndTheClipboard) {
    const std::string model = scratch.write("m.obj", "o <b>&\"%s_%n##x\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    send({Dropped{{scratch.write("bad.obj", "f 1 2 3\n")}}});
    EXPECT_TRUE(shows("out of range"));
    EXPECT_EQ(document().scene.sources.at(0).name, "house");
    send({Dropped{{model}}});
    click("Objects");
    EXPECT_TRUE(shows("<b>&\"%s_%n##x"));
    click("Add");
    click("Add/cone");
    click("show 0 0");
    EXPECT_EQ(ui->session().world()->objects.size(), 1U);

    press(GLFW_KEY_S, GLFW_MOD_CONTROL);
    typeText(scratch.path("mine"));
    const Document saved = document();
    EXPECT_TRUE(mentions(scratch.read("mine.toml"), "file = \"m.obj\""));
    press(GLFW_KEY_C, GLFW_MOD_CONTROL);
    press(GLFW_KEY_DELETE);
    send({CloseRequest{}});
    EXPECT_FALSE(ui->files().quitting());
    click("unsaved/Cancel");
    press(GLFW_KEY_V, GLFW_MOD_CONTROL);
    EXPECT_EQ(sceneText(document(), ""), sceneText(saved, ""));
}

TEST_F(Documents, AModelsWarningsStayInTheStatusBar) {
    scratch.write("shiny.mtl", "newmtl glass\nd 0.5\n");
    const std::string faces = "v 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl glass\nf 1 2 3\n";
    send({Dropped{{scratch.write("m.obj", "mtllib lost.mtl\nmtllib shiny.mtl\n" + faces)}}});
    ASSERT_TRUE(ui->notices().current());
    EXPECT_FALSE(ui->notices().current()->isError);
    EXPECT_TRUE(shows("Opened, with 2 warnings. lost.mtl: no such file"));
    EXPECT_FALSE(shows("transparency"));

    type("fovy", "41");
    click("2 warnings");
    EXPECT_TRUE(shows("transparency"));
    press(GLFW_KEY_ESCAPE);
    send({Dropped{{scratch.write("plain.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")}}});
    EXPECT_FALSE(shows("warning"));
}

TEST_F(Documents, ALinkIsCopiedAndPastedAndWaitsForItsModel) {
    const std::string model = scratch.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    send({Dropped{{model}}});
    type("eye x", "4");
    const Camera linked = camera();
    click("File");
    click("File/Copy link");
    EXPECT_TRUE(shows("does not include them"));

    start(documentOf(Builtin::cube));
    press(GLFW_KEY_V, GLFW_MOD_CONTROL);
    EXPECT_TRUE(shows("names m.obj"));
    send({Dropped{{model}}});
    EXPECT_EQ(ui->session().world()->triangleCount, 1U);
    EXPECT_TRUE(camera() == linked);
}

TEST_F(Documents, RecoveringKeepsTheOpenWorkAndLookingAroundIsNone) {
    const auto kept = [&] { return ui->files().recoverable().size(); };
    const auto recoverLatest = [&] {
        click("File");
        click("File/The latest");
        return camera().lookAt.eye.x;
    };
    click(inCameraPane({-0.7, 0.7, 0.8}));
    ASSERT_NE(selected(), "");
    click("Depth");
    ui->files().openBuiltin(Builtin::house);
    EXPECT_EQ(kept(), 0U);
    send({moveTo({0, 0})});
    type("eye x", "1.5");
    ui->files().openBuiltin(Builtin::house);
    send({moveTo({0, 0})});
    type("eye x", "2.5");
    for (const double expected : {1.5, 2.5, 1.5}) EXPECT_EQ(recoverLatest(), expected);
    EXPECT_EQ(kept(), 2U);
}

TEST_F(Documents, TheExportDialogRemembersAndRefusesAnotherExtension) {
    press(GLFW_KEY_E, GLFW_MOD_CONTROL);
    click("export/SVG");
    type("export/width", "20000");
    EXPECT_TRUE(shows("width must be from 1 to 16384"));
    EXPECT_FALSE(ui->notices().current());
    click("export/Export…");
    typeText(scratch.path("first"));
    press(GLFW_KEY_E, GLFW_MOD_CONTROL);
    click("export/Export…");
    typeText("second.png");
    EXPECT_TRUE(shows("This writes a .svg file"));
    typeText("second");
    EXPECT_TRUE(mentions(scratch.read("second.svg"), "<svg"));
}

TEST_F(Documents, UnsavedWorkIsRecoverableAfterQuitting) {
    type("fovy", "52");
    press(GLFW_KEY_Q, GLFW_MOD_CONTROL);
    EXPECT_TRUE(ui->files().quitting());
    start(documentOf(Builtin::cube));
    click("File");
    click("File/The latest");
    EXPECT_EQ(std::get<FovLens>(camera().lens).fovy.value, 52);
}

TEST_F(Documents, AnExportedPngRestoresTheStateWhenDropped) {
    type("fovy", "41");
    press(GLFW_KEY_E, GLFW_MOD_CONTROL);
    type("export/width", "333");
    click("export/Export…");
    typeText(scratch.path("figure.png"));
    EXPECT_EQ(imageIn(scratch, "figure.png").width, 333);
    const Document exported = document();
    start(documentOf(Builtin::cube));
    send({Dropped{{scratch.path("figure.png")}}});
    EXPECT_TRUE(document() == exported);
}

TEST_F(Documents, EditsDuringALoadAreKept) {
    const std::string model = scratch.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    // No frame runs between the start of the load and the edit, so the edit is sure to come first.
    ui->files().open({model});
    camera().lookAt.eye.x = 1.625;
    send({moveTo({0, 0})});
    EXPECT_EQ(document().scene.sources.at(0).name, model);
    EXPECT_TRUE(mentions(readFile(ui->files().recoverable().at(0), 1 << 20), "eye = [1.625"));

    ui->files().setFile(scratch.path("mine.toml"));
    ui->files().open({model});
    camera().lookAt.eye.x = 2.625;
    send({moveTo({1, 0})});
    click("unsaved/Cancel");
    EXPECT_EQ(camera().lookAt.eye.x, 2.625);
}

TEST_F(Documents, ALoadWaitsForADragAndGivesWayToAnotherScene) {
    const std::string model = scratch.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const Vec2 middle = widget("camera/pane").centre();
    send({moveTo(middle), MouseButton{0, true}, moveTo(middle + 20.0)});
    ui->files().open({model}, Files::Opening::add);
    send({moveTo(middle + 40.0)});
    send({MouseButton{0, false}});
    EXPECT_EQ(document().scene.sources.size(), 2U);

    ui->files().open({model});
    ui->files().openBuiltin(Builtin::cube);
    send({moveTo({0, 0})});
    EXPECT_EQ(document().scene.sources.at(0).name, "cube");
}

} // namespace
} // namespace frusta
