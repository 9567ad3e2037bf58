#include "figure/drawing.hpp"
#include "figure/volume_shape.hpp"
#include "support/number_text.hpp"
#include "viewing/clipping.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

std::array<bool, 6> markedFaces(const ObserverCanvas& canvas) {
    const bool across =
        canvas.marks({"aspect", "fovx", "view_angle", "focal", "sensor_w", "fx", "cx", "oblique", "angle"});
    const bool upright = canvas.marks({"fovy", "view_angle", "focal", "sensor_h", "fy", "cy", "oblique", "angle"});
    const bool turned = kindOf(canvas.document.camera.lens) == LensKind::horizontalFov && canvas.marks({"aspect"});
    return {(across && !turned) || canvas.marks({"left", "umin"}),
            (across && !turned) || canvas.marks({"right", "umax"}),
            upright || turned || canvas.marks({"bottom", "vmin"}),
            upright || turned || canvas.marks({"top", "vmax"}),
            canvas.marks({"near", "front", "size", "corner", "extent"}),
            canvas.marks({"far", "back"})};
}

void labelCorners(const ObserverCanvas& canvas, OverlayBuilder& overlay, const VolumeShape& shape,
                  const Mat4& viewFromEye, Color color) {
    const Mat4 eyeFromNdc = glm::inverse(glProjectionMatrix(canvas.document.camera));
    const Vec3 middle = transformPoint(eyeFromNdc, {0, 0, 0});
    for (const VolumeFace face : {nearFace, farFace}) {
        const auto& corners = shape.faces.at(face);
        const Vec4 exact = eyeFromNdc * Vec4(Vec3(face == nearFace ? -1 : 1), 1);
        const Vec3 numbers = divideByW(*canvas.state.cornerSpaceFromEye * exact);
        if (!isFinite(numbers)) continue;
        const Vec3 at = corners.size() == 4 ? divideByW(exact) : transformPoint(eyeFromNdc, {1, 1, 1 - 1e-6});
        const auto text = [](double value) {
            return entryText(std::abs(value - std::round(value)) < 1e-7 ? std::round(value) : value, 2);
        };
        overlay.dot({at, color, 3});
        overlay.label({at, fmt::format("({}, {}, {})", text(numbers.x), text(numbers.y), text(numbers.z)), color,
                       outwards(canvas, viewFromEye, middle, at), Typeface::mono, 12.5});
    }
}

void drawPlaneNames(const ObserverCanvas& canvas, OverlayBuilder& overlay, const VolumeShape& shape, Color color) {
    const Camera& camera = canvas.document.camera;
    const bool phigs = kindOf(camera.lens) == LensKind::phigs;
    const Mat4 worldFromEye = glm::inverse(glViewMatrix(camera));
    for (const VolumeFace face : {nearFace, farFace}) {
        const auto& corners = shape.faces.at(face);
        if (corners.size() != 4) continue;
        // The handle sits on the lower right edge of near and the upper edge of far, clear of the picture.
        const bool isNear = face == nearFace;
        const Vec3 grip = isNear ? (corners[0] + corners[3]) / 2.0 : (corners[2] + corners[3]) / 2.0;
        overlay.label(
            {grip, isNear ? (phigs ? "front" : "near") : (phigs ? "back" : "far"), color, isNear ? below : above});
        if (!canvas.input.handles || canvas.state.divided > 0 || !volumeOf(camera)) continue;
        overlay.dot({grip, color, 4.5, true});
        canvas.offer(isNear ? HandleKind::nearPlane : HandleKind::farPlane, 0, transformPoint(worldFromEye, grip));
    }
}

} // namespace

void hangPicture(const ObserverCanvas& canvas, const ViewWindow& window, double distance, double opacity) {
    const Camera& camera = canvas.document.camera;
    if (opacity < 0.05) return;
    MeshLayer content = sceneLayer(canvas.input, pipelineOf(camera).glClipFromWorld());
    content.coarse = true;
    content.opacity = opacity;
    const Mat4 eyeFromSquare = translation({window.centre(), -distance}) * scaling({window.halfSize(), 1});
    canvas.view.pictures.push_back({canvas.state.viewFromWorld * glm::inverse(glViewMatrix(camera)) * eyeFromSquare,
                                    content, canvas.palette.wash(canvas.palette.projection, 0.1).faded(0.8 * opacity)});
}

