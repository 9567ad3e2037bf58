#include "viewing/camera.hpp"

#include <algorithm>

namespace frusta {
namespace {

bool givesMatrix(const Lens& lens, const LensContext& context, const Mat4& wanted) {
    const Mat4 actual = projectionMatrix(lens, context);
    for (int row = 0; row < 4; ++row)
        if (!(glm::length(rowOf(actual, row) - rowOf(wanted, row)) <=
              tolerance::sameLens * glm::length(rowOf(wanted, row))))
            return false;
    return true;
}

/// The volume to start from when a lens has none of its own.
ViewVolume volumeOrDefault(const Camera& camera) {
    const double distance = camera.lookAt.distance();
    return volumeOf(camera).value_or(
        ViewVolume{true, windowOfAngle({45}, camera.image.aspect(), distance / 4), distance / 4, distance * 2});
}

} // namespace

Viewport viewportOf(const Camera& camera) {
    return camera.viewport.value_or(Viewport{0, 0, camera.image.width, camera.image.height});
}

LensContext lensContextOf(const Camera& camera) { return {camera.lookAt.distance(), camera.image}; }

std::optional<ViewVolume> volumeOf(const Camera& camera) { return volumeOf(camera.lens, lensContextOf(camera)); }

bool isPerspective(const Camera& camera) { return Vec3(rowOf(glProjectionMatrix(camera), 3)) != Vec3(0); }

Mat4 glViewMatrix(const Camera& camera) { return camera.eyeFromCamera * cameraFromWorld(camera.lookAt); }

Mat4 glProjectionMatrix(const Camera& camera) { return projectionMatrix(camera.lens, lensContextOf(camera)); }

bool hasRigidView(const Camera& camera) {
    return largestDifference(camera.eyeFromCamera, identity) < tolerance::rigidView;
}

double distanceAhead(const Camera& camera, const Vec3& pointWorld) {
    return -transformPoint(glViewMatrix(camera), pointWorld).z;
}

Camera describedAs(LensKind kind, Camera camera) {
    if (kind == kindOf(camera.lens)) return camera;
    ViewVolume volume = volumeOrDefault(camera);
    if (kind == LensKind::phigs && !volume.perspective) {
        // PHIGS has no off-centre box, but sliding the camera sideways gives the same picture.
        const Vec3 slide = cameraAxes(camera.lookAt) * Vec3(volume.window.centre(), 0);
        camera.lookAt.eye += slide;
        camera.lookAt.at += slide;
        volume.window = ViewWindow::around({0, 0}, volume.window.halfSize());
    }
    if (kind == LensKind::square) {
        const int side = std::min(camera.image.width, camera.image.height);
        camera.image = {side, side};
        camera.viewport.reset();
    }
    camera.lens = describe(kind, volume, lensContextOf(camera));
    return camera;
}

Camera withVolume(Camera camera, const ViewVolume& volume) {
    const LensContext context = lensContextOf(camera);
    camera.lens = describe(kindOf(camera.lens), volume, context);
    if (!givesMatrix(camera.lens, context, projectionMatrix(volume)))
        camera.lens = describe(volume.perspective ? LensKind::frustum : LensKind::ortho, volume, context);
    return camera;
}

Camera withPlanes(const Camera& camera, double zNear, double zFar) {
    Camera changed = camera;
    std::visit(
        [&]<class AnyLens>(AnyLens& lens) {
            if constexpr (std::is_same_v<AnyLens, MatrixLens>) {
                ViewVolume volume = volumeOrDefault(camera);
                if (volume.perspective) volume.window = volume.windowAt(zNear);
                lens.clipFromEye = projectionMatrix({volume.perspective, volume.window, zNear, zFar, volume.slope});
            } else if constexpr (std::is_same_v<AnyLens, PhigsLens>) {
                lens.frontPlane = lens.prp.z - zNear;
                lens.backPlane = lens.prp.z - zFar;
            } else {
                if constexpr (std::is_same_v<AnyLens, FrustumLens>)
                    lens.window = lens.window.scaled(zNear / lens.zNear);
                lens.zNear = zNear;
                lens.zFar = zFar;
            }
        },
        changed.lens);
    return changed;
}

bool isAspectMatched(const Camera& camera) {
    const auto volume = volumeOf(camera);
    if (!volume) return true;
    const Vec2 half = glm::abs(volume->window.halfSize());
    return std::abs(half.x / half.y / viewportOf(camera).aspect() - 1) < tolerance::sameAspect;
}

Camera withAspectMatched(const Camera& camera) {
    Camera matched = camera;
    const double aspect = viewportOf(camera).aspect();
    if (auto* fov = std::get_if<FovLens>(&matched.lens)) {
        fov->aspect = aspect;
        return matched;
    }
    auto volume = volumeOf(camera);
    if (!volume) return camera;
    const Vec2 half = volume->window.halfSize();
    volume->window = ViewWindow::around(volume->window.centre(), {std::copysign(half.y * aspect, half.x), half.y});
    return withVolume(camera, *volume);
}

Camera withImageMatched(Camera camera) {
    const Mat4 projection = glProjectionMatrix(camera);
    const double aspect = std::abs(projection[1][1] / projection[0][0]);
    if (!std::isfinite(aspect)) return camera;
    camera.image.width = static_cast<int>(
        std::clamp(std::round(camera.image.height * std::clamp(aspect, 0.25, 4.0)), 1.0, 1.0 * largestImageSide));
    camera.viewport.reset();
    return camera;
}

Camera withImage(Camera camera, ImageSize image, std::optional<Viewport> viewport) {
    const bool follows = isAspectMatched(camera) && kindOf(camera.lens) != LensKind::matrix;
    camera.image = image;
    camera.viewport = viewport;
    return follows && !isAspectMatched(camera) ? withAspectMatched(camera) : camera;
}

Camera withViewMatrix(Camera camera, const Mat4& eyeFromWorld) {
    const Mat4 view = eyeFromGlEye(camera.notation) * eyeFromWorld;
    if (const auto pose = inverseOf(view); pose && isAffine(view)) {
        const Mat3 axes = cameraAxes({{0, 0, 0}, -Vec3((*pose)[2]), Vec3((*pose)[1])});
        camera.lookAt = lookAlong(Vec3((*pose)[3]), axes, camera.lookAt.distance());
    }
    camera.eyeFromCamera = view * worldFromCamera(camera.lookAt);
    if (isAffine(view) && inverseOf(view)) {
        camera.eyeFromCamera[3] = {0, 0, 0, 1}; // the eye is exact; what is left there is rounding
        if (largestDifference(camera.eyeFromCamera, identity) < tolerance::rotationEntry)
            camera.eyeFromCamera = identity;
    }
    return camera;
}

Camera withProjectionMatrix(Camera camera, const Mat4& clipFromEye) {
    camera.lens =
        MatrixLens{glm::inverse(clipFromGlClip(camera.notation)) * clipFromEye * eyeFromGlEye(camera.notation)};
    return camera;
}

Camera withPlainestLens(const Camera& camera) {
    const auto volume = volumeOf(camera);
    if (!volume) return camera;
    for (const LensKind kind : {LensKind::fov, LensKind::frustum, LensKind::ortho}) {
        Camera plain = camera;
        plain.lens = describe(kind, *volume, lensContextOf(camera));
        if (givesMatrix(plain.lens, lensContextOf(camera), glProjectionMatrix(camera))) return plain;
    }
    return camera;
}

PhigsView phigsViewOf(const Camera& camera) {
    const Camera phigs = describedAs(LensKind::phigs, camera);
    const auto& mapping = std::get<PhigsLens>(phigs.lens);
    const Mat3 axes = cameraAxes(phigs.lookAt);
    return {phigs.lookAt.eye - axes * mapping.prp, axes[2] * mapping.vpnLength, phigs.lookAt.up, mapping};
}

Camera withPhigsView(Camera camera, const PhigsView& view) {
    const Mat3 axes = cameraAxes({view.vpn, {0, 0, 0}, view.vup});
    PhigsLens mapping = view.mapping;
    mapping.vpnLength = glm::length(view.vpn);
    const Vec3 eye = view.vrp + axes * mapping.prp;
    const double toViewPlane = mapping.prp.z - mapping.viewPlane;
    camera.lookAt = {eye, eye - axes[2] * (toViewPlane > 0 ? toViewPlane : 1), view.vup};
    camera.eyeFromCamera = identity;
    camera.lens = mapping;
    return camera;
}

} // namespace frusta
