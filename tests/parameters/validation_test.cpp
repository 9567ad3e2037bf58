#include "parameters/validation.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(Camera, ImpossibleOnesAreNamed) {
    const auto cause = [](const Camera& camera) {
        return std::string(problemOf(camera).value_or(CameraProblem{{}, "none", {}}).cause);
    };
    EXPECT_TRUE(mentions(cause({.lookAt = {{4, 9, 1}, {4, 2, 1}}}), "parallel"));
    EXPECT_TRUE(mentions(cause({.lookAt = {{1, 2, 3}, {1, 2, 3}}}), "same point"));
    EXPECT_TRUE(mentions(cause({.lookAt = {.up = Vec3(0)}}), "up is zero"));
    EXPECT_TRUE(mentions(cause({.lens = FovLens{{180}}}), "view angle"));
    EXPECT_TRUE(mentions(cause({.lens = FovLens{.zNear = 0}}), "near must be more than 0"));
    EXPECT_TRUE(mentions(cause({.lens = FrustumLens{{1, 1, -1, 1}}}), "left equals right"));
    EXPECT_TRUE(mentions(cause({.lens = OrthoLens{.zNear = 3, .zFar = 3}}), "near equals far"));
    EXPECT_TRUE(mentions(cause({.lens = OrthoLens{.zFar = infinity}}), "far must be finite"));
    EXPECT_TRUE(mentions(cause(withPhigsView({}, {.mapping = {.viewPlane = 1}})), "PRP lies on the view plane"));
    EXPECT_TRUE(mentions(cause(withPhigsView({}, {.vup = {0, 0, 2}})), "VUP is parallel to the VPN"));
    EXPECT_EQ(cause({.lens = OrthoLens{{1, -1, -1, 1}, -5, 5}}), "none");
    EXPECT_FALSE(problemOf(repairOf({.lookAt = {{4, 9, 1}, {4, 2, 1}}}, {}).camera));
}

} // namespace
} // namespace frusta
