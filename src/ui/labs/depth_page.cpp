#include "support/number_text.hpp"
#include "ui/files.hpp"
#include "ui/labs/diagram_inset.hpp"
#include "ui/labs/lab_panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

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
               "Black is the least depth that the scene can have, and white the greatest.");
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
    return {[&files = services.files, plot = std::make_shared<DiagramInset>(Diagram::depthCurve, services.renderer)](
                const PanelContext& context, Rect room, const Rect& /*footer*/) {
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
        plot->draw(context, room);
    }};
}

} // namespace frusta
