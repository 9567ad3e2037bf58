#include "io/models/model_transfer.hpp"
#include "scene/builtin.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(ModelTransfer, KeepsEveryNodeAndMesh) {
    for (const Builtin scene : allOf<Builtin>()) {
        const Model& sent = *builtinScene(scene).model;
        const Model received = unpackModel(packModel(sent));
        ASSERT_EQ(received.nodes.size(), sent.nodes.size());
        for (std::size_t i = 0; i < sent.nodes.size(); ++i) {
            const Node& before = sent.nodes[i];
            const Node& after = received.nodes[i];
            EXPECT_TRUE(after.name == before.name && after.parent == before.parent);
            ASSERT_EQ(after.mesh == nullptr, before.mesh == nullptr);
            if (!before.mesh) continue;
            EXPECT_TRUE(after.mesh->positions == before.mesh->positions &&
                        after.mesh->normals == before.mesh->normals &&
                        after.mesh->triangles == before.mesh->triangles && after.mesh->origin == before.mesh->origin);
        }
        const auto boundsOf = [](const Model& model) {
            return flatten(Scene{{{.model = std::make_shared<const Model>(model)}}})->bounds;
        };
        EXPECT_EQ(boundsOf(received).max, boundsOf(sent).max);
    }
}

} // namespace
} // namespace frusta
