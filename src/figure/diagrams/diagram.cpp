#include "figure/diagrams/canvas.hpp"
#include "parameters/validation.hpp"

namespace frusta {

#define FRUSTA_DIAGRAM(id, ...) void id##Diagram(DiagramCanvas& c);
#include "document/diagrams.def"

DrawnDiagram drawDiagram(const PaneInput& input) {
    constexpr std::array drawings{
#define FRUSTA_DIAGRAM(id, ...) id##Diagram,
#include "document/diagrams.def"
    };
    try {
        DiagramCanvas canvas(input);
        drawings.at(static_cast<std::size_t>(input.document.diagram.shown) - 1)(canvas);
        return canvas.finish();
    } catch (const NotApplicable& refusal) {
        DiagramCanvas canvas(input);
        canvas.text(canvas.room.centre(), typesetText(refusal.reason), input.palette.ink, 0.5, 15, canvas.room.width());
        DrawnDiagram drawn = canvas.finish();
        drawn.figure.offer = refusal.offer;
        drawn.refusal = refusal;
        return drawn;
    }
}

Document withHandleMoved(const PaneInput& input, const DrawnDiagram& drawn, int handle, const Vec2& travel) {
    PaneInput moved = input;
    const Vec2 pixel = glm::clamp(drawn.figure.handles.at(handle).pixel() + travel, Vec2(0), input.size.vector());
    drawn.handles.at(handle).move(moved.document, pixel / drawn.figure.scale);
    const Document& document = moved.document;
    const auto isSane = [](const Vec3& point) { return glm::length(point) < 1e14; };
    const auto isWild = [&](const Vec3& point) { return !isSane(point); };
    const bool sane = isSane(document.probe.point) && !anyOf(document.clipping.segment, isWild) &&
                      !anyOf(document.clipping.receding, isWild) && !anyOf(document.clipping.triangle, isWild);
    return !sane || problemOf(document.camera) || drawDiagram(moved).refusal ? input.document : document;
}

} // namespace frusta
