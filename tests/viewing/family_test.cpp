#include "parameters/validation.hpp"
#include "support/helpers.hpp"
#include "support/names.hpp"
#include "viewing/family.hpp"

namespace frusta {
namespace {

const Box familyBox{{-1, 0, -2}, {3, 1, 2}};

Vec3 scalesOf(ProjectionType type) {
    return foreshortening(pipelineOf(withProjectionType(type, {}, familyBox))).value();
}
Vec2 windowOf(const Camera& camera, const Vec3& point) { return {trace(pipelineOf(camera), point).window.value()}; }

TEST(Family, EachPresetIsClassifiedAsItselfAndShowsTheScene) {
    for (const ProjectionType type : allOf<ProjectionType>()) {
        for (const Convention convention : allOf<Convention>()) {
            Camera camera = withProjectionType(
                type, {.image = {300, 500}, .notation = {convention, convention == Convention::vulkan}}, familyBox);
            EXPECT_EQ(classify(pipelineOf(camera)), type) << nameOf(type);
            for (const Vec3& corner : familyBox.corners())
                EXPECT_TRUE(trace(pipelineOf(camera), corner).inside) << nameOf(type);
            camera.lookAt.eye = 2.0 * camera.lookAt.at - camera.lookAt.eye;
            EXPECT_EQ(classify(pipelineOf(camera)), type) << "from the opposite side";
        }
    }
}

TEST(Family, AxisScales) {
    EXPECT_TRUE(isNear(scalesOf(ProjectionType::isometric), Vec3(0.816497), 1e-6));
    EXPECT_TRUE(isNear(scalesOf(ProjectionType::dimetric), {0.942809, 0.942809, 0.471405}, 1e-6));
    EXPECT_TRUE(isNear(scalesOf(ProjectionType::cavalier), {1, 1, 1}));
    EXPECT_TRUE(isNear(scalesOf(ProjectionType::cabinet), {1, 1, 0.5}));
    EXPECT_NEAR(
        eulerAnglesOf(cameraAxes(withProjectionType(ProjectionType::isometric, {}, familyBox).lookAt)).pitch.value,
        -35.264, 1e-3);
    Random random(20);
    for (int i = 0; i < 50; ++i) {
        const Vec3 scales = foreshortening(pipelineOf({.lookAt = random.lookAt(), .lens = random.orthoLens()})).value();
        EXPECT_NEAR(glm::dot(scales, scales), 2, 1e-9);
    }
}

TEST(Family, ObliqueShiftsWhatIsBehindTheTarget) {
    const Pipeline pipeline =
        pipelineOf({.lookAt = {{0, 0, 5}, {0, 0, 0}}, .lens = OrthoLens{{-4, 4, -4, 4}, 1, 20, 0.5, {30}}});
    EXPECT_TRUE(isNear(Vec2(*trace(pipeline, {1, 2, 0}).ndc), {0.25, 0.5}));
    EXPECT_TRUE(isNear(Vec2(*trace(pipeline, {0, 0, -2}).ndc) * 4.0, {std::sqrt(0.75), 0.5}));
}

TEST(Family, DistantPointsTendToTheVanishingPoint) {
    EXPECT_TRUE(isNear(vanishingPoint(pipelineOf(tracksCamera()), {0, 0, 1}).value(), {250, 150}));
    EXPECT_FALSE(vanishingPoint(pipelineOf(tracksCamera()), {1, 0, 0}));
    const Camera camera = withProjectionType(ProjectionType::threePoint, {}, familyBox);
    for (int axis = 0; axis < 3; ++axis)
        EXPECT_TRUE(isNear(vanishingPoint(pipelineOf(camera), unitAxis(axis)).value(),
                           windowOf(camera, unitAxis(axis) * -1e9), 1e-3));
}

TEST(EyeShift, StereoHasNoParallaxAtConvergenceAndToeInHasVerticalParallax) {
    const Camera camera = tracksCamera();
    const auto [left, right] = stereoPair(camera, {0.2, 2.5});
    EXPECT_NEAR(volumeOf(left)->window.centre().x, 0.1 * 1 / 2.5, 1e-12);
    EXPECT_TRUE(isNear(windowOf(left, {1, 2, -2.5}), windowOf(right, {1, 2, -2.5})));
    EXPECT_NEAR(windowOf(left, {1, 1, -1.5}).y, windowOf(right, {1, 1, -1.5}).y, 1e-9);
    const auto [leftIn, rightIn] = stereoPair(camera, {0.2, 2.5, true});
    EXPECT_GT(std::abs(windowOf(leftIn, {2, 2, -2.5}).y - windowOf(rightIn, {2, 2, -2.5}).y), 1);
}

TEST(EyeShift, TheWindowStaysWhereItIs) {
    Random random(21);
    const Camera camera{.lookAt = random.lookAt(), .lens = random.fovLens()};
    const Vec3 onWindow = camera.lookAt.at + cameraAxes(camera.lookAt) * Vec3(1, -0.5, 0);
    EXPECT_TRUE(isNear(windowOf(withEyeShifted(camera, {2, -1, 1.5}, camera.lookAt.distance()), onWindow),
                       windowOf(camera, onWindow), 1e-8));
}

TEST(EyeShift, DollyZoomTendsToOrthographic) {
    const Camera camera = documentOf(Builtin::house).camera;
    const Vec3 atTarget = camera.lookAt.at + cameraAxes(camera.lookAt)[1];
    for (const double fovy : {90.0, 20.0, 0.2, 0.0})
        EXPECT_TRUE(isNear(windowOf(dollyZoomed(camera, {fovy}), atTarget), windowOf(camera, atTarget), 1e-6));
    EXPECT_FALSE(isPerspective(dollyZoomed(camera, {0})));
    EXPECT_TRUE(
        isNear(windowOf(dollyZoomed(camera, {0.01}), {1, 1, 2}), windowOf(dollyZoomed(camera, {0}), {1, 1, 2}), 0.05));
}

TEST(EyeShift, BlendingBetweenAnyTwoMembersIsSmooth) {
    for (const ProjectionType from : allOf<ProjectionType>()) {
        for (const ProjectionType to : allOf<ProjectionType>()) {
            const Camera a = withProjectionType(from, {}, familyBox);
            const Camera b = withProjectionType(to, {}, familyBox);
            Vec2 before = windowOf(a, familyBox.max);
            for (int i = 1; i <= 50; ++i) {
                const Camera between = blendCameras(a, b, i / 50.0);
                ASSERT_FALSE(problemOf(between));
                ASSERT_LT(glm::length(windowOf(between, familyBox.max) - before), 30)
                    << nameOf(from) << " to " << nameOf(to);
                before = windowOf(between, familyBox.max);
            }
        }
    }
}

TEST(Optics, Formulas) {
    EXPECT_DOUBLE_EQ(blurDiameter({.aperture = 0.1, .film = 2}, 8).value(), 0.125);
    EXPECT_DOUBLE_EQ(blurDiameter({.thinLens = true, .aperture = 0.5, .focalLength = 1, .focus = 5}, 10).value(),
                     0.0625);
    EXPECT_TRUE(mentions(problemOf(Optics{.thinLens = true, .focalLength = 2, .focus = 1}), "focal length"));
}

} // namespace
} // namespace frusta
