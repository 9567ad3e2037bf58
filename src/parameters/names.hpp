// What the mathematics is called: the names of flags and files, which never change, and the titles that people read.
#pragma once

#include "viewing/derivation.hpp"
#include "viewing/family.hpp"

namespace frusta {

constexpr auto namesOf(Convention /*tag*/) {
    return std::to_array<std::string_view>({"opengl", "direct3d", "vulkan", "webgpu", "opencv"});
}

constexpr auto namesOf(LensKind /*tag*/) {
    return std::to_array<std::string_view>({"perspective", "frustum", "ortho", "horizontal-fov", "from-at-up",
                                            "focal-length", "intrinsics", "phigs", "matrix"});
}

constexpr auto namesOf(ProjectionType /*tag*/) {
    return std::to_array<std::string_view>({"front", "top", "side", "isometric", "dimetric", "trimetric", "cavalier",
                                            "cabinet", "one-point", "two-point", "three-point", "oblique"});
}

constexpr auto namesOf(Derivation /*tag*/) {
    return std::to_array<std::string_view>({"view", "from-at-up", "ortho", "shirley", "rectify", "watt", "phigs",
                                            "flatten", "keep-depth", "pseudo-depth", "viewport", "viewport-centres"});
}

std::string_view titleOf(Convention convention);
/// How the convention differs from the others, in one line.
std::string_view summaryOf(Convention convention);
/// "front view", "two-point perspective", …
std::string_view titleOf(ProjectionType type);
std::string_view titleOf(Derivation derivation);

/// What each of clipPlanes() bounds in this notation: "left", "near", and so on.
std::array<std::string_view, 6> clipPlaneNames(Notation notation);

} // namespace frusta
