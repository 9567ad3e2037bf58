#include "figure/drawing.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "viewing/camera_check.hpp"
#include "viewing/clipping.hpp"
#include "viewing/family.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr std::array<const char*, 3> axisLetters{"x", "y", "z"};

/// The selection, or else the largest object: the one whose vertices and edges the guides start from.
const Object* featuredObject(const Staging& staging) {
    const auto& objects = staging.world->objects;
    if (const auto& selection = staging.document.selection)
        if (const auto index = staging.world->find(*selection)) return &objects[*index];
    const auto bulk = [](const Object& object) {
        return object.bounds.size().x * object.bounds.size().y * object.bounds.size().z;
    };
    const auto largest = std::max_element(objects.begin(), objects.end(),
                                          [&](const Object& a, const Object& b) { return bulk(a) < bulk(b); });
    return largest == objects.end() ? nullptr : &*largest;
}

void drawProjectors(const Stagehand& hand) {
    const Object* object = featuredObject(hand.staging);
    if (object == nullptr) return;
    const Camera& camera = hand.document.camera;
    const Mat4 clipFromWorld = pipelineOf(camera).glClipFromWorld();
    const Mesh& mesh = *object->mesh;
    std::vector<Vec3> seen;
    Sketch sketch = hand.inWorld();
    const std::size_t stride = mesh.positions.size() <= 100 ? 1 : mesh.positions.size() / 24;
    for (std::size_t i = 0; i < mesh.positions.size(); i += stride) {
        const Vec3 vertex = transformPoint(object->worldFromObject, mesh.position(static_cast<Index>(i)));
        const Vec4 clip = clipFromWorld * Vec4(vertex, 1);
        if (outcodeOf(clip, clipPlanes()) != 0 || std::find(seen.begin(), seen.end(), vertex) != seen.end()) continue;
        seen.push_back(vertex);
        const Vec3 onPlane = rayThrough(clipFromWorld, Vec2(clip) / clip.w).origin;
        sketch.line(vertex, onPlane, {hand.palette.probe.faded(0.75), 1});
        if (isPerspective(camera))
            sketch.line(onPlane, camera.lookAt.eye, {hand.palette.probe.faded(0.35 * hand.undivided()), 1});
        sketch.dot({onPlane, hand.palette.probe, 2});
    }
    sketch.addTo(hand.view);
}

/// The three planes of a multi-view drawing, each with its view on it.
void drawGlassBox(const Stagehand& hand) {
    const Box box = glassBox(hand.staging.world->bounds);
    for (const Member member : {Member::front, Member::top, Member::side}) {
        const Mat4 view = glViewMatrix(asMember(member, {}, box));
        const Box inEye = box.transformed(view);
        const Window window{inEye.min.x, inEye.max.x, inEye.min.y, inEye.max.y};
        MeshLayer content = sceneLayer(hand.staging, orthoMatrix(window, -inEye.max.z, -inEye.min.z) * view);
        content.sketch = true;
        const Mat4 worldFromSquare =
            glm::inverse(view) * translation({window.centre(), inEye.max.z}) * scaling({window.halfSize(), 1});
        hand.view.pictures.push_back(
            {worldFromSquare, content, hand.palette.wash(hand.palette.projection, 0.1).faded(0.55)});
        Sketch sketch(worldFromSquare);
        sketch.loop(cornersOf(Window{}, 0), {hand.palette.projection, 1.8});
        sketch.label({{0, member == Member::top ? 1 : -1, 0},
                      std::string(nameOf(member)),
                      hand.palette.projection,
                      member == Member::top ? above : below});
        sketch.addTo(hand.view);
    }
}

void drawFixedWindow(const Stagehand& hand, const ViewVolume& volume, double distance, const char* name) {
    Sketch sketch = hand.inEye(hand.document.camera, hand.undivided());
    const auto corners = cornersOf(volume.windowAt(distance), -distance);
    sketch.loop(corners, {hand.palette.accent, 2.4});
    sketch.patch(corners, hand.palette.accent.faded(0.06));
    sketch.label({corners[3], name, hand.palette.accent});
    if (const Vec3 centre{volume.windowAt(distance).centre(), -distance};
        hand.document.projections.page == ProjectionPage::offAxis) {
        sketch.line({0, 0, 0}, centre, {hand.palette.accent, 1.4});
        sketch.arrow({0, 0, -distance}, centre, {hand.palette.probe, 2.2, false, Occlusion::ignore});
        if (glm::length(Vec2(centre)) > 0.2 * hand.unit) sketch.label({centre, "shear", hand.palette.probe, rightOf});
    }
    sketch.addTo(hand.view);
}

