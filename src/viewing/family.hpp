// The family of classic projections: telling its members apart, and making each.
#pragma once

#include "viewing/pipeline.hpp"

namespace frusta {

enum class ProjectionType {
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

/// Judged from the matrices alone. A perspective is named by how many world axes have a vanishing point; an oblique by
/// its k = cot α, which is 1 for cavalier and ½ for cabinet; and an orthographic by which axes' scales are 0 or equal.
ProjectionType classify(const Pipeline& pipeline);

/// Where lines of the direction d meet, in window coordinates: the image of (d, 0). Empty where its w is 0, because the
/// lines' images are then parallel.
std::optional<Vec2> vanishingPoint(const Pipeline& pipeline, const Vec3& directionWorld);

/// In a parallel projection, the world's unit axes as they lie on the view plane, with y up: each axis a becomes
/// a − p·(a·n)/(p·n), for the projectors' direction p and the plane's normal n. Empty in perspective.
std::optional<std::array<Vec2, 3>> axisImages(const Pipeline& pipeline);
/// The lengths of those images; 1 is true length. In an orthographic projection their squares sum to 2.
std::optional<Vec3> foreshortening(const Pipeline& pipeline);

/// The camera as this member, fitted to the box. Its image, viewport and notation stay.
Camera withProjectionType(ProjectionType type, Camera camera, const Box& bounds);

} // namespace frusta
