#include "io/exports/svg.hpp"
#include "io/models/model_file.hpp"
#include "io/png.hpp"
#include "support/fixtures.hpp"

namespace frusta {
namespace {

class Textures : public WithGl {
protected:
    static constexpr Rgba8 red{255, 0, 0};
    static constexpr Rgba8 green{0, 255, 0};
    static constexpr Rgba8 blue{0, 0, 255};

    /// A square that fills the image. Its texture is red, green, blue and clear, from the top left by rows.
    Document square(const std::string& statements) {
        Image image = Image::blank(16, 16);
        for (int i = 0; i < 256; ++i)
            image.pixels[i] = std::array{red, green, blue, Rgba8{0, 0, 0, 0}}.at(i / 128 * 2 + i % 16 / 8);
        scratch.write("maps/four parts.png", encodePng(image));
        scratch.write("a.mtl", "newmtl m\n" + statements);
        Progress progress;
        Document document = documentOf(
            Scene{{loadModel(scratch.write("a.obj", "mtllib a.mtl\nusemtl m\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n"
                                                    "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/-2 4/-1\n"),
                             progress)}});
        document.camera = {
            .lookAt = {{0, 0, 2}, {0, 0, 0}}, .lens = FrustumLens{{-0.5, 0.5, -0.5, 0.5}, 1, 9}, .image = {200, 200}};
        document.display.grid = false;
        return document;
    }
    static Figure figureOf(const Document& document) {
        return exportedFigure(document, flatten(document.scene), {Subject::image, document.camera.image});
    }
    /// One letter for each quarter: its only channel, or w.
    static std::string quartersOf(const Image& image) {
        std::string letters;
        for (int i = 0; i < 4; ++i) {
            const Rgba8 pixel = image.at(50 + i % 2 * 100, 50 + i / 2 * 100);
            letters += pixel.r > 60 && pixel.g > 60 ? 'w'
                       : pixel.r > 60               ? 'r'
                       : pixel.g > 60               ? 'g'
                       : pixel.b > 60               ? 'b'
                                                    : '?';
        }
        return letters;
    }

    Renderer renderer;
    Scratch scratch;
};

TEST_F(Textures, AnObjsMapIsDrawnWithItsOptions) {
    const auto drawn = [&](const std::string& options) {
        return quartersOf(renderer.capture(figureOf(square("map_Kd " + options + " maps\\four parts.png\n")), 0));
    };
    EXPECT_EQ(drawn(""), "rgbw");
    EXPECT_EQ(drawn("-o 0.5 0 0"), "grwb");
    EXPECT_EQ(drawn("-clamp on -o 0.5"), "ggww");
}

TEST_F(Textures, RaysColourPickingAndSvgAgreeWithOpenGl) {
    for (const Wrap wrap : {Wrap::repeat, Wrap::clamp, Wrap::mirror}) {
        Document document = square("map_Kd -s 2.3 1.7 maps/four parts.png\nmap_d maps/four parts.png\n");
        MeshData mesh = *flatten(document.scene)->objects.at(0).mesh;
        mesh.surfaces[0].sampler.wrap.fill(wrap);
        document.scene = {
            {{.model = std::make_shared<const Model>(Model{{{"square", noParent, identity, makeMesh(mesh)}}})}}};
        document.camera.lookAt.eye = {0.9, 0.3, 1.7};
        const Figure figure = figureOf(document);
        const Image png = renderer.capture(figure, 0);
        ASSERT_EQ(execute({"rsvg-convert", scratch.write("a.svg", svgOf(figure)), "-o", scratch.path("a.png")}), 0);
        const Image svg = imageIn(scratch, "a.png");
        const WorldPtr world = flatten(document.scene);
        PickBuffer buffer;
        std::array<int, 3> wrong{};
        for (int i = 0; i < 1600; ++i) {
            const Pixel pixel{i % 40 * 5, i / 40 * 5};
            const Rgba8 seen = png.at(pixel.x, pixel.y);
            const Rgba8 inSvg = svg.at(pixel.x, pixel.y);
            const bool isSolid = seen != figure.background.bytes();
            wrong[0] += pickByRay(*world, {document.camera, pixel}).hits.empty() == isSolid ? 1 : 0;
            wrong[1] += buffer.objectAt(renderer, figure, pixel).has_value() != isSolid ? 1 : 0;
            wrong[2] +=
                std::abs(seen.r - inSvg.r) + std::abs(seen.g - inSvg.g) + std::abs(seen.b - inSvg.b) > 90 ? 1 : 0;
        }
        EXPECT_LE(wrong[0], 3);
        EXPECT_EQ(wrong[1], 0);
        EXPECT_LE(wrong[2], 50);
    }
}

TEST_F(Textures, OneBeyondTheDriversLimitIsScaledDown) {
    const GlTexture texture = makeTexture(Image::blank(largestPictureSide() + 2, 2), true);
    GLint width = 0;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    EXPECT_EQ(width, largestPictureSide() / 2 + 1);
}

} // namespace
} // namespace frusta
