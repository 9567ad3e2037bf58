#include "support/names.hpp"
#include "support/utf8.hpp"
#include "ui/dialogs.hpp"
#include "ui/panels.hpp"
#include "viewing/fit.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr auto labTitles =
    std::to_array<std::string_view>({"Pipeline", "Projections", "Clipping", "Depth", "Picking", "Explain"});

std::string ageOf(const Path& path) {
    std::error_code error;
    const auto written = std::filesystem::last_write_time(path, error);
    if (error) return "";
    const auto minutes =
        std::chrono::floor<std::chrono::minutes>(std::filesystem::file_time_type::clock::now() - written).count();
    if (minutes < 1) return "just now";
    return minutes < 120    ? fmt::format("{} min ago", minutes)
           : minutes < 2880 ? fmt::format("{} hours ago", minutes / 60)
                            : fmt::format("{} days ago", minutes / 1440);
}

void fileMenu(Desk& desk) {
    Gui& gui = desk.gui;
    if (gui.item("Open…", {"Ctrl+O"})) desk.dialog = openDialog(desk, false);
    if (gui.item("Add a model…")) desk.dialog = openDialog(desk, true);
    if (gui.item("Save", {"Ctrl+S"})) save(desk, false);
    if (gui.item("Save as…", {"Ctrl+Shift+S"})) save(desk, true);
    if (gui.item("Export a figure…", {"Ctrl+E"})) desk.dialog = exportDialog(desk);
    const std::vector<Path> recent = desk.settings.recent;
    if (!recent.empty()) gui.separator("Recent");
    for (std::size_t i = 0; i < recent.size(); ++i)
        if (const std::string whole = printable(recent[i].string());
            gui.item(fmt::format("{}  {}", i + 1, printable(recent[i].filename().string())), {.about = whole}))
            openPaths(desk, {recent[i]});
    const std::vector<Path> kept = recoverableScenes(desk);
    if (!kept.empty()) gui.separator("Recover unsaved work");
    for (std::size_t i = 0; i < kept.size(); ++i)
        if (gui.item(i == 0 ? "The latest" : fmt::format("{} before that", i), {ageOf(kept[i])}))
            recover(desk, kept[i]);
    gui.separator();
    if (gui.item("Quit", {"Ctrl+Q"})) requestQuit(desk);
}

void editMenu(Desk& desk) {
    Gui& gui = desk.gui;
    Session& session = desk.session;
    if (gui.item("Undo", {.shortcut = "Ctrl+Z", .enabled = session.canUndo()})) session.undo();
    if (gui.item("Redo", {.shortcut = "Ctrl+Y", .enabled = session.canRedo()})) session.redo();
    gui.separator();
    if (gui.item("Copy the scene", {"Ctrl+C"})) copyScene(desk);
    if (gui.item("Paste a scene or a matrix", {"Ctrl+V"})) paste(desk);
    gui.separator();
    if (gui.item("Fit the camera to the scene")) session.fitCamera();
    if (gui.item("Reset", {.shortcut = "Ctrl+R", .about = "Back to the scene as it was opened."})) session.reset();
}

void viewMenu(Desk& desk) {
    Gui& gui = desk.gui;
    Display& display = desk.session.document.display;
    for (const auto& [style, label] :
         {std::pair{Style::shaded, "Shaded"}, {Style::wireframe, "Wireframe"}, {Style::hiddenLine, "Hidden line"}})
        if (gui.item(label, {.checked = display.style == style})) display.style = style;
    if (gui.item("Dash hidden edges", {.checked = display.dashHidden, .enabled = display.style == Style::hiddenLine}))
        display.dashHidden = !display.dashHidden;
    gui.separator();
    gui.checkItem("Grid", display.grid);
    gui.checkItem("Probe", display.probe);
    gui.checkItem("Trackball", display.trackball,
                  "Draws the virtual ball, and during a drag its two points and its axis.");
    gui.checkItem("Cull back faces", display.cullBackFaces);
    gui.checkItem("Course names", display.courseNames, "OCS, WCS, VCS, CCS, NDCS and DCS; W2V, V2N and N2D.");
    if (gui.item("List of objects", {.checked = desk.showOutline})) desk.showOutline = !desk.showOutline;
    gui.separator();
    const bool dark = desk.settings.theme == Theme::dark;
    if (gui.item("Dark theme", {.checked = dark})) desk.settings.theme = dark ? Theme::light : Theme::dark;
    if (gui.item("Larger interface", {"Ctrl+plus"})) changeUiScale(desk, desk.settings.uiScale + 0.1);
    if (gui.item("Smaller interface", {"Ctrl+minus"})) changeUiScale(desk, desk.settings.uiScale - 0.1);
}

void scenesMenu(Desk& desk) {
    Gui& gui = desk.gui;
    const auto& sources = desk.shown.scene.sources;
    for (const Builtin scene : allOf<Builtin>())
        if (gui.item(builtinScene(scene).title,
                     {.checked = !sources.empty() && sources[0].model == builtinScene(scene).model}))
            showBuiltin(desk, scene);
    const auto cameras = camerasIn(desk.shown.scene, desk.shown.camera, desk.session.world()->bounds);
    if (!cameras.empty()) gui.separator("The model's cameras");
    for (std::size_t i = 0; i < std::min<std::size_t>(cameras.size(), 16); ++i) {
        const auto problem = problemOf(cameras[i].camera);
        if (gui.item(fmt::format("{}  {}", i, cameras[i].name),
                     {.enabled = !problem, .about = problem ? problem->cause : ""}))
            desk.session.moveTo(withImageMatched(cameras[i].camera));
    }
}

