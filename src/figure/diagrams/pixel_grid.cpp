#include "figure/diagrams/canvas.hpp"

namespace frusta {

void pixelGridDiagram(DiagramCanvas& c) {
    requiredVolume(c.document);
    const Vec3 p = requiredProbe(c.document);
    const Palette& colors = c.palette;
    const Convention convention = c.camera.notation.convention;
    const ConventionRules& rules = rulesOf(convention);
    constexpr ImageSize size{8, 6};
    const Mat4 projection = glProjectionMatrix(c.camera);
    const Vec3 gl = transformPoint(projection, p);
    const Vec2 flip{1, rules.clipYDown ? -1 : 1};
    const Vec2 ndc = Vec2(gl) * flip;
    const Vec2 window = transformPoint(viewportMatrix({0, 0, size.width, size.height}, size, convention), {ndc, 0});
    Rect area{c.room.min + Vec2(40, 30), c.room.max - Vec2(30, 50)};
    const Rect ndcArea = area.cutLeft(0.28 * area.width());
    const Rect gap = area.cutLeft(80);
    const Chart square = c.fit(ndcArea, {{-1, -1, 0}, {1, 1, 0}}, Fitting::exact);
    const Chart cells = c.fit(area, {Vec3(0), {size.vector(), 0}}, Fitting::exact);
    const double edge = rules.firstPixelCentre - 0.5;
    const auto inWindow = [&](const Vec2& place) {
        return cells(place.x - edge, rules.windowYDown ? size.height - (place.y - edge) : place.y - edge);
    };

    c.box({square(-1, 1), square(1, -1)}, colors.projection, 0.07);
    c.line(square(-1, 0), square(1, 0), colors.rule, 1);
    c.line(square(0, -1), square(0, 1), colors.rule, 1);
    c.box({cells(0, size.height), cells(size.width, 0)}, colors.viewport, 0);
    for (int x = 0; x <= size.width; ++x) {
        c.line(cells(x, 0), cells(x, size.height), colors.rule, 1);
        if (x < size.width || edge == 0)
            c.caption({inWindow({x, 0}).x, inWindow({0, edge}).y + (rules.windowYDown ? -12 : 12)}, std::to_string(x));
    }
    for (int y = 0; y <= size.height; ++y) {
        c.line(cells(0, y), cells(size.width, y), colors.rule, 1);
        if (y < size.height || edge == 0) c.caption({cells(0, 0).x - 9, inWindow({0, y}).y}, std::to_string(y), 1);
        // As short lines, the centres give way to a label, where they would read as decimal points.
        for (int x = 0; x < size.width && y < size.height; ++x)
            c.line(cells(x + 0.49, y + 0.5), cells(x + 0.51, y + 0.5), colors.muted, 2.6);
    }
    const Vec2 shown = glm::clamp(Vec2(gl), -1.15, 1.15);
    c.handle(square(shown.x, shown.y), colors.probe,
             {"Drag the point P.", [=](Document& edited, const Vec2& to) {
                  edited.probe = {worldPointAt(
                      edited.camera, transformPoint(glm::inverse(projection), {Vec2(square.back(to)), gl.z}))};
              }});
    c.label(square(shown.x, shown.y), c.tuple(ndc), colors.probe, below, 13);
    if (std::abs(gl.x) < 1 && std::abs(gl.y) < 1) {
        const Vec2 corner = glm::floor(window - edge) + edge;
        c.box({glm::min(inWindow(corner), inWindow(corner + 1.0)), glm::max(inWindow(corner), inWindow(corner + 1.0))},
              colors.probe, 0.22, 0);
        c.dot(inWindow(window), colors.probe);
        c.label(inWindow(window), c.tuple(window), colors.probe, {1, -1}, 13);
        c.measure({"column", (inWindow(window).x - cells(0, 0).x) / (cells(size.width, 0).x - cells(0, 0).x)},
                  (gl.x + 1) / 2);
        c.measure({"row", (inWindow(window).y - cells(0, 0).y) / (cells(0, size.height).y - cells(0, 0).y)},
                  (gl.y + 1) / 2);
    } else {
        c.note("P is outside the square, so it reaches no pixel.");
    }
    for (const double side : {-1, 1})
        c.label(square(side, side), c.tuple(Vec2(side) * flip), colors.projection, {0, -side}, 13);
    c.arrow({gap.min.x + 14, gap.centre().y}, {gap.max.x - 28, gap.centre().y}, colors.viewport, 1.4);
    c.caption({ndcArea.centre().x, c.room.max.y - 8}, "NDC");
    c.caption({area.centre().x, c.room.max.y - 8},
              edge == 0 ? "8 × 6 pixels, with centres at halves" : "8 × 6 pixels, with centres at whole numbers");
    const Formula y{"y", ndc.y};
    const Formula across = (Formula("x", ndc.x) + 1) * (Formula("W", size.width) / 2);
    const Formula down = (rules.windowYDown == rules.clipYDown ? y + 1 : 1 - y) * (Formula("H", size.height) / 2);
    for (const char* name : {"x", "y", "x_prime", "y_prime"}) c.tint(name, colors.probe);
    for (const char* name : {"W", "H"}) c.tint(name, colors.viewport);
    c.working("x_prime", edge == 0 ? across : across - 0.5, window.x);
    c.working("y_prime", edge == 0 ? down : down - 0.5, window.y);
}

} // namespace frusta
