#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(Trace, RoundingIsNotTakenForANumber) {
    Random random(61);
    for (int round = 0; round < 200; ++round) {
        Camera camera{.lookAt = {random.point(1000), {0, 0, 0}}, .lens = random.fovLens()};
        const Pipeline pipeline = pipelineOf(camera);
        EXPECT_EQ(Vec2(pipeline.eyeFromWorld[3]), Vec2(0));
        EXPECT_FALSE(trace(pipeline, camera.lookAt.eye).ndc);
        EXPECT_TRUE(trace(pipeline, camera.lookAt.eye * (1 - 1e-12)).ndc);
    }
}

TEST(Depth, ResolutionAndHalfway) {
    Camera camera{.lens = FovLens{.zNear = 0.1, .zFar = 1000}};
    const DepthMapping mapping = *depthMappingOf(camera);
    EXPECT_NEAR(mapping.resolutionAt(100, {24}), 0.00596, 5e-6);
    EXPECT_NEAR(mapping.distanceAt(0.5), 2 * 0.1 * 1000 / 1000.1, 1e-12);
    EXPECT_NEAR(mapping.depthAt(7), trace(pipelineOf(camera), {0, 0, -7}).window->z, 1e-12);
    EXPECT_DOUBLE_EQ(storedDepth(0.52, {4}), 8.0 / 15);
    // Reversed floats pay only where NDC depth starts at 0.
    camera.notation = {Convention::vulkan, true};
    EXPECT_LT(depthMappingOf(camera)->resolutionAt(100, {.floating = true}), 2e-5);
    camera.notation.convention = Convention::opengl;
    EXPECT_GT(depthMappingOf(camera)->resolutionAt(100, {.floating = true}), 2e-3);
}

} // namespace
} // namespace frusta
