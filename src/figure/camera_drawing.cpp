#include "figure/drawing.hpp"
#include "figure/volume_shape.hpp"
#include "support/number_text.hpp"
#include "viewing/clipping.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

std::array<bool, 6> markedFaces(const Stagehand& hand) {
    const bool across =
        hand.marks({"aspect", "fovx", "view_angle", "focal", "sensor_w", "fx", "cx", "oblique", "angle"});
    const bool upright = hand.marks({"fovy", "view_angle", "focal", "sensor_h", "fy", "cy", "oblique", "angle"});
    const bool turned = kindOf(hand.document.camera.lens) == LensKind::horizontalFov && hand.marks({"aspect"});
    return {
        (across && !turned) || hand.marks({"left", "umin"}),       (across && !turned) || hand.marks({"right", "umax"}),
        upright || turned || hand.marks({"bottom", "vmin"}),       upright || turned || hand.marks({"top", "vmax"}),
        hand.marks({"near", "front", "size", "corner", "extent"}), hand.marks({"far", "back"})};
}

/// The screen direction from the volume's middle to a point of eye space, for keeping labels outside it.
Vec2 outwards(const Stagehand& hand, const Mat4& viewFromEye, const Vec3& from, const Vec3& to) {
    const Mat4 clip = hand.view.clipFromView * viewFromEye;
    const Vec2 way = Vec2(transformPoint(clip, to) - transformPoint(clip, from)) * Vec2(1, -1);
    return isFinite(way) && way != Vec2(0) ? way : above;
}

void labelCorners(const Stagehand& hand, Sketch& sketch, const VolumeShape& shape, const Mat4& viewFromEye,
                  Color color) {
    const Mat4 eyeFromNdc = glm::inverse(glProjectionMatrix(hand.document.camera));
    const Vec3 middle = transformPoint(eyeFromNdc, {0, 0, 0});
    for (const VolumeFace face : {nearFace, farFace}) {
        const auto& corners = shape.faces.at(face);
        const Vec4 exact = eyeFromNdc * Vec4(Vec3(face == nearFace ? -1 : 1), 1);
        const Vec3 numbers = divideByW(*hand.moment.cornerSpaceFromEye * exact);
        if (!isFinite(numbers)) continue;
        const Vec3 at = corners.size() == 4 ? divideByW(exact) : transformPoint(eyeFromNdc, {1, 1, 1 - 1e-6});
        const auto text = [](double value) {
            return entryText(std::abs(value - std::round(value)) < 1e-7 ? std::round(value) : value, 2);
        };
        sketch.dot({at, color, 3});
        sketch.label({at, fmt::format("({}, {}, {})", text(numbers.x), text(numbers.y), text(numbers.z)), color,
                      outwards(hand, viewFromEye, middle, at), Face::mono, 12.5});
    }
}

void drawPlaneNames(const Stagehand& hand, Sketch& sketch, const VolumeShape& shape, Color color) {
    const Camera& camera = hand.document.camera;
    const bool phigs = kindOf(camera.lens) == LensKind::phigs;
    const Mat4 worldFromEye = glm::inverse(glViewMatrix(camera));
    for (const VolumeFace face : {nearFace, farFace}) {
        const auto& corners = shape.faces.at(face);
        if (corners.size() != 4) continue;
        // The handle sits on the lower right edge of near and the upper edge of far, clear of the picture.
        const bool isNear = face == nearFace;
        const Vec3 grip = isNear ? (corners[0] + corners[3]) / 2.0 : (corners[2] + corners[3]) / 2.0;
        sketch.label(
            {grip, isNear ? (phigs ? "front" : "near") : (phigs ? "back" : "far"), color, isNear ? below : above});
        if (!hand.staging.handles || hand.moment.divided > 0 || !volumeOf(camera)) continue;
        sketch.dot({grip, color, 4.5, true});
        hand.offer(isNear ? HandleKind::nearPlane : HandleKind::farPlane, 0, transformPoint(worldFromEye, grip));
    }
}

} // namespace

void hangPicture(const Stagehand& hand, const Window& window, double distance, double opacity) {
    const Camera& camera = hand.document.camera;
    if (opacity < 0.05) return;
    MeshLayer content = sceneLayer(hand.staging, pipelineOf(camera).glClipFromWorld());
    content.sketch = true;
    content.opacity = opacity;
    const Mat4 eyeFromSquare = translation({window.centre(), -distance}) * scaling({window.halfSize(), 1});
    hand.view.pictures.push_back({hand.moment.viewFromWorld * glm::inverse(glViewMatrix(camera)) * eyeFromSquare,
                                  content, hand.palette.wash(hand.palette.projection, 0.1).faded(0.8 * opacity)});
}

