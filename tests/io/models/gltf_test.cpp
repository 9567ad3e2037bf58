#include "io/png.hpp"
#include "scene/camera_set.hpp"
#include "support/models.hpp"

#include <nlohmann/json.hpp>

namespace frusta {
namespace {

class Gltf : public Models {
protected:
    /// A unit square's corners, interleaved with padding; then a sparse index and its value.
    Gltf() {
        scratch.write("data file.bin", rawBytes<float>({0, 0, 0, 9, 1, 0, 0, 9, 0, 1, 0, 9, 1, 1, 0, 9}) +
                                           rawBytes({3U}) + rawBytes<float>({2, 1, 0}));
    }

    nlohmann::json asset =
        nlohmann::json::parse(R"({"asset": {"version": "2.0"}, "scene": 1, "scenes": [{"nodes": []}, {"nodes": [0]}],
        "buffers": [{"uri": "data%20file.bin", "byteLength": 80}],
        "bufferViews": [{"buffer": 0, "byteLength": 64, "byteStride": 16}, {"buffer": 0, "byteOffset": 64, "byteLength": 16}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5}]}],
        "nodes": [{"name": "top", "scale": [-2, 2, 2], "children": [1]}, {"name": "leaf", "mesh": 0, "translation": [0, 0, 1]}]})");

    Scene scene() { return open("a.gltf", asset.dump()); }
    void add(const char* patch) { asset.merge_patch(nlohmann::json::parse(patch)); }
    /// As a buffer of its own. Returns the accessor's number.
    int addFloats(const char* type, int count, std::initializer_list<float> values) {
        const std::string name = std::to_string(asset["buffers"].size()) + ".bin";
        scratch.write(name, rawBytes(values));
        asset["buffers"].push_back({{"uri", name}, {"byteLength", 4 * values.size()}});
        asset["bufferViews"].push_back({{"buffer", asset["buffers"].size() - 1}, {"byteLength", 4 * values.size()}});
        asset["accessors"].push_back({{"bufferView", asset["bufferViews"].size() - 1},
                                      {"componentType", 5126},
                                      {"count", count},
                                      {"type", type}});
        return static_cast<int>(asset["accessors"].size()) - 1;
    }
    nlohmann::json& primitive() { return asset["meshes"][0]["primitives"][0]; }
    Box bounds() { return summarise(*flatten(scene())).bounds; }
    MeshPtr mesh() { return flatten(scene())->objects.at(0).mesh; }
    std::string warned() { return warnings("a.gltf", asset.dump()); }
    std::string cause() { return refusal("a.gltf", asset.dump()); }
};

TEST_F(Gltf, StripsUnderAMirroredNodeOfTheDefaultScene) {
    const WorldPtr world = flatten(scene());
    ASSERT_EQ(world->triangleCount, 2U);
    EXPECT_EQ(scene().labelOf(world->objects[0].ref), "top / leaf");
    EXPECT_EQ(summarise(*world).bounds, (Box{{-2, 0, 2}, {0, 2, 2}}));
    for (std::size_t i = 0; i < 2; ++i) {
        const auto [a, b, c] = world->objects[0].triangle(i);
        EXPECT_GT(glm::cross(b - a, c - a).z, 0) << "a mirrored face still points to +z";
    }
}

TEST_F(Gltf, FansLoopsPointsAndSparseAccessors) {
    const auto read = [&](int mode) {
        asset["meshes"][0]["primitives"][0]["mode"] = mode;
        return flatten(scene());
    };
    EXPECT_EQ(read(6)->objects[0].mesh->triangle(1), (Triangle{{{0, 1, 0}, {1, 1, 0}, {0, 0, 0}}}));
    EXPECT_EQ(summarise(*read(2)).lines, 4U);
    EXPECT_EQ(summarise(*read(0)).points, 4U);
    asset["accessors"][0]["sparse"] = nlohmann::json::parse(
        R"({"count": 1, "indices": {"bufferView": 1, "componentType": 5125}, "values": {"bufferView": 1, "byteOffset": 4}})");
    EXPECT_EQ(summarise(*read(5)).bounds.min.x, -4);
}

TEST_F(Gltf, CamerasFollowTheSpecification) {
    asset["cameras"] = nlohmann::json::parse(R"([{"type": "perspective", "perspective": {"yfov": 0.7, "znear": 0.5}},
        {"type": "orthographic", "orthographic": {"xmag": 2, "ymag": 4, "znear": 0, "zfar": 10}}])");
    asset["nodes"][0]["scale"] = {2, 2, 2};
    asset["nodes"][1]["camera"] = 0;
    const Scene opened = scene();
    const CameraSet cameras(opened, *flatten(opened), SetReading::asWritten);
    EXPECT_TRUE(isNear(glViewMatrix(cameras.camera(0, {})), translation({0, 0, -2})));
    EXPECT_TRUE(isNear(glProjectionMatrix(cameras.camera(0, {})),
                       fromRows({0.75 * 2.739512, 0, 0, 0}, {0, 2.739512, 0, 0}, {0, 0, -1, -1}, {0, 0, -1, 0}), 1e-6));
    EXPECT_DOUBLE_EQ(glProjectionMatrix(cameras.camera(1, {}))[0][0], 0.5);
}