void lessonsMenu(Desk& desk) {
    Gui& gui = desk.gui;
    int number = 0;
    for (const LessonEntry& entry : builtinLessons())
        if (gui.item(fmt::format("{}. {}", ++number, entry.title),
                     {.checked = desk.lesson && desk.lesson->lesson.title == entry.title}))
            startLesson(desk, entry.name);
    gui.separator();
    if (gui.item("Open a lesson…")) desk.dialog = openDialog(desk, false);
    if (gui.item("Add this state as a step…")) desk.dialog = appendStepDialog();
}

void conventionMenu(Desk& desk) {
    Gui& gui = desk.gui;
    Camera& camera = desk.session.document.camera;
    for (const Convention convention : allOf<Convention>())
        if (gui.item(rulesOf(convention).title,
                     {.checked = camera.notation.convention == convention, .about = rulesOf(convention).summary}))
            camera.notation.convention = convention;
    gui.separator();
    gui.checkItem("Reversed depth", camera.notation.reversedDepth, "Near and far swap depths.");
    const auto volume = volumeOf(desk.shown.camera);
    const bool endless = volume && std::isinf(volume->zFar);
    if (!gui.item("Infinite far plane", {.checked = endless,
                                         .enabled = volume && volume->perspective,
                                         .about = "Only a perspective projection can have one."}))
        return;
    camera = withPlanes(desk.session.sound().camera, volume->zNear,
                        endless ? std::max(roundedUp(1.5 * camera.lookAt.distance()), 2 * volume->zNear) : infinity);
}

void screenshotMenu(Desk& desk) {
    Gui& gui = desk.gui;
    if (gui.item("The whole window", {"F12"})) desk.screenshot = Screenshot::window;
    if (gui.item("The observer's pane", {.enabled = desk.maximised != Pane::camera}))
        desk.screenshot = Screenshot::observer;
    if (gui.item("The camera's pane", {.enabled = desk.maximised != Pane::observer}))
        desk.screenshot = Screenshot::camera;
    gui.separator();
    if (gui.item("Export a figure…", {"Ctrl+E"})) desk.dialog = exportDialog(desk);
}

} // namespace

void chooseLab(Desk& desk, Lab lab) {
    Document target = desk.session.document;
    target.lab = lab;
    target.pipeline.stage = positionOf(Stage::world);
    desk.session.moveTo(target);
    desk.maximised.reset();
}

void drawLabMenu(Desk& desk, Rect& row) {
    Gui& gui = desk.gui;
    const auto titleOfLab = [](Lab lab) { return labTitles.at(static_cast<std::size_t>(lab)); };
    gui.menu(row, Align::right, "lab", titleOfLab(desk.shown.lab),
             {Font::small, gui.palette.accent, true, "The lab on show"}, [&] {
                 for (const Lab lab : allOf<Lab>())
                     if (gui.item(titleOfLab(lab), {.checked = lab == desk.shown.lab})) chooseLab(desk, lab);
             });
}

void changeUiScale(Desk& desk, double scale) {
    desk.settings.uiScale = std::clamp(std::round(scale * 10) / 10, smallestUiScale, largestUiScale);
    desk.say(
        fmt::format("The interface is at {:.0f}%, or as large as this window allows.", 100 * desk.settings.uiScale));
}

void drawMenuBar(Desk& desk, Rect bar) {
    Gui& gui = desk.gui;
    const double middle = bar.centre().x;
    bar = bar.inset(7, 0);
    const auto plain = [&](Align side, std::string_view label, void (*items)(Desk&)) {
        gui.menu(bar, side, label, label, {.arrow = false}, [&] { items(desk); });
    };
    plain(Align::left, "File", fileMenu);
    plain(Align::left, "Edit", editMenu);
    plain(Align::left, "View", viewMenu);
    plain(Align::left, "Scenes", scenesMenu);
    plain(Align::left, "Lessons", lessonsMenu);
    if (gui.link(bar, Align::left, "Help", "The mouse and the keys. F1", false, Font::body)) desk.dialog = helpDialog();

    if (gui.link(bar, Align::right, "Present", "Full screen, with large type and thick lines. F5", false, Font::body))
        desk.presenting = true;
    plain(Align::right, "Screenshot", screenshotMenu);
    const Notation notation = desk.shown.camera.notation;
    gui.menu(bar, Align::right, "convention",
             std::string(rulesOf(notation.convention).title) +
                 (notation.reversedDepth && bar.width() > 700 ? ", reversed" : ""),
             {.about = "The convention changes the numbers, never the picture."}, [&] { conventionMenu(desk); });

    const Font font = bar.width() > 520 ? Font::body : Font::small;
    double width = 0;
    for (const std::string_view label : labTitles) width += gui.widthOf(label, font) + (font == Font::body ? 30 : 20);
    Rect row = bar.inset(0, 4.5);
    row.min.x = std::max(bar.min.x, std::min(middle - width / 2, bar.max.x - width));
    if (const auto chosen = gui.tabs(row, labTitles, static_cast<int>(desk.shown.lab), font))
        chooseLab(desk, static_cast<Lab>(*chosen));
}

} // namespace frusta
