// The pages on which the eye moves behind a window that stays.
#include "support/number_text.hpp"
#include "ui/labs/projection_parts.hpp"

namespace frusta {
namespace {

void drawOffAxisPage(const PanelContext& context, Rect room) {
    Gui& gui = context.gui;
    Rect controls = controlsOf(room);
    const Camera camera = context.session.valid().camera;
    const ViewVolume volume = volumeOf(camera).value();
    const double distance = camera.lookAt.distance();
    const Vec3 now{-volume.windowAt(distance).centre(), distance};
    Vec3 eye = now;
    gui.text(cutRow(controls, 22), "The eye, from the window's centre", gui.palette.ink, Font::bold);
    bool moved =
        vectorFields(gui, "eye offset", vectorCells(gui, controls, "", eye, context.lengthStyle(), 0), eye,
                     context.lengthStyle(), "the eye's place behind the fixed window, along the camera's own axis.")
            .changed;
    Rect buttons = cutRow(controls, 26);
    if (gui.button(buttons, Align::left, "Centre the eye")) eye = {0, 0, distance};
    moved = moved || eye != now;
    if (moved && eye.z > 0) context.session.document.camera = withEyeShifted(camera, eye - now, distance);
    if (moved && eye.z <= 0) context.notices.complain("The eye must stay behind the window.");
    gui.paragraph(controls, "Or drag in the camera's pane.", gui.palette.muted, Font::small);
    drawTitledMatrix(context, room.cutRight(0.42 * room.width()).cutTop(135), shearAlongZ(volume.windowAt(1).centre()),
                     {"The shear", gui.palette.probe, identity});
    room.cutRight(28);
    gui.paragraph(room,
                  "The window stays where it is, like a screen on a wall, while the eye moves behind it. The camera "
                  "does not turn; its frustum leans. "
                  "One shear stands it upright again, and after that it is an ordinary centred perspective.",
                  gui.palette.ink);
}

void drawStereoPage(const PanelContext& context, Rect room) {
    Gui& gui = context.gui;
    ProjectionLab& lab = context.session.document.projections;
    Rect controls = controlsOf(room);
    NumberStyle style = context.lengthStyle();
    style.least = 0;
    style.step /= 4;
    gui.number("separation", labelledRow(gui, controls, "separation", wideLabel), lab.stereo.separation, style,
               "The distance between the two eyes.");
    gui.number("convergence", labelledRow(gui, controls, "convergence", wideLabel), lab.stereo.convergence,
               {.decimals = style.decimals, .least = 1e-9, .most = 1e12, .proportional = true},
               "The distance at which the two images coincide: the screen's.");
    controls.cutTop(4);
    if (const auto chosen = gui.segmented(
            cutRow(controls, 26), std::to_array<std::string_view>({"Side by side", "Anaglyph"}), lab.anaglyph ? 1 : 0))
        lab.anaglyph = *chosen == 1;
    if (const auto chosen =
            gui.segmented(cutRow(controls, 26), std::to_array<std::string_view>({"Parallel axes", "Toe-in"}),
                          lab.stereo.toeIn ? 1 : 0))
        lab.stereo.toeIn = *chosen == 1;

    gui.paragraph(room,
                  lab.stereo.toeIn
                      ? "Turning the eyes inwards tilts their windows against each other. Away from the middle a point "
                        "then lies at two heights, and that vertical parallax strains the eyes."
                      : "Both eyes look straight ahead through one shared window, so each has an off-axis frustum. A "
                        "point differs between the images only sideways.",
                  gui.palette.ink);
    const auto [left, right] = stereoPair(context.shown.camera, lab.stereo);
    if (problemOf(left) || problemOf(right)) return;
    const auto parallaxOf = [&, &leftEye = left, &rightEye = right](const Vec3& point) {
        return Vec2(trace(pipelineOf(rightEye), point).window.value_or(Vec3(0)) -
                    trace(pipelineOf(leftEye), point).window.value_or(Vec3(0)));
    };
    const ViewWindow window = volumeOf(context.shown.camera).value().windowAt(lab.stereo.convergence);
    const Vec3 corner = transformPoint(glm::inverse(glViewMatrix(context.shown.camera)),
                                       {window.right, window.top, -lab.stereo.convergence});
    room.cutTop(4);
    tableRow(gui, cutRow(room, 20),
             {{"Parallax in pixels", 0.5, gui.palette.muted, Font::small},
              {"horizontal", 0.25, gui.palette.muted, Font::small},
              {"vertical", 0.25, gui.palette.muted, Font::small}});
    for (const auto& [name, point] :
         {std::pair{"at the probe", probeInWorld(context.shown)}, {"at the screen's top right corner", corner}}) {
        const Vec2 parallax = glm::round(parallaxOf(point) * 100.0) / 100.0;
        tableRow(
            gui, cutRow(room, 20),
            {{name, 0.5, {}, Font::body},
             {fixedText(parallax.x, 2), 0.25, {}, Font::mono},
             {fixedText(parallax.y, 2), 0.25, parallax.y != 0 ? gui.palette.danger : gui.palette.ink, Font::mono}});
    }
    if (lab.anaglyph) gui.paragraph(room, "For glasses with red on the left.", gui.palette.muted, Font::small);
}

/// The camera that the slider started from, for as long as nothing else has changed its result. Near has to give way
/// to an eye that comes close, and this is how it gets back to where it was.
struct DollyMemory {
    Camera start;
    Camera result;
};

void drawDollyPage(const PanelContext& context, Rect room, DollyMemory& memory) {
    Gui& gui = context.gui;
    room.cutTop(8);
    const Camera& camera = context.shown.camera;
    Rect row = cutRow(room, 28);
    gui.text(row.cutLeft(80), "Close, wide", gui.palette.muted, Font::small);
    gui.text(row.cutRight(150), "At infinity: orthographic", gui.palette.muted, Font::small, Align::right);
    constexpr double widest = 100;
    double narrowing = widest - dollyAngleOf(camera).value;
    if (gui.slider("dolly", row, narrowing, 0, widest, gui.palette.projection,
                   "Walks the eye back while the view angle narrows.")) {
        if (context.session.document.camera != memory.result) memory.start = context.session.valid().camera;
        context.session.document.camera = memory.result =
            dollyZoomed(memory.start, {std::round((widest - narrowing) * 5) / 5});
    }
    const Rect matrix = room.cutRight(0.3 * room.width()).cutTop(135);
    room.cutRight(32);
    drawTitledMatrix(context, matrix, pipelineOf(camera).clipFromEye, {"Projection", gui.palette.projection});
    room.cutTop(4);
    gui.paragraph(room,
                  "Hold distance · tan(fovy/2) fixed, and whatever is at the target keeps its size. As the eye recedes "
                  "its projectors become parallel, and perspective fades into the orthographic image.",
                  gui.palette.ink);
    const double half = std::abs(volumeOf(camera).value().windowAt(camera.lookAt.distance()).halfSize().y);
    const Formula height = Formula("d", camera.lookAt.distance()) * tan(Formula("fovy", dollyAngleOf(camera)) / 2);
    gui.math(cutRow(room, 40),
             isPerspective(camera) ? typesetWorking("top", height, context.shown.display.fractions)
                                   : typesetText("top = " + roundedText(half)),
             gui.palette.projection);
}

} // namespace

PagePanel offAxisPanel(const PageServices& /*services*/) { return projectionPage(Needs::perspective, drawOffAxisPage); }

PagePanel stereoPanel(const PageServices& /*services*/) { return projectionPage(Needs::perspective, drawStereoPage); }

PagePanel dollyZoomPanel(const PageServices& /*services*/) {
    return projectionPage(Needs::volume, [memory = DollyMemory{}](const PanelContext& context, Rect room) mutable {
        drawDollyPage(context, room, memory);
    });
}

} // namespace frusta
