#include "render/pick.hpp"

#include "figure/panes.hpp"

namespace frusta {

PickResult pick(PickMethod method, const WorldPtr& world, const PickQuery& query, Renderer* renderer) {
    switch (method) {
    case PickMethod::ray: return pickByRay(*world, query);
    case PickMethod::bounds: return pickByBounds(*world, query);
    case PickMethod::select: return pickBySelect(*world, query);
    case PickMethod::hybrid: return pickByHybrid(*world, query);
    case PickMethod::color: break;
    }
    const Document document{.camera = query.camera, .display = {.cullBackFaces = query.cullBackFaces}};
    const std::size_t before = renderer->trianglesDrawn();
    PickResult result;
    if (const auto object = PickBuffer().objectAt(
            *renderer, imageFigure({.document = document, .world = world, .size = query.camera.image}), query.pixel))
        result.hits.push_back({*object});
    result.primitiveTests = renderer->trianglesDrawn() - before;
    return result;
}

} // namespace frusta
