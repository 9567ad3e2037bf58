#include "parameters/validation.hpp"
#include "support/helpers.hpp"
#include "support/names.hpp"
#include "viewing/controls.hpp"
#include "viewing/fit.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace frusta {
namespace {

TEST(Camera, WorkedExample) {
    const Pipeline pipeline =
        pipelineOf({.lookAt = {{3, 5, 7}, {0, 1, 0}}, .lens = FovLens{{45}, 5.0 / 3, 0.1, 200}, .image = {500, 300}});
    EXPECT_TRUE(isNear(rowOf(pipeline.eyeFromWorld, 0), {0.919145, 0, -0.393919, 0}, 1e-6));
    EXPECT_TRUE(isNear(trace(pipeline, {1, 2, 3}).window.value(), {232.2155, 110.7193, 0.98179}, 1e-4));
}

TEST(Camera, TracksProjection) {
    const Mat4 projection = glProjectionMatrix(tracksCamera());
    EXPECT_TRUE(isNear(rowOf(projection, 2), {0, 0, -5.0 / 3, -8.0 / 3}));
    EXPECT_TRUE(isNear(rowOf(glm::inverse(projection), 3), {0, 0, -0.375, 0.625}));
    EXPECT_NEAR(fieldOfView(*volumeOf(FovLens{{60}, 16.0 / 9}, {}))[0].value, 91.49, 0.005);
}

TEST(Camera, AgreesWithGlmInEachConvention) {
    Random random(5);
    for (int i = 0; i < 50; ++i) {
        const FovLens lens = random.fovLens();
        const auto ours = [&](Convention convention, bool reversed = false) {
            return pipelineOf({.lens = lens, .notation = {convention, reversed}}).clipFromEye;
        };
        ASSERT_TRUE(isNear(ours(Convention::opengl),
                           glm::perspectiveRH_NO(lens.fovy.radians(), lens.aspect, lens.zNear, lens.zFar)));
        ASSERT_TRUE(isNear(ours(Convention::webgpu),
                           glm::perspectiveRH_ZO(lens.fovy.radians(), lens.aspect, lens.zNear, lens.zFar)));
        ASSERT_TRUE(isNear(ours(Convention::direct3d),
                           glm::perspectiveLH_ZO(lens.fovy.radians(), lens.aspect, lens.zNear, lens.zFar)));
        ASSERT_TRUE(isNear(ours(Convention::webgpu, true),
                           glm::perspectiveRH_ZO(lens.fovy.radians(), lens.aspect, lens.zFar, lens.zNear)));
        ASSERT_TRUE(isNear(glProjectionMatrix(withPlanes({.lens = lens}, lens.zNear, infinity)),
                           glm::infinitePerspective(lens.fovy.radians(), lens.aspect, lens.zNear)));
    }
}

TEST(Camera, ConventionsChangeTheNumbers) {
    const std::array<std::tuple<Vec3, Vec4, Vec2>, 5> expected{{{{1, -1, -2}, {1, -1, 2.0 / 3, 2}, {375, 75}},
                                                                {{1, -1, 2}, {1, -1, 4.0 / 3, 2}, {375, 225}},
                                                                {{1, -1, -2}, {1, 1, 4.0 / 3, 2}, {375, 225}},
                                                                {{1, -1, -2}, {1, -1, 4.0 / 3, 2}, {375, 225}},
                                                                {{1, 1, 2}, {1, 1, 4.0 / 3, 2}, {374.5, 224.5}}}};
    for (const Convention convention : allOf<Convention>()) {
        const auto& [eye, clip, window] = expected.at(static_cast<std::size_t>(convention));
        Camera camera = tracksCamera(convention);
        const PointTrace point = trace(pipelineOf(camera), tracksPoint);
        EXPECT_TRUE(isNear(point.eye, eye));
        EXPECT_TRUE(isNear(point.clip, clip));
        EXPECT_TRUE(isNear(point.window.value(), {window, 2.0 / 3}));
        camera.notation.reversedDepth = true;
        EXPECT_NEAR(trace(pipelineOf(camera), tracksPoint).window->z, 1.0 / 3, 1e-12);
        EXPECT_TRUE(isNear(pipelineOf(camera).glClipFromWorld(), glProjectionMatrix(tracksCamera())));
    }
}

TEST(Camera, PointsOnThePlanesAreInsideAndTheEyeHasNoImage) {
    const Pipeline pipeline = pipelineOf(tracksCamera());
    EXPECT_TRUE(trace(pipeline, {1, 1, -1}).inside);
    EXPECT_TRUE(trace(pipeline, {-4, 4, -4}).inside);
    EXPECT_FALSE(trace(pipeline, {0, 0, -4.001}).inside);
    EXPECT_FALSE(trace(pipeline, {0, 0, 2}).inside);
    EXPECT_FALSE(trace(pipeline, {1, 0, 0}).ndc);
}

TEST(Camera, DescriptionsRoundTrip) {
    Random random(6);
    for (int i = 0; i < 200; ++i) {
        const Camera camera{.lookAt = random.lookAt(),
                            .lens = i % 2 == 0 ? Lens(random.fovLens()) : Lens(random.frustumLens())};
        for (const LensKind kind : {LensKind::frustum, LensKind::intrinsics, LensKind::phigs, LensKind::matrix,
                                    LensKind::horizontalFov, LensKind::focal}) {
            if (i % 2 == 1 && (kind == LensKind::horizontalFov || kind == LensKind::focal)) continue;
            const Camera other = describedAs(kind, camera);
            ASSERT_TRUE(isNear(pipelineOf(other).clipFromWorld(), pipelineOf(camera).clipFromWorld(), 1e-8))
                << nameOf(kind);
            ASSERT_TRUE(
                isNear(glProjectionMatrix(describedAs(kindOf(camera.lens), other)), glProjectionMatrix(camera), 1e-8));
        }
        Camera oblique{.lookAt = camera.lookAt, .lens = random.orthoLens()};
        std::get<OrthoLens>(oblique.lens).obliqueScale = random.between(0, 1);
        for (const Camera& start : {camera, oblique})
            ASSERT_TRUE(isNear(pipelineOf(withPhigsView(start, phigsViewOf(start))).clipFromWorld(),
                               pipelineOf(start).clipFromWorld(), 1e-8));

        const Vec3 besideTarget = camera.lookAt.at + cameraAxes(camera.lookAt) * Vec3(0.7, -0.4, 0);
        ASSERT_TRUE(isNear(Vec2(*trace(pipelineOf(describedAs(LensKind::ortho, camera)), besideTarget).window),
                           Vec2(*trace(pipelineOf(camera), besideTarget).window), 1e-7));
    }
}

TEST(Camera, IntrinsicsProjectAsOpenCvDoes) {
    const IntrinsicsLens centred =
        std::get<IntrinsicsLens>(describedAs(LensKind::intrinsics, {.image = {640, 480}}).lens);
    EXPECT_TRUE(isNear(centred.principal, {319.5, 239.5}));
    const Camera camera{
        .lens = IntrinsicsLens{{520, 510}, {300, 260}}, .image = {640, 480}, .notation = {Convention::opencv}};
    const PointTrace point = trace(pipelineOf(camera), {0.4, -0.3, -2});
    EXPECT_TRUE(isNear(Vec2(*point.window), {520 * 0.4 / 2 + 300, 510 * 0.3 / 2 + 260}));
}

TEST(Camera, PhigsExample) {
    PhigsView view{{0, 0, 54}, {0, 0, 1}, {0, 1, 0}, {{8, 6, 30}, {-1, 17, -1, 17}, 0, 1, -23}};
    EXPECT_TRUE(
        isNear(Vec2(*trace(pipelineOf(withPhigsView({}, view)), {16, 10, 32}).ndc), {0.512821, 0.034188}, 1e-6));
    view.mapping.parallel = true;
    EXPECT_TRUE(
        isNear(Vec2(*trace(pipelineOf(withPhigsView({}, view)), {16, 10, 32}).ndc), {0.888889, 0.059259}, 1e-6));
}

TEST(Camera, TakesAnyInvertibleMatrixExactly) {
    Random random(7);
    for (int i = 0; i < 100; ++i) {
        const Mat4 view = matrixOf({random.point(5), random.point(180), random.point(1) + (i % 2 == 0 ? 2.0 : -2.0)});
        const Mat4 projection =
            glProjectionMatrix(random.camera()) * rotation({random.between(0, 40)}, random.point(1));
        const Camera camera = withProjectionMatrix(withViewMatrix(random.exoticCamera(), view), projection);
        ASSERT_FALSE(problemOf(camera));
        ASSERT_TRUE(isNear(pipelineOf(camera).eyeFromWorld, view));
        ASSERT_TRUE(isNear(pipelineOf(camera).clipFromEye, projection));
    }
}

TEST(Fit, AwkwardBoxesGiveUsableCameras) {
    for (const Box& box : {Box{}, Box{Vec3(3), Vec3(3)}, Box{Vec3(0), {0.01, 100, 0.01}},
                           Box{{500000, 4500000, 0}, {500000.1, 4500000.1, 0}}, Box{Vec3(0), Vec3(1e-7)}}) {
        for (const Lens& lens : {Lens(FovLens{}), Lens(OrthoLens{})}) {
            const Camera camera = fittedTo({.lookAt = {{1, 1, 2}, {0, 0, 0}}, .lens = lens}, box);
            ASSERT_FALSE(problemOf(camera));
            EXPECT_GT(volumeOf(camera)->zNear, 0);
            EXPECT_LT(volumeOf(camera)->zNear, volumeOf(camera)->zFar);
            for (const Vec3& corner : withExtent(box).corners()) EXPECT_TRUE(trace(pipelineOf(camera), corner).inside);
        }
    }
}

TEST(Controls, TrackballTurnsByTheAngleOnTheBall) {
    const Quat turn = trackballRotation({0, 0}, {0.5, 0});
    EXPECT_TRUE(isNear(glm::mat4_cast(turn), rotation({30}, {0, 1, 0})));
    const LookAt start{{0, 0, 5}, {0, 0, 0}};
    EXPECT_TRUE(isNear(cameraFromWorld(orbited(start, turn)), cameraFromWorld(start) * rotation({30}, {0, 1, 0})));
    EXPECT_EQ(orbited(start, trackballRotation({0.3, 0.2}, {0.3, 0.2})), start);
    for (const auto& [from, to] :
         {std::pair{Vec2(2, 0), Vec2(-3, 0)}, {{0, 0}, {0, 9}}, {{0, -1}, {0, 0.99}}, {{5, 5}, {5.001, 5}}})
        EXPECT_FALSE(problemOf({.lookAt = orbited(start, trackballRotation(from, to))}));
}

TEST(Controls, PanKeepsTheTargetUnderTheCursor) {
    Random random(8);
    const Camera camera{.lookAt = random.lookAt(), .lens = random.fovLens()};
    EXPECT_TRUE(isNear(Vec2(*trace(pipelineOf(panned(camera, {0.3, -0.2})), camera.lookAt.at).ndc), {0.3, -0.2}));
}

TEST(Controls, FlightIsIndependentOfTheFrameRate) {
    const LookAt start{{1, 2, 3}, {0, 0, 0}};
    const FlightRates rates{{40, -25, 10}, {0.5, 0, -2}};
    LookAt stepped = start;
    for (int frame = 0; frame < 240; ++frame) stepped = flown(stepped, rates, 3.0 / 240);
    EXPECT_TRUE(isNear(cameraFromWorld(stepped), cameraFromWorld(flown(start, rates, 3))));
    // An increment in the camera's own frame multiplies the view from the left.
    EXPECT_TRUE(isNear(cameraFromWorld(flown(start, EulerAngles{.pitch = {95}}, Vec3(0))),
                       rotation({-95}, {1, 0, 0}) * cameraFromWorld(start)));
}

TEST(Controls, AnglesAreReadBackFromThePose) {
    const EulerAngles read = eulerAnglesOf(Mat3(
        glm::rotate(glm::rotate(glm::rotate(identity, 2.0, Vec3(0, 1, 0)), -0.5, Vec3(1, 0, 0)), 0.25, Vec3(0, 0, 1))));
    EXPECT_TRUE(isNear(Vec3(read.yaw.radians(), read.pitch.radians(), read.roll.radians()), {2, -0.5, 0.25}));
}

} // namespace
} // namespace frusta
