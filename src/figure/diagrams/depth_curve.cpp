#include "figure/diagrams/canvas.hpp"

namespace frusta {

void depthCurveDiagram(DiagramCanvas& c) {
    const ViewVolume volume = requiredVolume(c.document);
    const Vec3 p = c.input.isInset ? eyePointOf(c.camera, probeInWorld(c.document)) : requiredProbe(c.document);
    const DepthFormat format = c.document.depth.format;
    const DepthMapping mapping = depthMappingOf(c.camera).value();
    const Palette& colors = c.palette;
    const bool endless = std::isinf(volume.zFar);
    const double zNear = volume.zNear;
    const double zFar = endless ? std::max(10 * zNear, -1.3 * p.z) : volume.zFar;
    const double start = volume.perspective ? 0 : zNear;
    const Rect area{c.room.min + Vec2(26, 24), c.room.max - Vec2(76, 26)};
    const Chart at = c.fit(area, {{start, 0, 0}, {zFar, 1, 0}}, Fitting::free);

    const auto tick = [&](double depth) {
        const double distance = mapping.distanceAt(depth);
        if (depth >= mapping.range.low && depth <= mapping.range.high && distance <= zFar + 1e-9 * (zFar - start))
            c.line(at(distance, 0), at(distance, 0) - Vec2(0, 8), colors.viewport, 1);
    };
    const int top = (1 << format.bits) - 1;
    const int stride = 1 << std::max(format.bits - 6, 0);
    // Each power of two holds 2²³ floats; four ticks apiece show how they crowd towards 0.
    for (int i = 0; i < 160 && format.floating; ++i) tick(std::ldexp(1 - 0.125 * (i % 4), -(i / 4)));
    for (int value = 0; value <= top && !format.floating; value += stride) tick(1.0 * value / top);
    c.note(fmt::format("There is a tick for every {} of the buffer.", format.floating ? "2²¹ values"
                                                                      : stride == 1   ? "value"
                                                                                      : counted(stride, "value")));
    const auto curveOf = [&](const DepthMapping& shown, DepthFormat stored) {
        Points curve;
        for (int i = 0; i <= 600; ++i) {
            // Denser towards near, where the curve is steep.
            const double distance = glm::mix(zNear, zFar, std::pow(i / 600.0, 2));
            const Vec2 point = at(distance, storedDepth(shown.depthAt(distance), stored));
            if (curve.empty() || i == 600 || glm::length(point - curve.back()) > 2) curve.push_back(point);
        }
        return curve;
    };
    DepthMapping other = mapping;
    other.reversed = !other.reversed;
    const Points otherCurve = curveOf(other, {.floating = true});
    c.path(otherCurve, colors.faint, 1.1);
    c.path(curveOf(mapping, format), colors.projection, 2.4);
    c.arrow(at(start, 0), at(zFar, 0) + Vec2(20, 0), colors.muted, 1);
    c.arrow(at(start, 0), at(start, 1) - Vec2(0, 16), colors.muted, 1);
    for (const double depth : {0.0, 0.5, 1.0}) c.caption(at(start, depth) - Vec2(8, 0), c.number(depth), 1);

    const Formula n{"n", zNear};
    const Formula f{"f", volume.zFar};
    const Formula d{"d", -p.z};
    const Formula fromNear = !volume.perspective ? (d - n) / (f - n)
                             : endless           ? 1 - n / d
                                                 : f * (d - n) / (d * (f - n));
    const Formula fromFar = !volume.perspective ? (f - d) / (f - n) : endless ? n / d : n * (f - d) / (d * (f - n));
    Formula depth = mapping.reversed ? fromFar : fromNear;
    if (mapping.range != DepthRange{})
        depth = Formula("z_0", mapping.range.low) + Formula("r", mapping.range.span()) * depth;
    if (d.value() >= zNear && d.value() <= zFar) {
        const Vec2 point = at(d.value(), mapping.depthAt(d.value()));
        c.dashes({area.min.x, point.y}, point, colors.probe);
        c.dashes({point.x, area.max.y}, point, colors.probe);
        c.probe(point, [=](const Vec2& to) { return Vec3(p.x, p.y, -std::clamp(at.back(to).x, zNear, zFar)); });
        c.label({point.x, area.max.y}, c.stated(d, colors.probe), colors.probe, below, 14);
        c.label({area.min.x, point.y}, c.stated({"z", depth.value()}, colors.probe), colors.probe, {1, -1}, 14);
    } else {
        c.note("P is not between near and far, so it is clipped and its depth is never stored.");
    }
    c.handle(at(zNear, 0), colors.projection, planeHandle(volume, true, [=](const Vec2& to) { return at.back(to).x; }));
    c.label(at(zNear, 0), c.stated(n, colors.projection), colors.projection, below, 14);
    c.label(at(zFar, 0), c.stated(f, colors.projection), colors.projection, below, 14);
    if (endless) c.axisBreak(at(zFar, 0) - Vec2(30, 0), at(zFar, 0), colors.muted);
    c.label(otherCurve[otherCurve.size() * 3 / 4], other.reversed ? "if reversed" : "if not reversed", colors.muted,
            {1, other.reversed ? -2 : 2}, 12.5);
    c.label(at(zFar, 0) + Vec2(20, 0), "distance", colors.muted, rightOf, 12.5);
    c.label(at(start, 1) - Vec2(0, 14), "stored depth", colors.muted, rightOf, 12.5);
    c.working("z", depth, trace(pipelineOf(c.camera), probeInWorld(c.document)).window.value_or(Vec3(0)).z);
}

} // namespace frusta