void drawOptics(const Stagehand& hand, const ViewVolume& volume, const Optics& optics) {
    const Camera& camera = hand.document.camera;
    const Palette& palette = hand.palette;
    const double film = filmDistance(optics);
    const Window window = volume.windowAt(-film);
    const Vec2 half = glm::abs(window.halfSize());
    Sketch sketch = hand.inEye(camera, hand.undivided());
    sketch.box({{window.centre() - half, 0}, {window.centre() + half, film}}, {palette.ink, 1.3});
    sketch.circle({0, 0, 0}, optics.aperture / 2, {palette.accent, 2, false, Occlusion::ignore});
    sketch.label({{window.centre().x, window.centre().y - half.y, film}, "film", palette.ink, below});
    if (const Vec3 point = transformPoint(glViewMatrix(camera), probeInWorld(hand.document)); point.z < 0) {
        // The two rays that graze the opening; a lens bends each towards the point's own focus.
        const double spread = optics.thinLens ? film * (-1 / point.z - 1 / optics.focus) : 1 - film / point.z;
        for (const double side : {-0.5, 0.5}) {
            const Vec3 rim{0, side * optics.aperture, 0};
            sketch.path(std::array{point, rim, point * (film / point.z) + rim * spread}, {palette.probe, 1.1});
        }
        sketch.dot({point, palette.probe, 5});
        sketch.dot({point * (film / point.z), palette.probe, 3});
    }
    sketch.addTo(hand.view);
    hangPicture(hand, window, -film, hand.undivided());
    if (optics.thinLens) drawFixedWindow(hand, volume, optics.focus, "in focus");
}

/// An arrow at the pane's edge for a vanishing point beyond it.
void pointOffPane(const ImageSheet& sheet, const Vec3& point, int axis) {
    const Rect pane = Rect{{0, 0}, sheet.staging.size.vector()}.inset(5 * sheet.staging.scale);
    const Vec2 way = Vec2(point) - pane.centre();
    const Vec2 edge =
        pane.centre() + way / std::max(2 * std::abs(way.x) / pane.width(), 2 * std::abs(way.y) / pane.height());
    const Vec2 tail = edge - glm::normalize(way) * (20 * sheet.staging.scale);
    sheet.flat.arrow({tail, 0}, {edge, 0}, {sheet.palette.axes.at(axis), 2});
    sheet.flat.label({{tail, 0}, axisLetters.at(axis), sheet.palette.axes.at(axis), -way});
}

void drawVanishingPoints(const ImageSheet& sheet) {
    const Mat4& clip = sheet.view.clipFromView;
    const Rect pane{{0, 0}, sheet.staging.size.vector()};
    // Lines are cut to the pane first: a vanishing point may be millions of pixels away.
    const std::array<Vec4, 4> sides{{{1, 0, 0, 0}, {-1, 0, 0, pane.max.x}, {0, 1, 0, 0}, {0, -1, 0, pane.max.y}}};
    const auto line = [&](const Vec3& from, const Vec3& to, const Pen& pen) {
        if (const auto kept = clipSegment({from, 1}, {to, 1}, sides); kept.visible)
            sheet.flat.line(Vec3(kept.ends[0]), Vec3(kept.ends[1]), pen);
    };
    const Object* object = featuredObject(sheet.staging);
    for (int axis = 0; axis < 3; ++axis) {
        if (!vanishingPoint(pipelineOf(sheet.camera), unitAxis(axis))) continue;
        const Color color = sheet.palette.axes.at(axis);
        const Vec3 point = sheet.pixelOfClip(clip[axis]);
        for (int corner = 0; object != nullptr && corner < 8; ++corner) {
            // From the nearer end of each edge of the object's box.
            const Vec3 start = object->bounds.corners().at(corner);
            if ((((corner >> axis) & 1) == 0) == (clip[axis].w > 0) && (clip * Vec4(start, 1)).w > 0)
                line(sheet.pixelOfWorld(start), point, {color.faded(0.7), 1});
        }
        if (!pane.contains(Vec2(point))) {
            pointOffPane(sheet, point, axis);
            continue;
        }
        sheet.flat.dot({point, color, 5});
        sheet.flat.label({point, fmt::format("{} vanishes", axisLetters.at(axis)), color, above, Face::bold, 13});
    }
    // The horizon joins the vanishing points of all level directions; in NDC it is the line h·(x, y, 1) = 0.
    const Vec3 h = glm::cross(Vec3(clip[0].x, clip[0].y, clip[0].w), Vec3(clip[2].x, clip[2].y, clip[2].w));
    const Vec2 normal(h);
    if (glm::length(normal) <= 1e-9 * std::abs(h.z)) return;
    const Vec2 foot = -normal * h.z / glm::dot(normal, normal);
    const Vec2 along = glm::normalize(Vec2(normal.y, -normal.x));
    const auto onHorizon = [&](double offset) { return sheet.pixelOfClip({foot + along * offset, 0, 1}); };
    line(onHorizon(-1000), onHorizon(1000), {sheet.palette.muted, 1.3, true});
    sheet.flat.label({onHorizon(along.x > 0 ? 0.75 : -0.75), "horizon", sheet.palette.muted, above, Face::regular, 13});
}

