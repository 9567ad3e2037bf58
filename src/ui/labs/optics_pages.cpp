// The pinhole and the thin lens.
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/labs/projection_parts.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void opticsField(const PanelContext& context, Rect& controls, std::string_view label, Optics& optics,
                 double Optics::*member, std::string_view about) {
    Optics edited = optics;
    NumberStyle style = context.lengthStyle();
    style.decimals += 1;
    style.proportional = true;
    if (!context.gui.number(label, labelledRow(context.gui, controls, label, wideLabel), edited.*member, style, about)
             .changed)
        return;
    if (const auto problem = problemOf(edited); !problem.empty()) context.notices.complain(asSentence(problem));
    else optics = edited;
}

void drawBlur(const PanelContext& context, Rect& room, const Optics& optics) {
    const double distance = distanceAhead(context.shown.camera, probeInWorld(context.shown));
    if (distance <= 0) return;
    context.gui.math(cutRow(room, 38),
                     typesetWorking("blur", blurDiameter(optics, distance), context.shown.display.fractions),
                     context.gui.palette.probe);
    context.gui.paragraph(room,
                          fmt::format("That is at the probe, z = {} away{}, and it covers {} of the image's pixels.",
                                      shortText(distance, 4),
                                      optics.thinLens ? "" : ", with the film s behind the hole",
                                      shortText(blurPixels(optics, context.shown.camera, distance), 3)),
                          context.gui.palette.muted, Font::small);
}

void drawPinholePage(const PanelContext& context, Rect room) {
    Optics& optics = context.session.document.projections.pinhole;
    Rect controls = controlsOf(room);
    opticsField(context, controls, "hole A", optics, &Optics::aperture, "The hole's diameter.");
    opticsField(context, controls, "film", optics, &Optics::film, "The distance s from the hole to the film.");
    context.gui.paragraph(controls,
                          fmt::format("That is f/{}. Doubling the hole lets in four times the light.",
                                      typeset(shortText(optics.film / optics.aperture, 3))),
                          context.gui.palette.muted, Font::small);
    context.gui.paragraph(
        room,
        "Rays cross in the hole, so the film behind it gets the image upside down. The graphics camera "
        "puts its plane in front, and the same image comes out upright. "
        "A wider hole is brighter, but each point then paints a disc.",
        context.gui.palette.ink);
    drawBlur(context, room, optics);
}

void drawThinLensPage(const PanelContext& context, Rect room) {
    Optics& optics = context.session.document.projections.lens;
    Rect controls = controlsOf(room);
    opticsField(context, controls, "aperture A", optics, &Optics::aperture, "The lens's diameter.");
    opticsField(context, controls, "focal length F", optics, &Optics::focalLength,
                "In the scene's units. The film grows or shrinks with it, so that the view angle stays.");
    opticsField(context, controls, "focus S", optics, &Optics::focus, "The distance that is sharp.");
    Rect buttons = cutRow(controls, 26);
    if (context.gui.button(buttons, Align::left, "Focus on the probe")) {
        Optics focused = optics;
        focused.focus = distanceAhead(context.shown.camera, probeInWorld(context.shown));
        if (const auto problem = problemOf(focused); !problem.empty()) context.notices.complain(asSentence(problem));
        else optics = focused;
    }
    context.gui.paragraph(
        room,
        "A lens gathers a wide cone of light back into one point, but only for things at one distance. "
        "The image is the mean of 64 views through the aperture, "
        "all sharing the plane in focus; it refines while nothing moves.",
        context.gui.palette.ink);
    drawBlur(context, room, optics);
}

} // namespace

PagePanel pinholePanel(const PageServices& /*services*/) { return projectionPage(Needs::perspective, drawPinholePage); }

PagePanel thinLensPanel(const PageServices& /*services*/) {
    return projectionPage(Needs::perspective, drawThinLensPage);
}

} // namespace frusta
