#include "viewing/lens.hpp"

#include <algorithm>

namespace frusta {
namespace {

/// A perspective volume whose window at distance 1 is given.
ViewVolume pyramid(const ViewWindow& unitWindow, double zNear, double zFar) {
    return {true, unitWindow.scaled(zNear), zNear, zFar};
}

struct ToVolume {
    LensContext context;
    using Result = std::optional<ViewVolume>;

    Result operator()(const FovLens& lens) const {
        return pyramid(windowOfAngle(lens.fovy, lens.aspect, 1), lens.zNear, lens.zFar);
    }
    Result operator()(const FrustumLens& lens) const { return ViewVolume{true, lens.window, lens.zNear, lens.zFar}; }
    Result operator()(const OrthoLens& lens) const {
        if (lens.obliqueScale == 0) return ViewVolume{false, lens.window, lens.zNear, lens.zFar};
        const Vec2 slope = -lens.obliqueScale * unitCircle(lens.obliqueAngle);
        const Vec2 centre = lens.window.centre() - slope * context.targetDistance;
        return ViewVolume{false, ViewWindow::around(centre, lens.window.halfSize()), lens.zNear, lens.zFar, slope};
    }
    Result operator()(const HorizontalFovLens& lens) const {
        const double right = windowOfAngle(lens.fovx, 1, 1).right;
        return pyramid(ViewWindow::around({0, 0}, {right, right / lens.aspect}), lens.zNear, lens.zFar);
    }
    Result operator()(const SquareLens& lens) const {
        return pyramid(windowOfAngle(lens.viewAngle, 1, 1), lens.zNear, lens.zFar);
    }
    Result operator()(const FocalLens& lens) const {
        return pyramid(ViewWindow::around({0, 0}, lens.sensor / (2 * lens.focalLength)), lens.zNear, lens.zFar);
    }
    Result operator()(const IntrinsicsLens& lens) const {
        // The image's edge lies half a pixel outside the first pixel's centre.
        const Vec2 before = (lens.principal + 0.5) / lens.focal;
        const Vec2 after = (context.image.vector() - lens.principal - 0.5) / lens.focal;
        return pyramid({-before.x, after.x, -after.y, before.y}, lens.zNear, lens.zFar);
    }
    Result operator()(const PhigsLens& lens) const {
        const double distance = lens.prp.z - lens.viewPlane;
        const Vec2 centre = lens.window.centre() - Vec2(lens.prp);
        const double zNear = lens.prp.z - lens.frontPlane;
        const double zFar = lens.prp.z - lens.backPlane;
        if (lens.parallel)
            return ViewVolume{false, ViewWindow::around({0, 0}, lens.window.halfSize()), zNear, zFar,
                              centre / distance};
        return pyramid(ViewWindow::around(centre, lens.window.halfSize()).scaled(1 / distance), zNear, zFar);
    }
    Result operator()(const MatrixLens& lens) const { return volumeOfMatrix(lens.clipFromEye); }
};

ViewVolume asPerspective(const ViewVolume& volume, double targetDistance) {
    if (volume.perspective) return volume;
    const double zNear = volume.zNear > 0 ? volume.zNear : targetDistance / 10;
    const double zFar = volume.zFar > 0 && volume.zFar != zNear ? volume.zFar : targetDistance * 2;
    return pyramid(volume.windowAt(targetDistance).scaled(1 / targetDistance), zNear, zFar);
}

OrthoLens asOrtho(const ViewVolume& volume, double targetDistance) {
    const double zFar = std::isinf(volume.zFar) ? 4 * std::max(targetDistance, volume.zNear) : volume.zFar;
    OrthoLens lens{volume.windowAt(targetDistance), volume.zNear, zFar};
    if (volume.slope != Vec2(0)) {
        lens.obliqueScale = glm::length(volume.slope);
        lens.obliqueAngle = Degrees::fromRadians(std::atan2(-volume.slope.y, -volume.slope.x));
    }
    return lens;
}

PhigsLens asPhigs(const ViewVolume& volume, double targetDistance) {
    // The VRP and the view plane go to the target. Parallel projectors must pass from the PRP through the window's
    // centre, so a box that is off the axis comes out centred.
    ViewWindow window = volume.windowAt(targetDistance);
    if (!volume.perspective) window = ViewWindow::around(volume.slope * targetDistance, window.halfSize());
    return {{0, 0, targetDistance}, window, 0, targetDistance - volume.zNear, targetDistance - volume.zFar,
            !volume.perspective};
}

} // namespace

std::optional<ViewVolume> volumeOf(const Lens& lens, const LensContext& context) {
    return std::visit(ToVolume{context}, lens);
}

Mat4 projectionMatrix(const Lens& lens, const LensContext& context) {
    if (const auto* matrix = std::get_if<MatrixLens>(&lens)) return matrix->clipFromEye;
    return projectionMatrix(volumeOf(lens, context).value());
}

Lens describe(LensKind kind, const ViewVolume& volume, const LensContext& context) {
    const ViewVolume frustum = asPerspective(volume, context.targetDistance);
    const ViewWindow unit = frustum.windowAt(1);
    const Vec2 half = glm::abs(unit.halfSize());
    const double n = frustum.zNear;
    const double f = frustum.zFar;
    switch (kind) {
    case LensKind::fov: return FovLens{angleSpanned(half.y, 1), half.x / half.y, n, f};
    case LensKind::frustum: return FrustumLens{frustum.window, n, f};
    case LensKind::ortho: return asOrtho(volume, context.targetDistance);
    case LensKind::horizontalFov: return HorizontalFovLens{angleSpanned(half.x, 1), half.x / half.y, n, f};
    case LensKind::square: return SquareLens{angleSpanned(half.y, 1), n, f};
    case LensKind::focal: return FocalLens{18 / half.x, {36, 36 * half.y / half.x}, n, f};
    case LensKind::intrinsics: {
        const Vec2 focal = context.image.vector() / (2.0 * unit.halfSize());
        return IntrinsicsLens{focal, Vec2(-unit.left, unit.top) * focal - 0.5, n, f};
    }
    case LensKind::phigs: return asPhigs(volume, context.targetDistance);
    case LensKind::matrix: break;
    }
    return MatrixLens{projectionMatrix(volume)};
}

} // namespace frusta
