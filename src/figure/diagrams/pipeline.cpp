#include "figure/diagrams/canvas.hpp"

namespace frusta {

void pipelineDiagram(DiagramCanvas& c) {
    const Palette& colors = c.palette;
    const PointTrace traced = trace(pipelineOf(c.camera), probeInWorld(c.document));
    const auto objectFromWorld = inverseOf(modelMatrixOf(c.document));
    const auto shown = [&](const std::optional<Vec3>& point) { return point ? c.tuple(*point) : "undefined"; };
    struct Space {
        const char* name;
        std::string point;
        const char* call; ///< what leads here from the space before
        Color color;
    };
    const std::array<Space, 6> spaces{{
        {"object",
         shown(objectFromWorld ? std::optional(transformPoint(*objectFromWorld, traced.world)) : std::nullopt), "",
         colors.muted},
        {"world", shown(traced.world), "model: translate, rotate, scale", colors.muted},
        {"eye", shown(traced.eye), "view: lookAt", colors.view},
        {"clip", c.tuple(traced.clip), isPerspective(c.camera) ? "projection: frustum" : "projection: ortho",
         colors.projection},
        {"NDC", shown(traced.ndc), "divide by $w$", colors.projection},
        {"window", shown(traced.window), "viewport", colors.viewport},
    }};
    const Rect area = Rect::around(
        c.room.centre(), {std::min(c.room.width() / 2 - 96, 220.0), std::min(c.room.height() / 2 - 4, 220.0)});
    const auto boxOf = [&](int index) { return area.row(5 - index, 6, area.height() * 0.082); };
    for (int i = 0; i < 6; ++i) {
        const Space& space = spaces.at(i);
        const Rect box = boxOf(i);
        c.box(box, space.color, std::lround(c.document.pipeline.stage) == i ? 0.2 : 0.06, 1.4);
        c.text({box.min.x + 12, box.centre().y}, typesetText(space.name), space.color, 0);
        c.text({box.max.x - 12, box.centre().y}, typesetWords(space.point), colors.probe, 1, 15, box.width() - 100);
        if (i == 0) continue;
        c.arrow({box.min.x + 30, boxOf(i - 1).min.y}, {box.min.x + 30, box.max.y}, space.color, 1.4);
        c.text({box.min.x + 44, (box.max.y + boxOf(i - 1).min.y) / 2}, typesetMarkup(space.call), space.color, 0, 13);
    }
    const double low = boxOf(0).centre().y;
    const double high = boxOf(5).centre().y;
    c.arrow({area.min.x - 24, high}, {area.min.x - 24, low}, colors.muted, 1.4);
    c.arrow({area.max.x + 24, low}, {area.max.x + 24, high - 14}, colors.probe, 1.4);
    for (const auto& [down, onLeft, onRight] : {std::tuple{-8.0, "frames", "points"}, {8.0, "go down", "go up"}}) {
        c.caption({area.min.x - 32, area.centre().y + down}, onLeft, 1);
        c.text({area.max.x + 38, area.centre().y + down}, typesetText(onRight), colors.probe, 0, 12.5);
    }
    c.handle({area.max.x + 24, glm::mix(low, high, c.document.pipeline.stage / 5)}, colors.probe,
             {"Drag the point through the spaces.", [=](Document& edited, const Vec2& to) {
                  edited.pipeline.stage = std::clamp(std::round(5 * (to.y - low) / (high - low)), 0.0, 5.0);
              }});
    for (const char* name : {"x_ndc", "x_clip", "w_clip"}) c.tint(name, colors.probe);
    if (traced.ndc)
        c.working("x_ndc", Formula("x_clip", traced.clip.x) / Formula("w_clip", traced.clip.w), traced.ndc->x);
    else c.formula(typesetMarkup("$w_clip$ = 0, so there is nothing to divide by"));
}

} // namespace frusta
