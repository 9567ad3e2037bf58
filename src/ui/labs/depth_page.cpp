#include "support/number_text.hpp"
#include "ui/files.hpp"
#include "ui/labs/lab_panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

/// Stored depth against distance, with the buffer's steps as ticks.
class DepthPlot {
public:
    DepthPlot(Gui& gui, Rect rect, const DepthMapping& mapping, double reach)
        : m_gui(gui), m_mapping(mapping), m_from(mapping.volume.zNear),
          m_to(std::isinf(mapping.volume.zFar) ? reach : mapping.volume.zFar) {
        m_caption = rect.cutBottom(18);
        m_ticks = rect.cutBottom(16);
        m_scale = rect.cutLeft(18);
        m_plot = rect.inset(2, 7);
    }

    void draw(DepthFormat format, double probeDistance) {
        const Palette& palette = m_gui.palette;
        m_gui.fill(m_plot, palette.wash(palette.field, 0.6), 3);
        for (const double depth : {0.0, 1.0})
            m_gui.text(Rect::around({m_scale.centre().x, pointOf(m_from, depth).y}, {8, 8}), entryText(depth),
                       palette.muted, Font::small, Align::centre);
        const Rect caption{{m_plot.min.x, m_caption.min.y}, {m_plot.max.x, m_caption.max.y}};
        m_gui.text(caption, "near " + typeset(shortText(m_from, 4)), palette.projection, Font::small);
        m_gui.text(caption,
                   std::isinf(m_mapping.volume.zFar) ? typeset(shortText(m_to, 3)) + " → ∞"
                                                     : "far " + typeset(shortText(m_to, 4)),
                   palette.projection, Font::small, Align::right);
        m_gui.text(caption, drawTicks(format), palette.muted, Font::small, Align::centre);

        DepthMapping other = m_mapping;
        other.reversed = !other.reversed;
        drawCurve(other, {.floating = true}, palette.faint, 1.2);
        drawCurve(m_mapping, format, palette.viewport, 2.2);
        // Perspective's curves leave the right free, and a parallel projection's straight lines the top.
        const bool curved = m_mapping.volume.perspective;
        m_gui.text(m_plot.inset(8, 0).cutBottom(m_plot.height() * (curved ? 0.6 : 1)).cutTop(18),
                   m_mapping.reversed ? "reversed depth; standard in grey" : "standard depth; reversed in grey",
                   palette.muted, Font::small, curved ? Align::right : Align::centre);
        if (probeDistance < std::min(m_from, m_to) || probeDistance > std::max(m_from, m_to)) return;
        const Vec2 probe = pointOf(probeDistance, storedDepth(m_mapping.depthAt(probeDistance), format));
        m_gui.line(probe, {probe.x, m_plot.max.y}, palette.probe, 1, true);
        m_gui.disc(probe, 5, palette.probe);
    }

private:
    [[nodiscard]] Vec2 pointOf(double distance, double depth) const {
        return {glm::mix(m_plot.min.x, m_plot.max.x, (distance - m_from) / (m_to - m_from)),
                glm::mix(m_plot.max.y, m_plot.min.y, depth)};
    }

    void drawCurve(const DepthMapping& mapping, DepthFormat format, Color color, double width) const {
        constexpr int samples = 600;
        std::vector<Vec2> points;
        for (int i = 0; i <= samples; ++i) {
            // Denser towards near, where the curve is steep.
            const double distance = glm::mix(m_from, m_to, std::pow(1.0 * i / samples, 1.5));
            const Vec2 point = pointOf(distance, storedDepth(mapping.depthAt(distance), format));
            if (points.empty() || glm::length(point - points.back()) > 0.7) points.push_back(point);
        }
        m_gui.polyline(points, color, width);
    }

    /// Returns what a tick stands for.
    [[nodiscard]] std::string drawTicks(DepthFormat format) const {
        const auto tick = [&](double depth) {
            if (depth < m_mapping.range.low || depth > m_mapping.range.high) return;
            const double x = pointOf(m_mapping.distanceAt(depth), 0).x;
            if (x >= m_plot.min.x - 0.5 && x <= m_plot.max.x + 0.5)
                m_gui.fill({{x - 0.5, m_ticks.min.y - 3}, {x + 0.6, m_ticks.max.y - 4}},
                           m_gui.palette.viewport.faded(0.7));
        };
        if (format.floating) {
            // Each power of two holds 2²³ floats; four ticks apiece show how they crowd towards 0.
            for (int i = 0; i < 160; ++i) tick(std::ldexp(1 - 0.125 * (i % 4), -(i / 4)));
            return "distance; a tick for every 2²¹ values";
        }
        const int stride = 1 << std::max(format.bits - 7, 0);
        const int top = (1 << format.bits) - 1;
        for (int value = 0; value <= top; value += stride) tick(1.0 * value / top);
        return "distance; a tick for every " + (stride == 1 ? "value" : counted(stride, "value"));
    }

