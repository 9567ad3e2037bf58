#include "figure/timeline.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/labs/pipeline_parts.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void drawPlayButton(const PanelContext& context, const Rect& rect) {
    Gui& gui = context.gui;
    const Interaction use = gui.interact("play", rect, "Plays the timeline. Space; the arrow keys step.");
    const Vec2 centre = rect.centre();
    if (use.hovered) gui.disc(centre, 13, gui.palette.field);
    if (context.session.playing())
        for (const double x : {-3.5, 3.5}) gui.fill(Rect::around(centre + Vec2(x, 0), {2, 6.5}), gui.palette.accent);
    else
        gui.polygon(std::array{centre + Vec2(-4.5, -7), centre + Vec2(7.5, 0), centre + Vec2(-4.5, 7)},
                    gui.palette.accent);
    if (use.clicked) context.session.togglePlay();
}

/// "clip z = −1.667·(−2) + (−2.667)·1 = 0.667"
std::string rowTimesColumn(const PanelContext& context, const std::vector<Stop>& stops, std::size_t index, int row) {
    const Vec4 world{probeInWorld(context.shown), 1};
    const Stop& stop = stops[index];
    const std::string name =
        fmt::format("{} {}", stop.title.size() > 2 ? lowerCase(stop.title) : "after " + stop.leg + ",", "xyzw"[row]);
    const auto term = [&](double value) {
        return value < -1e-13 ? "(" + context.numberText(value) + ")" : context.numberText(value);
    };
    const auto before = index > 0 ? inverseOf(stops[index - 1].spaceFromWorld) : std::nullopt;
    if (!before) return name + ": drag or type it to move the probe.";
    Vec4 column = snappedProduct(stops[index - 1].spaceFromWorld, world);
    if (!stops[index - 1].divides)
        return fmt::format("{} = {} / {} = {}", name, term(column[row]), term(column.w),
                           context.numberText(column[row] / column.w));

    column /= column.w;
    const Mat4 leg = stop.spaceFromWorld * *before;
    std::string sum;
    for (int i = 0; i < 4; ++i)
        sum += (i > 0 ? " + " : "") + term(std::abs(entry(leg, row, i)) < 1e-10 ? 0 : entry(leg, row, i)) + " · " +
               term(column[i]);
    const Vec4 result = leg * column;
    const bool divides = stop.divides && std::abs(result.w - 1) > 1e-9;
    return fmt::format("{} = {} = {}", name, divides ? "(" + sum + ") / " + term(result.w) : sum,
                       context.numberText(divides ? result[row] / result.w : result[row]));
}

void drawCoordinates(const PanelContext& context, const std::vector<Stop>& stops, std::size_t index, const Rect& room) {
    Gui& gui = context.gui;
    const Stop& stop = stops[index];
    const Vec4 point = snappedProduct(stop.spaceFromWorld, Vec4(probeInWorld(context.shown), 1));
    if (stop.divides && point.w == 0) return gui.text(room, "w = 0", gui.palette.muted, Font::monoSmall, Align::centre);
    const int count = stop.divides ? 3 : 4;
    Vec4 values = stop.divides ? point / point.w : point;
    const bool inPixels = stop.transform == Transform::viewport && index > 0;
    std::array<std::string, 4> texts;
    double width = infinity;
    for (int longest = 12; longest >= 4 && width * smallestText > room.width(); --longest) {
        width = 0;
        for (int i = 0; i < count; ++i) {
            texts.at(i) = context.shown.display.fractions
                              ? context.numberText(values[i], 2, longest)
                              : fixedText(values[i], inPixels && i < 2 ? 1 : 2,
                                          std::max(longest, std::abs(values[i]) < 1e4 ? 0 : 6));
            texts.at(i) = (i == 0 ? "(" : "") + texts.at(i) + (i + 1 == count ? ")" : ",");
            width += gui.widthOf(texts.at(i), Font::monoSmall) + 2;
        }
    }
    const double squeeze = std::min(room.width() / width, 1.0);
    Rect row = Rect::around(room.centre(), {squeeze * width / 2, room.height() / 2});
    for (int i = 0; i < count && squeeze > 0.7; ++i) {
        const Rect cell = row.cutLeft(squeeze * (gui.widthOf(texts.at(i), Font::monoSmall) + 2));
        const std::string name = fmt::format("{} {}", lowerCase(stop.title), "xyzw"[i]);
        NumberStyle style = context.lengthStyle();
        if (!isAffine(stop.spaceFromWorld) && stop.divides) style.step = inPixels && i < 2 ? 1 : 0.002;
        style = {.step = style.step,
                 .accent = gui.palette.probe,
                 .text = texts.at(i),
                 .ink = gui.palette.probe,
                 .font = Font::monoSmall};
        const NumberResult result = gui.number(name, cell, values[i], style, "");
        // In clip space z and w are tied together, so the one that was not edited follows.
        if (result.changed && stop.divides) placeProbe(context, stop.spaceFromWorld, Vec3(values));
        if (result.changed && !stop.divides) {
            const Mat4& m = stop.spaceFromWorld;
            const int depthRow = i >= 2 ? i : isAffine(m) ? 2 : 3;
            placeProbe(context, fromRows(rowOf(m, 0), rowOf(m, 1), rowOf(m, depthRow), {0, 0, 0, 1}),
                       {values.x, values.y, values[depthRow]});
        }
        if (!result.hovered) continue;
        gui.hint = rowTimesColumn(context, stops, index, i);
        context.frame.highlight.parameter = "probe";
        // Of a matrix's factors, only the one that leads to this stop is to be marked.
        if (!showsFactors(context.shown) ||
            static_cast<double>(index) == std::max(std::ceil(timelinePosition(context.shown)), 1.0))
            context.frame.highlight.row = {stop.transform, i};
    }
}

} // namespace

