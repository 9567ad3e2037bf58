// Files from the formats' own encoders.

#include "support/models.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

class CompressedGltf : public Models {
protected:
    CompressedGltf() {
        std::string text;
        for (int i = 0; i < 400; ++i) text += fmt::format("v {} {} {}\n", i % 20, i / 20, std::sin(i));
        for (int i = 1; i <= 380; ++i)
            if (i % 20 != 0) text += fmt::format("f {0} {1} {2}\nf {0} {2} {3}\n", i, i + 1, i + 21, i + 20);
        m_plain = summary("plain.obj", text);
    }

    void expectAsPlain(const std::string& name, std::string_view content) {
        const WorldSummary read = summary(name, content);
        EXPECT_NEAR(read.area, m_plain.area, 1e-3 * m_plain.area);
        EXPECT_TRUE(isNear(read.bounds.min, m_plain.bounds.min, 0.01));
        EXPECT_TRUE(isNear(read.bounds.max, m_plain.bounds.max, 0.01));
    }

private:
    WorldSummary m_plain;
};

TEST_F(CompressedGltf, Meshopt) {
    for (const char* level : {"-c", "-cc"}) {
        ASSERT_EQ(execute({"gltfpack", level, "-i", scratch.path("plain.obj"), "-o", scratch.path("a.glb")}), 0);
        std::string glb = scratch.read("a.glb");
        ASSERT_TRUE(mentions(glb, "EXT_meshopt_compression"));
        expectAsPlain("b.glb", glb);
        glb[glb.find(std::string("BIN\0", 4)) + 4] = 0;
        EXPECT_TRUE(mentions(refusal("b.glb", glb), "meshopt compression is damaged"));
    }
}

TEST_F(CompressedGltf, Draco) {
    for (const char* level : {"0", "7", "10"}) {
        ASSERT_EQ(execute({"draco_encoder", "-cl", level, "-qp", "14", "-i", scratch.path("plain.obj"), "-o",
                           scratch.path("a.drc")},
                          scratch.path("log")),
                  0);
        const auto gltf = [](std::size_t length) {
            return fmt::format(
                R"({{"asset": {{"version": "2.0"}}, "extensionsRequired": ["KHR_draco_mesh_compression"], "nodes": [{{"mesh": 0}}],
                "buffers": [{{"uri": "a.drc", "byteLength": {0}}}], "bufferViews": [{{"buffer": 0, "byteLength": {0}}}],
                "accessors": [{{"componentType": 5126, "count": 400, "type": "VEC3"}}], "meshes": [{{"primitives": [{{"attributes": {{"POSITION": 0}},
                "extensions": {{"KHR_draco_mesh_compression": {{"bufferView": 0, "attributes": {{"POSITION": 0}}}}}}}}]}}]}})",
                length);
        };
        expectAsPlain("a.gltf", gltf(scratch.read("a.drc").size()));
        EXPECT_TRUE(mentions(refusal("a.gltf", gltf(40)), "Draco data cannot be decoded"));
    }
}

} // namespace
} // namespace frusta
