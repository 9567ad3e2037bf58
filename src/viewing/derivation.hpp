// The matrices as products of simple factors, by the routes that textbooks take.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

struct Factor {
    std::string_view name;
    Mat4 matrix;
    std::string_view symbols; ///< its sixteen entries by rows, separated by spaces
    std::string_view sentence;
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
constexpr auto namesOf(Derivation /*tag*/) {
    return std::to_array<std::string_view>({"view", "from-at-up", "ortho", "shirley", "rectify", "watt", "phigs",
                                            "flatten", "keep-depth", "pseudo-depth", "viewport", "viewport-centres"});
}

/// Which matrix a derivation opens. Views start in the world, projections in OpenGL's eye space, viewports in NDC.
enum class Transform { model, view, projection, viewport };
Transform transformOf(Derivation derivation);

/// Why this camera cannot be derived that way; empty if it can.
std::string_view obstacleTo(Derivation derivation, const Camera& camera);
/// The factors in the order applied; none if there is an obstacle.
std::vector<Factor> factorsOf(Derivation derivation, const Camera& camera);
Mat4 productOf(const std::vector<Factor>& factors);

std::vector<Factor> viewFactors(const LookAt& lookAt, Notation notation);
std::vector<Factor> fromAtUpFactors(const LookAt& lookAt);
/// The From/At/Up camera's film formula, from its left-handed eye space to a square picture with y up.
Vec2 filmPosition(const Vec3& pointEye, Degrees viewAngle, double side);

/// Projects onto the plane z = d, and loses depth.
Mat4 flattenMatrix(double d);
/// Projects x and y likewise, and takes z = alpha to 0 and z = d to itself.
Mat4 keepDepthMatrix(double d, double alpha);
/// For a view plane at the origin and an eye anywhere in front of it.
std::vector<Factor> pseudoDepthFactors(const Vec3& eye);

/// One plane's demand on the unknown entries of glFrustum or glOrtho, and the entry that a pair of demands yields.
struct BoundaryCondition {
    std::string_view plane;
    std::string_view equation;
    std::string_view solution;
    double value;
};
struct BoundaryProblem {
    std::string_view symbols; ///< the matrix with its unknowns A to F
    std::array<BoundaryCondition, 6> conditions;
};
/// Solves the six equations numerically, for a finite volume without a slant.
BoundaryProblem boundaryProblemOf(const ViewVolume& volume);

} // namespace frusta
