// The routes to the projection matrix.
#include "viewing/derivation.hpp"

namespace frusta {
namespace {

using Factors = std::vector<Factor>;

struct Sides {
    Formula l, r, b, t;

    explicit Sides(const ViewWindow& window)
        : l("l", window.left), r("r", window.right), b("b", window.bottom), t("t", window.top) {}
};

Factor negateZ(std::string_view sentence) { return {"negate z", scalingBy(1, 1, -1), sentence}; }

/// A parallel camera in the terms of --ortho and --oblique, whose window lies at the target.
OrthoLens orthoLensOf(const Camera& camera) {
    if (const auto* lens = std::get_if<OrthoLens>(&camera.lens)) return *lens;
    return std::get<OrthoLens>(describe(LensKind::ortho, volumeOf(camera).value(), lensContextOf(camera)));
}

/// Nothing for an orthographic lens. The distance ahead is −z, hence the signs.
Factors obliqueShear(const OrthoLens& lens) {
    if (lens.obliqueScale == 0) return {};
    const Formula k("k", lens.obliqueScale);
    const Formula phi("phi", lens.obliqueAngle);
    return {{"shear", shearAlongZBy(-k * cos(phi), -k * sin(phi)),
             "Stand the slanted projectors upright. Receding edges get the scale k and the direction φ."}};
}

Factors orthoFactors(const Camera& camera) {
    const OrthoLens lens = orthoLensOf(camera);
    const auto [l, r, b, t] = Sides(lens.window);
    const Formula n("n", lens.zNear);
    const Formula f("f", lens.zFar);
    Factors factors = obliqueShear(lens);
    if (factors.empty()) {
        factors.push_back({"translate", translationBy(-(r + l) / 2, -(t + b) / 2, (f + n) / 2),
                           "Move the box's centre to the origin."});
    } else {
        const Formula kd = Formula("k", lens.obliqueScale) * Formula("d", camera.lookAt.distance());
        const Formula phi("phi", lens.obliqueAngle);
        factors.push_back(
            {"translate", translationBy(-(r + l) / 2 - kd * cos(phi), -(t + b) / 2 - kd * sin(phi), (f + n) / 2),
             "Move the box's centre to the origin. The window lies at the target, d away, so the shear has moved it "
             "by k·d."});
    }
    factors.push_back(
        {"scale", scalingBy(2 / (r - l), 2 / (t - b), 2 / (f - n)), "Make each side 2 long. Near is still at z = +1."});
    factors.push_back({"reflect", scalingBy(1, 1, -1),
                       "Reflect, so that near is at −1 and depth grows with distance: NDC is left-handed."});
    return factors;
}

Factors shirleyFactors(const ViewVolume& frustum) {
    const auto [l, r, b, t] = Sides(frustum.window);
    const Formula n("n", -frustum.zNear);
    const Formula f("f", -frustum.zFar);
    // clang-format off
    const FormulaMatrix warp{1, 0, 0,           0,
                             0, 1, 0,           0,
                             0, 0, (n + f) / n, -f,
                             0, 0, 1 / n,       0};
    // clang-format on
    return {{"warp", warp,
             "With n and f as negative z values: squeeze the frustum into a box. The near plane stays as it is."},
            {"centre", translationBy(-(r + l) / 2, -(t + b) / 2, -(n + f) / 2),
             "From here on it is an orthographic projection: move the box's centre to the origin."},
            {"scale", scalingBy(2 / (r - l), 2 / (t - b), 2 / (n - f)),
             "Scale to the cube. Nothing was reflected, so near lands on +1, where OpenGL has −1."}};
}

Factors rectifyFactors(const ViewVolume& frustum) {
    const auto [l, r, b, t] = Sides(frustum.window);
    const Formula n("n", -frustum.zNear);
    const Formula f("f", -frustum.zFar);
    // Without a far plane, the entries are their limits as f grows.
    const bool endless = std::isinf(frustum.zFar);
    const Formula depthScale = endless ? Formula(-1) : -(f + n) / (f - n);
    const Formula depthShift = endless ? 2 * n : 2 * f * n / (f - n);
    // clang-format off
    const FormulaMatrix warp{-n, 0,  0,          0,
                             0,  -n, 0,          0,
                             0,  0,  depthScale, depthShift,
                             0,  0,  -1,         0};
    // clang-format on
    return {{"rectify", warp,
             "With n and f as negative z values: project x and y onto the near plane, and spread depth over −1..1."},
            {"centre", translationBy(-(r + l) / 2, -(t + b) / 2, 0), "Move the window's centre onto the axis."},
            {"scale", scalingBy(2 / (r - l), 2 / (t - b), 1),
             "Scale the window to −1..1. The product is glFrustum's matrix."}};
}

/// Takes the distance `near` to 0 and the far plane to 1.
FormulaMatrix boxFromPyramid(const Formula& near, double zFar) {
    const Formula f("f", zFar);
    const Formula depthScale = std::isinf(zFar) ? Formula(1) : f / (f - near);
    const Formula depthShift = std::isinf(zFar) ? -near : -near * f / (f - near);
    // clang-format off
    return {1, 0, 0,          0,
            0, 1, 0,          0,
            0, 0, depthScale, depthShift,
            0, 0, 1,          0};
    // clang-format on
}

Factors wattFactors(const ViewVolume& frustum) {
    const Formula d("d", frustum.zNear);
    const Vec2 centre = frustum.window.centre();
    const Vec2 half = frustum.window.halfSize();
    Factors factors{negateZ("Make eye space left-handed, so that z is the distance ahead.")};
    if (centre != Vec2(0))
        factors.push_back({"shear", shearAlongZBy(-Formula("c_x", centre.x) / d, -Formula("c_y", centre.y) / d),
                           "Bring the window's centre c, on the near plane at distance d, onto the z axis."});
    factors.push_back({"scale", scalingBy(d / Formula("h_x", half.x), d / Formula("h_y", half.y), 1),
                       "Scale by the window's distance d over its half size h, so that the four sides have slope 1."});
    factors.push_back({"pyramid to box", boxFromPyramid(d, frustum.zFar),
                       "Divide by z: the eye goes to infinity, the sides become parallel, and depth runs 0..1."});
    return factors;
}

Factors phigsFactors(const Camera& camera, const ViewVolume& frustum) {
    // A lens that names no view plane gets the one that describing it as PHIGS would give: through the target.
    const auto* phigs = std::get_if<PhigsLens>(&camera.lens);
    const Formula d("d", phigs != nullptr ? phigs->prp.z - phigs->viewPlane : camera.lookAt.distance());
    const ViewWindow window = frustum.windowAt(d.value());
    const Formula xMin("x_min", window.left);
    const Formula xMax("x_max", window.right);
    const Formula yMin("y_min", window.bottom);
    const Formula yMax("y_max", window.top);
    return {negateZ("With the PRP at the origin, turn z round so that it is the distance ahead."),
            {"shear", shearAlongZBy(-(xMax + xMin) / (2 * d), -(yMax + yMin) / (2 * d)),
             "Shear the line from the PRP to the window's centre onto the z axis. The window's edges and the view "
             "plane's distance d count from the PRP."},
            {"scale", scalingBy(2 * d / (xMax - xMin), 2 * d / (yMax - yMin), 1),
             "Scale the window so that the four sides have slope 1."},
            {"pyramid to box", boxFromPyramid(Formula("n", frustum.zNear), frustum.zFar),
             "Divide by z. The front plane, at distance n, goes to 0 and the back plane, at f, to 1."}};
}

Factors parallelFlattenFactors(const Camera& camera) {
    Factors factors = obliqueShear(orthoLensOf(camera));
    factors.push_back(
        {"flatten", scalingBy(1, 1, 0), "Drop z. The matrix is singular: depth is lost, and with it what hides what."});
    return factors;
}

std::array<Formula, 3> pseudoDepthEye(const Vec3& eye) { return {{{"e_u", eye.x}, {"e_v", eye.y}, {"e_n", eye.z}}}; }

Factors nearPlanePseudoDepth(const ViewVolume& frustum) {
    const Vec3 eye{-frustum.window.centre(), frustum.zNear};
    const auto [u, v, n] = pseudoDepthEye(eye);
    Factors factors = pseudoDepthFactors(eye);
    factors.insert(factors.begin(), {"translate", translationBy(u, v, n),
                                     "Put the origin at the window's centre. The eye is then at the point e."});
    return factors;
}

} // namespace

Factor flattenFactor(double d) {
    // clang-format off
    return {"flatten", {1, 0, 0,                   0,
                        0, 1, 0,                   0,
                        0, 0, 1,                   0,
                        0, 0, 1 / Formula("d", d), 0},
            "w = z/d carries every point along its projector to the plane z = d = −near. Singular: depth is lost."};
    // clang-format on
}

Factor keepDepthFactor(double d, double alpha) {
    const Formula plane("d", d);
    const Formula zero("alpha", alpha);
    // clang-format off
    return {"keep depth", {1, 0, 0,                      0,
                           0, 1, 0,                      0,
                           0, 0, plane / (plane - zero), -zero * plane / (plane - zero),
                           0, 0, 1 / plane,              0},
            "Project x and y onto z = d = −far, but keep the order in depth: z = α = −near goes to 0."};
    // clang-format on
}

std::vector<Factor> pseudoDepthFactors(const Vec3& eye) {
    const auto [u, v, n] = pseudoDepthEye(eye);
    // clang-format off
    const FormulaMatrix divide{1, 0, 0,      0,
                               0, 1, 0,      0,
                               0, 0, 1,      0,
                               0, 0, -1 / n, 1};
    // clang-format on
    return {{"shear", shearAlongZBy(-u / n, -v / n), "Slide the eye onto the axis. The view plane stays as it is."},
            {"pseudo-depth", divide,
             "Divide all three coordinates by the new w. The new z is no distance, but it keeps the order."}};
}

Transform transformOf(Derivation derivation) {
    if (derivation == Derivation::view || derivation == Derivation::fromAtUp) return Transform::view;
    if (derivation == Derivation::viewport || derivation == Derivation::viewportCentres) return Transform::viewport;
    return Transform::projection;
}

std::string_view obstacleTo(Derivation derivation, const Camera& camera) {
    if (transformOf(derivation) == Transform::view)
        return hasRigidView(camera) ? "" : "it needs a view matrix that only turns and moves";
    if (transformOf(derivation) == Transform::viewport) return "";
    const auto volume = volumeOf(camera);
    if (!volume) return "it needs a matrix of glFrustum's or glOrtho's form";
    if (derivation == Derivation::flatten) return "";
    if (derivation == Derivation::ortho) return volume->perspective ? "it needs a parallel projection" : "";
    if (!volume->perspective) return "it needs a perspective projection";
    if (std::isinf(volume->zFar) && (derivation == Derivation::shirley || derivation == Derivation::keepDepth))
        return "it needs a finite far plane";
    return "";
}

std::vector<Factor> factorsOf(Derivation derivation, const Camera& camera) {
    if (!obstacleTo(derivation, camera).empty()) return {};
    const ViewVolume volume = volumeOf(camera).value_or(ViewVolume{});
    switch (derivation) {
    case Derivation::view: return viewFactors(camera.lookAt, camera.notation);
    case Derivation::fromAtUp: return fromAtUpFactors(camera.lookAt);
    case Derivation::ortho: return orthoFactors(camera);
    case Derivation::shirley: return shirleyFactors(volume);
    case Derivation::rectify: return rectifyFactors(volume);
    case Derivation::watt: return wattFactors(volume);
    case Derivation::phigs: return phigsFactors(camera, volume);
    case Derivation::flatten:
        return volume.perspective ? Factors{flattenFactor(-volume.zNear)} : parallelFlattenFactors(camera);
    case Derivation::keepDepth: return {keepDepthFactor(-volume.zFar, -volume.zNear)};
    case Derivation::pseudoDepth: return nearPlanePseudoDepth(volume);
    case Derivation::viewport: return viewportFactors(camera, false);
    case Derivation::viewportCentres: break;
    }
    return viewportFactors(camera, true);
}

Mat4 productOf(const std::vector<Factor>& factors) {
    Mat4 product = identity;
    for (const Factor& factor : factors) product = factor.matrix() * product;
    return product;
}

} // namespace frusta
