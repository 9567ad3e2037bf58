#include "figure/marks.hpp"
#include "figure/timeline.hpp"
#include "io/exports/svg.hpp"
#include "render/pick.hpp"
#include "scene/shapes.hpp"
#include "support/fixtures.hpp"
#include "support/names.hpp"
#include "viewing/family.hpp"

namespace frusta {
namespace {

class Rendering : public WithGl {
protected:
    static Figure figureOf(const Document& document, Subject subject = Subject::image) {
        return exportedFigure(document, flatten(document.scene), {subject, document.camera.image});
    }
    Image draw(const Document& document, int samples = 0) { return renderer.capture(figureOf(document), samples); }

    Image rasterised(const Figure& figure) {
        EXPECT_EQ(execute({"rsvg-convert", scratch.write("a.svg", svgOf(figure)), "-o", scratch.path("a.png")}), 0);
        return imageIn(scratch, "a.png");
    }

    Renderer renderer;
    Scratch scratch;
};

Scene sceneOfNodes(std::vector<Node> nodes) {
    return {{{.model = std::make_shared<const Model>(Model{std::move(nodes)})}}};
}

Node quadNode(const Vec3& centre, const Vec3& across, const Vec3& up, Color color = Color{}) {
    return {"quad", noParent, identity,
            ShapeBuilder()
                .paint(color)
                .polygon({centre - across - up, centre + across - up, centre + across + up, centre - across + up})
                .mesh()};
}

/// The mean and the variance of the darkness, in pixels from the top left.
std::array<Vec2, 2> inkMoments(const Image& image) {
    double total = 0;
    Vec2 sum{0};
    Vec2 squares{0};
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            const double ink = 255 - image.at(x, y).r;
            total += ink;
            sum += ink * Vec2(x + 0.5, y + 0.5);
            squares += ink * Vec2(x + 0.5, y + 0.5) * Vec2(x + 0.5, y + 0.5);
        }
    }
    return {sum / total, squares / total - sum * sum / (total * total)};
}

int differenceOf(Rgba8 a, Rgba8 b) { return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)}); }

bool isOnEdge(const Image& image, int x, int y) {
    for (int k = 0; k < 9; ++k)
        if (image.at(x + k % 3 - 1, y + k / 3 - 1) != image.at(x, y)) return true;
    return false;
}

double shareThatDiffers(const Image& a, const Image& b, int tolerance) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i)
        count += differenceOf(a.pixels[i], b.pixels[i]) > tolerance ? 1 : 0;
    return static_cast<double>(count) / static_cast<double>(a.pixels.size());
}

TEST_F(Rendering, PointsLandWithinAPixelOfTheirTrace) {
    Random random(60);
    for (int i = 0; i < 80; ++i) {
        Camera camera = random.exoticCamera();
        if (camera.viewport) camera.viewport = Viewport{5 + random.below(15), 5 + random.below(15), 90, 60};
        Camera plain = camera;
        plain.notation = {};
        const Vec3 point = transformPoint(glm::inverse(pipelineOf(plain).clipFromWorld()), random.point(0.8));
        MeshData dot{.points = {0}, .surfaces = {{0, Color{}}}};
        dot.setPositions(std::array{point});
        const Vec2 drawn = inkMoments(
            draw({.scene = sceneOfNodes({{"dot", noParent, identity, makeMesh(dot)}}), .camera = camera}))[0];
        const Vec3 window = trace(pipelineOf(plain), point).window.value();
        ASSERT_TRUE(isNear(drawn, {window.x, camera.image.height - window.y}, 0.75)) << "camera " << i;
    }
}