TEST_F(Gltf, BinaryContainerWithATexture) {
    scratch.write("skin.png", encodePng(Image::blank(2, 2, {10, 20, 30})));
    asset["buffers"][0].erase("uri");
    asset["images"] = {{{"uri", "skin.png"}}};
    asset["textures"] = {{{"source", 0}}};
    asset["materials"] = nlohmann::json::parse(
        R"([{"pbrMetallicRoughness": {"baseColorFactor": [0.21586, 1, 0, 1], "baseColorTexture": {"index": 0}}}])");
    asset["meshes"][0]["primitives"][0].update({{"material", 0}, {"attributes", {{"POSITION", 0}, {"TEXCOORD_0", 0}}}});
    std::string json = asset.dump();
    json.resize((json.size() + 3) / 4 * 4, ' ');
    const auto length = static_cast<unsigned>(json.size());
    const std::string glb = "glTF" + rawBytes({2U, length + 108, length}) + "JSON" + json +
                            rawBytes({80U, 0x004E4942U}) + scratch.read("data file.bin");
    const Surface surface = flatten(open("a.glb", glb))->objects.at(0).mesh->surfaces[0];
    EXPECT_EQ(surface.color.bytes(), (Rgba8{128, 255, 0}));
    EXPECT_EQ(surface.texture->at(1, 1), (Rgba8{10, 20, 30}));
    EXPECT_TRUE(mentions(refusal("a.glb", glb.substr(0, glb.size() - 9)), "cut off"));
}

TEST_F(Gltf, WhatTheSpecificationAllowsChangesNothing) {
    const Box plain = bounds();
    scratch.write("a+b.bin", scratch.read("data file.bin") + "spare");
    asset["buffers"][0]["uri"] = "a+b.bin";
    asset["asset"]["source"] = "a property that the specification does not have";
    asset["nodes"][1]["mesh"] = 0.0;
    primitive()["attributes"]["POSITION"] = 0.0;
    EXPECT_EQ(bounds(), plain);
    asset["accessors"][0].update({{"byteOffset", 32.0}, {"count", 2}});
    primitive()["mode"] = 0;
    EXPECT_EQ(bounds().min.y, 2);
    asset["accessors"][0]["byteOffset"] = 0.5;
    EXPECT_TRUE(mentions(cause(), "\"byteOffset\" must be a whole number"));
}

TEST_F(Gltf, IndicesMayBeSparseWithoutABufferView) {
    // The indices 0, 0, 0, 3: the one sparse entry is at place 3, and has the value 3.
    asset["accessors"].push_back(nlohmann::json::parse(R"({"componentType": 5125, "count": 4, "type": "SCALAR",
        "sparse": {"count": 1, "indices": {"bufferView": 1, "componentType": 5125}, "values": {"bufferView": 1}}})"));
    primitive().update({{"indices", 1}, {"mode", 0}});
    EXPECT_EQ(mesh()->points, (std::vector<Index>{0, 0, 0, 3}));
}

TEST_F(Gltf, OnlyItsJointsPlaceASkinnedMesh) {
    add(R"({"scenes": [{}, {"nodes": [0, 1]}], "skins": [{"joints": [1]}],
        "nodes": [{"mesh": 0, "skin": 0, "translation": [100, 0, 0]}, {"translation": [0, 5, 0]}]})");
    primitive()["attributes"]["JOINTS_0"] = addFloats("VEC4", 4, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0});
    primitive()["attributes"]["WEIGHTS_0"] = addFloats("VEC4", 4, {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
    asset["skins"][0]["inverseBindMatrices"] = addFloats("MAT4", 1, {2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, -1, 1});
    EXPECT_EQ(bounds(), (Box{{0, 5, -1}, {2, 7, -1}}));
}

TEST_F(Gltf, MorphWeightsInstancesAndVisibility) {
    asset["nodes"][0].erase("scale");
    primitive()["targets"] = {{{"POSITION", 0}}};
    asset["meshes"][0]["weights"] = {0.5};
    EXPECT_EQ(bounds().max, Vec3(1.5, 1.5, 1));
    asset["nodes"][1]["weights"] = {0};
    asset["nodes"][1]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] = {
        {"TRANSLATION", addFloats("VEC3", 2, {0, 0, 0, 10, 0, 0})},
        {"ROTATION", addFloats("VEC4", 2, {0, 0, 0, 1, 0, 0, 1, 0})}};
    EXPECT_EQ(flatten(scene())->objects.size(), 2U);
    EXPECT_EQ(bounds(), (Box{{0, -1, 1}, {10, 1, 1}}));
    asset["nodes"][0]["extensions"]["KHR_node_visibility"]["visible"] = false;
    EXPECT_TRUE(flatten(scene())->objects.empty());
}

