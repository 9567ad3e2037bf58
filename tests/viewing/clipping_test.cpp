#include "support/helpers.hpp"
#include "support/names.hpp"
#include "viewing/clipping.hpp"

namespace frusta {
namespace {

TEST(Clipping, TracksSegments) {
    const Pipeline pipeline = pipelineOf(tracksCamera());
    const auto clip = [&](const Vec3& point) { return trace(pipeline, point).clip; };
    const ClippedSegment cut = clipSegment(clip({0, 0, -2}), clip({1, 0, 2}), clipPlanes());
    EXPECT_TRUE(isNear(cut.t, {0, 0.25}));
    EXPECT_TRUE(isNear(divideByW(pipeline.windowFromNdc * cut.ends[1]), {312.5, 150, 0}));
    EXPECT_FALSE(clipSegment(clip({0, 0, 2}), clip({0, 0, 3}), clipPlanes()).visible);
    // The negated pass survives the side planes, and never the depth planes.
    const ClipPlanes planes = clipPlanes();
    EXPECT_TRUE(clipSegment(-clip({0, 0, -2}), -clip({1, 0, 2}), std::span(planes).first(4)).visible);
    EXPECT_FALSE(clipSegment(-clip({0, 0, -2}), -clip({1, 0, 2}), planes).visible);
    EXPECT_DOUBLE_EQ(screenFraction(0.5, 1, 4).value(), 0.8);
}

TEST(Clipping, EyeSpaceAndEveryConventionCutAtTheSamePlace) {
    Random random(13);
    int visible = 0;
    for (int i = 0; i < 500; ++i) {
        const Camera camera{.lens = random.frustumLens(), .notation = {random.oneOf<Convention>(), random.coin()}};
        const Vec4 a{random.point(6) - Vec3(0, 0, 8), 1};
        const Vec4 b{random.point(20), 1};
        const Mat4 clip = pipelineOf(camera).clipFromWorld();
        const Mat4 pyramid = pyramidFromEye(*volumeOf(camera));
        const ClippedSegment inClip = clipSegment(clip * a, clip * b, clipPlanes(camera.notation.convention));
        const ClippedSegment inEye = clipSegment(pyramid * a, pyramid * b, pyramidPlanes(*volumeOf(camera)));
        ASSERT_EQ(inClip.visible, inEye.visible);
        if (!inClip.visible) continue;
        ++visible;
        ASSERT_TRUE(isNear(inClip.t, inEye.t));
    }
    EXPECT_GT(visible, 100);
}

TEST(Clipping, BackFacesGoByTheProjectors) {
    const Triangle towardsZ{{{0, 0, -2}, {1, 0, -2}, {0, 1, -2}}};
    const Triangle sideways{{{1, 0, -2}, {1, 1, -2}, {1, 0, -3}}};
    EXPECT_GT(facing(towardsZ, viewerOf(glProjectionMatrix(tracksCamera()))), 0);
    EXPECT_GT(facing(sideways, viewerOf(glProjectionMatrix(tracksCamera()))), 0);
    EXPECT_EQ(facing(sideways, viewerOf(glProjectionMatrix({.lens = OrthoLens{}}))), 0);
    EXPECT_LT(facing(sideways, viewerOf(glProjectionMatrix({.lens = OrthoLens{.obliqueScale = 1}}))), 0);
}

} // namespace
} // namespace frusta
