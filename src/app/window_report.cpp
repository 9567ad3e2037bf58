#include "app/window_report.hpp"

namespace frusta {

Json windowReport(UserInterface& ui, std::size_t framesShown) {
    const Document& document = ui.session().document;
    const Pipeline pipeline = pipelineOf(ui.session().shown().camera);
    const auto rectJson = [](const Rect& rect) { return jsonOf(Vec4(rect.min, rect.size())); };
    Json json{{"busy", ui.busy()},
              {"frames", framesShown},
              {"triangles_drawn", ui.renderer().trianglesDrawn()},
              {"eye", jsonOf(document.camera.lookAt.eye)},
              {"at", jsonOf(document.camera.lookAt.at)},
              {"view", jsonOf(pipeline.eyeFromWorld)},
              {"projection", jsonOf(pipeline.clipFromEye)},
              {"selection", document.selection ? Json(document.scene.labelOf(*document.selection)) : Json()},
              {"texts", ui.record().texts},
              {"truncated", ui.record().truncated}};
    for (const auto& [name, rect] : ui.record().widgets) json["widgets"][name] = rectJson(rect);
    const PaneView& camera = ui.pane(Pane::camera);
    if (const auto& image = camera.picture().figure().image)
        json["image"] = rectJson({image->min + camera.pixels().min, image->max + camera.pixels().min});
    return json;
}

} // namespace frusta
