// The chooser of projections, laid out as their family tree.
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/labs/projection_parts.hpp"
#include "ui/panels/pane_picture.hpp"
#include "viewing/controls.hpp"
#include "viewing/family.hpp"
#include "viewing/fit.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr int typeCount = 11;
constexpr double thumbnailGap = 5;

struct Branch {
    std::string_view name;
    int first, last, level;
};
constexpr std::array<Branch, 6> branches{{{"Parallel", 0, 7, 0},
                                          {"Perspective", 8, 10, 0},
                                          {"Orthographic: multi-view", 0, 2, 1},
                                          {"Orthographic: axonometric", 3, 5, 1},
                                          {"Oblique", 6, 7, 1},
                                          {"by vanishing points", 8, 10, 1}}};

void drawBranches(Gui& gui, const Rect& area) {
    for (const Branch& branch : branches) {
        const Rect row = area.row(branch.level, 2, 0);
        const double left = area.column(branch.first, typeCount, thumbnailGap).min.x + 6;
        const double right = area.column(branch.last, typeCount, thumbnailGap).max.x - 6;
        const double y = row.centre().y;
        const Font font = branch.level == 0 ? Font::bold : Font::small;
        const double half = gui.widthOf(branch.name, font) / 2 + 7;
        for (const auto& [end, inner] :
             {std::pair{left, (left + right) / 2 - half}, {right, (left + right) / 2 + half}})
            gui.polyline(std::array{Vec2(end, y + 7), Vec2(end, y), Vec2(inner, y)}, gui.palette.faint, 1.2);
        gui.text({{left, row.min.y}, {right, row.max.y}}, branch.name,
                 branch.level == 0 ? gui.palette.ink : gui.palette.muted, font, Align::centre);
    }
}

std::string describeParallel(const std::array<Vec2, 3>& axes) {
    std::string text = fmt::format("The axes' scales are {} : {} : {}", entryText(glm::length(axes[0])),
                                   entryText(glm::length(axes[1])), entryText(glm::length(axes[2])));
    std::string angles;
    for (int i = 0; i < 3; ++i) {
        const Vec2 a = axes.at(i);
        const Vec2 b = axes.at((i + 1) % 3);
        if (glm::length(a) < 1e-6 || glm::length(b) < 1e-6) continue;
        angles += fmt::format("{}{}{} {}°", angles.empty() ? "" : ", ", "xyz"[i], "xyz"[(i + 1) % 3],
                              entryText(glm::degrees(std::atan2(std::abs(a.x * b.y - a.y * b.x), glm::dot(a, b))), 1));
    }
    return text + (angles.empty() ? "." : ", and the angles between them " + angles + ".");
}

/// The zoom at which all finite vanishing points are in the pane.
double zoomToVanishingPoints(const Camera& camera) {
    const Pipeline pipeline = pipelineOf(camera);
    double reach = 1;
    for (int axis = 0; axis < 3; ++axis) {
        if (!vanishingPoint(pipeline, unitAxis(axis))) continue;
        const Vec2 ndc = glm::abs(Vec2(divideByW((imageClipFromClip(camera) * pipeline.glClipFromWorld())[axis])));
        reach = std::max({reach, 1.12 * ndc.x, 1.12 * ndc.y});
    }
    return std::max(1 / reach, 0.02);
}

