#include "figure/diagrams/canvas.hpp"
#include "viewing/clipping.hpp"

namespace frusta {

void backFaceDiagram(DiagramCanvas& c) {
    const Palette& colors = c.palette;
    const std::array<Vec3, 3> triangle = c.document.clipping.triangle;
    const Vec4 viewer = viewerOf(pipelineOf(c.camera).glClipFromWorld());
    const Vec3 centre = triangle[0];
    const Vec3 normal = directionOf(glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]));
    const Vec3 toEye = directionOf(Vec3(viewer) - centre * viewer.w);
    if (normal == Vec3(0) || toEye == Vec3(0)) {
        Document changed = c.document;
        changed.clipping.triangle = withLabsPlaced(c.document, c.camera).clipping.triangle;
        throw NotApplicable{"The clipping lab's triangle has no area or lies at the eye, so it faces no way.",
                            "Place a new triangle", changed};
    }
    const Degrees theta =
        Degrees::fromRadians(std::atan2(glm::length(glm::cross(normal, toEye)), glm::dot(normal, toEye)));
    // The triangle is seen edge on, as one face of a solid, with the eye to its left.
    const auto normalOf = [&](double face) { return Vec3(unitCircle({180 - theta.value + 60 * face}), 0); };
    const Vec3 middle = -normalOf(0);
    const Vec3 eye{-4.2, 0, 0};
    const Chart at = c.fit(c.room.inset(40, 16), {eye, middle + 1.7, middle - 1.7, normalOf(0) * 1.4}, Fitting::exact);
    const auto cornerOf = [&](double face) { return at(middle + normalOf(face) / unitCircle({30}).x); };

    c.polygon({cornerOf(0.5), cornerOf(1.5), cornerOf(2.5), cornerOf(3.5), cornerOf(4.5), cornerOf(5.5)}, colors.muted,
              0.08, 0);
    for (int face = 0; face < 6; ++face) {
        const Vec3 foot = middle + normalOf(face);
        const bool front = glm::dot(normalOf(face), isPerspective(c.camera) ? eye - foot : eye) > 0;
        const Color color = front ? colors.view : colors.danger;
        c.line(cornerOf(face - 0.5), cornerOf(face + 0.5), color, face == 0 ? 4 : 2, !front && face != 0);
        if (face == 0) continue;
        c.arrow(at(foot), at(foot + 0.45 * normalOf(face)), color, 1.3);
        c.label(at(foot + 0.45 * normalOf(face)), front ? "front" : "back", color, Vec2(normalOf(face)) * Vec2(1, -1),
                12.5);
    }
    c.dashes(at(0, 0), at(eye), colors.muted);
    c.arrow(at(0, 0), at(-1.4, 0), colors.ink, 2.2);
    c.arrow(at(0, 0), at(normalOf(0) * 1.3), colors.accent, 2.4);
    c.label(at(-1.4, 0), "$e$", colors.ink, below, 16);
    c.label(at(normalOf(0) * 1.4), "$n$", colors.accent, above, 16);
    const Formula angle{"theta", theta};
    c.angle(at, Vec3(0), eye, normalOf(0), 0.7, angle, colors.probe);
    if (isPerspective(c.camera)) c.eye(at(eye), above);
    else c.label(at(eye), "to the viewer", colors.view, above, 14);
    Vec3 pivot = directionOf(glm::cross(toEye, normal));
    if (pivot == Vec3(0)) pivot = directionOf(triangle[1] - triangle[0]);
    c.handle(at(normalOf(0) * 1.4), colors.accent,
             {"Drag the normal to turn the triangle.", [=](Document& edited, const Vec2& to) {
                  const double turned = glm::degrees(std::atan2(std::max(at.back(to).y, 0.0), -at.back(to).x));
                  for (Vec3& corner : edited.clipping.triangle)
                      corner = centre +
                               transformDirection(rotation({std::round(turned) - theta.value}, pivot), corner - centre);
              }});
    c.note("The thick face is the clipping lab's triangle. Only its angle is to scale.");
    const double value = facing(triangle, viewer);
    c.measure({"facing", cos(angle).value()}, value);
    c.tint("n", colors.accent);
    c.formula(typesetMarkup("$n$ · $e$ = ") + typesetSymbols(cos(angle)) + typesetMarkup(" = ") +
              typesetNumbers(cos(angle), false) +
              typesetMarkup(" = " + c.number(value) +
                            (value < 0   ? ", so it is a back face"
                             : value > 0 ? ", so it is a front face"
                                         : ", so it is seen edge on")));
}

} // namespace frusta
