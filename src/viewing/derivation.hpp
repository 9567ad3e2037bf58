// The matrices as products of simple factors, by the routes that textbooks take.
#pragma once

#include "viewing/camera.hpp"
#include "viewing/formula.hpp"

#include <string_view>

namespace frusta {

struct Factor {
    std::string_view name;
    FormulaMatrix entries;
    std::string_view sentence; ///< what the factor does, and what its symbols stand for

    [[nodiscard]] Mat4 matrix() const { return valueOf(entries); }
};

enum class Derivation {
    view,
    fromAtUp,
    ortho,
    shirley,
    rectify,
    watt,
    phigs,
    flatten,
    keepDepth,
    pseudoDepth,
    viewport,
    viewportCentres
};

enum class Transform { model, view, projection, viewport };
/// Which matrix a derivation opens. Views start in the world, projections in OpenGL's eye space, viewports in NDC.
Transform transformOf(Derivation derivation);

/// The precondition of the derivation that this camera fails. Empty if it meets them all.
std::string_view obstacleTo(Derivation derivation, const Camera& camera);
/// The factors F₁ … Fₖ in the order applied; none if there is an obstacle.
std::vector<Factor> factorsOf(Derivation derivation, const Camera& camera);
/// Fₖ ⋯ F₂·F₁: the first factor stands nearest to the point.
Mat4 productOf(const std::vector<Factor>& factors);

/// Rᵀ·T⁻¹, followed by the notation's flips of the eye's axes.
std::vector<Factor> viewFactors(const LookAt& lookAt, Notation notation);
/// diag(1, 1, −1, 1)·Rz(γ)·Ry(β)·Rx(α)·T⁻¹, which ends in a left-handed eye space.
std::vector<Factor> fromAtUpFactors(const LookAt& lookAt);
/// The From/At/Up camera's film formula, X = side/2 + (x/z)·side / (2 tan(v/2)), and likewise Y. The point is in its
/// left-handed eye space, with z > 0. The picture is square, with y up.
Vec2 filmPosition(const Vec3& pointEye, Degrees viewAngle, double side);

/// Scale, y flip and translation. Pixel centres end at whole numbers or at halves, whatever the convention.
std::vector<Factor> viewportFactors(const Camera& camera, bool centresAtWholeNumbers);

/// Takes (x, y, z) to (x·d/z, y·d/z, d), through w = z/d. It is singular, so depth is lost. Needs d ≠ 0.
Factor flattenFactor(double d);
/// Projects x and y likewise, and takes z = α to 0 and z = d to itself. Needs d ≠ 0 and d ≠ α.
Factor keepDepthFactor(double d, double alpha);
/// For the view plane z = 0 and an eye at (e_u, e_v, e_n): a shear, and then w = 1 − z/e_n. Needs e_n ≠ 0.
std::vector<Factor> pseudoDepthFactors(const Vec3& eye);

/// One plane's demand on the unknown entries of glFrustum or glOrtho, and an entry that a pair of demands yields.
struct BoundaryCondition {
    std::string_view plane;
    Equation demand;
    Equation solution;
};
struct BoundaryProblem {
    FormulaMatrix matrix; ///< with its unknowns A to F
    std::array<BoundaryCondition, 6> conditions;
};
/// Each plane of the volume must land on a face of OpenGL's cube. The volume's slope must be zero.
BoundaryProblem boundaryProblemOf(const ViewVolume& volume);

} // namespace frusta
