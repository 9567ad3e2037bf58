// Part of a transform, for watching it happen.
#pragma once

#include "viewing/linear.hpp"

namespace frusta {

/// The identity at t = 0 and `whole` at t = 1. A rigid motion stays rigid on the way, and a reflection passes through
/// flat. A projective matrix is paced by `pivot`, a point of interest, whose w stays 1.
Mat4 interpolateFromIdentity(const Mat4& whole, double t, const Vec3& pivot = {0, 0, 0});

/// The straight blend (1 − t)·A + t·B of two projective maps, each first scaled so that it leaves the pivot's w at 1.
/// Between the two, w is then positive wherever it is under both.
Mat4 interpolateProjective(const Mat4& from, const Mat4& to, double t, const Vec3& pivot);

/// 3t² − 2t³, for t from 0 to 1: it starts and ends slowly.
inline double eased(double t) { return glm::smoothstep(0.0, 1.0, t); }

} // namespace frusta