TEST_F(Gltf, AMaterialsTextureKeepsItsCoordinatesSamplerAndCutoff) {
    scratch.write("t+1.png", encodePng(Image::blank(1, 1, {0, 0, 0, 9})));
    primitive().update({{"material", 0}, {"attributes", {{"POSITION", 0}, {"TEXCOORD_1", 0}}}});
    add(R"({"images": [{"uri": "t+1.png"}], "textures": [{"source": 0, "sampler": 0}], "samplers": [{"wrapS": 33071, "wrapT": 33648}],
        "materials": [{"alphaMode": "MASK", "alphaCutoff": 0.25, "extensions": {"KHR_materials_pbrSpecularGlossiness": {"diffuseFactor": [1, 0, 0, 0.5],
        "diffuseTexture": {"index": 0, "extensions": {"KHR_texture_transform": {"texCoord": 1, "offset": [2, 0]}}}}}}]})");
    const Surface surface = mesh()->surfaces.at(0);
    EXPECT_EQ(surface.color.bytes(), (Rgba8{255, 0, 0}));
    EXPECT_EQ(surface.sampler.wrap, (std::array{Wrap::clamp, Wrap::mirror}));
    EXPECT_EQ(surface.sampler.cutoff, 0.5);
    EXPECT_EQ(mesh()->uvs.at(3), glm::vec2(3, 1));
    EXPECT_EQ(warned(), "");
}

TEST_F(Gltf, WhatIsPassedOverIsNamed) {
    primitive()["material"] = 0;
    add(R"({"extensionsRequired": ["KHR_texture_basisu", "KHR_materials_sheen"], "animations": [{}], "textures": [{}],
        "materials": [{"alphaMode": "BLEND", "pbrMetallicRoughness": {"baseColorFactor": [1, 1, 1, 0.5], "baseColorTexture": {"index": 0}}}]})");
    EXPECT_EQ(mesh()->triangleCount(), 2U);
    for (const char* what :
         {"KHR_texture_basisu", "KHR_materials_sheen", "animations", "alpha blending", "not PNG or JPEG"})
        EXPECT_TRUE(mentions(warned(), what));
}

TEST_F(Gltf, BrokenAssetsAreRefused) {
    const auto causeWith = [&](const char* pointer, const nlohmann::json& value) {
        const nlohmann::json before = asset;
        asset[nlohmann::json::json_pointer(pointer)] = value;
        std::string text = cause();
        asset = before;
        return text;
    };
    EXPECT_TRUE(mentions(causeWith("/nodes/1/children", {0}), "cycle"));
    EXPECT_TRUE(mentions(causeWith("/accessors/0/count", 2000000000), "do not fit in bufferView 0"));
    EXPECT_TRUE(mentions(causeWith("/nodes/1/mesh", 5), "node 1: mesh index 5 is out of range"));
    EXPECT_TRUE(mentions(causeWith("/meshes/0/primitives/0/indices", 7), "out of range"));
    EXPECT_TRUE(mentions(causeWith("/extensionsRequired", {"KHR_gaussian_splatting"}), "KHR_gaussian_splatting"));
    EXPECT_TRUE(mentions(causeWith("/buffers/0/uri", "https://example.invalid/a.bin"), "is a URL"));
    EXPECT_TRUE(mentions(causeWith("/buffers/0/uri", "."), "folder"));
    EXPECT_TRUE(mentions(causeWith("/bufferViews/0/byteStride", 4), "the byteStride is 4"));
    EXPECT_TRUE(mentions(causeWith("/nodes/1/translation", {5, 0}), "has 2 numbers"));
    EXPECT_TRUE(mentions(causeWith("/buffers/0/byteLength", 90), "cut off"));
    EXPECT_TRUE(mentions(refusal("a.gltf", std::string(5000, '[')), "nested"));
    asset["nodes"] = nlohmann::json::array();
    for (int i = 0; i < 1500; ++i) asset["nodes"].push_back({{"children", {i + 1}}});
    asset["nodes"].push_back({{"name", "deepest"}});
    EXPECT_TRUE(mentions(cause(), "deeper than the limit"));
}

} // namespace
} // namespace frusta
