// Picking without OpenGL, and diagnosis.
#include "scene/diagnosis.hpp"
#include "scene/shapes.hpp"
#include "support/helpers.hpp"
#include "support/names.hpp"
#include "viewing/family.hpp"
#include "viewing/fit.hpp"

namespace frusta {
namespace {

WorldPtr worldOfMesh(const ShapeBuilder& builder) {
    return flatten(
        {{{.model = std::make_shared<const Model>(Model{{{"thing", noParent, identity, builder.mesh()}}})}}});
}

WorldPtr unitCube() { return worldOfMesh(ShapeBuilder().box(Vec3(-0.5), Vec3(0.5))); }

TEST(Shapes, AreClosedAndWoundOutwards) {
    const auto volume = [](const MeshPtr& mesh) {
        double sum = 0;
        for (std::size_t i = 0; i < mesh->triangleCount(); ++i)
            sum += glm::determinant(Mat3(mesh->triangle(i)[0], mesh->triangle(i)[1], mesh->triangle(i)[2])) / 6;
        return sum;
    };
    EXPECT_NEAR(volume(ShapeBuilder().box({0, 0, 0}, {1, 2, 3}).mesh()), 6, 1e-6);
    EXPECT_NEAR(volume(ShapeBuilder().sphere({0, 0, 0}, 1, 96).mesh()), 4.18879, 0.02);
    EXPECT_NEAR(volume(ShapeBuilder().tube({{{0, 0}, {1, 0}, {2, 0}, {3, 0}}}, 1, 1).mesh()), 9.42, 0.4);
}

TEST(Shapes, NormalsKeepCreasesAndSmoothCurves) {
    const MeshPtr cylinder = ShapeBuilder().lathe({{0, 0}, {1, 0}, {1, 1}, {0, 1}}, 32).mesh();
    for (const Index vertex : cylinder->triangles) {
        const Vec3 normal(cylinder->normals[vertex]);
        const Vec3 radial = directionOf(cylinder->position(vertex) * Vec3(1, 0, 1));
        ASSERT_TRUE(std::abs(normal.y) > 0.999 || glm::dot(normal, radial) > 0.999);
    }
    EXPECT_EQ(std::count_if(cylinder->edges().begin(), cylinder->edges().end(),
                            [](const MeshEdge& edge) { return edge.sharp; }),
              64);
}

TEST(Picking, BoxesChangeTheWorkButNotTheAnswer) {
    Random random(30);
    std::array<std::size_t, 2> work{};
    for (int i = 0; i < 200; ++i) {
        const WorldPtr world = flatten(random.scene(6));
        PickQuery query{random.exoticCamera(), {40 + random.below(40), 40 + random.below(40)}};
        const PickResult quick = pickByRay(*world, query);
        query.boxesFirst = false;
        const PickResult slow = pickByRay(*world, query);
        ASSERT_EQ(quick.hits.size(), slow.hits.size());
        for (std::size_t k = 0; k < quick.hits.size(); ++k) {
            const SurfacePoint& surface = quick.hits[k].surface.value();
            ASSERT_EQ(surface.triangle, slow.hits[k].surface->triangle);
            const Object& object = world->objects[quick.hits[k].object];
            const Triangle corners = object.mesh->triangle(surface.triangle);
            ASSERT_TRUE(isNear(
                transformPoint(object.worldFromObject, Mat3(corners[0], corners[1], corners[2]) * surface.barycentric),
                surface.point, 1e-7));
            const auto bounds = pickByBounds(*world, query).hits;
            ASSERT_TRUE(std::any_of(bounds.begin(), bounds.end(),
                                    [&](const Hit& hit) { return hit.object == quick.hits[k].object; }));
        }
        work = {work[0] + quick.primitiveTests, work[1] + slow.primitiveTests};
    }
    EXPECT_LT(20 * work[0], work[1]);
}

TEST(Picking, ABoxThatCrossesTheEyePlaneGetsTheRightRectangle) {
    // Dividing its corners first would put part of it on the left.
    const Box extent = screenExtent({{1, -0.5, -2}, {2, 0.5, 3}}, glProjectionMatrix(tracksCamera()));
    EXPECT_TRUE(isNear(Vec2(extent.min), {0.5, -0.5}));
    EXPECT_TRUE(isNear(Vec2(extent.max), {1, 0.5}));
    EXPECT_EQ(screenExtent({Vec3(-9), Vec3(9)}, glProjectionMatrix(tracksCamera())), (Box{Vec3(-1), Vec3(1)}));
}

TEST(Picking, IgnoresWhatIsCutAwayOrUnpickable) {
    Scene scene{{sourceOf(Shape::cube)}};
    scene.setEdit({0, 0}, {Placement{{0, -0.5, -2.5}}});
    for (const auto method : {pickByRay, pickByBounds, pickBySelect, pickByHybrid}) {
        const auto count = [&](const Scene& of, double zNear, double zFar) {
            return method(*flatten(of), {withPlanes(tracksCamera(), zNear, zFar), {251, 147}}).hits.size();
        };
        EXPECT_EQ(count(scene, 1, infinity), 1U);
        EXPECT_EQ(count(scene, 3.5, 9), 0U);
        EXPECT_EQ(count(scene, 0.5, 1.5), 0U);
        Scene locked = scene;
        locked.sources[0].edits[0].unpickable = true;
        EXPECT_EQ(count(locked, 1, 9), 0U);
    }
}

TEST(Diagnosis, EachFaultIsNamedAndItsFixClearsIt) {
    const auto from = [](const Vec3& eye, const Vec3& at, double zNear, double zFar) {
        return Camera{.lookAt = {eye, at}, .lens = FovLens{.zNear = zNear, .zFar = zFar}};
    };
    const WorldPtr cube = unitCube();
    const WorldPtr sheet = worldOfMesh(ShapeBuilder().polygon({{-1, -1, 0}, {1, -1, 0}, {0, 1, 0}}));
    const std::vector<std::tuple<std::string_view, WorldPtr, Camera>> cases{
        {"behind-camera", cube, from({0, 0, 5}, {0, 0, 9}, 1, 10)},
        {"before-near", cube, from({0, 0, 5}, {0, 0, 0}, 8, 20)},
        {"beyond-far", cube, from({0, 0, 50}, {0, 0, 0}, 1, 10)},
        {"outside-sides", cube, from({9, 0, 5}, {9, 0, 0}, 1, 10)},
        {"too-small", cube, from({0, 0, 2000}, {0, 0, 0}, 100, 5000)},
        {"inside-object", cube, from({0, 0.1, 0.1}, {0, 0, -1}, 0.1, 10)},
        {"back-faces", sheet, from({0, 0, -5}, {0, 0, 0}, 1, 10)},
        {"depth-precision", cube, from({0, 0, 20}, {0, 0, 0}, 1e-4, 1e5)},
        {"behind-camera", cube,
         withProjectionMatrix(from({0, 0, 5}, {0, 0, 0}, 1, 10), glProjectionMatrix({}) * scaling({1, 1, -1}))},
        {"beyond-far", cube,
         withProjectionMatrix(from({0, 0, 5}, {0, 0, 0}, 1, 10), frustumMatrix({0.1, -0.1, 0.1, -0.1}, -0.1, -100))},
        {"viewport-outside", cube, {.lookAt = {{0, 0, 5}, {0, 0, 0}}, .viewport = Viewport{900, 0, 100, 75}}},
        {"beyond-far", cube, {.lookAt = {{0, 0, 50}, {0, 0, 0}}, .lens = OrthoLens{}}}};
    for (const auto& [code, world, camera] : cases) {
        const auto found = diagnose(*world, camera);
        ASSERT_EQ(found.size(), 1U) << code;
        EXPECT_EQ(found[0].code, code);
        EXPECT_TRUE(diagnose(*world, found[0].fixed).empty()) << code;
    }
}

TEST(Diagnosis, SwappedPlanesAreNotReversedDepth) {
    const Document house = documentOf(Builtin::house);
    const WorldPtr world = flatten(house.scene);
    const auto found = diagnose(*world, withPlanes(house.camera, 9.5, 2));
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found[0].code, "planes-swapped");
    EXPECT_TRUE(found[0].fixed == house.camera);
    Camera reversed = house.camera;
    reversed.notation.reversedDepth = true;
    EXPECT_TRUE(diagnose(*world, reversed).empty());
}

TEST(Diagnosis, HealthyScenesGetNone) {
    for (const Builtin scene : {Builtin::house, Builtin::tracks, Builtin::snowmen, Builtin::teapots, Builtin::cube}) {
        const Document document = documentOf(scene);
        const WorldPtr world = flatten(document.scene);
        EXPECT_TRUE(diagnose(*world, document.camera).empty()) << nameOf(scene);
        EXPECT_TRUE(trace(pipelineOf(document.camera), probeInWorld(document)).inside);
        for (const ProjectionType member : allOf<ProjectionType>())
            EXPECT_TRUE(diagnose(*world, withProjectionType(member, {}, world->bounds)).empty()) << nameOf(member);
    }
    EXPECT_TRUE(diagnose({}, {}).empty());
}

TEST(Diagnosis, SuggestsInvertingAPastedPose) {
    const Camera good = fittedTo({.lookAt = {{1, 2, 6}, {0, 0, 0}}}, unitCube()->bounds);
    const auto found = diagnose(*unitCube(), withViewMatrix(good, glm::inverse(glViewMatrix(good))), {.view = true});
    const auto slip =
        std::find_if(found.begin(), found.end(), [](const Diagnosis& one) { return one.code == "view-inverted"; });
    ASSERT_NE(slip, found.end());
    EXPECT_TRUE(isNear(glViewMatrix(slip->fixed), glViewMatrix(good)));
}

} // namespace
} // namespace frusta
