// The family of classic projections: telling its members apart, and making each.
#pragma once

#include "viewing/pipeline.hpp"

namespace frusta {

enum class Member {
    front,
    top,
    side,
    isometric,
    dimetric,
    trimetric,
    cavalier,
    cabinet,
    onePoint,
    twoPoint,
    threePoint,
    oblique
};
constexpr auto namesOf(Member /*tag*/) {
    return std::to_array<std::string_view>({"front", "top", "side", "isometric", "dimetric", "trimetric", "cavalier",
                                            "cabinet", "one-point", "two-point", "three-point", "oblique"});
}
/// "front view", "two-point perspective", …
std::string_view titleOf(Member member);

/// Judged from the matrices alone. Scales that agree to 1e-4 count as equal.
Member classify(const Pipeline& pipeline);

/// Where lines of this direction meet, in window coordinates; empty if their images are parallel.
std::optional<Vec2> vanishingPoint(const Pipeline& pipeline, const Vec3& directionWorld);

/// In a parallel projection, the world's unit axes as they lie on the view plane, with y up.
std::optional<std::array<Vec2, 3>> axisImages(const Pipeline& pipeline);
/// The lengths of those images; 1 is true length.
std::optional<Vec3> foreshortening(const Pipeline& pipeline);

/// The camera as this member, fitted to the box. Its image, viewport and notation stay.
Camera asMember(Member member, Camera camera, const Box& bounds);

} // namespace frusta
