// The ways in which books and libraries describe a lens. Each comes down to a ViewVolume.
#pragma once

#include "viewing/convention.hpp"
#include "viewing/projection.hpp"

#include <map>
#include <variant>
#include <vector>

namespace frusta {

/// gluPerspective
struct FovLens {
    Degrees fovy{45};
    double aspect = 4.0 / 3;
    double zNear = 1;
    double zFar = 10;
    bool operator==(const FovLens&) const = default;
};

/// glFrustum
struct FrustumLens {
    Window window{};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const FrustumLens&) const = default;
};

/// glOrtho. With an oblique scale k, a point d behind the target shifts by k·d in the direction of the angle.
struct OrthoLens {
    Window window{};
    double zNear = 1;
    double zFar = 10;
    double obliqueScale = 0;
    Degrees obliqueAngle{45};
    bool operator==(const OrthoLens&) const = default;
};

struct HorizontalFovLens {
    Degrees fovx{60};
    double aspect = 4.0 / 3;
    double zNear = 1;
    double zFar = 10;
    bool operator==(const HorizontalFovLens&) const = default;
};

/// The From/At/Up camera: one view angle and a square picture.
struct SquareLens {
    Degrees viewAngle{45};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const SquareLens&) const = default;
};

/// A photographer's description, in millimetres.
struct FocalLens {
    double focalLength = 50;
    Vec2 sensor{36, 24};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const FocalLens&) const = default;
};

/// OpenCV's K, in pixels, with pixel centres at whole numbers from the top left.
struct IntrinsicsLens {
    Vec2 focal{800};
    Vec2 principal{399.5, 299.5};
    double zNear = 1;
    double zFar = 10;
    bool operator==(const IntrinsicsLens&) const = default;
};

/// The PHIGS view mapping, in view reference coordinates. Eye space is that frame moved to the PRP.
struct PhigsLens {
    Vec3 prp{0, 0, 1};
    Window window{};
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
constexpr auto namesOf(LensKind /*tag*/) {
    return std::to_array<std::string_view>({"perspective", "frustum", "ortho", "horizontal-fov", "from-at-up",
                                            "focal-length", "intrinsics", "phigs", "matrix"});
}
inline LensKind kindOf(const Lens& lens) { return static_cast<LensKind>(lens.index()); }

/// What a description may refer to outside itself.
struct LensContext {
    double targetDistance = 1;
    ImageSize image{};
};

/// Empty only for a matrix that has neither of the classic forms.
std::optional<ViewVolume> volumeOf(const Lens& lens, const LensContext& context);
Mat4 projectionMatrix(const Lens& lens, const LensContext& context);
/// The description of this kind that comes closest to the volume. Between perspective and parallel, things at the
/// target keep their size.
Lens describe(LensKind kind, const ViewVolume& volume, const LensContext& context);

enum class Unit { length, angle, ratio, pixels, millimetres };

/// One number of a description. Panels and scene files are both made from these.
struct LensField {
    std::string_view name;
    double* value;
    Unit unit;
    std::string_view meaning;
};
std::vector<LensField> fieldsOf(Lens& lens);
/// The names of all descriptions' numbers, each with the first description that has it.
std::map<std::string_view, LensKind> lensFieldOwners();

} // namespace frusta