void placeProbe(const PanelContext& context, const Mat4& spaceFromWorld, const Vec3& coordinates) {
    const auto worldFromSpace = inverseOf(spaceFromWorld);
    const Vec3 world = worldFromSpace ? transformPoint(*worldFromSpace, coordinates) : Vec3(infinity);
    if (!isFinite(world) || glm::length(world) > 1e14)
        return context.notices.complain("No point of the world has those coordinates.");
    Document& document = context.session.document;
    // The probe stays with its object only while it is edited in that object's coordinates.
    const auto subject = subjectOf(document);
    const bool ownSpace = subject && spaceFromWorld != identity && inverseOf(modelMatrixOf(document)) == spaceFromWorld;
    document.probe = ownSpace ? Probe{coordinates, subject} : Probe{world};
    document.display.probe = true;
}

void drawTimeline(const PanelContext& context, Rect rect) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    const std::vector<Stop> stops = stopsOf(context.shown);
    const double position = timelinePosition(context.shown);
    const double y = rect.min.y + 27;
    drawPlayButton(context, Rect::around({rect.min.x + 12, y}, {14, 14}));
    const double pitch = rect.width() / static_cast<double>(std::max<std::size_t>(stops.size(), 2));
    const auto xOf = [&](double stop) { return rect.min.x + pitch * (stop + 0.5); };
    const auto last = static_cast<double>(stops.size() - 1);

    const Interaction use = gui.interact("timeline", {{xOf(0) - 14, y - 13}, {xOf(last) + 14, y + 13}},
                                         "Drag to move through the pipeline, or click a stop.");
    const double pointed = std::clamp((gui.mouse().x - xOf(0)) / pitch, 0.0, last);
    const bool atStop = std::abs(pointed - std::round(pointed)) * pitch < 9;
    const bool dragging = ImGui::IsMouseDragging(ImGuiMouseButton_Left, 3) || !atStop;
    if (use.held && dragging) {
        context.session.stopTravel();
        timelineField(context.session.document) = atStop ? std::round(pointed) : pointed;
    }
    if (use.clicked && atStop && position != std::round(pointed)) context.session.travelTo(std::round(pointed));

    for (std::size_t i = 1; i < stops.size(); ++i) {
        const double x = xOf(static_cast<double>(i));
        const Color color = palette.of(stops[i].transform);
        gui.fill({{x - pitch, y - 1.5}, {x, y + 1.5}}, color);
        if (pitch > 44)
            gui.text({{x - pitch + 4, y - 25}, {x - 4, y - 7}}, stops[i].leg, color, Font::small, Align::centre);
    }
    for (std::size_t i = 0; i < stops.size() && pitch > 16; ++i) {
        const double x = xOf(static_cast<double>(i));
        gui.disc({x, y}, 6, palette.paper);
        gui.ring({x, y}, 6, palette.muted);
        const bool course = context.shown.display.courseNames && !stops[i].courseName.empty();
        const std::string title = stops[i].title + (course ? " · " + std::string(stops[i].courseName) : "");
        const Rect titleRect =
            Rect::around({x, y + 23}, {std::min(pitch / 2, gui.widthOf(title, Font::bold) / 2 + 8), 9});
        if (gui.interact(stops[i].title, titleRect, "Goes to this space.").clicked)
            context.session.travelTo(static_cast<double>(i));
        gui.text(titleRect, title, position == static_cast<double>(i) ? palette.accent : palette.ink, Font::bold,
                 Align::centre);
        drawCoordinates(context, stops, i, Rect::around({x, y + 43}, {pitch / 2 + (stops[i].divides ? -4 : 4), 10}));
    }
    gui.disc({xOf(position), y}, 8.5, palette.accent);
}

} // namespace frusta
