// A whole camera: its pose, its lens and the image that it fills.
#pragma once

#include "viewing/lens.hpp"
#include "viewing/look_at.hpp"

namespace frusta {

struct Camera {
    LookAt lookAt{};
    /// What a typed or pasted view matrix does beyond lookAt, such as a mirroring or a scale.
    Mat4 eyeFromCamera = identity;
    Lens lens{};
    ImageSize image{};
    std::optional<Viewport> viewport{}; ///< empty: the whole image
    Vec2 depthRange{0, 1};
    Notation notation{};
    bool operator==(const Camera&) const = default;
};

Viewport viewportOf(const Camera& camera);
LensContext lensContextOf(const Camera& camera);
std::optional<ViewVolume> volumeOf(const Camera& camera);
bool isPerspective(const Camera& camera);

/// The view matrix in OpenGL's convention, whatever the camera's notation.
Mat4 glViewMatrix(const Camera& camera);
/// The projection matrix in OpenGL's convention, whatever the camera's notation.
Mat4 glProjectionMatrix(const Camera& camera);

/// The same camera in another description, with the same picture wherever that description can express it.
Camera describedAs(LensKind kind, Camera camera);
/// The camera with this volume, in its own description if that can express it, else as a frustum or a box.
Camera withVolume(Camera camera, const ViewVolume& volume);
/// The camera with other near and far planes and the same side planes.
Camera withPlanes(const Camera& camera, double zNear, double zFar);
/// The camera with another image and viewport. A lens that had the old viewport's aspect gets the new one's.
Camera withImage(Camera camera, ImageSize image, std::optional<Viewport> viewport);
/// The camera with its window widened or narrowed to the viewport's aspect, so that nothing is stretched.
Camera withAspectMatched(const Camera& camera);
/// The same the other way round: the image takes the window's shape, and the viewport is all of it.
Camera withImageMatched(Camera camera);
bool isAspectMatched(const Camera& camera);
/// The camera with this view matrix, which is in the camera's notation.
Camera withViewMatrix(Camera camera, const Mat4& eyeFromWorld);
/// The camera with this projection matrix, which is in the camera's notation.
Camera withProjectionMatrix(Camera camera, const Mat4& clipFromEye);
/// The camera with a MatrixLens put into the plainest description that gives the same matrix.
Camera withPlainestLens(const Camera& camera);

/// A PHIGS view: the orientation, in world coordinates, and the mapping.
struct PhigsView {
    Vec3 vrp{0};
    Vec3 vpn{0, 0, 1};
    Vec3 vup{0, 1, 0};
    PhigsLens mapping{};
};
PhigsView phigsViewOf(const Camera& camera);
Camera withPhigsView(Camera camera, const PhigsView& view);

} // namespace frusta
