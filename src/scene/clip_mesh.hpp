#pragma once

#include "scene/world.hpp"
#include "viewing/clipping.hpp"

#include <functional>

namespace frusta {

/// Every plane that the whole box is outside of. Zero means that some of the box may be inside.
Outcode sharedOutcode(const Box& box, const Mat4& clipFromBox, std::span<const Vec4> planes);

/// What clipping leaves of one triangle, line or point. Return false to stop.
using ClippedVisitor = std::function<bool(std::span<const Vec4> cornersClip, bool isBackFace)>;

/// Clips each of the object's primitives, and returns how many were tested. `viewer` is in the world.
std::size_t clipObject(const Object& object, const Mat4& clipFromWorld, const Vec4& viewer,
                       std::span<const Vec4> planes, bool boxesFirst, const ClippedVisitor& visit);

} // namespace frusta
