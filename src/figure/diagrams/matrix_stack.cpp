#include "figure/diagrams/canvas.hpp"
#include "figure/model_chain.hpp"
#include "viewing/fit.hpp"

namespace frusta {

void matrixStackDiagram(DiagramCanvas& c) {
    const Palette& colors = c.palette;
    const std::vector<StackCall> calls = stackCallsOf(c.document);
    if (calls.empty()) {
        Document changed = c.document;
        const Document snowmen = documentOf(Builtin::snowmen);
        std::tie(changed.scene, changed.probe, changed.selection, changed.camera) =
            std::tie(snowmen.scene, snowmen.probe, snowmen.selection, snowmen.camera);
        throw NotApplicable{"Neither the selected object nor the point's has a transform.", "Open the snowmen",
                            changed};
    }
    // One frame for each push, as its last call leaves it.
    struct Line {
        std::string code;
        int depth;
        int frame;
    };
    std::vector<Line> lines;
    std::vector<Mat4> frames{identity};
    for (std::size_t i = 0; i < calls.size(); ++i) {
        if (i == 0 || calls[i].depth != calls[i - 1].depth) {
            frames.push_back(frames.back());
            lines.push_back(
                {"push " + calls[i].node, static_cast<int>(frames.size()) - 2, static_cast<int>(frames.size()) - 1});
        }
        frames.back() *= calls[i].matrix();
        lines.push_back({calls[i].code, static_cast<int>(frames.size()) - 1, static_cast<int>(frames.size()) - 1});
    }
    const int pushes = static_cast<int>(frames.size()) - 1;
    lines.push_back({"draw", pushes, pushes});
    for (int open = pushes; open > 0; --open) lines.push_back({"pop", open - 1, open});
    const auto colorOf = [&](int frame) {
        return frame == 0
                   ? colors.muted
                   : std::array{colors.view, colors.accent, colors.projection, colors.viewport}.at((frame - 1) % 4);
    };

    Rect area = c.room.inset(6, 10);
    const Rect listing = area.cutLeft(0.47 * area.width());
    constexpr std::size_t mostLines = 22;
    if (lines.size() > mostLines) {
        c.note(fmt::format("The last {} lines are left out.", lines.size() - mostLines));
        lines.resize(mostLines);
    }
    const double pitch = std::min(listing.height() / static_cast<double>(lines.size()), 28.0);
    double y = listing.centre().y - pitch * static_cast<double>(lines.size() - 1) / 2;
    for (const Line& line : lines) {
        const double indent = 14.0 * std::min(line.depth, 8);
        c.text({listing.min.x + indent, std::exchange(y, y + pitch)}, typesetWords(line.code), colorOf(line.frame), 0,
               std::min(16.0, pitch / 1.25), listing.width() - indent);
    }

    const Vec3 point = probeInWorld(c.document);
    Box bounds{point, point};
    for (const Mat4& frame : frames) bounds.include(Vec3(frame[3]));
    const double arm = bounds.radius() > 0 ? 0.42 * bounds.radius() : 1;
    const auto tipOf = [&](const Mat4& frame, int axis) {
        return Vec3(frame[3]) + directionOf(Vec3(frame[axis])) * arm;
    };
    std::vector<Vec3> extent{point};
    for (const Mat4& frame : frames)
        extent.insert(extent.end(), {Vec3(frame[3]), tipOf(frame, 0), tipOf(frame, 1), tipOf(frame, 2)});
    const Chart at = c.fit(area.inset(34, 20), extent, Fitting::exact,
                           Mat3(rotation({20}, unitAxis(0)) * rotation({-25}, unitAxis(1))));
    const Mat4 local = inverseOf(frames.back()).value_or(identity);
    const auto subject = subjectOf(c.document);
    c.handle(at(point), colors.probe,
             {"Drag the point P.", [=](Document& edited, const Vec2& to) {
                  edited.probe = {roundedFor(transformPoint(local, at.back(to, point)), 1), subject};
              }});
    c.label(at(point), "$P$", colors.probe);
    c.line(at(Vec3(frames.back()[3])), at(point), colorOf(pushes), 1.1, true);
    c.line(at(Vec3(0)), at(point), colors.muted, 1.1, true);
    for (int i = 0; i <= pushes; ++i) {
        const Vec2 origin = at(Vec3(frames[i][3]));
        if (i > 0) c.dashes(at(Vec3(frames[i - 1][3])), origin, colorOf(i));
        c.dot(origin, colorOf(i), 3);
        if (i < 8) c.label(origin, i == 0 ? "world" : fmt::format("$M_{}$", i), colorOf(i), {-1, 1}, 14);
        for (int axis = 0; axis < 3; ++axis) {
            const Vec2 tip = at(tipOf(frames[i], axis));
            c.arrow(origin, tip, colorOf(i), 1.7);
            if (i == 0 || i == pushes)
                c.label(tip, std::array{"$x$", "$y$", "$z$"}.at(axis), colorOf(i), tip - origin, 12.5);
        }
    }
    const std::string last = fmt::format("M_{}", pushes);
    c.tint(last, colorOf(pushes));
    if (inverseOf(frames.back()))
        c.formula(typesetMarkup(fmt::format("$P_world$ = ${0}$ $P$ = ${0}$ {1} = {2}", last,
                                            c.tuple(transformPoint(local, point)), c.tuple(point))));
}

} // namespace frusta
