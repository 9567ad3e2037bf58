#include "ui/labs/pipeline_parts.hpp"

namespace frusta {

PagePanel pipelinePage(WithTimeline timeline, void (*draw)(const PanelContext&, Rect body)) {
    return {[timeline, draw](const PanelContext& context, Rect body, Rect footer) {
        Display& display = context.session.document.display;
        footer.max.x += 8;
        context.gui.toggle(footer, Align::right, "Column-major", display.columnMajor,
                           "Lays each matrix out as it lies in OpenGL's memory: column after column.");
        context.gui.toggle(footer, Align::right, "Fractions", display.fractions,
                           "Shows numbers as exact fractions, such as −5/3, wherever they are one.");
        if (timeline == WithTimeline::yes) drawTimeline(context, body.cutTop(88));
        draw(context, body);
    }};
}

} // namespace frusta
