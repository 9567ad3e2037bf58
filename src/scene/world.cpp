#include "scene/world.hpp"

namespace frusta {

Triangle Object::triangle(std::size_t index) const {
    Triangle corners = mesh->triangle(index);
    for (Vec3& corner : corners) corner = transformPoint(worldFromObject, corner);
    if (mirrored()) std::swap(corners[1], corners[2]);
    return corners;
}

std::optional<int> World::find(NodeRef ref) const {
    const auto found =
        std::partition_point(objects.begin(), objects.end(), [&](const Object& object) { return object.ref < ref; });
    if (found == objects.end() || found->ref != ref) return std::nullopt;
    return static_cast<int>(found - objects.begin());
}

WorldPtr flatten(const Scene& scene) {
    struct Inherited {
        Mat4 worldFromNode;
        bool shown;
        bool pickable;
    };
    auto world = std::make_shared<World>();
    for (int source = 0; source < std::ssize(scene.sources); ++source) {
        const Inherited root{worldFromModel(scene.sources[source].up), true, true};
        std::vector<Inherited> states;
        for (const Node& node : scene.sources[source].model->nodes) {
            const NodeRef ref{source, static_cast<int>(states.size())};
            const NodeEdit edit = scene.editOf(ref);
            const Inherited above = node.parent == noParent ? root : states[node.parent];
            const Inherited& state = states.emplace_back(Inherited{above.worldFromNode * scene.parentFromNode(ref),
                                                                   above.shown && !edit.hidden && !edit.removed,
                                                                   above.pickable && !edit.unpickable});
            if (!node.mesh || !state.shown) continue;
            const Box bounds = node.mesh->positions.size() < 5000 ? boundsOf(*node.mesh, state.worldFromNode)
                                                                  : node.mesh->bounds.transformed(state.worldFromNode);
            world->objects.push_back({ref, node.mesh, state.worldFromNode, bounds, state.pickable});
            world->bounds.include(bounds);
            world->triangleCount += node.mesh->triangleCount();
        }
    }
    return world;
}

WorldSummary summarise(const World& world) {
    WorldSummary summary;
    for (const Object& object : world.objects) {
        summary.lines += object.mesh->lines.size() / 2;
        summary.points += object.mesh->points.size();
        summary.area += areaOf(*object.mesh, object.worldFromObject);
        summary.bounds.include(boundsOf(*object.mesh, object.worldFromObject));
    }
    return summary;
}

} // namespace frusta
