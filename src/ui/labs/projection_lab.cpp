#include "figure/observer.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/lab_panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr double wideLabel = 104;

/// Splits a page into its controls, which it returns, and its explanation.
Rect controlsOf(Rect& room) {
    room.cutTop(6);
    const Rect controls = room.cutLeft(0.32 * room.width());
    room.cutLeft(32);
    return controls;
}

double probeDistance(const Desk& desk) {
    return -transformPoint(glViewMatrix(desk.shown.camera), probeInWorld(desk.shown)).z;
}

void drawMultiviewPage(Desk& desk, Rect room) {
    room.cutTop(6);
    desk.gui.paragraph(room,
                       "Three orthographic views at one scale, in third-angle arrangement: the top view above the "
                       "front view and the side view to its right, so widths line up "
                       "downwards and heights across. Each shows two dimensions true to size and loses the third; the "
                       "isometric view beside them shows the shape.",
                       desk.gui.palette.ink);
    desk.gui.paragraph(room, "Click a part in any view to find it in the others.", desk.gui.palette.muted);
}

void drawOffAxisPage(Desk& desk, Rect room) {
    Gui& gui = desk.gui;
    Rect controls = controlsOf(room);
    const Camera camera = desk.session.sound().camera;
    const ViewVolume volume = volumeOf(camera).value();
    const double distance = camera.lookAt.distance();
    const Vec3 now{-volume.windowAt(distance).centre(), distance};
    Vec3 eye = now;
    gui.text(cutRow(controls, 22), "The eye, from the window's centre", gui.palette.ink, Font::bold);
    bool moved = vectorFields(gui, "eye offset", cutRow(controls), eye, lengthStyle(desk),
                              "the eye's place behind the fixed window, along the camera's own axis.")
                     .changed;
    Rect buttons = cutRow(controls, 26);
    if (gui.button(buttons, Align::left, "Centre the eye")) eye = {0, 0, distance};
    moved = moved || eye != now;
    if (moved && eye.z > 0) desk.session.document.camera = withEyeShifted(camera, eye - now, distance);
    if (moved && eye.z <= 0) desk.complain("The eye must stay behind the window.");
    gui.paragraph(controls, "Or drag in the camera's pane.", gui.palette.muted, Font::small);
    drawTitledMatrix(desk, room.cutRight(0.42 * room.width()).cutTop(135), shearAlongZ(volume.windowAt(1).centre()),
                     {"The shear", gui.palette.probe, identity});
    room.cutRight(28);
    gui.paragraph(room,
                  "The window stays where it is, like a screen on a wall, while the eye moves behind it. The camera "
                  "does not turn; its frustum leans. "
                  "One shear stands it upright again, and after that it is an ordinary centred perspective.",
                  gui.palette.ink);
}