void drawVolume(const Stagehand& hand) {
    const Camera& camera = hand.document.camera;
    const auto volume = volumeOf(camera);
    const double useful = usefulReach(camera, hand.staging.world->bounds);
    const bool bounded = volume && std::isfinite(volume->zFar);
    const double reach = bounded ? 2 * std::max(std::abs(volume->zFar), std::abs(volume->zNear))
                                 : useful / std::max(1 - hand.moment.divided, 1e-6);
    const VolumeShape shape = shapeOfVolume(glProjectionMatrix(camera), reach);
    const Mat4 viewFromEye = hand.moment.viewFromWorld * glm::inverse(glViewMatrix(camera));
    const Color color = hand.palette.projection.mixed(hand.palette.viewport, hand.moment.windowed);
    const double opacity = showsFactors(hand.document) && hand.moment.viewFromSubject ? 0 : hand.moment.sceneOpacity;

    Sketch sketch(viewFromEye, {}, opacity);
    const auto marked = markedFaces(hand);
    for (std::size_t face = 0; face < shape.faces.size(); ++face) {
        sketch.patch(shape.faces.at(face), color.faded(marked.at(face) ? 0.24 : face == farFace ? 0.06 : 0));
        if (marked.at(face)) sketch.loop(shape.faces.at(face), {color, 3.4});
    }
    for (const auto& [from, to] : shape.edges) sketch.line(from, to, {color, 1.8});
    sketch.loop(shape.faces[nearFace], {color, 2.4});
    if (volume && !bounded && hand.moment.divided == 0 && !shape.edges.empty())
        sketch.label({shape.edges.back()[1], "to ∞", color, rightOf});
    if (volume && !bounded && hand.moment.divided == 1)
        sketch.loop(cornersOf(volume->windowAt(reach), -reach), {color, 1.8, true});
    if (hand.moment.cornerSpaceFromEye) labelCorners(hand, sketch, shape, viewFromEye, color);
    drawPlaneNames(hand, sketch, shape, color);
    if (volume && volume->perspective)
        for (const Vec3& corner : shape.faces[nearFace])
            sketch.line(corner, {0, 0, 0}, {color.faded(hand.undivided()), 1.1, true});
    if (volume && hand.moment.windowed > 0 && camera.viewport) {
        const Mat4 eyeFromImage = glm::inverse(imageClipFromClip(camera) * glProjectionMatrix(camera));
        auto image = cornersOf(Window{}, -1);
        for (Vec3& corner : image) corner = transformPoint(eyeFromImage, corner);
        sketch.loop(image, {hand.palette.muted.faded(hand.moment.windowed), 1.2, true});
        sketch.label({image[3], "image", hand.palette.muted.faded(hand.moment.windowed)});
    }
    sketch.addTo(hand.view);
    if (volume) hangPicture(hand, volume->windowAt(volume->zNear), volume->zNear, std::min(opacity, hand.undivided()));
}

void drawCameraRig(const Stagehand& hand) {
    const Camera& camera = hand.document.camera;
    const Palette& palette = hand.palette;
    const bool chain = showsFactors(hand.document) && hand.moment.viewFromSubject;
    const double opacity = chain ? 0 : hand.undivided();
    const double inWorld = 1 - hand.moment.fromWorld;
    const LensKind kind = kindOf(camera.lens);
    const auto& [eye, at, up] = camera.lookAt;
    const Mat3 axes = cameraAxes(camera.lookAt);
    const double length = 1.05 * hand.unit;

    Sketch rig(hand.moment.viewFromWorld, {}, opacity);
    const char* eyeName = kind == LensKind::phigs ? "PRP" : kind == LensKind::square ? "From" : "eye";
    rig.label({eye, isAffine(hand.moment.viewFromWorld) ? eyeName : "", palette.view, below});
    // In eye space the camera's axes are the space's own, which are drawn already.
    const double ownAxes =
        showsFactors(hand.document) && transformOf(hand.document.pipeline.derivation) == Transform::view ? 1 : inWorld;
    const bool turning = hand.marks({"yaw", "pitch", "roll"});
    for (int axis = 0; axis < 3; ++axis) {
        const bool pivot = hand.marks({std::array{"pitch", "yaw", "roll"}.at(axis)});
        const Color color = palette.axes.at(axis).faded(ownAxes * (turning && !pivot ? 0.35 : 1));
        const Vec3 tip = eye + axes[axis] * (pivot ? 1.5 * length : length);
        rig.arrow(eye, tip, {color, pivot ? 3.6 : 2.2, false, Occlusion::ignore});
        const char* name = std::array{"u", "v", kind == LensKind::phigs ? "n" : "w"}.at(axis);
        rig.label({tip, name, color, outwards(hand, hand.moment.viewFromWorld, eye, tip)});
    }
    const Vec3 upTip = eye + directionOf(up) * (1.8 * length);
    const Color upColor = palette.view.faded(kind == LensKind::phigs ? 0 : ownAxes);
    rig.arrow(eye, upTip, {upColor, hand.marks({"up"}) ? 3 : 1.2, !hand.marks({"up"}), Occlusion::ignore});
    rig.label({upTip, kind == LensKind::square ? "Up" : "up", upColor});
    const Color atColor = palette.view.faded(kind == LensKind::phigs ? 0 : ownAxes);
    rig.line(eye, at, {atColor.faded(hand.marks({"eye", "at"}) ? 1 : 0.55), hand.marks({"eye", "at"}) ? 2 : 1.0, true});
    rig.dot({at, atColor, hand.marks({"at"}) ? 8 : 4.5, true});
    rig.label({at, kind == LensKind::square ? "At" : "at", atColor, below});
    rig.dot({eye, palette.view, hand.marks({"eye", "prp"}) ? 9.0 : 6.0});
    rig.addTo(hand.view);
    if (inWorld == 1 && opacity == 1) {
        hand.offer(HandleKind::eye, 0, eye);
        if (kind != LensKind::phigs) hand.offer(HandleKind::target, 0, at);
    }
}