void drawAxisScales(const ImageSheet& sheet, const std::array<Vec2, 3>& images) {
    const double scale = sheet.staging.scale;
    const double length = std::min(44 * scale, 0.13 * sheet.image.height());
    const Vec3 origin{sheet.image.min.x + 1.15 * length, sheet.image.min.y + length + 22 * scale, 0};
    for (int axis = 0; axis < 3; ++axis) {
        const Vec2 arm = images.at(axis) * Vec2(1, -1);
        if (glm::length(arm) < 1e-4) continue;
        const Vec3 tip = origin + Vec3(arm * length, 0);
        sheet.flat.arrow(origin, tip, {sheet.palette.axes.at(axis), 2.2});
        sheet.flat.label({tip, fmt::format("{} {}", axisLetters.at(axis), entryText(glm::length(arm))),
                          sheet.palette.axes.at(axis), arm, Face::bold, 12.5});
    }
}

} // namespace

std::optional<Optics> opticsInUse(const Document& document) {
    const ProjectionLab& lab = document.projections;
    const auto volume = volumeOf(document.camera);
    if (document.lab != Lab::projections || lab.page < ProjectionPage::pinhole || !volume || !volume->perspective)
        return std::nullopt;
    const Optics& optics = lab.page == ProjectionPage::pinhole ? lab.pinhole : lab.lens;
    if (!problemOf(optics).empty() || problemOf(viewThrough(optics, document.camera, {1, 1}))) return std::nullopt;
    return optics;
}

void drawProjectionLab(const Stagehand& hand) {
    const Camera& camera = hand.document.camera;
    const ProjectionLab& lab = hand.document.projections;
    const auto volume = volumeOf(camera);
    if (showsMultiview(hand.document)) return drawGlassBox(hand);
    if (lab.projectors) drawProjectors(hand);
    if (!volume) return;
    if (lab.page == ProjectionPage::offAxis) drawFixedWindow(hand, *volume, camera.lookAt.distance(), "fixed window");
    if (lab.page == ProjectionPage::dolly) drawFixedWindow(hand, *volume, camera.lookAt.distance(), "keeps its size");
    if (lab.page == ProjectionPage::stereo && volume->perspective) {
        const auto [left, right] = stereoPair(camera, lab.stereo);
        if (problemOf(left) || problemOf(right)) return;
        drawGhostCamera(hand, left, hand.palette.axes[0], "left", lab.stereo.convergence);
        drawGhostCamera(hand, right, hand.palette.axes[2], "right", lab.stereo.convergence);
    }
    if (const auto optics = opticsInUse(hand.document)) drawOptics(hand, *volume, *optics);
}

void drawProjectionLab(const ImageSheet& sheet) {
    const ProjectionLab& lab = sheet.document.projections;
    if (lab.page != ProjectionPage::family || !lab.guides) return;
    if (const auto images = axisImages(pipelineOf(sheet.camera))) drawAxisScales(sheet, *images);
    else drawVanishingPoints(sheet);
}

} // namespace frusta