void drawStereoPage(Desk& desk, Rect room) {
    Gui& gui = desk.gui;
    ProjectionLab& lab = desk.session.document.projections;
    Rect controls = controlsOf(room);
    NumberStyle style = lengthStyle(desk);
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
    const auto [left, right] = stereoPair(desk.shown.camera, lab.stereo);
    if (problemOf(left) || problemOf(right)) return;
    const auto parallaxOf = [&, &leftEye = left, &rightEye = right](const Vec3& point) {
        return Vec2(trace(pipelineOf(rightEye), point).window.value_or(Vec3(0)) -
                    trace(pipelineOf(leftEye), point).window.value_or(Vec3(0)));
    };
    const Window window = volumeOf(desk.shown.camera).value().windowAt(lab.stereo.convergence);
    const Vec3 corner = transformPoint(glm::inverse(glViewMatrix(desk.shown.camera)),
                                       {window.right, window.top, -lab.stereo.convergence});
    room.cutTop(4);
    tableRow(gui, cutRow(room, 20),
             {{"Parallax in pixels", 0.5, gui.palette.muted, Font::small},
              {"horizontal", 0.25, gui.palette.muted, Font::small},
              {"vertical", 0.25, gui.palette.muted, Font::small}});
    for (const auto& [name, point] :
         {std::pair{"at the probe", probeInWorld(desk.shown)}, {"at the screen's top right corner", corner}}) {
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

void drawDollyPage(Desk& desk, Rect room, DollyMemory& memory) {
    Gui& gui = desk.gui;
    room.cutTop(8);
    const Camera& camera = desk.shown.camera;
    Rect row = cutRow(room, 28);
    gui.text(row.cutLeft(80), "Close, wide", gui.palette.muted, Font::small);
    gui.text(row.cutRight(150), "At infinity: orthographic", gui.palette.muted, Font::small, Align::right);
    constexpr double widest = 100;
    double narrowing = widest - dollyAngleOf(camera).value;
    if (gui.slider("dolly", row, narrowing, 0, widest, gui.palette.projection,
                   "Walks the eye back while the view angle narrows.")) {
        if (desk.session.document.camera != memory.result) memory.start = desk.session.sound().camera;
        desk.session.document.camera = memory.result =
            dollyZoomed(memory.start, {std::round((widest - narrowing) * 5) / 5});
    }
    const Rect matrix = room.cutRight(0.3 * room.width()).cutTop(135);
    room.cutRight(32);
    drawTitledMatrix(desk, matrix, pipelineOf(camera).clipFromEye, {"Projection", gui.palette.projection});
    room.cutTop(4);
    gui.paragraph(room,
                  "Hold distance · tan(fovy/2) fixed, and whatever is at the target keeps its size. As the eye recedes "
                  "its projectors become parallel, and perspective fades into the orthographic image.",
                  gui.palette.ink);
    const double half = std::abs(volumeOf(camera).value().windowAt(camera.lookAt.distance()).halfSize().y);
    gui.text(cutRow(room),
             isPerspective(camera) ? fmt::format("{} · tan({}°/2) = {}", fixedText(camera.lookAt.distance(), 2),
                                                 fixedText(dollyAngleOf(camera).value, 1), fixedText(half, 3))
                                   : "top = " + fixedText(half, 3),
             gui.palette.projection, Font::mono);
}

void opticsField(Desk& desk, Rect& controls, std::string_view label, Optics& optics, double Optics::*member,
                 std::string_view about) {
    Optics edited = optics;
    NumberStyle style = lengthStyle(desk);
    style.decimals += 1;
    style.proportional = true;
    if (!desk.gui.number(label, labelledRow(desk.gui, controls, label, wideLabel), edited.*member, style, about)
             .changed)
        return;
    if (const auto problem = problemOf(edited); !problem.empty()) desk.complain(asSentence(problem));
    else optics = edited;
}

void drawBlur(Desk& desk, Rect& room, const Optics& optics, std::string_view formula) {
    const double distance = probeDistance(desk);
    if (distance <= 0) return;
    room.cutTop(4);
    desk.gui.text(cutRow(room), fmt::format("blur = {} = {}", formula, shortText(blurDiameter(optics, distance), 3)),
                  desk.gui.palette.probe, Font::mono);
    desk.gui.paragraph(room,
                       fmt::format("That is at the probe, z = {} away, and it covers {} of the image's pixels.",
                                   shortText(distance, 3),
                                   shortText(blurPixels(optics, desk.shown.camera, distance), 3)),
                       desk.gui.palette.muted, Font::small);
}

void drawPinholePage(Desk& desk, Rect room) {
    Optics& optics = desk.session.document.projections.pinhole;
    Rect controls = controlsOf(room);
    opticsField(desk, controls, "hole A", optics, &Optics::aperture, "The hole's diameter.");
    opticsField(desk, controls, "film", optics, &Optics::film, "The distance from the hole to the film.");
    desk.gui.paragraph(controls,
                       fmt::format("That is f/{}. Doubling the hole lets in four times the light.",
                                   typeset(shortText(optics.film / optics.aperture, 3))),
                       desk.gui.palette.muted, Font::small);
    desk.gui.paragraph(room,
                       "Rays cross in the hole, so the film behind it gets the image upside down. The graphics camera "
                       "puts its plane in front, and the same image comes out upright. "
                       "A wider hole is brighter, but each point then paints a disc.",
                       desk.gui.palette.ink);
    drawBlur(desk, room, optics, "A·(z + film)/z");
}

void drawThinLensPage(Desk& desk, Rect room) {
    Optics& optics = desk.session.document.projections.lens;
    Rect controls = controlsOf(room);
    opticsField(desk, controls, "aperture A", optics, &Optics::aperture, "The lens's diameter.");
    opticsField(desk, controls, "focal length F", optics, &Optics::focalLength,
                "In the scene's units. The film grows or shrinks with it, so that the view angle stays.");
    opticsField(desk, controls, "focus S", optics, &Optics::focus, "The distance that is sharp.");
    Rect buttons = cutRow(controls, 26);
    if (desk.gui.button(buttons, Align::left, "Focus on the probe")) {
        Optics focused = optics;
        focused.focus = probeDistance(desk);
        if (const auto problem = problemOf(focused); !problem.empty()) desk.complain(asSentence(problem));
        else optics = focused;
    }
    desk.gui.paragraph(room,
                       "A lens gathers a wide cone of light back into one point, but only for things at one distance. "
                       "The image is the mean of 64 views through the aperture, "
                       "all sharing the plane in focus; it refines while nothing moves.",
                       desk.gui.palette.ink);
    drawBlur(desk, room, optics, "A·F·|z − S| / (z·(S − F))");
}

} // namespace

LabPanel projectionPanel() {
    return [tree = familyTree(), dolly = DollyMemory{}](Desk& desk, Rect room) mutable {
        Gui& gui = desk.gui;
        ProjectionLab& lab = desk.session.document.projections;
        Rect row = pageTabs(
            gui, room, {"Family", "Multi-view", "Off-axis", "Stereo", "Dolly zoom", "Pinhole", "Thin lens"}, lab.page);
        row.max.x += 8;
        if (lab.page != ProjectionPage::multiview)
            gui.toggle(row, Align::right, "Projectors", lab.projectors,
                       "Draws lines from the selected object's vertices to the plane.");
        if (lab.page == ProjectionPage::family)
            gui.toggle(row, Align::right, "Guides", lab.guides,
                       "Vanishing points and the horizon, or the axes' scales, over the image.");

        const auto volume = volumeOf(desk.session.sound().camera);
        const bool needsPerspective = lab.page >= ProjectionPage::offAxis && lab.page != ProjectionPage::dolly;
        const auto suits = [&](const std::optional<ViewVolume>& own) {
            return own && (own->perspective || !needsPerspective);
        };
        if (lab.page >= ProjectionPage::offAxis && (!suits(volume) || !suits(volumeOf(desk.shown.camera)))) {
            gui.paragraph(room, "This page needs a perspective camera.", gui.palette.muted);
            Rect buttons = cutRow(room, 26);
            if (gui.button(buttons, Align::left, "Switch to perspective", "", true))
                desk.session.moveTo(describedAs(LensKind::fov, desk.session.sound().camera));
            return;
        }
        switch (lab.page) {
        case ProjectionPage::family: return tree(desk, room);
        case ProjectionPage::multiview: return drawMultiviewPage(desk, room);
        case ProjectionPage::offAxis: return drawOffAxisPage(desk, room);
        case ProjectionPage::stereo: return drawStereoPage(desk, room);
        case ProjectionPage::dolly: return drawDollyPage(desk, room, dolly);
        case ProjectionPage::pinhole: return drawPinholePage(desk, room);
        case ProjectionPage::thinLens: return drawThinLensPage(desk, room);
        }
    };
}

} // namespace frusta
