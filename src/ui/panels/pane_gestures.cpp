#include "ui/panels/pane_gestures.hpp"

#include "figure/marks.hpp"
#include "figure/observer.hpp"
#include "figure/page_drawing.hpp"
#include "parameters/validation.hpp"
#include "viewing/controls.hpp"
#include "viewing/fit.hpp"

#include <utility>

namespace frusta {
namespace {

constexpr double zoomPerNotch = 1.12;

/// The handle's point, moved parallel to the screen.
Vec3 followCursor(const Handle& handle, const Vec2& travel) {
    const Vec3 ndc = transformPoint(handle.clipFromWorld, handle.pointWorld);
    return transformPoint(glm::inverse(handle.clipFromWorld), {handle.area.ndcOfPixel(handle.pixel() + travel), ndc.z});
}

Camera withPlaneDragged(const Camera& camera, const Handle& handle, const Vec2& travel) {
    const ViewVolume volume = volumeOf(camera).value();
    const bool isNear = handle.kind == HandleKind::nearPlane;
    const double distance = isNear ? volume.zNear : volume.zFar;
    // The grip slides along its own projector, to the point of it that is nearest the cursor's ray.
    const Vec3 along = volume.perspective ? (handle.pointWorld - camera.lookAt.eye) / distance
                                          : transformDirection(glm::inverse(glViewMatrix(camera)), {volume.slope, -1});
    const Ray ray = rayThrough(handle.clipFromWorld, handle.area.ndcOfPixel(handle.pixel() + travel));
    const Vec3 normal = glm::cross(ray.direction, glm::cross(along, ray.direction));
    const auto crossing = crossPlane({handle.pointWorld, along}, ray.origin, normal);
    if (!crossing) return camera;
    const double size = camera.lookAt.distance();
    double moved = roundedFor(distance + glm::dot(*crossing - handle.pointWorld, along) / glm::dot(along, along), size);
    if (volume.zNear < volume.zFar)
        moved = isNear ? std::min(moved, volume.zFar - size / 100) : std::max(moved, volume.zNear + size / 100);
    if (volume.perspective) moved = std::max(moved, std::min(distance, size / 100));
    return withPlanes(camera, isNear ? moved : volume.zNear, isNear ? volume.zFar : moved);
}

void dragHandle(Document& document, const Handle& handle, const Vec2& travel) {
    const Vec3 point = roundedFor(followCursor(handle, travel), document.camera.lookAt.distance());
    if (!isFinite(point) || glm::length(point) > 1e14) return;
    switch (handle.kind) {
    case HandleKind::eye: document.camera.lookAt.eye = point; break;
    case HandleKind::target: document.camera.lookAt.at = point; break;
    case HandleKind::nearPlane:
    case HandleKind::farPlane: document.camera = withPlaneDragged(document.camera, handle, travel); break;
    case HandleKind::segmentEnd: document.clipping.segment.at(handle.index) = point; break;
    case HandleKind::triangleCorner: document.clipping.triangle.at(handle.index) = point; break;
    case HandleKind::recedingEnd: document.clipping.receding.at(handle.index) = point; break;
    case HandleKind::diagramPoint: break; // a diagram moves its own
    }
}

void dragObserver(Document& document, const PaneDrag& drag, const Vec2& cursor, const World& world) {
    Observer& observer = document.observer;
    const auto framing = [&] { return framingOf(document, world, timelineStateOf(document, world.bounds)); };
    const Mat3 axes = observerCamera(observer, framing(), drag.frame.size(), 0).axes;
    if (drag.pans) {
        observer.pan -= axes * Vec3((cursor - drag.pressed) * Vec2(2, -2) / (drag.frame.height() * observer.zoom), 0);
        return;
    }
    // Turning a textbook view carries on in 3D from where that view was.
    if (std::exchange(observer.viewpoint, Viewpoint::free) != Viewpoint::free)
        observer.turn = glm::conjugate(framing().turn) * glm::quat_cast(axes);
    observer.turn = glm::normalize(
        observer.turn * glm::conjugate(trackballRotation(onBall(drag.ball, drag.pressed), onBall(drag.ball, cursor))));
}

void dragCamera(Document& document, const PaneDrag& drag, const Vec2& cursor) {
    Camera& camera = document.camera;
    const Vec2 travelNdc = drag.frame.ndcOfPixel(cursor) - drag.frame.ndcOfPixel(drag.pressed);
    if (const auto own = drawingOf(document).dragCamera; own != nullptr && !drag.pans) {
        camera = own(camera, travelNdc);
    } else if (drag.pans) {
        camera = panned(camera, travelNdc);
    } else if (document.display.steering == Steering::fly) {
        const Vec2 degrees = (cursor - drag.pressed) * (60 / drag.ball.height());
        camera.lookAt =
            flown(camera.lookAt,
                  drag.rolls ? EulerAngles{.roll = {degrees.x}} : EulerAngles{{-degrees.x}, {-degrees.y}}, Vec3(0));
    } else {
        camera.lookAt =
            orbited(camera.lookAt, trackballRotation(onBall(drag.ball, drag.pressed), onBall(drag.ball, cursor)));
    }
}

} // namespace

Document dragged(const PaneDrag& drag, const Vec2& cursor, const World& world) {
    Document document = drag.start;
    if (drag.handle) dragHandle(document, *drag.handle, cursor - drag.pressed);
    else if (drag.pane == Pane::observer) dragObserver(document, drag, cursor, world);
    else dragCamera(document, drag, cursor);
    if (drag.pinch == 1 || problemOf(document.camera)) return document;
    return wheeled(document, drag.pane, std::log(drag.pinch) / std::log(zoomPerNotch));
}

Document wheeled(Document document, Pane pane, double notches) {
    const double magnification = std::pow(zoomPerNotch, std::clamp(notches, -20.0, 20.0));
    if (pane == Pane::observer) {
        document.observer.zoom = std::clamp(document.observer.zoom * magnification, 0.02, 200.0);
        return document;
    }
    Camera moved = document.camera;
    if (document.display.steering == Steering::fly && isPerspective(moved))
        moved.lookAt = flown(moved.lookAt, EulerAngles{}, {0, 0, -0.06 * notches * moved.lookAt.distance()});
    else moved = zoomed(moved, magnification);
    if (!problemOf(moved)) document.camera = moved;
    return document;
}

std::optional<SurfaceSpot> surfaceSpot(const Figure& figure, int object, const Vec2& pixel, const Vec2& cursor,
                                       double reach) {
    for (const View& view : figure.views) {
        if (view.meshes.empty() || !view.visibleArea().contains(pixel)) continue;
        const MeshLayer& layer = view.meshes.front();
        if (layer.only && layer.only->first != object) continue;
        Object local = layer.world->objects[object];
        const Mat4 clipFromObject =
            view.clipFromView * layer.viewFromWorld * (layer.only ? layer.only->second : local.worldFromObject);
        local.worldFromObject = identity;
        // The ray is made in the view and taken back, because the warp may put its ends beyond infinity.
        const auto objectFromClip = inverseOf(clipFromObject);
        if (!objectFromClip) return std::nullopt;
        const Vec4 through = *objectFromClip * Vec4(view.area.ndcOfPixel(pixel), 0, 1);
        const Vec4 back = *objectFromClip * Vec4(0, 0, -1, 0);
        Ray ray = rayThrough(clipFromObject, view.area.ndcOfPixel(pixel));
        if (!isAffine(layer.viewFromWorld)) {
            const Vec3 direction = directionOf(Vec3(through) * back.w - Vec3(back) * through.w);
            const Vec3 closest =
                divideByW(through) + direction * glm::dot(local.mesh->bounds.centre() - divideByW(through), direction);
            ray = {closest - direction * (2 * local.mesh->bounds.radius()), direction};
        }
        PickResult work;
        const auto hit = castRay(local, ray, true, layer.cullBackFaces, work);
        if (!hit) return std::nullopt;
        SurfaceSpot spot{{hit->point, local.ref}, {}, {}};
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const Index vertex = local.mesh->triangles[3 * std::size_t{hit->triangle} + corner];
            const auto at = pixelOf(view.area, clipFromObject, local.mesh->position(vertex));
            if (!at || glm::length(*at - cursor) > reach) continue;
            reach = glm::length(*at - cursor);
            spot = {spot.exact, probeOnVertex(local, vertex), *at};
        }
        return spot;
    }
    return std::nullopt;
}

} // namespace frusta
