#include "figure/diagrams/subject.hpp"

#include "viewing/fit.hpp"

namespace frusta {
namespace {

[[noreturn]] void refuseWithLens(const Document& document, std::string reason, std::string offer) {
    Document changed = document;
    const double distance = document.camera.lookAt.distance();
    changed.camera.eyeFromCamera = identity;
    const auto volume = volumeOf(document.camera);
    const bool keeps = volume && volume->zNear > 0 && volume->zFar > volume->zNear;
    changed.camera.lens = FovLens{{35},
                                  viewportOf(document.camera).aspect(),
                                  keeps ? volume->zNear : roundedDown(distance / 3),
                                  keeps ? volume->zFar : roundedUp(2 * distance)};
    throw NotApplicable{std::move(reason), std::move(offer), changed};
}

} // namespace

ViewVolume requiredVolume(const Document& document) {
    if (!hasRigidView(document.camera) || glm::determinant(glViewMatrix(document.camera)) < 0) {
        Document changed = document;
        changed.camera.eyeFromCamera = identity;
        throw NotApplicable{"This view matrix also scales or mirrors, so lengths in eye space are not true.",
                            "Keep only its turn and move", changed};
    }
    const auto volume = volumeOf(document.camera);
    if (!volume)
        refuseWithLens(document, "This projection matrix describes neither a frustum nor a box.",
                       "Use a plain perspective");
    if (volume->zFar < volume->zNear)
        refuseWithLens(document, "This lens has its far plane nearer than its near plane.", "Use a plain perspective");
    return *volume;
}

ViewVolume requiredFrustum(const Document& document) {
    const ViewVolume volume = requiredVolume(document);
    if (!volume.perspective)
        refuseWithLens(document, "This needs projectors that meet at the eye, and this lens has parallel ones.",
                       "Use perspective");
    return volume;
}

Vec3 requiredProbe(const Document& document) {
    const Vec3 point = eyePointOf(document.camera, probeInWorld(document));
    const double distance = document.camera.lookAt.distance();
    if (-point.z > 1e-6 * distance) return point;
    Document changed = document;
    changed.probe = {worldPointAt(document.camera, Vec3(-0.1, 0.15, -1) * distance)};
    throw NotApplicable{"The point P is not ahead of the eye.", "Move it ahead", changed};
}

void requireAhead(const Document& document, std::array<Vec3, 2> ClippingLab::*segment) {
    const Camera& camera = document.camera;
    const auto& [from, to] = document.clipping.*segment;
    if (!isPerspective(camera) ||
        std::min(distanceAhead(camera, from), distanceAhead(camera, to)) > 1e-6 * camera.lookAt.distance())
        return;
    Document changed = document;
    changed.clipping.*segment = {worldPointAt(camera, Vec3(-0.3, -0.1, -0.5) * camera.lookAt.distance()),
                                 worldPointAt(camera, Vec3(0.4, 0.3, -1.2) * camera.lookAt.distance())};
    throw NotApplicable{"An end of the segment is not ahead of the eye, so it has no place on the screen.",
                        "Move the segment ahead", changed};
}

Vec3 worldPointAt(const Camera& camera, const Vec3& eyePoint) {
    return roundedFor(transformPoint(glm::inverse(glViewMatrix(camera)), eyePoint), camera.lookAt.distance());
}

double draggedLength(double length, double was) {
    length = std::max({length, 1e-3 * was, 1e-12});
    return roundedFor(length, length);
}

Vec3 imageOnNearPlane(const Camera& camera, const Vec3& eyePoint) {
    const Mat4 projection = glProjectionMatrix(camera);
    return transformPoint(glm::inverse(projection), {Vec2(transformPoint(projection, eyePoint)), -1});
}

Vec3 withClipXAndW(const Camera& camera, Vec3 eyePoint, const Vec2& xw) {
    const Mat4 projection = glProjectionMatrix(camera);
    if (isPerspective(camera)) eyePoint.z = xw.y / entry(projection, 3, 2);
    eyePoint.x += (xw.x - (projection * Vec4(eyePoint, 1)).x) / entry(projection, 0, 0);
    return eyePoint;
}

double shownFar(const ViewVolume& volume) {
    const double depth = volume.perspective ? volume.zNear : 2 * glm::length(volume.window.halfSize());
    return volume.zFar - volume.zNear > 2 * depth ? volume.zNear + 0.85 * depth : volume.zFar;
}

double enlargement(double length, double wanted) {
    return length > 0 && 2 * length < wanted ? roundedDown(std::floor(wanted / length)) : 1;
}

DiagramHandle planeHandle(const ViewVolume& volume, bool isNear, const std::function<double(const Vec2&)>& distanceAt) {
    return {isNear ? "Drag the near plane." : "Drag the far plane.", [=](Document& edited, const Vec2& point) {
                const double size = edited.camera.lookAt.distance();
                double moved = roundedFor(distanceAt(point), size);
                moved = isNear ? std::min(moved, volume.zFar - size / 100) : std::max(moved, volume.zNear + size / 100);
                if (volume.perspective) moved = std::max(moved, std::min(volume.zNear, size / 100));
                edited.camera = withPlanes(edited.camera, isNear ? moved : volume.zNear, isNear ? volume.zFar : moved);
            }};
}

} // namespace frusta
