// A whole camera: its pose, its lens and the image that it fills. Every function in this folder that takes a camera
// assumes that its numbers meet the preconditions of cameraAxes and of its lens's matrix.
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
    DepthRange depthRange{};
    Notation notation{};

    bool operator==(const Camera&) const = default;
};

Viewport viewportOf(const Camera& camera);
LensContext lensContextOf(const Camera& camera);
/// Empty only for a typed or pasted matrix that has neither of the classic forms.
std::optional<ViewVolume> volumeOf(const Camera& camera);
/// Whether clip w depends on the point.
bool isPerspective(const Camera& camera);
/// Whether the view only turns and moves, as far as a pasted matrix's digits can tell.
bool hasRigidView(const Camera& camera);

/// eyeFromCamera · cameraFromWorld: the view matrix in OpenGL's convention, whatever the camera's notation.
Mat4 glViewMatrix(const Camera& camera);
/// The projection matrix in OpenGL's convention, whatever the camera's notation.
Mat4 glProjectionMatrix(const Camera& camera);
/// −z in OpenGL's eye space: how far ahead of the eye's plane a point lies. It is negative behind the eye.
double distanceAhead(const Camera& camera, const Vec3& pointWorld);

/// The same camera in another description, with the same picture wherever that description can express it.
Camera describedAs(LensKind kind, Camera camera);
/// The camera with this volume, in its own description if that can express it, else as a frustum or a box.
Camera withVolume(Camera camera, const ViewVolume& volume);
/// The camera with other near and far planes and the same side planes: a frustum's window scales by n′/n.
Camera withPlanes(const Camera& camera, double zNear, double zFar);
/// The camera with another image and viewport. A lens that had the old viewport's aspect gets the new one's.
Camera withImage(Camera camera, ImageSize image, std::optional<Viewport> viewport);
/// Whether |r − l| / |t − b| = W/H, so that the image is not stretched.
bool isAspectMatched(const Camera& camera);
/// Makes that so by widening or narrowing the window about its centre.
Camera withAspectMatched(const Camera& camera);
/// Makes that so by widening or narrowing the image, within 1:4 and 4:1. The viewport is then all of it.
Camera withImageMatched(Camera camera);
/// The camera with this view matrix, which is in the camera's notation. The eye is the inverse's last column, and the
/// target keeps its distance.
Camera withViewMatrix(Camera camera, const Mat4& eyeFromWorld);
/// The camera with this projection matrix, which is in the camera's notation.
Camera withProjectionMatrix(Camera camera, const Mat4& clipFromEye);
/// The camera with its lens as a view angle, a frustum or a box: the first of these that gives the same matrix.
Camera withPlainestLens(const Camera& camera);

/// A PHIGS view: the orientation, in world coordinates, and the mapping.
struct PhigsView {
    Vec3 vrp{0};       ///< the view reference point
    Vec3 vpn{0, 0, 1}; ///< the view plane's normal, which points at the viewer
    Vec3 vup{0, 1, 0};
    PhigsLens mapping{};
};
/// VRP = eye − R·PRP, where R is the camera's frame. A lens of another kind gets its VRP at the target.
PhigsView phigsViewOf(const Camera& camera);
/// n = VPN/|VPN|, u = (VUP × n)/|VUP × n|, v = n × u, and eye = VRP + (u v n)·PRP. The VUP must not be parallel to the
/// VPN.
Camera withPhigsView(Camera camera, const PhigsView& view);

} // namespace frusta