void drawDetails(const PanelContext& context, Rect room) {
    Gui& gui = context.gui;
    Document& document = context.session.document;
    const Pipeline pipeline = pipelineOf(context.shown.camera);
    Rect row = room.cutTop(rowHeight);
    const Rect sentence = room.cutTop(24);
    if (const auto axes = axisImages(pipeline)) {
        gui.text(sentence, describeParallel(*axes), gui.palette.ink);
        auto* ortho = std::get_if<OrthoLens>(&document.camera.lens);
        if (ortho == nullptr) return;
        gui.text(row.cutLeft(176), "Oblique: receding edges' scale", gui.palette.muted, Font::small);
        gui.number("oblique scale", row.cutLeft(64), ortho->obliqueScale, {.step = 0.005, .least = 0, .most = 10},
                   "1 is cavalier and ½ cabinet; it is cot α for projectors at α to the plane.");
        gui.text(row.cutLeft(70), "and angle", gui.palette.muted, Font::small, Align::centre);
        gui.number("oblique angle", row.cutLeft(64), ortho->obliqueAngle.value, {0.4, 1, "°", -360, 360},
                   "The direction in which edges recede.");
        return;
    }
    std::string points;
    for (int axis = 0; axis < 3; ++axis) {
        const auto point = vanishingPoint(pipeline, unitAxis(axis));
        points += fmt::format("{}{} {}", axis > 0 ? "; " : "", "xyz"[axis],
                              point ? "meet at " + context.tupleText(*point, 0) : "stay parallel");
    }
    gui.text(sentence, "Edges along " + points + ".", gui.palette.ink);
    gui.text(row.cutLeft(64), "Zoom out", gui.palette.muted, Font::small);
    double out = -std::log10(document.projections.imageZoom);
    if (gui.slider("zoom out", row.cutLeft(220), out, 0, 1.7, gui.palette.accent, "Shows what lies around the image."))
        document.projections.imageZoom = std::pow(10.0, -out);
    row.cutLeft(8);
    if (!gui.button(row, Align::left,
                    document.projections.imageZoom < 1 ? "Back to the image" : "Show all vanishing points"))
        return;
    Document target = document;
    target.projections.imageZoom = document.projections.imageZoom < 1 ? 1 : zoomToVanishingPoints(context.shown.camera);
    context.session.moveTo(target, 0.7);
}

class FamilyTree {
public:
    explicit FamilyTree(Renderer& renderer) : m_renderer(renderer) {}

    void operator()(const PanelContext& context, Rect room, Rect footer) {
        Gui& gui = context.gui;
        drawProjectorsSwitch(context, footer);
        gui.toggle(footer, Align::right, "Guides", context.session.document.projections.guides,
                   "Vanishing points and the horizon, or the axes' scales, over the image.");
        drawBranches(gui, room.cutTop(44));
        drawDetails(context, room.cutBottom(47));
        room = room.inset(0, 3);
        room.cutBottom(4);
        const ProjectionType current = classify(pipelineOf(context.session.valid().camera));
        for (int i = 0; i < typeCount; ++i) {
            const auto type = static_cast<ProjectionType>(i);
            const Rect card = room.column(i, typeCount, thumbnailGap);
            Rect picture = card.inset(3);
            const Rect caption = picture.cutBottom(20);
            drawThumbnail(context, picture, type);
            const Interaction use =
                gui.interact(nameOf(type), card, fmt::format("Changes to {}, fitted to the scene.", titleOf(type)));
            gui.outline(card,
                        type == current ? gui.palette.accent
                        : use.hovered   ? gui.palette.muted
                                        : gui.palette.rule,
                        6, type == current ? 2 : 1);
            gui.text(caption, nameOf(type), type == current ? gui.palette.accent : gui.palette.ink, Font::small,
                     Align::centre);
            if (use.clicked)
                context.session.moveTo(
                    withProjectionType(type, context.session.valid().camera, context.session.world()->bounds));
        }
    }

private:
    void drawThumbnail(const PanelContext& context, const Rect& rect, ProjectionType type) {
        const Rect pixels = context.gui.pixelsOf(rect);
        if (pixels.empty()) return;
        PaneInput input{.world = context.session.world(),
                        .palette = context.gui.palette,
                        .size = {static_cast<int>(pixels.width()), static_cast<int>(pixels.height())},
                        .scale = 0.5};
        input.document.camera = withProjectionType(type, {.image = input.size}, input.world->bounds);
        // Seen at an angle, a box's corners are mostly empty.
        if (type > ProjectionType::side) input.document.camera = zoomed(input.document.camera, 1.15);
        if (problemOf(input.document.camera)) return;
        PanePicture& picture = m_pictures->at(static_cast<std::size_t>(type));
        picture.update(m_renderer, context.frame, std::move(input), [](PaneInput small) {
            small.coarse = true;
            return imageFigure(small);
        });
        context.gui.image(rect, picture.picture().texture());
    }

    Renderer& m_renderer;
    // Shared only because std::function must be able to copy its target.
    std::shared_ptr<std::array<PanePicture, typeCount>> m_pictures =
        std::make_shared<std::array<PanePicture, typeCount>>();
};

} // namespace

PagePanel familyPanel(const PageServices& services) { return {FamilyTree(services.renderer)}; }

} // namespace frusta