void drawAxes(const Stagehand& hand) {
    const Axes& axes = hand.moment.axes;
    // In world space they would only compete with the camera's.
    const double strength = std::max(hand.moment.fromWorld, 1 - hand.moment.sceneOpacity);
    Sketch sketch;
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 tip = axes.origin + axes.arms[axis];
        const Color color = hand.palette.muted.faded(0.75).mixed(hand.palette.axes.at(axis), strength);
        sketch.arrow(axes.origin, tip, {color, 1 + strength});
        sketch.label({tip, std::string(axes.names.at(axis)), color, outwards(hand, identity, axes.origin, tip),
                      strength > 0.5 ? Face::bold : Face::regular, 12.5 + 1.5 * strength});
    }
    sketch.addTo(hand.view);
}

void drawProbe(const Stagehand& hand) {
    const Document& document = hand.document;
    if (!document.display.probe || (document.lab != Lab::pipeline && document.lab != Lab::depth)) return;
    const Color color = hand.palette.probe;
    const Vec3 point = probeInWorld(document);
    const double radius = hand.marks({"probe"}) ? 8.5 : 5.5;
    if (hand.moment.viewFromSubject) {
        Sketch sketch(*hand.moment.viewFromSubject * inverseOf(modelMatrixOf(document)).value_or(identity));
        sketch.dot({point, color, radius});
        return sketch.addTo(hand.view);
    }
    const Mat4 clipFromWorld = pipelineOf(document.camera).glClipFromWorld();
    const Vec4 clip = clipFromWorld * Vec4(point, 1);
    Sketch sketch = hand.inWorld();
    if (clip.w > 0) {
        const Vec3 onNear = rayThrough(clipFromWorld, Vec2(clip) / clip.w).origin;
        sketch.line(onNear, point, {color, 1.5});
        if (isPerspective(document.camera))
            sketch.line(document.camera.lookAt.eye, onNear, {color.faded(hand.undivided()), 1.5});
        sketch.dot({onNear, color, 3.2});
    }
    sketch.dot({point, color, radius});
    sketch.addTo(hand.view);
}

void drawGhostCamera(const Stagehand& hand, const Camera& camera, Color color, const std::string& name, double reach) {
    const auto volume = volumeOf(camera);
    if (!volume) return;
    Sketch sketch = hand.inEye(camera, hand.undivided());
    const auto farCorners = cornersOf(volume->windowAt(reach), -reach);
    const auto nearCorners = cornersOf(volume->windowAt(0), 0);
    for (std::size_t i = 0; i < 4; ++i) sketch.line(nearCorners.at(i), farCorners.at(i), {color, 1.4});
    sketch.loop(farCorners, {color, 1.8});
    sketch.loop(nearCorners, {color, 1.4});
    sketch.dot({{0, 0, 0}, color, 5});
    // A stereo pair shares its window; other cameras may share their eye.
    const bool paired = hand.document.lab == Lab::projections;
    sketch.label({paired ? Vec3(0) : farCorners[2], name, color, paired ? leftOf : above});
    sketch.addTo(hand.view);
}

} // namespace frusta
