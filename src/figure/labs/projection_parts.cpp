#include "figure/labs/projection_parts.hpp"
#include "viewing/clipping.hpp"

namespace frusta {

const Object* featuredObject(const PaneInput& input) {
    const auto& objects = input.world->objects;
    if (const auto& selection = input.document.selection)
        if (const auto index = input.world->find(*selection)) return &objects[*index];
    const auto bulk = [](const Object& object) {
        return object.bounds.size().x * object.bounds.size().y * object.bounds.size().z;
    };
    const auto largest = std::max_element(objects.begin(), objects.end(),
                                          [&](const Object& a, const Object& b) { return bulk(a) < bulk(b); });
    return largest == objects.end() ? nullptr : &*largest;
}

void drawProjectors(const ObserverCanvas& canvas) {
    const Object* object = featuredObject(canvas.input);
    if (object == nullptr || !canvas.document.projections.projectors) return;
    const Camera& camera = canvas.document.camera;
    const Mat4 clipFromWorld = pipelineOf(camera).glClipFromWorld();
    const Mesh& mesh = *object->mesh;
    std::vector<Vec3> seen;
    OverlayBuilder overlay = canvas.inWorld();
    const std::size_t stride = mesh.positions.size() <= 100 ? 1 : mesh.positions.size() / 24;
    for (std::size_t i = 0; i < mesh.positions.size(); i += stride) {
        const Vec3 vertex = transformPoint(object->worldFromObject, mesh.position(static_cast<Index>(i)));
        const Vec4 clip = clipFromWorld * Vec4(vertex, 1);
        if (outcodeOf(clip, clipPlanes()) != 0 || std::find(seen.begin(), seen.end(), vertex) != seen.end()) continue;
        seen.push_back(vertex);
        const Vec3 onPlane = rayThrough(clipFromWorld, Vec2(clip) / clip.w).origin;
        overlay.line(vertex, onPlane, {canvas.palette.probe.faded(0.75), 1});
        if (isPerspective(camera))
            overlay.line(onPlane, camera.lookAt.eye, {canvas.palette.probe.faded(0.35 * canvas.undivided()), 1});
        overlay.dot({onPlane, canvas.palette.probe, 2});
    }
    overlay.addTo(canvas.view);
}

void drawFixedWindow(const ObserverCanvas& canvas, const ViewVolume& volume, double distance, const char* name) {
    OverlayBuilder overlay = canvas.inEye(canvas.document.camera, canvas.undivided());
    const auto corners = cornersOf(volume.windowAt(distance), -distance);
    overlay.loop(corners, {canvas.palette.accent, 2.4});
    overlay.patch(corners, canvas.palette.accent.faded(0.06));
    const Mat4 viewFromEye = canvas.state.viewFromWorld * glm::inverse(glViewMatrix(canvas.document.camera));
    overlay.label({corners[3], name, canvas.palette.accent, outwards(canvas, viewFromEye, corners[1], corners[3])});
    overlay.addTo(canvas.view);
}

} // namespace frusta
