#include "figure/model_chain.hpp"
#include "figure/timeline.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(Timeline, IsContinuousAndKeepsRigidStepsRigid) {
    for (const Lens& lens : {Lens(FovLens{{35}, 1.3, 2, 9}), Lens(OrthoLens{{-3, 3, -2, 2}, 2, 9}),
                             Lens(FovLens{{35}, 1.3, 2, infinity})}) {
        Document document = documentOf(Builtin::house);
        document.camera.lens = lens;
        const Box bounds = flatten(document.scene)->bounds;
        Vec3 before = document.camera.lookAt.at;
        for (int i = 200; i <= 1000; ++i) {
            document.pipeline.stage = i / 200.0;
            const Mat4 warp = timelineStateOf(document, bounds).viewFromWorld;
            ASSERT_TRUE(i > 400 || isOrthonormal(Mat3(warp)));
            const Vec3 target = transformPoint(warp, document.camera.lookAt.at);
            ASSERT_LT(glm::length(target - before), 0.2) << "at stage " << document.pipeline.stage;
            before = target;
        }
    }
}

TEST(Timeline, NothingThatIsDrawnComesNearInfinity) {
    Random random(14);
    Document document = documentOf(Builtin::house);
    const Box bounds = flatten(document.scene)->bounds;
    const Mat4 clip = pipelineOf(document.camera).glClipFromWorld();
    for (int i = 0; i < 3000; ++i) {
        document.pipeline.stage = 3 + std::pow(random.between(0, 1), 2);
        const TimelineState state = timelineStateOf(document, bounds);
        const Vec4 point{document.camera.lookAt.eye + random.point(i % 2 == 0 ? 3 : 60), 1};
        const Vec4 inClip = clip * point;
        const bool drawn =
            std::max({std::abs(inClip.x), std::abs(inClip.y), std::abs(inClip.z)}) - inClip.w <= state.cutBeyond;
        ASSERT_TRUE(!drawn || (state.viewFromWorld * point).w > 0.25);
    }
}

TEST(Timeline, ModelChainMultipliesToTheModelMatrixUnlessSwapped) {
    Document document = documentOf(Builtin::teapots);
    document.selection = flatten(document.scene)->objects.back().ref;
    const auto calls = stackCallsOf(document);
    ASSERT_GE(calls.size(), 6U);
    for (const bool frames : {false, true}) EXPECT_TRUE(isNear(chainAt(calls, 99, frames), modelMatrixOf(document)));
    document.pipeline.swappedCall = 0;
    EXPECT_FALSE(isNear(chainAt(stackCallsOf(document), 99, false), modelMatrixOf(document), 0.01));
}

} // namespace
} // namespace frusta
