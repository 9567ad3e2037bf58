#include "figure/timeline.hpp"
#include "io/png.hpp"
#include "support/fixtures.hpp"
#include "support/names.hpp"

#include "viewing/family.hpp"

namespace frusta {
namespace {

using Interface = WithInterface;

TEST_F(Interface, TypingDraggingAndUndo) {
    const Document before = document();
    type("near", "3/2");
    EXPECT_EQ(volumeOf(camera())->zNear, 1.5);
    EXPECT_TRUE(shows("−3.562"));
    drag(widget("eye x").centre(), widget("eye x").centre() + Vec2(60, 0));
    EXPECT_NEAR(camera().lookAt.eye.x, 2.97, 0.02);
    press(GLFW_KEY_Z, GLFW_MOD_CONTROL);
    EXPECT_EQ(camera().lookAt.eye.x, 2);
    press(GLFW_KEY_Z, GLFW_MOD_CONTROL);
    EXPECT_TRUE(document() == before);
    press(GLFW_KEY_Y, GLFW_MOD_CONTROL);
    EXPECT_EQ(volumeOf(camera())->zNear, 1.5);
    type("far", "soon");
    EXPECT_TRUE(shows("\"soon\" is not a number"));
    press(GLFW_KEY_R, GLFW_MOD_CONTROL);
    EXPECT_TRUE(document() == before);
}

TEST_F(Interface, ADragNeverLeavesTheUserWithoutACamera) {
    drag(widget("fovy").centre(), widget("fovy").centre() + Vec2(1000, 0));
    EXPECT_EQ(camera().lens, Lens(FovLens{{179}, 4.0 / 3, 2, 9.5}));
    drag(widget("fovy").centre(), widget("fovy").centre() - Vec2(1000, 0));
    EXPECT_EQ(camera().lens, Lens(FovLens{{1}, 4.0 / 3, 2, 9.5}));
    drag(widget("up y").centre(), widget("up y").centre() - Vec2(100, 0));
    EXPECT_EQ(camera().lookAt.up, Vec3(0, 0.6, 0));
    type("fovy", "200");
    EXPECT_TRUE(shows("less than 180°"));
}

TEST_F(Interface, FieldsKeepTheirDecimalsAtSurveyCoordinates) {
    camera().lookAt = {{500000.25, 4500000.75, 6.5}, {500000.125, 4500000.5, 0}};
    document().probe = {{500001.25, 4500001.25, 0}};
    send({moveTo({0, 0})});
    for (const char* number : {"500000.25", "4500000.75", "4500001.25,"})
        EXPECT_GT(std::count(ui->record().texts.begin(), ui->record().texts.end(), number), 0) << number;
}

TEST_F(Interface, TheExplainBoxWrapsAndEdits) {
    clipboard = "mat4x4((1.810660, 0.000000, 0.000000, 0.000000), (0.000000, 2.414214, 0.000000, 0.000000), "
                "(0.000000, 0.000000, -1.105263, -1.000000), (0.000000, 0.000000, -2.105263, 0.000000))";
    const std::string pasted = clipboard;
    press(GLFW_KEY_V, GLFW_MOD_CONTROL);
    const Rect box = widget("explain/text");
    click(box.max - 9.0);
    const Rect caret = widget("explain/text caret");
    EXPECT_TRUE(box.contains(caret.centre()));
    EXPECT_GE(caret.min.y - box.min.y, 2 * caret.height());
    press(GLFW_KEY_LEFT, GLFW_MOD_SHIFT);
    typeText("é");
    EXPECT_EQ(document().explain.text, pasted.substr(0, pasted.size() - 1) + "é\n");
    press(GLFW_KEY_A, GLFW_MOD_CONTROL);
    press(GLFW_KEY_X, GLFW_MOD_CONTROL);
    EXPECT_EQ(document().explain.text, "");
    press(GLFW_KEY_Z, GLFW_MOD_CONTROL);
    EXPECT_EQ(document().explain.text, clipboard);
    EXPECT_TRUE(shows("fovy 45°"));
}

TEST_F(Interface, EveryPageOpensWithNoTextCutOff) {
    for (const PageInfo& info : allPages) {
        document().show(info.page);
        send({moveTo({0, 0})});
        EXPECT_TRUE(shows(pagesOf(info.lab).size() > 1 ? info.title : titleOf(info.lab)));
        EXPECT_EQ(ui->record().truncated, std::vector<std::string>{}) << info.name;
    }
}

TEST_F(Interface, TabMovesToTheNextField) {
    click("at x");
    send({Typed{'1'}, KeyChange{GLFW_KEY_TAB, true}, KeyChange{GLFW_KEY_TAB, false}, Typed{'2'}});
    press(GLFW_KEY_ENTER);
    EXPECT_EQ(camera().lookAt.at, Vec3(1, 2, 0));
}

TEST_F(Interface, AnImpossibleCameraKeepsThePictureAndOffersAFix) {
    type("eye x", "0");
    const Image good = ui->pane(Pane::camera).picture().picture().read();
    type("eye z", "0");
    EXPECT_TRUE(shows("up is parallel to the line of sight"));
    EXPECT_EQ(ui->pane(Pane::camera).picture().picture().read(), good);
    click("observer/Choose another up");
    EXPECT_FALSE(problemOf(camera()));
    EXPECT_EQ(camera().lookAt.eye, Vec3(0, 2, 0));
}

TEST_F(Interface, HoveringExplainsAndMarks) {
    const Image before = ui->capture();
    send({moveTo(widget("near").centre())});
    EXPECT_TRUE(shows("near: distance from the eye to the near plane"));
    const Image after = ui->capture();
    for (int i = 0; i < 16; ++i) {
        const Vec2 spot =
            widget("pipeline/Projection " + std::to_string(i / 4) + std::to_string(i % 4)).min + Vec2(4, 10);
        EXPECT_EQ(after.at(static_cast<int>(spot.x), static_cast<int>(spot.y)) !=
                      before.at(static_cast<int>(spot.x), static_cast<int>(spot.y)),
                  i == 10 || i == 11)
            << i;
    }
    send({moveTo(widget("pipeline/clip z").centre())});
    EXPECT_TRUE(shows("(−1.533) · (−5.749) + (−5.067) · 1 = 3.748"));
}

TEST_F(Interface, RepaintingPartsLeavesNothingStale) {
    const auto expectFresh = [&](const char* after) { EXPECT_TRUE(nothingIsStale()) << after; };
    expectFresh("the start");
    click("View");
    expectFresh("a menu over the pane");
    click("View/Dark theme");
    expectFresh("another theme");
    drag(widget("camera/pane").centre(), widget("camera/pane").centre() + 40.0);
    expectFresh("a drag");
    click("Projections");
    expectFresh("thumbnails");
    ui->files().openBuiltin(Builtin::tracks);
    send({moveTo({0, 0})});
    expectFresh("new pictures in the same thumbnails");
}

TEST_F(Interface, AWindowShrunkToNothingComesBackTheSame) {
    screen.pixels = {800, 600};
    send({});
    const Image before = ui->capture();
    ui->settle({{0, 0}});
    ui->settle({{1, 1}});
    send({});
    EXPECT_EQ(ui->capture(), before);
}

TEST_F(Interface, PressesThatAreNotDragsInAPaneChangeNothing) {
    const Camera before = camera();
    const Vec2 sky = widget("camera/pane").min + 30.0;
    drag(sky, sky);
    drag(sky, sky + Vec2(1, 0));
    EXPECT_TRUE(camera() == before);
    click("Depth");
    drag(widget("depth/bits slider").centre(), inCameraPane({-0.7, 1.1, 0.8}));
    EXPECT_TRUE(camera() == before);
    EXPECT_EQ(selected(), "");
}

TEST_F(Interface, OrbitPanAndZoomMoveTheCameraOnlyInItsOwnPane) {
    const Camera before = camera();
    const Vec2 corner = widget("observer/pane").min + 20.0;
    drag(corner, corner + 90.0);
    drag(corner, corner + 40.0, 1);
    send({Wheel{2}});
    EXPECT_TRUE(camera() == before);
    EXPECT_TRUE(document().observer.turn != identityRotation && document().observer.pan != Vec3(0) &&
                document().observer.zoom > 1);

    const Vec2 middle = inCameraPane(before.lookAt.at);
    drag(middle, middle + Vec2(70, 0));
    EXPECT_LT(camera().lookAt.eye.x, 0);
    EXPECT_NEAR(camera().lookAt.distance(), before.lookAt.distance(), 1e-9);
    drag(middle, middle + Vec2(30, 20), 2);
    EXPECT_TRUE(isNear(inCameraPane(before.lookAt.at), middle + Vec2(30, 20), 1));
    send({Wheel{1}});
    EXPECT_LT(camera().lookAt.distance(), before.lookAt.distance());
}

TEST_F(Interface, HandlesFollowTheCursor) {
    document().observer.zoom = 0.9; // so that the observer holds still
    send({});
    for (const HandleKind kind : {HandleKind::eye, HandleKind::target}) {
        const Vec2 goal = handle(kind) + Vec2(18, -14);
        drag(handle(kind), goal);
        EXPECT_TRUE(isNear(handle(kind), goal, 1.5));
    }
    drag(handle(HandleKind::nearPlane), handle(HandleKind::nearPlane) + Vec2(30, 0));
    drag(handle(HandleKind::farPlane), handle(HandleKind::farPlane) - Vec2(30, 0));
    EXPECT_GT(volumeOf(camera())->zNear, 2.3);
    EXPECT_LT(volumeOf(camera())->zFar, 9.2);
    click("Clipping");
    const Vec3 end = document().clipping.segment[1];
    drag(handle(HandleKind::segmentEnd, 1), handle(HandleKind::segmentEnd, 1) + Vec2(0, 40));
    EXPECT_LT(document().clipping.segment[1].y, end.y - 0.5);
}

TEST_F(Interface, FlyingGoesAsFarAtAnyFrameRate) {
    click("Fly");
    const LookAt start = camera().lookAt;
    for (const int frames : {4, 20}) {
        camera().lookAt = start;
        ui->post(KeyChange{GLFW_KEY_W, true});
        ui->update(screen, 0);
        for (int i = 0; i < frames; ++i) ui->update(screen, 0.5 / frames);
        EXPECT_TRUE(isNear(camera().lookAt.eye, glm::mix(start.eye, start.at, 0.2), 1e-9));
        send({KeyChange{GLFW_KEY_W, false}});
    }
    type("roll", "30");
    EXPECT_NEAR(eulerAnglesOf(cameraAxes(camera().lookAt)).roll.value, 30, 1e-9);
}

TEST_F(Interface, ThePickIsUnderTheCursorAtEveryPixelRatio) {
    for (const double ratio : {1.0, 1.5, 2.0}) {
        screen = {{static_cast<int>(1280 * ratio), static_cast<int>(720 * ratio)}, ratio, ratio};
        Document offset = documentOf(Builtin::house);
        offset.camera = ratio == 1.5 ? describedAs(LensKind::ortho, offset.camera) : offset.camera;
        offset.camera.viewport = Viewport{150, 100, 600, 450};
        start(offset);
        const Vec2 leftEdge = inCameraPane({-1.2, 0.35, 0.83});
        send({moveTo(leftEdge + Vec2(2, 0))});
        EXPECT_TRUE(shows("house / door"));
        click(leftEdge - Vec2(4 * ratio, 0));
        EXPECT_EQ(selected(), "house / walls");
    }
}

TEST_F(Interface, AClickSelectsProbesAndEdits) {
    click(inCameraPane({0.1, 0.02, 0.8}) - Vec2(2, 2));
    EXPECT_EQ(selected(), "house / walls");
    EXPECT_EQ(document().probe.point, Vec3(0.8, 0, 0.8));
    type("position y", "0.5");
    EXPECT_TRUE(isNear(probeInWorld(document()), {0.1, 0.5, 0.8}));
    click("Pickable");
    click(inCameraPane({-1.3, 1.3, 0.8}));
    EXPECT_NE(selected(), "house / walls");
}

TEST_F(Interface, NothingIsDrawnWhileNothingChanges) {
    send({moveTo(inCameraPane({-0.7, 1.1, 0.8}))});
    const std::size_t drawn = ui->renderer().trianglesDrawn();
    send({moveTo(inCameraPane({1.5, 0.6, 1.1}))});
    EXPECT_TRUE(shows("colonnade / column 1"));
    EXPECT_FALSE(ui->update(screen, 1));
    EXPECT_FALSE(ui->busy());
    EXPECT_EQ(ui->renderer().trianglesDrawn(), drawn);
}

TEST_F(Interface, LensDescriptionsKeepThePictureAndSidesAreLinked) {
    const Mat4 before = glProjectionMatrix(camera());
    click("More…");
    click("lenses/PHIGS");
    EXPECT_TRUE(shows("VRP"));
    click("Frustum");
    EXPECT_TRUE(isNear(glProjectionMatrix(camera()), before));
    type("right", "1");
    EXPECT_EQ(volumeOf(camera())->window.left, -1);
    click("Symmetric");
    type("right", "2");
    EXPECT_EQ(volumeOf(camera())->window.left, -1);
    type("pipeline/Projection 01", "0.5");
    EXPECT_EQ(entry(pipelineOf(camera()).clipFromEye, 0, 1), 0.5);
}

TEST_F(Interface, MatricesCopyInEitherOrder) {
    start(documentOf(Builtin::tracks));
    const auto last = [&] { return clipboard.substr(clipboard.size() - 35); };
    click("pipeline/Projection/Copy");
    EXPECT_TRUE(mentions(last(), " -1 "));
    click("pipeline/Column-major");
    click("pipeline/Projection/Copy");
    EXPECT_TRUE(mentions(last(), "-2.66666667"));
    click("pipeline/Fractions");
    EXPECT_TRUE(shows("−5/3"));
    click("pipeline/Projection/Inverse");
    EXPECT_TRUE(shows("−3/8"));
}

TEST_F(Interface, TheTimelinePlaysStepsAndRunsBackwards) {
    start(documentOf(Builtin::tracks));
    press(GLFW_KEY_RIGHT);
    EXPECT_TRUE(shows("Eye space"));
    press(GLFW_KEY_5);
    press(GLFW_KEY_SPACE);
    EXPECT_EQ(document().pipeline.stage, 5);
    type("pipeline/window x", "125");
    EXPECT_TRUE(isNear(probeInWorld(document()), {-1, -1, -2}));
    click("pipeline/View/Steps");
    click("pipeline/2");
    EXPECT_TRUE(shows("Turn u, v and w"));
}

TEST_F(Interface, TheChooserChangesTheProjection) {
    click("Projections");
    click("projections/cabinet");
    EXPECT_EQ(classify(pipelineOf(camera())), ProjectionType::cabinet);
    click("projections/two-point");
    click("projections/Dolly zoom");
    drag(widget("projections/dolly").centre(), widget("projections/dolly").max + 9.0);
    EXPECT_FALSE(isPerspective(camera()));
    click(widget("projections/dolly").centre());
    const Camera halfway = camera();
    click(widget("projections/dolly").min + 3.0);
    click(widget("projections/dolly").centre());
    EXPECT_TRUE(camera() == halfway);
}

TEST_F(Interface, APastedMatrixIsExplainedUsedAndDiagnosed) {
    clipboard = "[[1.8107 0 0 0] [0 2.4142 0 0] [0 0 -1.2222 -0.2222] [0 0 -1 0]]";
    press(GLFW_KEY_V, GLFW_MOD_CONTROL);
    EXPECT_TRUE(shows("fovy 45°"));
    click("explain/0/0/Use");
    EXPECT_EQ(volumeOf(camera())->zFar, 1);
    EXPECT_TRUE(shows("far plane at 1 cuts it away"));
    click("camera/Fit near and far");
    EXPECT_FALSE(shows("cuts it away"));
    click("explain/Check against live");
    EXPECT_TRUE(shows("near is 0.1 against"));
}

TEST_F(Interface, ARefusalNamesItsFieldAndGoesWithTheNextEdit) {
    click("Picking");
    type("picking/pixel x", "700");
    type("size width", "300");
    EXPECT_TRUE(shows("299"));
    type("picking/pixel x", "9999");
    EXPECT_TRUE(shows("pixel x must be from 0 to 299"));
    type("picking/pixel x", "9");
    EXPECT_FALSE(shows("must be from"));
}

TEST_F(Interface, SymmetricIsOnOnlyForACentredWindow) {
    document().camera.lens = FrustumLens{{-1, 3, -1, 1}, 2, 9};
    send({moveTo({0, 0})});
    type("top", "2");
    EXPECT_EQ(volumeOf(camera())->window, (ViewWindow{-1, 3, -1, 2}));
    click("Symmetric");
    type("top", "1");
    EXPECT_EQ(volumeOf(camera())->window, (ViewWindow{-2, 2, -1, 1}));
}

TEST_F(Interface, TextGrowsAndShrinksBackToTheSamePicture) {
    const auto pictureAfter = [&](int key) {
        press(key, GLFW_MOD_CONTROL);
        ui->notices().say("");
        ui->settle(screen);
        return ui->capture().pixels;
    };
    const auto larger = pictureAfter(GLFW_KEY_EQUAL);
    EXPECT_FALSE(pictureAfter(GLFW_KEY_MINUS) == larger);
    EXPECT_TRUE(pictureAfter(GLFW_KEY_EQUAL) == larger);
}

TEST_F(Interface, PresentingKeepsTheLensAndTheLabsInReach) {
    press(GLFW_KEY_F5);
    type("far", "8");
    EXPECT_EQ(volumeOf(camera())->zFar, 8);
    click("lab");
    click("lab/Depth");
    EXPECT_EQ(document().lab, Lab::depth);
}

TEST_F(Interface, DialogsTakeTheKeyboard) {
    ui->files().askToAppendStep();
    send({moveTo({0, 0})});
    send({moveTo({1, 0})});
    EXPECT_TRUE(ui->isTyping());
    click("step/Cancel");
    press(GLFW_KEY_E, GLFW_MOD_CONTROL);
    type("export/width", "640");
    EXPECT_TRUE(shows("Export a figure"));
    press(GLFW_KEY_ENTER);
    EXPECT_TRUE(shows("Export to"));
}

} // namespace
} // namespace frusta
