#include "io/documents/scene_file.hpp"
#include "io/png.hpp"
#include "support/models.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

#include <cstring>

namespace frusta {
namespace {

std::string utf16(std::string_view text, bool bigEndian, bool mark) {
    std::string bytes = mark ? rawBytes<char16_t>({0xFEFF}, bigEndian) : "";
    for (const char32_t character : decodeUtf8(text)) bytes += rawBytes({static_cast<char16_t>(character)}, bigEndian);
    return bytes;
}

const std::string plainObj = "o Würfel\nv 0 0 0\nv 2.5 0 0\nv 0 2 0\nf 1 2 3\n";
const std::string plyVertices = "element vertex 3\nproperty float x\nproperty float y\nproperty float z\n";
const std::string plyFaces = "element face 1\nproperty list uchar int vertex_index\n";
const std::string plainPly =
    "ply\nformat ascii 1.0\n" + plyVertices + plyFaces + "end_header\n0 0 0\n2.5 0 0\n0 2 0\n3 0 1 2\n";
const std::string plainStl = "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2.5 0 0\nvertex 0 2 "
                             "0\nendloop\nendfacet\nendsolid a\n";

TEST_F(Models, OrdinaryResavingChangesNothing) {
    for (const auto& [name, text] : {std::pair{"Größe 模型.OBJ", plainObj}, {"a.Ply", plainPly}, {"a.STL", plainStl}}) {
        std::string upper = text;
        std::transform(upper.begin(), upper.end(), upper.begin(),
                       [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; });
        for (const std::string& variant :
             {text, "\xEF\xBB\xBF" + text, utf16(text, false, true), utf16(text, true, true), utf16(text, false, false),
              replaced(text, "\n", "\r\n"), replaced(text, "\n", "\r"), replaced(text, " ", "\t "),
              replaced(text, "\n", " \n\n"), replaced(text, "2.5", "2,5"), upper, text.substr(0, text.size() - 1)})
            EXPECT_DOUBLE_EQ(summary(name, variant).area, 2.5) << name << ": " << variant;
    }
    EXPECT_EQ(open("a.obj", utf16(plainObj, true, true)).node({0, 0}).name, "Würfel");
    EXPECT_EQ(open("a.obj", replaced(plainObj, "ü", "\xFC")).node({0, 0}).name, "Würfel");
}

TEST_F(Models, DecimalCommas) { EXPECT_EQ(summary("a.obj", "v 0,5 1,5 2,5\n").bounds.min, Vec3(0.5, 1.5, 2.5)); }

TEST_F(Models, SurveyCoordinatesKeepTheirDetail) {
    const WorldSummary read =
        summary("a.obj", "v 500000.01 4500000.01 0\nv 500000.11 4500000.01 0\nv 500000.01 4500000.11 0\nf 1 2 3\n");
    EXPECT_NEAR(read.area, 0.005, 1e-8);
    EXPECT_EQ(read.bounds.min, Vec3(500000.01, 4500000.01, 0));
}

TEST_F(Models, ConcaveFacesKeepTheirArea) {
    EXPECT_DOUBLE_EQ(summary("a.obj", "v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6\n").area, 3);
    EXPECT_DOUBLE_EQ(
        summary("a.obj",
                "v 0 0 0\nv 4 0 0\nv 4 0 4\nv 0 0 4\nv 1 0 1\nv 1 0 3\nv 3 0 3\nv 3 0 1\nf 1 2 3 4 1 5 6 7 8 5\n")
            .area,
        12);
}

TEST_F(Models, ObjInAllItsForms) {
    scratch.write("my colours.mtl", "newmtl red\nKd 1 0 0\n");
    const Scene scene = open("a.obj", "mtllib my colours.mtl\nmtllib lost.mtl\no house\ng wall\nusemtl red\nv 0 0 0\nv "
                                      "1 0 0\nv 0 \\\n1 0\nvn 0 0 1\nf -3//1 -2//1 -1//1\n"
                                      "o wire\nv 0 0 1 0 1 0\nl 1 2 4\np 4\no empty\n");
    const WorldPtr world = flatten(scene);
    ASSERT_EQ(world->objects.size(), 2U);
    EXPECT_EQ(scene.labelOf(world->objects[0].ref), "house / wall");
    EXPECT_EQ(world->objects[0].mesh->surfaces[0].color, (Color{1, 0, 0}));
    EXPECT_EQ(world->objects[1].mesh->colors.back(), (Rgba8{0, 255, 0}));
    EXPECT_EQ(summarise(*world).lines, 2U);
    EXPECT_EQ(summarise(*world).points, 1U);
    EXPECT_TRUE(mentions(scene.sources[0].model->warnings.at(0), "lost.mtl"));
}

TEST_F(Models, StlIsToldApartBySize) {
    const std::string binary = "solid but binary" + std::string(64, ' ') + rawBytes({1U}) +
                               rawBytes<float>({0, 0, 1, 0, 0, 0, 2.5, 0, 0, 0, 2, 0}) + std::string(2, '\0');
    EXPECT_DOUBLE_EQ(summary("a.stl", binary).area, 2.5);
    EXPECT_EQ(flatten(open("a.stl", plainStl + plainStl))->objects.size(), 2U);
    EXPECT_TRUE(mentions(refusal("a.stl", binary.substr(0, 110)), "cut off"));
    EXPECT_TRUE(mentions(refusal("a.stl", plainStl.substr(0, 70)), "a.stl: line 6"));
}

TEST_F(Models, BinaryPlyInAllItsForms) {
    for (const bool big : {false, true}) {
        for (const std::string end : {"\n", "\r\n"}) {
            // The body starts with 0x0A, and faces come before vertices.
            const std::string header = fmt::format(
                "ply\nformat binary_{}_endian 1.0\nmade by hand\nelement note 1\nproperty uchar kind\n{}{}end_header\n",
                big ? "big" : "little", plyFaces, plyVertices);
            EXPECT_DOUBLE_EQ(summary("a.ply", replaced(header, "\n", end) + "\n\3" + rawBytes({0, 1, 2}, big) +
                                                  rawBytes<float>({0, 0, 0, 2.5, 0, 0, 0, 2, 0}, big))
                                 .area,
                             2.5);
        }
    }
    EXPECT_EQ(summary("a.ply", "ply\nformat ascii 1.0\n" + plyVertices +
                                   "property float quality\nend_header\n0 0 0 9\n1 0 0 9\n0 1 0 9\n")
                  .points,
              3U);
}

TEST_F(Models, BrokenFilesAreRefusedWithPlaceAndCause) {
    EXPECT_TRUE(mentions(refusal("a.obj", plainObj + "f 1 2 9\n"), "a.obj: line 6: vertex index 9 is out of range"));
    EXPECT_TRUE(mentions(refusal("a.obj", "v 0 nan 0\n"), "line 1: a coordinate is NaN"));
    EXPECT_TRUE(mentions(refusal("a.obj", plainObj + "v 1 2"), "line 6"));
    EXPECT_TRUE(mentions(refusal("a.obj", "<html>not found</html>\n"), "is this an OBJ file"));
    EXPECT_TRUE(mentions(refusal("a.ply", replaced(plainPly, "vertex 3", "vertex 4000000000")), "the count is wrong"));
    EXPECT_TRUE(mentions(refusal("a.ply", replaced(plainPly, "3 0 1 2", "3 0 1 7")), "line 13: vertex index 7"));
    EXPECT_TRUE(mentions(refusal("a.ply", plainPly.substr(0, plainPly.size() - 3)), "cut off"));
    EXPECT_TRUE(mentions(refusal("a.fbx", "x"), "unknown kind of file"));
}

TEST_F(Models, AScanLosesOnlyItsNanPoints) {
    const std::string cloud = "ply\nformat ascii 1.0\n" + plyVertices + "end_header\n0 0 0\nnan 0 0\n1 2 3\n";
    EXPECT_EQ(summary("a.ply", cloud).points, 2U);
    EXPECT_EQ(summary("a.ply", cloud).bounds.max, Vec3(1, 2, 3));
    EXPECT_TRUE(mentions(warnings("a.ply", cloud), "dropped 1 point"));
    std::string mesh = "v nan nan nan\nv 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3\n";
    EXPECT_TRUE(mentions(refusal("a.obj", mesh + "f 2 3 4\n"), "line 1: a coordinate is NaN"));
    for (int i = 0; i < 10; ++i) mesh += "f 2 3 4\n";
    EXPECT_EQ(summary("a.obj", mesh).area, 10);
    EXPECT_TRUE(mentions(warnings("a.obj", mesh), "and 1 triangle"));
}

TEST_F(Models, StlKeywordsMayHaveSpaces) {
    EXPECT_EQ(summary("a.stl", replaced(plainStl, "\nend", "\nend ")).area, 2.5);
}

TEST_F(Models, OneOddLineOfAMaterialLibraryCostsNoOtherColour) {
    scratch.write("m.mtl",
                  "newmtl grey\nKd xyz 0.47525 0.5 0.5445\nnewmtl odd\nKd ?\nnewmtl red # roof\nKd 1 0 0\nbump a.png\n"
                  "newmtl Material #1\nKd 0 1 0\nnewmtl Material #2\nKd 0 0 1\n");
    const auto obj = [](const std::string& material) { return "mtllib m.mtl\nusemtl " + material + "\n" + plainObj; };
    const auto colorOf = [&](const std::string& material) {
        return flatten(open("a.obj", obj(material)))->objects.at(0).mesh->surfaces[0].color;
    };
    // Half of the white point D65.
    EXPECT_TRUE(isNear(Vec3(colorOf("grey").r, colorOf("grey").g, colorOf("grey").b), Vec3(0.5), 1e-3));
    EXPECT_EQ(colorOf("red"), (Color{1, 0, 0}));
    EXPECT_EQ(colorOf("Material #1"), (Color{0, 1, 0}));
    EXPECT_TRUE(mentions(warnings("a.obj", obj("red")), "m.mtl: line 4"));
    EXPECT_TRUE(mentions(warnings("a.obj", obj("red")), "passed over its materials' \"bump\""));
}

TEST_F(Models, AMaterialsOpacityMayHaveADecimalComma) {
    const auto warningsWith = [&](const std::string& line) {
        scratch.write("m.mtl", "newmtl m\n" + line + "\n");
        return warnings("a.obj", "mtllib m.mtl\nusemtl m\n" + plainObj);
    };
    EXPECT_TRUE(warningsWith("d 1,0").empty());
    EXPECT_TRUE(mentions(warningsWith("Tr 0,5"), "transparency"));
}

TEST_F(Models, ASceneFindsItsModelsOnAnotherSystem) {
    scratch.write("чайник é/Würfel.obj", plainObj);
    scratch.write("beside.obj", plainObj);
    Progress progress;
    for (const char* name : {R"(чайник é\würfel.OBJ)", R"(Q:\Users\me\beside.obj)", "/no/such/home/beside.obj"})
        EXPECT_EQ(flatten(readScene(fmt::format("version = 1\nmodel = '{}'\n", name), "a", {scratch.folder()}, progress)
                              .document.scene)
                      ->triangleCount,
                  1U)
            << name;
}

#ifndef _WIN32
TEST_F(Models, ASceneOpensAgainWhenItsModelsPathIsNotUtf8) {
    const std::string text = sceneText(documentOf(open("чайник/caf\xE9.obj", plainObj)), scratch.folder());
    ASSERT_TRUE(isUtf8(text));
    Progress progress;
    EXPECT_EQ(flatten(readScene(text, "a", {scratch.folder()}, progress).document.scene)->triangleCount, 1U);
}

TEST_F(Models, DevicesAndHugeFilesAreNeverRead) {
    Progress progress;
    std::filesystem::create_symlink("/dev/zero", scratch.path("endless.obj"));
    EXPECT_TRUE(mentions(refusalOf([&] { loadModel(scratch.path("endless.obj"), progress); }), "not a regular file"));
    EXPECT_TRUE(mentions(open("a.obj", "mtllib endless.obj\n" + plainObj).sources[0].model->warnings.at(0),
                         "not a regular file"));
    std::filesystem::resize_file(scratch.write("sparse.stl", ""), std::uintmax_t{3} << 30);
    EXPECT_TRUE(mentions(refusalOf([&] { loadModel(scratch.path("sparse.stl"), progress); }), "limit"));
    progress.cancel();
    EXPECT_THROW(loadModel(scratch.write("b.obj", plainObj), progress), Cancelled);
}
#endif

} // namespace
} // namespace frusta