void drawVolume(const ObserverCanvas& canvas) {
    const Camera& camera = canvas.document.camera;
    const auto volume = volumeOf(camera);
    const double useful = usefulReach(camera, canvas.input.world->bounds);
    const bool bounded = volume && std::isfinite(volume->zFar);
    const double reach = bounded ? 2 * std::max(std::abs(volume->zFar), std::abs(volume->zNear))
                                 : useful / std::max(1 - canvas.state.divided, 1e-6);
    const VolumeShape shape = shapeOfVolume(glProjectionMatrix(camera), reach);
    const Mat4 viewFromEye = canvas.state.viewFromWorld * glm::inverse(glViewMatrix(camera));
    const Color color = canvas.palette.projection.mixed(canvas.palette.viewport, canvas.state.windowed);
    const double opacity =
        showsFactors(canvas.document) && canvas.state.viewFromSubject ? 0 : canvas.state.sceneOpacity;

    OverlayBuilder overlay(viewFromEye, {}, opacity);
    const auto marked = markedFaces(canvas);
    for (std::size_t face = 0; face < shape.faces.size(); ++face) {
        overlay.patch(shape.faces.at(face), color.faded(marked.at(face) ? 0.24 : face == farFace ? 0.06 : 0));
        if (marked.at(face)) overlay.loop(shape.faces.at(face), {color, 3.4});
    }
    for (const auto& [from, to] : shape.edges) overlay.line(from, to, {color, 1.8});
    overlay.loop(shape.faces[nearFace], {color, 2.4});
    if (volume && !bounded && canvas.state.divided == 0 && !shape.edges.empty())
        overlay.label({shape.edges.back()[1], "to ∞", color, rightOf});
    if (volume && !bounded && canvas.state.divided == 1)
        overlay.loop(cornersOf(volume->windowAt(reach), -reach), {color, 1.8, true});
    if (canvas.state.cornerSpaceFromEye) labelCorners(canvas, overlay, shape, viewFromEye, color);
    drawPlaneNames(canvas, overlay, shape, color);
    if (volume && volume->perspective && canvas.document.layers.projectors)
        for (const Vec3& corner : shape.faces[nearFace])
            overlay.line(corner, {0, 0, 0}, {color.faded(canvas.undivided()), 1.1, true});
    if (volume && canvas.state.windowed > 0 && camera.viewport) {
        const Mat4 eyeFromImage = glm::inverse(imageClipFromClip(camera) * glProjectionMatrix(camera));
        auto image = cornersOf(ViewWindow{}, -1);
        for (Vec3& corner : image) corner = transformPoint(eyeFromImage, corner);
        overlay.loop(image, {canvas.palette.muted.faded(canvas.state.windowed), 1.2, true});
        overlay.label({image[3], "image", canvas.palette.muted.faded(canvas.state.windowed)});
    }
    overlay.addTo(canvas.view);
    if (volume)
        hangPicture(canvas, volume->windowAt(volume->zNear), volume->zNear, std::min(opacity, canvas.undivided()));
}

Vec2 outwards(const ObserverCanvas& canvas, const Mat4& viewFromLocal, const Vec3& from, const Vec3& to) {
    const Mat4 clip = canvas.view.clipFromView * viewFromLocal;
    const Vec2 way = Vec2(transformPoint(clip, to) - transformPoint(clip, from)) * Vec2(1, -1);
    return isFinite(way) && way != Vec2(0) ? way : above;
}

void drawCameraRig(const ObserverCanvas& canvas) {
    const Camera& camera = canvas.document.camera;
    const Palette& palette = canvas.palette;
    const bool chain = showsFactors(canvas.document) && canvas.state.viewFromSubject;
    const double opacity = chain ? 0 : canvas.undivided();
    const double inWorld = 1 - canvas.state.fromWorld;
    const LensKind kind = kindOf(camera.lens);
    const auto& [eye, at, up] = camera.lookAt;
    const Mat3 axes = cameraAxes(camera.lookAt);
    const double length = 1.05 * canvas.unit;

    OverlayBuilder rig(canvas.state.viewFromWorld, {}, opacity);
    const char* eyeName = kind == LensKind::phigs ? "PRP" : kind == LensKind::square ? "From" : "eye";
    rig.label({eye, isAffine(canvas.state.viewFromWorld) ? eyeName : "", palette.view, below});
    // In eye space the camera's axes are the space's own, which are drawn already.
    const double ownAxes =
        showsFactors(canvas.document) && transformOf(canvas.document.pipeline.derivation) == Transform::view ? 1
                                                                                                             : inWorld;
    const bool turning = canvas.marks({"yaw", "pitch", "roll"});
    const Vec3 origin = kind == LensKind::phigs ? phigsViewOf(camera).vrp : eye;
    for (int axis = 0; axis < 3; ++axis) {
        const bool pivot = canvas.marks({std::array{"pitch", "yaw", "roll"}.at(axis)});
        const Color color = palette.axes.at(axis).faded(ownAxes * (turning && !pivot ? 0.35 : 1));
        const Vec3 tip = origin + axes[axis] * (pivot ? 1.5 * length : length);
        rig.arrow(origin, tip, {color, pivot ? 3.6 : 2.2, false, Occlusion::ignore});
        const char* name = std::array{"u", "v", kind == LensKind::phigs ? "n" : "w"}.at(axis);
        rig.label({tip, name, color, outwards(canvas, canvas.state.viewFromWorld, origin, tip)});
    }
    const Vec3 upTip = eye + directionOf(up) * (1.8 * length);
    const Color upColor = palette.view.faded(kind == LensKind::phigs ? 0 : ownAxes);
    rig.arrow(eye, upTip, {upColor, canvas.marks({"up"}) ? 3 : 1.2, !canvas.marks({"up"}), Occlusion::ignore});
    rig.label({upTip, kind == LensKind::square ? "Up" : "up", upColor});
    const Color atColor = palette.view.faded(kind == LensKind::phigs ? 0 : ownAxes);
    rig.line(eye, at,
             {atColor.faded(canvas.marks({"eye", "at"}) ? 1 : 0.55), canvas.marks({"eye", "at"}) ? 2 : 1.0, true});
    rig.dot({at, atColor, canvas.marks({"at"}) ? 8 : 4.5, true});
    rig.label({at, kind == LensKind::square ? "At" : "at", atColor, below});
    rig.dot({eye, palette.view, canvas.marks({"eye", "prp"}) ? 9.0 : 6.0});
    rig.addTo(canvas.view);
    if (inWorld == 1 && opacity == 1) {
        canvas.offer(HandleKind::eye, 0, eye);
        if (kind != LensKind::phigs) canvas.offer(HandleKind::target, 0, at);
    }
}