TEST_F(Rendering, ConventionsLeaveThePictureAlone) {
    Document document = documentOf(Builtin::house);
    const Image opengl = draw(document);
    EXPECT_GT(inkIn(opengl), 50'000U);
    for (const Convention convention : allOf<Convention>()) {
        document.camera.notation = {convention, convention >= Convention::vulkan};
        EXPECT_LT(shareThatDiffers(draw(document), opengl, 1), 2e-5) << nameOf(convention);
    }
}

TEST_F(Rendering, AnOrthographicLookAtNdcIsTheCamerasImage) {
    for (const Builtin scene : {Builtin::house, Builtin::tracks}) {
        Document document = documentOf(scene);
        document.pipeline.stage = positionOf(Stage::ndc);
        document.observer.viewpoint = Viewpoint::front;
        Figure observer = figureOf(document, Subject::observer);
        // Only the meshes, with the cube's square stretched over the whole figure.
        View& view = observer.views.at(0);
        const Mat4 ndcToObserver = view.clipFromView * view.meshes.at(0).viewFromWorld *
                                   glm::inverse(pipelineOf(document.camera).glClipFromWorld());
        const Box square = Box{Vec3(-1), Vec3(1)}.transformed(ndcToObserver);
        view.clipFromView =
            scaling({2.0 / Vec2(square.size()), 1}) * translation({-Vec2(square.centre()), 0}) * view.clipFromView;
        view.overlays.clear();
        EXPECT_LT(shareThatDiffers(renderer.capture(observer, 0), draw(document), 3), 1e-3) << nameOf(scene);
    }
}

TEST_F(Rendering, CullingAndLightRespectMirroredObjects) {
    Document document{.scene = sceneOfNodes({quadNode({0, 0, -2}, {1, 0, 0}, {0, 1, 0}, plainMaterial)}),
                      .camera = tracksCamera(),
                      .display = {.cullBackFaces = true}};
    const Rgba8 front = draw(document).at(250, 150);
    EXPECT_NE(front, white.bytes());
    document.scene.setEdit({0, 0}, {Placement{.scale = {-1, 1, 1}}});
    EXPECT_EQ(draw(document).at(250, 150), front);
    document.scene.setEdit({0, 0}, {Placement{{0, 0, -4}, {0, 180, 0}}});
    EXPECT_EQ(inkIn(draw(document)), 0U);
    document.display.cullBackFaces = false;
    EXPECT_EQ(draw(document).at(250, 150), front);
}

TEST_F(Rendering, ParallelEdgesMeetAtTheReportedVanishingPoint) {
    const Camera camera{.lookAt = {{3, 2, 5}, {0, 0, 0}}, .lens = FovLens{{70}, 4.0 / 3, 0.5, infinity}};
    const Image image =
        draw({.scene = sceneOfNodes({quadNode({0, 0, -20}, {1, 0, 0}, {0, 0, -21})}), .camera = camera}, 4);
    // The strip's width in a row shrinks linearly, and is zero at the vanishing point's row.
    const auto span = [&](int y) {
        Image row = Image::blank(image.width, 1);
        std::copy_n(&image.at(0, y), image.width, row.pixels.begin());
        const auto [mean, variance] = inkMoments(row);
        return Vec2(mean.x, std::sqrt(12 * variance.x));
    };
    const Vec2 high = span(215);
    const Vec2 low = span(280);
    const double t = low.y / (low.y - high.y);
    const Vec2 reported = vanishingPoint(pipelineOf(camera), {0, 0, 1}).value();
    EXPECT_TRUE(
        isNear(Vec2(glm::mix(low.x, high.x, t), glm::mix(280.5, 215.5, t)), {reported.x, 600 - reported.y}, 1.5));
}

TEST_F(Rendering, BlurMatchesTheFormulas) {
    for (const auto& [page, distance] :
         {std::pair{Page::thinLens, 3.0}, {Page::thinLens, 12.0}, {Page::pinhole, 4.0}}) {
        Document document{.scene =
                              sceneOfNodes({quadNode({0, 0, -distance}, {distance / 40, 0, 0}, {0, distance / 40, 0})}),
                          .camera = {.lens = FovLens{{30}, 1, 1, 20}, .image = {160, 160}}};
        const Vec2 sharp = inkMoments(draw(document, 4))[1];
        document.show(page);
        document.projections = {.pinhole = {.aperture = 0.1}, .lens = {true, 0.8, 1, 1, 6}};
        // Variances add, and a disc's is a sixteenth of its diameter squared.
        const Vec2 added = inkMoments(draw(document, 4))[1] - sharp;
        const double expected =
            blurPixels(page == Page::pinhole ? document.projections.pinhole : document.projections.lens,
                       document.camera, distance);
        EXPECT_NEAR(4 * std::sqrt((added.x + added.y) / 2), expected, 0.04 * expected);
    }
}

TEST_F(Rendering, PostersFightUntilNearMovesOrDepthIsReversed) {
    Document document = documentOf(Builtin::zFighting);
    document.lab = Lab::depth;
    const Image fighting = draw(document);
    Document mended = document;
    mended.camera = withPlanes(document.camera, 1, 11);
    EXPECT_GT(shareThatDiffers(fighting, draw(mended), 8), 0.01);
    document.camera.notation = {Convention::webgpu, true};
    document.depth.format.floating = true;
    EXPECT_LT(shareThatDiffers(draw(document), draw(mended), 8), 1e-3);

    const Document buffer{.scene = sceneOfNodes({quadNode({0, 0, -2}, {1, 0, 0}, {0, 1, 0})}),
                          .camera = tracksCamera(),
                          .lab = Lab::depth,
                          .depth = {{4}, true}};
    EXPECT_EQ(draw(buffer).at(250, 150).r, 170); // 2/3 is 10 of 15
}

TEST_F(Rendering, TilesJoinAndTransparencyIsKept) {
    Document document{.scene = sceneOfNodes({quadNode({0, 0, -2}, {1.8, 0.5, 0}, {0, 0.2, 0})}),
                      .camera = tracksCamera()};
    document.camera.image = {4500, 100};
    Figure figure = figureOf(document);
    figure.background = transparent;
    const Image image = renderer.capture(figure, 0);
    EXPECT_EQ(image.at(0, 0).a, 0);
    for (int x = 300; x < 4200; ++x) {
        const double y = 50 - (x - 2250) / 1125.0 * 0.5 / 1.8 * 25;
        ASSERT_TRUE(image.at(x, static_cast<int>(y)).a == 255 && image.at(x, static_cast<int>(y) + 8).a == 0) << x;
    }
}

TEST_F(Rendering, ColourRayAndHybridAgreeAwayFromEdges) {
    Random random(61);
    // Every pixel takes minutes under the sanitizers, so there it is every fifth row.
    constexpr int rowStep = FRUSTA_SANITIZED != 0 ? 5 : 1;
    std::size_t onObjects = 0;
    for (int i = 0; i < 7; ++i) {
        Document document{
            .scene = random.scene(8), .camera = random.exoticCamera(), .display = {.cullBackFaces = i % 3 == 0}};
        if (i % 2 == 0) document.camera = withPlanes(document.camera, 6.5, 9);
        document.scene.sources[0].edits[0].unpickable = true;
        const WorldPtr world = flatten(document.scene);
        const Image ids = renderer.capture(identityFigure(figureOf(document)), 0);
        for (int y = 1; y + 1 < ids.height; y += rowStep) {
            for (int x = 1; x + 1 < ids.width; ++x) {
                if (isOnEdge(ids, x, y)) continue;
                const PickQuery query{document.camera, {x, y}, 1, true, document.display.cullBackFaces};
                const auto first = [](const PickResult& result) {
                    return result.hits.empty() ? -1 : result.hits[0].object;
                };
                const int byColor = objectOfColor(ids.at(x, y)).value_or(-1);
                ASSERT_EQ(first(pickByRay(*world, query)), byColor) << "scene " << i << " at " << x << "," << y;
                ASSERT_EQ(first(pickByHybrid(*world, query)), byColor) << "scene " << i << " at " << x << "," << y;
                onObjects += byColor >= 0 ? 1 : 0;
            }
        }
    }
    EXPECT_GT(onObjects, 5'000U / rowStep);
}

TEST_F(Rendering, SeventyThousandTouchingObjectsAreEachPickedByColour) {
    const MeshPtr tile = quadNode({0.5, 0.5, 0}, {0.5, 0, 0}, {0, 0.5, 0}).mesh;
    std::vector<Node> nodes(70'000);
    for (int i = 0; i < 70'000; ++i) nodes[i] = {"", noParent, translation({i % 350, 199 - i / 350, -2}), tile};
    const Document document{.scene = sceneOfNodes(nodes),
                            .camera = {.lens = OrthoLens{{0, 350, 0, 200}}, .image = {875, 500}}};
    const Figure figure = figureOf(document);
    const Image ids = renderer.capture(identityFigure(figure), 0);
    // A tile is 2.5 pixels wide, so some pixel centres lie exactly on a border. Those may go either way, but no third.
    for (int y = 0; y < 500; ++y) {
        for (int x = 0; x < 875; ++x) {
            const int object = objectOfColor(ids.at(x, y)).value_or(-1000);
            const int row = object / 350;
            ASSERT_TRUE(std::abs(object % 350 + 0.5 - (x + 0.5) / 2.5) < 0.501 &&
                        std::abs(row + 0.5 - (y + 0.5) / 2.5) < 0.501)
                << x << "," << y;
        }
    }
    PickBuffer buffer;
    for (const int id : {1, 255, 256, 65535, 65536, 70'000})
        EXPECT_EQ(buffer.objectAt(renderer, figure, {(id - 1) % 350 * 5 / 2 + 1, (id - 1) / 350 * 5 / 2 + 1}), id - 1);
}

TEST_F(Rendering, SvgHasTheSameSilhouetteAndTheSameThingsInFront) {
    Random random(62);
    std::vector<Node> cycle;
    for (int i = 0; i < 3; ++i) {
        const Mat3 turn(rotation({120.0 * i}, {0, 0, 1}));
        cycle.push_back(
            quadNode(turn * Vec3(0, -0.5, 0) - Vec3(0, 0, 2.5), turn * Vec3(1.4, 0, 0.4), turn * Vec3(0, 0.2, 0)));
    }
    std::vector<Document> documents{documentOf(Builtin::house),
                                    documentOf(Builtin::teapots),
                                    {.scene = sceneOfNodes(cycle), .camera = tracksCamera()}};
    for (int i = 0; i < 5; ++i)
        documents.push_back(
            {.scene = random.scene(8), .camera = withImage(random.exoticCamera(), {640, 480}, std::nullopt)});
    for (const Document& document : documents) {
        Figure figure = figureOf(document);
        figure.background = transparent;
        const Image vector = rasterised(figure);
        const Image raster = renderer.capture(figure, 4);
        std::array<double, 2> overlap{};
        for (std::size_t i = 0; i < raster.pixels.size(); ++i) {
            overlap[0] += std::min(vector.pixels[i].a, raster.pixels[i].a);
            overlap[1] += std::max(vector.pixels[i].a, raster.pixels[i].a);
        }
        EXPECT_GT(overlap[0] / overlap[1], 0.98) << "document " << &document - documents.data();

        figure.background = white;
        figure.views[0].meshes[0].shading = Shading::distinctIdentity;
        const Image byVector = rasterised(figure);
        const Image byRaster = renderer.capture(figure, 4);
        // A seam between facets lets a little of what is behind shine through, but never most of it.
        int wrong = 0;
        for (int y = 1; y + 1 < byRaster.height; ++y)
            for (int x = 1; x + 1 < byRaster.width; ++x)
                wrong += !isOnEdge(byRaster, x, y) && differenceOf(byVector.at(x, y), byRaster.at(x, y)) > 80 ? 1 : 0;
        EXPECT_EQ(wrong, 0) << "document " << &document - documents.data();
    }
}

TEST_F(Rendering, SvgMatchesInEveryStyleAndInTheObserversPane) {
    Document document = documentOf(Builtin::house);
    std::set<std::size_t> inks;
    for (const auto& [style, dashed] : {std::pair{Style::shaded, false},
                                        {Style::wireframe, false},
                                        {Style::hiddenLine, false},
                                        {Style::hiddenLine, true}}) {
        document.display = {style, dashed};
        inks.insert(inkIn(draw(document)));
        for (const Subject subject : {Subject::image, Subject::observer, Subject::cameraPane})
            EXPECT_LT(shareThatDiffers(rasterised(figureOf(document, subject)),
                                       renderer.capture(figureOf(document, subject), 4), 90),
                      0.006)
                << nameOf(style);
    }
    EXPECT_EQ(inks.size(), 4U);
}

TEST_F(Rendering, LabelsAreTextAndNeverOverlap) {
    Document document = documentOf(Builtin::house);
    document.camera = describedAs(LensKind::phigs, document.camera);
    for (int stage = 0; stage <= 10; ++stage) {
        document.pipeline.stage = stage / 2.0;
        const auto labels = placeMarks(figureOf(document, Subject::observer)).labels;
        EXPECT_GE(labels.size(), 3U);
        for (std::size_t i = 0; i < labels.size(); ++i)
            for (std::size_t k = 0; k < i; ++k)
                EXPECT_TRUE(labels[i].box.within(labels[k].box).empty()) << labels[i].text << " and " << labels[k].text;
    }
    Figure figure = figureOf(document, Subject::observer);
    figure.views[0].overlays.push_back({.labels = {{{0, 0, -6}, "<b>&\"%s_"}}});
    EXPECT_TRUE(mentions(svgOf(figure), ">&lt;b&gt;&amp;&quot;%s_</text>"));
    EXPECT_GT(inkIn(rasterised(figure)), 1000U);
}

TEST_F(Rendering, ATargetWithItsTopRowFirstHoldsTheSamePicture) {
    Document document = documentOf(Builtin::house);
    document.display.cullBackFaces = true;
    for (const Subject subject : {Subject::observer, Subject::cameraPane}) {
        const Figure figure = figureOf(document, subject);
        const RenderTarget target(figure.size, 0, RenderTarget::Storage::asWindow);
        renderer.draw(figure, target);
        const Image turned = target.read();
        const Image usual = renderer.capture(figure, 0);
        // A pixel whose centre is on an edge may fall on its other side.
        int differing = 0;
        for (std::size_t i = 0; i < usual.pixels.size(); ++i)
            differing += std::abs(usual.pixels[i].r - turned.pixels[i].r) > 8 ? 1 : 0;
        EXPECT_LT(differing, 200);
    }
}

TEST_F(Rendering, ThousandsOfSmallMeshesEachLandInTheirOwnPlace) {
    constexpr int side = 70;
    std::vector<Node> nodes(std::size_t{side} * side);
    for (int i = 0; i < side * side; ++i)
        nodes[i] = quadNode(Vec3(i % side, side - 1 - i / side, -2) + 0.5, {0.5, 0, 0}, {0, 0.5, 0});
    Document document = documentOf(sceneOfNodes(std::move(nodes)));
    document.camera = {.lens = OrthoLens{{0, side, 0, side}, 1, 3}, .image = {side, side}};
    const Image numbers = renderer.capture(identityFigure(figureOf(document)), 0);
    for (int i = 0; i < side * side; ++i) ASSERT_EQ(objectOfColor(numbers.pixels[i]), i);
}

TEST_F(Rendering, EachDiagramsSvgMatchesItsPng) {
    Document document = documentOf(Builtin::house);
    for (const Diagram diagram : allOf<Diagram>()) {
        document.diagram.shown = diagram;
        const Figure figure = figureOf(document, Subject::observer);
        const Image png = renderer.capture(figure, 4);
        const Image svg = rasterised(figure);
        // Whatever is dark in one must be within two pixels of something in the other.
        const auto strays = [](const Image& one, const Image& other) {
            int count = 0;
            for (int y = 2; y < one.height - 2; ++y) {
                for (int x = 2; x < one.width - 2; ++x) {
                    bool found = one.at(x, y).g > 150;
                    for (int i = 0; i < 25 && !found; ++i) found = other.at(x + i % 5 - 2, y + i / 5 - 2).g < 215;
                    count += found ? 0 : 1;
                }
            }
            return count;
        };
        EXPECT_LT(strays(png, svg) + strays(svg, png), 25) << nameOf(diagram);
    }
}

TEST_F(Rendering, AnEdgeJustBehindAWallStaysHidden) {
    const Node wall = quadNode({0, 0, -2}, {1, 0, 0}, {0, 1, 0});
    Document document = documentOf(sceneOfNodes({wall}));
    document.camera = tracksCamera();
    document.display.style = Style::hiddenLine;
    const std::size_t alone = inkIn(draw(document));
    document.scene = sceneOfNodes({wall, quadNode({0, 0, -2.01}, {0.5, 0, 0}, {0, 0.5, 0})});
    EXPECT_GT(alone, 500U);
    EXPECT_EQ(inkIn(draw(document)), alone);
}

TEST_F(Rendering, APointOnTheSeamOfTwoTilesIsWhole) {
    const auto inkOfPointAt = [&](double x) {
        const std::string model = scratch.write("p.obj", "v " + std::to_string(x) + " 0 -2\np 1\n");
        Progress progress;
        Document document = openFiles({model}, UpAxis::y, progress).document;
        document.camera = {.lens = OrthoLens{{0, 2200, -20, 20}}, .image = {2200, 40}};
        Figure figure = figureOf(document);
        figure.scale = 5;
        return inkIn(renderer.capture(figure, 0));
    };
    const std::size_t whole = inkOfPointAt(1000);
    EXPECT_GT(whole, 100U);
    for (const double x : {2004, 2026, 2046}) EXPECT_EQ(inkOfPointAt(x), whole) << x;
}

} // namespace
} // namespace frusta
