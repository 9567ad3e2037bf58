#include "app/commands.hpp"
#include "app/report.hpp"
#include "app/setup.hpp"
#include "render/context.hpp"
#include "render/pick.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {

std::string runPick(const Options& options, std::ostream& err) {
    if (!options.has("--pixel")) Options::refuse("--pixel", "pick needs it, as in --pixel 400,300");
    const PickMethod method = options.choice("--method", PickMethod::color);
    const auto at = options.wholes("--pixel", -1'000'000'000, 1'000'000'000);
    const int region =
        options.has("--region") ? options.wholes("--region", 1, largestImageSide)[0] : PickQuery{}.region;
    const Setup setup = setUp(options);
    printWarnings(setup.warnings, err);
    const Document& document = setup.document;
    const ImageSize image = document.camera.image;
    if (at[0] < 0 || at[1] < 0 || at[0] >= image.width || at[1] >= image.height)
        Options::refuse("--pixel",
                        fmt::format("{},{} is outside the image of {}x{}", at[0], at[1], image.width, image.height));

    const WorldPtr world = flatten(document.scene);
    // For one pick, building the boxes would cost more than they save.
    const PickQuery query{document.camera, {at[0], at[1]}, region, false, document.display.cullBackFaces};
    std::optional<HeadlessContext> context;
    std::optional<Renderer> renderer;
    if (method == PickMethod::color) {
        context.emplace();
        renderer.emplace();
    }
    const PickResult result = pick(method, world, query, renderer ? &*renderer : nullptr);

    Json hits = Json::array();
    std::string text;
    for (const Hit& hit : result.hits) {
        const NodeRef ref = world->objects[hit.object].ref;
        Json& json =
            hits.emplace_back(Json{{"name", document.scene.node(ref).name}, {"path", document.scene.pathOf(ref)}});
        text += document.scene.labelOf(ref);
        if (const auto& depths = hit.depths) {
            json.update({{"zmin", jsonOf(depths->x)}, {"zmax", jsonOf(depths->y)}});
            text += fmt::format(", depth {} to {}", shortText(depths->x), shortText(depths->y));
            if (method != PickMethod::bounds)
                json.update({{"zmin_uint", recordedDepth(depths->x)}, {"zmax_uint", recordedDepth(depths->y)}});
        }
        if (const auto& surface = hit.surface) {
            json.update({{"point", jsonOf(surface->point)},
                         {"triangle", surface->triangle},
                         {"barycentric", jsonOf(surface->barycentric)}});
            text += fmt::format(", at {} in triangle {}", vectorText(surface->point), surface->triangle);
        }
        text += "\n";
    }
    if (options.has("--json")) return jsonText({{"hits", hits}});
    return text.empty() ? "nothing\n" : text;
}

} // namespace frusta