void drawAxes(const ObserverCanvas& canvas) {
    const Axes& axes = canvas.state.axes;
    // In world space they would only compete with the camera's.
    const double strength = std::max(canvas.state.fromWorld, 1 - canvas.state.sceneOpacity);
    OverlayBuilder overlay;
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 tip = axes.origin + axes.arms[axis];
        const Color color = canvas.palette.muted.faded(0.75).mixed(canvas.palette.axes.at(axis), strength);
        overlay.arrow(axes.origin, tip, {color, 1 + strength});
        overlay.label({tip, std::string(axes.names.at(axis)), color, outwards(canvas, identity, axes.origin, tip),
                       strength > 0.5 ? Typeface::bold : Typeface::regular, 12.5 + 1.5 * strength});
    }
    overlay.addTo(canvas.view);
}

void drawProbe(const ObserverCanvas& canvas) {
    const Document& document = canvas.document;
    if (!document.display.probe || drawingOf(document).probe != ProbeUse::followed) return;
    const Color color = canvas.palette.probe;
    const Vec3 point = probeInWorld(document);
    const double radius = canvas.marks({"probe"}) ? 8.5 : 5.5;
    if (canvas.state.viewFromSubject) {
        OverlayBuilder overlay(*canvas.state.viewFromSubject * inverseOf(modelMatrixOf(document)).value_or(identity));
        overlay.dot({point, color, radius});
        return overlay.addTo(canvas.view);
    }
    const Mat4 clipFromWorld = pipelineOf(document.camera).glClipFromWorld();
    const Vec4 clip = clipFromWorld * Vec4(point, 1);
    OverlayBuilder overlay = canvas.inWorld();
    if (clip.w > 0 && document.layers.projectors) {
        const Vec3 onNear = rayThrough(clipFromWorld, Vec2(clip) / clip.w).origin;
        overlay.line(onNear, point, {color, 1.5});
        if (isPerspective(document.camera))
            overlay.line(document.camera.lookAt.eye, onNear, {color.faded(canvas.undivided()), 1.5});
        overlay.dot({onNear, color, 3.2});
    }
    overlay.dot({point, color, radius});
    overlay.addTo(canvas.view);
}

void drawGhostCamera(const ObserverCanvas& canvas, const Camera& camera, Color color, const std::string& name,
                     NameAt place, double reach) {
    const auto volume = volumeOf(camera);
    if (!volume) return;
    OverlayBuilder overlay = canvas.inEye(camera, canvas.undivided());
    const auto farCorners = cornersOf(volume->windowAt(reach), -reach);
    const auto nearCorners = cornersOf(volume->windowAt(0), 0);
    for (std::size_t i = 0; i < 4; ++i) overlay.line(nearCorners.at(i), farCorners.at(i), {color, 1.4});
    overlay.loop(farCorners, {color, 1.8});
    overlay.loop(nearCorners, {color, 1.4});
    overlay.dot({{0, 0, 0}, color, 5});
    const bool atEye = place == NameAt::eye;
    overlay.label({atEye ? Vec3(0) : farCorners[2], name, color, atEye ? leftOf : above});
    overlay.addTo(canvas.view);
}

} // namespace frusta
