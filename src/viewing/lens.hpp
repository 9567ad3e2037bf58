// The ways in which books and libraries describe a lens. Each comes down to a ViewVolume.
#pragma once

#include "viewing/convention.hpp"
#include "viewing/projection.hpp"

#include <variant>
#include <vector>

namespace frusta {

/// gluPerspective: t = n·tan(fovy/2) and r = t·aspect.
struct FovLens {
    Degrees fovy{45};
    double aspect = 4.0 / 3;
    double zNear = 1;
    double zFar = 10;
    bool operator==(const FovLens&) const = default;
};

/// glFrustum: the window lies on the near plane.
struct FrustumLens {
    ViewWindow window{};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const FrustumLens&) const = default;
};

/// glOrtho. With an oblique scale k and angle φ, a point d behind the target shifts by k·d·(cos φ, sin φ), and the
/// window lies at the target. For projectors at the angle α to the view plane, k = cot α.
struct OrthoLens {
    ViewWindow window{};
    double zNear = 1;
    double zFar = 10;
    double obliqueScale = 0;
    Degrees obliqueAngle{45};
    bool operator==(const OrthoLens&) const = default;
};

/// r = n·tan(fovx/2) and t = r/aspect.
struct HorizontalFovLens {
    Degrees fovx{60};
    double aspect = 4.0 / 3;
    double zNear = 1;
    double zFar = 10;
    bool operator==(const HorizontalFovLens&) const = default;
};

/// The From/At/Up camera: one view angle v and a square picture, so r = t = n·tan(v/2).
struct SquareLens {
    Degrees viewAngle{45};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const SquareLens&) const = default;
};

/// A photographer's description, in millimetres: (r, t) = n·sensor / (2·focalLength).
struct FocalLens {
    double focalLength = 50;
    Vec2 sensor{36, 24};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const FocalLens&) const = default;
};

/// OpenCV's K, in pixels, with pixel centres at whole numbers from the top left. For an image of W by H:
///     l = −n(cx + ½)/fx,   r = n(W − cx − ½)/fx,   t = n(cy + ½)/fy,   b = −n(H − cy − ½)/fy.
struct IntrinsicsLens {
    Vec2 focal{800};
    Vec2 principal{399.5, 299.5};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const IntrinsicsLens&) const = default;
};

/// The PHIGS view mapping, in view reference coordinates. Eye space is that frame moved to the PRP, so
/// near = prp.z − frontPlane and far = prp.z − backPlane. The PRP must not lie on the view plane.
struct PhigsLens {
    Vec3 prp{0, 0, 1};
    ViewWindow window{};
    double viewPlane = 0;
    double frontPlane = 0;
    double backPlane = -10;
    bool parallel = false;
    double vpnLength = 1; ///< changes nothing, but lets the VPN read back as it was typed
    bool operator==(const PhigsLens&) const = default;
};

/// Any invertible matrix, in OpenGL's convention.
struct MatrixLens {
    Mat4 clipFromEye = identity;
    bool operator==(const MatrixLens&) const = default;
};

using Lens = std::variant<FovLens, FrustumLens, OrthoLens, HorizontalFovLens, SquareLens, FocalLens, IntrinsicsLens,
                          PhigsLens, MatrixLens>;

/// In the order of Lens's alternatives.
enum class LensKind { fov, frustum, ortho, horizontalFov, square, focal, intrinsics, phigs, matrix };

inline LensKind kindOf(const Lens& lens) { return static_cast<LensKind>(lens.index()); }

/// What a description may refer to outside itself.
struct LensContext {
    double targetDistance = 1;
    ImageSize image{};
};

/// By the formula above each description. Empty only for a matrix that has neither of the classic forms.
std::optional<ViewVolume> volumeOf(const Lens& lens, const LensContext& context);
/// In OpenGL's convention: the volume's matrix, or a MatrixLens's own.
Mat4 projectionMatrix(const Lens& lens, const LensContext& context);
/// The description of this kind that comes closest to the volume. Between perspective and parallel, things at the
/// target keep their size.
Lens describe(LensKind kind, const ViewVolume& volume, const LensContext& context);

} // namespace frusta