    Gui& m_gui;
    DepthMapping m_mapping;
    double m_from, m_to;
    Rect m_plot, m_ticks, m_caption, m_scale;
};

void drawDepthControls(const PanelContext& context, Files& files, Rect room) {
    Gui& gui = context.gui;
    Document& document = context.session.document;
    DepthFormat& format = document.depth.format;
    gui.text(cutRow(room, 22), "The depth buffer", gui.palette.viewport, Font::title);
    if (const auto chosen =
            gui.segmented(cutRow(room, 25), std::to_array<std::string_view>({"Fixed point", "32-bit float"}),
                          format.floating ? 1 : 0))
        format.floating = *chosen == 1;
    if (!format.floating) {
        Rect row = labelledRow(gui, room, "bits", 46);
        gui.whole("bits", row.cutRight(44), format.bits, 4, 24, "How many bits the buffer has for each pixel.",
                  {.step = 0.1});
        double bits = format.bits;
        if (gui.slider("bits slider", row, bits, 4, 24, gui.palette.viewport,
                       "How many bits the buffer has for each pixel."))
            format.bits = static_cast<int>(std::lround(bits));
    }
    Rect row = labelledRow(gui, room, "range", 46);
    const auto problem = problemOf(document.camera);
    auto& [low, high] = document.camera.depthRange;
    for (int end = 0; end < 2; ++end)
        gui.number(end == 0 ? "range low" : "range high", row.column(end, 2, 3), end == 0 ? low : high,
                   {.step = 0.004,
                    .least = 0,
                    .most = 1,
                    .dragLeast = end == 0 ? 0 : low + 0.01,
                    .dragMost = end == 0 ? high - 0.01 : 1,
                    .wrong = problem && problem->fields == std::vector<std::string_view>{"depth_range"}},
                   "glDepthRange: the part of the buffer's values that near to far is spread over.");
    row = cutRow(room);
    gui.toggle(row, Align::left, "Reversed", document.camera.notation.reversedDepth,
               "Near and far swap depths. It pays with a float buffer and a 0..1 convention.");
    row = cutRow(room);
    gui.toggle(row, Align::left, "Show the buffer as an image", document.depth.showBuffer,
               "Black is 0 and white is 1.");
    room.cutTop(2);
    row = cutRow(room, 25);
    if (gui.button(row, Align::left, "Open a scene that z-fights",
                   "Posters just in front of a wall, and a near plane far too close. Drag near to mend it."))
        files.openBuiltin(Builtin::zFighting);
}

void drawDepthFacts(const PanelContext& context, Rect room, const DepthMapping& mapping, double distance) {
    Gui& gui = context.gui;
    const DepthFormat format = context.shown.depth.format;
    const auto fact = [&](const char* name, const std::string& value, Color color) {
        tableRow(gui, room.cutTop(20),
                 {{name, 0.56, gui.palette.muted, Font::small}, {typeset(value), 0.46, color, Font::mono}});
    };
    gui.text(cutRow(room, 22), "At the probe", gui.palette.probe, Font::title);
    fact("distance", shortText(distance, 5), gui.palette.ink);
    if (distance >= std::min(mapping.volume.zNear, mapping.volume.zFar) &&
        distance <= std::max(mapping.volume.zNear, mapping.volume.zFar)) {
        fact("stored depth", shortText(storedDepth(mapping.depthAt(distance), format), 8), gui.palette.ink);
        fact("one step is", shortText(mapping.resolutionAt(distance, format), 3), gui.palette.probe);
    } else {
        fact("stored depth", "clipped", gui.palette.muted);
    }
    fact("half the range ends at", shortText(mapping.distanceAt(mapping.range.middle()), 4), gui.palette.ink);
    room.cutTop(8);
    gui.paragraph(room,
                  "Simulated: OpenGL 3.3 has no clip control and no choice of bits, so the fragment shader works out "
                  "this format's value and writes it to a float buffer.",
                  gui.palette.muted, Font::small);
    if (format.floating && mapping.throughMinusOne)
        gui.paragraph(room, "A −1..1 convention spoils a float's fine steps near 0.", gui.palette.projection,
                      Font::small);
}

} // namespace

PagePanel depthPanel(const PageServices& services) {
    return {[&files = services.files](const PanelContext& context, Rect room, const Rect& /*footer*/) {
        const double width = room.width();
        drawDepthControls(context, files, room.cutLeft(0.23 * width));
        room.cutLeft(20);
        const auto mapping = depthMappingOf(context.shown.camera);
        if (!mapping)
            return context.gui.paragraph(room, "With this projection matrix, depth is no function of distance alone.",
                                         context.gui.palette.muted);
        const double distance = distanceAhead(context.shown.camera, probeInWorld(context.shown));
        drawDepthFacts(context, room.cutRight(0.26 * width), *mapping, distance);
        room.cutRight(22);
        DepthPlot(context.gui, room, *mapping,
                  3 * std::max(context.shown.camera.lookAt.distance(), mapping->volume.zNear))
            .draw(context.shown.depth.format, distance);
    }};
}

} // namespace frusta
