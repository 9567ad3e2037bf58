#include "render/pick.hpp"
#include "support/algorithms.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/labs/lab_panels.hpp"
#include "ui/labs/matrix_view.hpp"

#include <fmt/format.h>

#include <chrono>

namespace frusta {
namespace {

/// Up to this many, all five methods together take no time to speak of.
constexpr std::size_t quickTriangles = 50'000;

struct Outcome {
    PickResult result;
    double microseconds = 0;
};
using Outcomes = std::array<Outcome, namesOf(PickMethod{}).size()>;

const Outcome& outcomeOf(const Outcomes& outcomes, PickMethod method) {
    return outcomes.at(static_cast<std::size_t>(method));
}

std::optional<int> answerOf(const Outcomes& outcomes, PickMethod method) {
    const auto& hits = outcomeOf(outcomes, method).result.hits;
    return hits.empty() ? std::nullopt : std::optional(hits.front().object);
}

std::string nameOfObject(const PanelContext& context, std::optional<int> object) {
    return object ? context.shown.scene.labelOf(context.session.world()->objects[*object].ref) : "nothing";
}

std::string disagreement(const Outcomes& outcomes) {
    const auto exact = answerOf(outcomes, PickMethod::ray);
    std::string text;
    if (answerOf(outcomes, PickMethod::color) != exact)
        text +=
            "Colour and ray differ: the pixel's centre is on an edge, or on a line or point, which a ray cannot hit. ";
    if (answerOf(outcomes, PickMethod::bounds) != exact)
        text += "Bounds is wrong: a rectangle covers more than its object does. ";
    if (answerOf(outcomes, PickMethod::select) != exact)
        text += "Select differs: it takes the nearest thing anywhere in its region, not only under the centre. ";
    return text.empty() ? "All five agree." : text;
}

void drawComparison(const PanelContext& context, Rect room, const Outcomes& outcomes, PickMethod chosen) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    tableRow(gui, room.cutTop(20),
             {{"method", 0.14, palette.muted, Font::small},
              {"answer", 0.35, palette.muted, Font::small},
              {"work", 0.36, palette.muted, Font::small},
              {"time", 0.15, palette.muted, Font::small}});
    const bool hasLooseParts = anyOf(context.session.world()->objects, [](const Object& object) {
        return !object.mesh->lines.empty() || !object.mesh->points.empty();
    });
    for (const PickMethod method : allOf<PickMethod>()) {
        const Outcome& outcome = outcomeOf(outcomes, method);
        const Rect row = room.cutTop(23);
        if (method == chosen) gui.fill(row.inset(-6, 0), palette.wash(palette.accent, 0.1), 5);
        std::string work = outcome.result.boxTests > 0 ? counted(outcome.result.boxTests, "box") : "";
        if (method != PickMethod::bounds)
            work += (work.empty() ? "" : ", ") +
                    counted(outcome.result.primitiveTests,
                            method >= PickMethod::select && hasLooseParts ? "primitive" : "triangle") +
                    (method == PickMethod::color ? " drawn" : "");
        const bool agrees = answerOf(outcomes, method) == answerOf(outcomes, PickMethod::ray);
        const std::string time = outcome.microseconds < 1000 ? shortText(outcome.microseconds, 2) + " µs"
                                                             : shortText(outcome.microseconds / 1000, 2) + " ms";
        tableRow(gui, row,
                 {{method == PickMethod::color ? "colour" : std::string(nameOf(method)), 0.14, {}, Font::small},
                  {(agrees ? "" : "≠ ") + nameOfObject(context, answerOf(outcomes, method)), 0.35,
                   agrees ? palette.ink : palette.danger, Font::small},
                  {work, 0.36, palette.muted, Font::small},
                  {time, 0.15, palette.muted, Font::small}});
    }
    room.cutTop(8);
    gui.paragraph(room, disagreement(outcomes), palette.ink, Font::small);
}

/// A scrolling list that draws only the rows in view.
void listRows(Gui& gui, const Rect& area, std::size_t count, const std::function<void(std::size_t, Rect)>& draw) {
    gui.scroll("list", area, [&](Rect& room, const Rect& visible) {
        for (std::size_t i = 0; i < count; ++i)
            if (const Rect row = room.cutTop(18); !row.within(visible).empty()) draw(i, row);
        room.cutTop(rowGap);
    });
}

void drawColorDetail(const PanelContext& context, Rect room, const Outcomes& outcomes) {
    Gui& gui = context.gui;
    PickingLab& lab = context.session.document.picking;
    Rect row = cutRow(room);
    gui.toggle(row, Align::left, "Show the hidden buffer", lab.showBuffer,
               "Each object is drawn unlit, in a colour that spells its number.");
    if (lab.showBuffer)
        gui.toggle(row, Align::left, "Distinct colours", lab.distinctColors, "The true colours are all nearly black.");
    const auto answer = answerOf(outcomes, PickMethod::color);
    const auto rgb = [](Rgba8 color) { return fmt::format("({}, {}, {})", color.r, color.g, color.b); };
    gui.text(
        cutRow(room, 22),
        fmt::format("Read back {}: {}", rgb(answer ? colorOfObject(*answer) : Rgba8{}), nameOfObject(context, answer)),
        gui.palette.probe, Font::bold);
    const auto& objects = context.session.world()->objects;
    listRows(gui, room, objects.size(), [&](std::size_t i, Rect line) {
        const int index = static_cast<int>(i);
        if (index == answer) gui.fill(line.inset(-4, 0), gui.palette.wash(gui.palette.probe, 0.12), 3);
        gui.fill(line.cutLeft(24).inset(3), lab.distinctColors ? distinctColor(index) : Color::of(colorOfObject(index)),
                 2);
        tableRow(gui, line,
                 {{objects[i].pickable ? rgb(colorOfObject(index)) : "not drawn", 0.3},
                  {nameOfObject(context, index), 0.7, {}, Font::small}});
    });
}

void drawSurfaceHits(const PanelContext& context, const Rect& area, const std::vector<Hit>& hits) {
    Gui& gui = context.gui;
    Rect room = area;
    if (hits.empty()) return gui.paragraph(room, "The ray hits nothing between near and far.", gui.palette.muted);
    const SurfacePoint& nearest = hits.front().surface.value();
    tableRow(gui, room.cutTop(18),
             {{"nearest point", 0.3, gui.palette.probe, Font::small},
              {context.tupleText(nearest.point, 4), 0.7, gui.palette.probe}});
    tableRow(gui, room.cutTop(18),
             {{"barycentric", 0.3, gui.palette.probe, Font::small},
              {fmt::format("{} in triangle {}", context.tupleText(nearest.barycentric, 3), nearest.triangle), 0.7,
               gui.palette.probe}});
    room.cutTop(4);
    listRows(gui, room, hits.size(), [&](std::size_t i, const Rect& line) {
        tableRow(gui, line,
                 {{"t = " + fixedText(hits[i].surface->t, 3), 0.3},
                  {nameOfObject(context, hits[i].object), 0.7, {}, Font::small}});
    });
}

void drawRayDetail(const PanelContext& context, Rect room, const Outcomes& outcomes) {
    Gui& gui = context.gui;
    bool& boxesFirst = context.session.document.picking.boxesFirst;
    if (const auto chosen = gui.segmented(
            cutRow(room, 25).cutLeft(300),
            std::to_array<std::string_view>({"Test every triangle", "Bounding boxes first"}), boxesFirst ? 1 : 0))
        boxesFirst = *chosen == 1;
    const Ray ray = rayOf(pickQueryOf(context.shown));
    for (const double t : {0.0, 1.0}) {
        const Vec3 window = trace(pipelineOf(context.shown.camera), ray.at(t)).window.value_or(Vec3(0));
        tableRow(gui, room.cutTop(18),
                 {{"unproject " + context.tupleText(glm::round(window * 1e6) / 1e6, 1), 0.54},
                  {"= " + context.tupleText(ray.at(t), 3), 0.46}});
    }
    room.cutTop(4);
    drawSurfaceHits(context, room, outcomeOf(outcomes, PickMethod::ray).result.hits);
}

void drawBoundsDetail(const PanelContext& context, Rect room, const Outcomes& outcomes) {
    Gui& gui = context.gui;
    gui.paragraph(room,
                  "Each object's world box is clipped and projected to a rectangle, and those around the cursor are "
                  "sorted by depth. It is cheap, but a rectangle is mostly not its object.",
                  gui.palette.muted, Font::small);
    const auto& hits = outcomeOf(outcomes, PickMethod::bounds).result.hits;
    const auto& truths = outcomeOf(outcomes, PickMethod::ray).result.hits;
    listRows(gui, room, hits.size(), [&](std::size_t i, const Rect& line) {
        const bool real =
            std::any_of(truths.begin(), truths.end(), [&](const Hit& hit) { return hit.object == hits[i].object; });
        tableRow(gui, line,
                 {{nameOfObject(context, hits[i].object), 0.45, {}, Font::small},
                  {"z ≥ " + fixedText(hits[i].depths->x, 4), 0.27},
                  {real ? "hit" : "false positive", 0.28, real ? gui.palette.view : gui.palette.danger, Font::small}});
    });
}

void drawRegionField(const PanelContext& context, Rect& room) {
    context.gui.whole("region", labelledRow(context.gui, room, "region").cutLeft(64),
                      context.session.document.picking.region, 1, 2000,
                      "The side of the square about the cursor, in pixels.", {.step = 0.25});
}

void drawSelectDetail(const PanelContext& context, Rect room, const Outcomes& outcomes) {
    Gui& gui = context.gui;
    const PickQuery query = pickQueryOf(context.shown);
    Rect top = room.cutTop(88);
    const Mat4 ownFromGl = clipFromGlClip(query.camera.notation);
    drawMatrix(context, top.cutRight(0.56 * top.width()).inset(0, 2),
               ownFromGl * pickMatrix(query.camera, query.pixel, query.region) * glm::inverse(ownFromGl),
               {"pick", gui.palette.accent});
    top.cutRight(10);
    drawRegionField(context, top);
    gui.paragraph(top, "The pick matrix blows the region up to the whole volume. What survives clipping is a hit.",
                  gui.palette.muted, Font::small);
    const auto& hits = outcomeOf(outcomes, PickMethod::select).result.hits;
    tableRow(gui, room.cutTop(20),
             {{"name stack", 0.36, gui.palette.muted, Font::small},
              {"least depth", 0.32, gui.palette.muted, Font::small},
              {"greatest depth", 0.32, gui.palette.muted, Font::small}});
    listRows(gui, room, hits.size(), [&](std::size_t i, const Rect& line) {
        const auto depth = [&](int end) {
            return fmt::format("{:.4f} {}", (*hits[i].depths)[end], recordedDepth((*hits[i].depths)[end]));
        };
        tableRow(gui, line,
                 {{nameOfObject(context, hits[i].object), 0.36, {}, Font::small}, {depth(0), 0.32}, {depth(1), 0.32}});
    });
}

void drawHybridDetail(const PanelContext& context, Rect room, const Outcomes& outcomes) {
    drawRegionField(context, room);
    context.gui.paragraph(
        room,
        fmt::format("Select finds {} in the region. A ray through the pixel's centre then tests only those.",
                    counted(outcomeOf(outcomes, PickMethod::select).result.hits.size(), "candidate")),
        context.gui.palette.muted, Font::small);
    drawSurfaceHits(context, room, outcomeOf(outcomes, PickMethod::hybrid).result.hits);
}

Outcomes runAll(const PanelContext& context, Renderer& renderer, const PickQuery& query) {
    Outcomes outcomes;
    for (const PickMethod method : allOf<PickMethod>()) {
        Outcome& outcome = outcomes.at(static_cast<std::size_t>(method));
        // The first pick also compiles a shader or builds the boxes, which is not the method's cost.
        if (context.session.world()->triangleCount <= quickTriangles)
            pick(method, context.session.world(), query, &renderer);
        const auto start = std::chrono::steady_clock::now();
        outcome.result = pick(method, context.session.world(), query, &renderer);
        outcome.microseconds =
            std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count();
    }
    return outcomes;
}

PagePanel pickingPage(Renderer& renderer, PickMethod method,
                      void (*drawDetail)(const PanelContext&, Rect, const Outcomes&)) {
    struct Last {
        std::weak_ptr<const World> world; ///< a page that is not on show must not keep a closed model in memory
        PickQuery query;
        Outcomes outcomes;
    };
    return {[&renderer, method, drawDetail, last = Last{}](const PanelContext& context, Rect room, Rect row) mutable {
        Gui& gui = context.gui;
        PickingLab& lab = context.session.document.picking;
        const ImageSize image = context.shown.camera.image;
        // In an image that has shrunk, this is the nearest pixel that it still has.
        Pixel pixel = pickQueryOf(context.shown).pixel;
        const NumberResult y = gui.whole("pixel y", row.cutRight(56), pixel.y, 0, image.height - 1,
                                         "The pixel's row, from the image's top.");
        row.cutRight(3);
        const NumberResult x =
            gui.whole("pixel x", row.cutRight(56), pixel.x, 0, image.width - 1, "The pixel's column.");
        if (x.changed || y.changed) lab.pixel = pixel;
        gui.text(row.inset(8, 0), "Click in the camera's image, or set the pixel", gui.palette.muted, Font::small,
                 Align::right);

        PickQuery query = pickQueryOf(context.shown);
        query.boxesFirst = lab.boxesFirst;
        // On a large model all five take too long to repeat in every frame of a drag.
        const bool sameWorld = last.world.lock() == context.session.world();
        const bool waits = context.frame.moving && context.session.world()->triangleCount > quickTriangles && sameWorld;
        if (!waits && (!sameWorld || last.query != query))
            last = {context.session.world(), query, runAll(context, renderer, query)};
        drawComparison(context, room.cutRight(0.49 * room.width()), last.outcomes, method);
        room.cutRight(30);
        drawDetail(context, room, last.outcomes);
    }};
}

} // namespace

PagePanel colorPickPanel(const PageServices& services) {
    return pickingPage(services.renderer, PickMethod::color, drawColorDetail);
}

PagePanel rayPickPanel(const PageServices& services) {
    return pickingPage(services.renderer, PickMethod::ray, drawRayDetail);
}

PagePanel boundsPickPanel(const PageServices& services) {
    return pickingPage(services.renderer, PickMethod::bounds, drawBoundsDetail);
}

PagePanel selectPickPanel(const PageServices& services) {
    return pickingPage(services.renderer, PickMethod::select, drawSelectDetail);
}

PagePanel hybridPickPanel(const PageServices& services) {
    return pickingPage(services.renderer, PickMethod::hybrid, drawHybridDetail);
}

} // namespace frusta
