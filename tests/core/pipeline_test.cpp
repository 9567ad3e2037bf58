// Derivations, clipping, depth and the timeline.
#include "figure/model_chain.hpp"
#include "figure/timeline.hpp"
#include "support/helpers.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "viewing/clipping.hpp"

namespace frusta {
namespace {

Mat4 derived(Derivation derivation, const Camera& camera) { return productOf(factorsOf(derivation, camera)); }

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

TEST(Derivation, TracksValues) {
    const Camera camera = tracksCamera();
    EXPECT_TRUE(isNear(transformPoint(factorsOf(Derivation::shirley, camera)[0].matrix, tracksPoint), {0.5, -0.5, -3}));
    for (const auto& [derivation, z] : {std::pair{Derivation::shirley, -1.0 / 3},
                                        {Derivation::rectify, 1.0 / 3},
                                        {Derivation::watt, 2.0 / 3},
                                        {Derivation::phigs, 2.0 / 3}})
        EXPECT_TRUE(isNear(transformPoint(derived(derivation, camera), tracksPoint), {0.5, -0.5, z}))
            << nameOf(derivation);
    EXPECT_TRUE(
        isNear(Vec2(transformPoint(derived(Derivation::viewportCentres, camera), {0.5, -0.5, 0})), {374.5, 74.5}));
    EXPECT_TRUE(
        isNear(filmPosition(transformPoint(derived(Derivation::fromAtUp, camera), tracksPoint), {90}, 300), {225, 75}));
}

TEST(Derivation, FactorsMultiplyToTheirStatedResult) {
    Random random(10);
    for (int i = 0; i < 200; ++i) {
        const FrustumLens lens = random.frustumLens();
        Camera camera = random.exoticCamera();
        camera.lens = lens;
        const Mat4 frustum = glProjectionMatrix(camera);
        const Mat4 flipZ = scaling({1, 1, -1});
        ASSERT_TRUE(isNear(derived(Derivation::shirley, camera), flipZ * frustum / lens.zNear));
        ASSERT_TRUE(isNear(derived(Derivation::rectify, camera), frustum));
        for (const Derivation pyramid : {Derivation::watt, Derivation::phigs})
            ASSERT_TRUE(isNear(derived(pyramid, camera), clipFromGlClip({Convention::webgpu}) * frustum));
        ASSERT_TRUE(isNear(derived(Derivation::view, camera), pipelineOf(camera).eyeFromWorld));
        ASSERT_TRUE(isNear(derived(Derivation::fromAtUp, camera), flipZ * glViewMatrix(camera)));
        const Derivation viewport =
            camera.notation.convention == Convention::opencv ? Derivation::viewportCentres : Derivation::viewport;
        ASSERT_TRUE(isNear(derived(viewport, camera), pipelineOf(camera).windowFromNdc));
        OrthoLens box = random.orthoLens();
        box.obliqueScale = i % 2;
        camera.lens = box;
        ASSERT_TRUE(isNear(derived(Derivation::ortho, camera), glProjectionMatrix(camera)));
    }
}

TEST(Derivation, EveryFactorHasSixteenSymbolsThatMatchItsPlainEntries) {
    Random random(11);
    for (const Derivation derivation : allOf<Derivation>()) {
        const Camera camera{.lookAt = random.lookAt(),
                            .lens =
                                derivation == Derivation::ortho ? Lens(random.orthoLens()) : Lens(random.frustumLens()),
                            .notation = {Convention::direct3d}};
        ASSERT_FALSE(factorsOf(derivation, camera).empty());
        for (const Factor& factor : factorsOf(derivation, camera)) {
            std::istringstream words{std::string(factor.symbols)};
            int i = 0;
            for (std::string word; words >> word; ++i)
                EXPECT_NEAR(entry(factor.matrix, i / 4, i % 4),
                            parseTyped(word).value_or(entry(factor.matrix, i / 4, i % 4)), 1e-12)
                    << nameOf(derivation) << ", " << factor.name;
            EXPECT_EQ(i, 16);
        }
    }
}

TEST(Derivation, SimplerMatrices) {
    EXPECT_TRUE(isNear(transformPoint(flattenMatrix(-1), tracksPoint), {0.5, -0.5, -1}));
    EXPECT_FALSE(inverseOf(flattenMatrix(-1)));
    EXPECT_TRUE(isNear(transformPoint(keepDepthMatrix(-4, -1), {1, 1, -1}), {4, 4, 0}));
    EXPECT_TRUE(isNear(transformPoint(productOf(pseudoDepthFactors({2, 1, 10})), {3, 4, -10}), {2.5, 2.5, -5}));
}

TEST(Derivation, BoundaryConditionsGiveTheEntries) {
    Random random(12);
    for (const Lens& lens : {Lens(random.frustumLens()), Lens(random.orthoLens())}) {
        const BoundaryProblem problem = boundaryProblemOf(*volumeOf(lens, {}));
        std::istringstream words{std::string(problem.symbols)};
        Mat4 solved{};
        int i = 0;
        for (std::string word; words >> word; ++i)
            entry(solved, i / 4, i % 4) =
                parseTyped(word) ? *parseTyped(word) : problem.conditions.at(word[0] - 'A').value;
        EXPECT_TRUE(isNear(solved, projectionMatrix(lens, {})));
    }
}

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
    EXPECT_DOUBLE_EQ(screenFraction(0.5, 1, 4), 0.8);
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

TEST(Timeline, IsContinuousAndKeepsRigidStepsRigid) {
    for (const Lens& lens : {Lens(FovLens{{35}, 1.3, 2, 9}), Lens(OrthoLens{{-3, 3, -2, 2}, 2, 9}),
                             Lens(FovLens{{35}, 1.3, 2, infinity})}) {
        Document document = documentOf(Builtin::house);
        document.camera.lens = lens;
        const Box bounds = layOut(document.scene)->bounds;
        Vec3 before = document.camera.lookAt.at;
        for (int i = 200; i <= 1000; ++i) {
            document.pipeline.stage = i / 200.0;
            const Mat4 warp = momentOf(document, bounds).viewFromWorld;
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
    const Box bounds = layOut(document.scene)->bounds;
    const Mat4 clip = pipelineOf(document.camera).glClipFromWorld();
    for (int i = 0; i < 3000; ++i) {
        document.pipeline.stage = 3 + std::pow(random.between(0, 1), 2);
        const Moment moment = momentOf(document, bounds);
        const Vec4 point{document.camera.lookAt.eye + random.point(i % 2 == 0 ? 3 : 60), 1};
        const Vec4 inClip = clip * point;
        const bool drawn =
            std::max({std::abs(inClip.x), std::abs(inClip.y), std::abs(inClip.z)}) - inClip.w <= moment.cutBeyond;
        ASSERT_TRUE(!drawn || (moment.viewFromWorld * point).w > 0.25);
    }
}

TEST(Timeline, ModelChainMultipliesToTheModelMatrixUnlessSwapped) {
    Document document = documentOf(Builtin::teapots);
    document.selection = layOut(document.scene)->objects.back().ref;
    const auto calls = stackCallsOf(document);
    ASSERT_GE(calls.size(), 6U);
    for (const bool frames : {false, true}) EXPECT_TRUE(isNear(chainAt(calls, 99, frames), modelMatrixOf(document)));
    document.pipeline.swappedCall = 0;
    EXPECT_FALSE(isNear(chainAt(stackCallsOf(document), 99, false), modelMatrixOf(document), 0.01));
}

TEST(NumberText, FractionsAreShownOnlyWhenExact) {
    EXPECT_EQ(fractionText(entry(glProjectionMatrix(tracksCamera()), 2, 2)), "−5/3");
    EXPECT_EQ(fractionText(3), "3");
    EXPECT_FALSE(fractionText(std::sqrt(2.0)));
    EXPECT_FALSE(fractionText(0.3333333));
    EXPECT_EQ(fixedText(0.00004, 2), "4e−5");
    EXPECT_EQ(fixedText(-1e-17, 2), "0.00");
    EXPECT_EQ(parseTyped("−4/3"), -4.0 / 3);
    EXPECT_FALSE(parseTyped("nan"));
}

} // namespace
} // namespace frusta
