// What diagrams ask of a document. A function named "required…" throws NotApplicable where there is no such thing.
// Eye space is OpenGL's here; only the numbers that a diagram writes follow the convention.
#pragma once

#include "figure/diagrams/diagram.hpp"

namespace frusta {

/// Of a camera whose view only turns and moves.
ViewVolume requiredVolume(const Document& document);
ViewVolume requiredFrustum(const Document& document);
/// The probe in eye space, ahead of the eye.
Vec3 requiredProbe(const Document& document);
/// Two points of the world that are both ahead of a perspective camera's eye.
void requireAhead(const Document& document, std::array<Vec3, 2> ClippingLab::*segment);

inline Vec3 eyeSignsOf(const Camera& camera) { return rulesOf(camera.notation.convention).eyeSigns; }
inline Vec3 eyePointOf(const Camera& camera, const Vec3& world) { return transformPoint(glViewMatrix(camera), world); }
/// Rounded, so that a dragged point has few digits.
Vec3 worldPointAt(const Camera& camera, const Vec3& eyePoint);
/// A dragged length, rounded to three digits and at least a thousandth of `was`.
double draggedLength(double length, double was);
/// Where the projection matrix puts a point on the near plane.
Vec3 imageOnNearPlane(const Camera& camera, const Vec3& eyePoint);
/// The eye point with this clip x, and this clip w if the camera is in perspective.
Vec3 withClipXAndW(const Camera& camera, Vec3 eyePoint, const Vec2& xw);
/// How far ahead to draw the far plane, so that the near plane is not lost beside it.
double shownFar(const ViewVolume& volume);
/// A round factor that makes a length at least `wanted`; 1 if it is 0 or nearly that already.
double enlargement(double length, double wanted);

DiagramHandle planeHandle(const ViewVolume& volume, bool isNear, const std::function<double(const Vec2&)>& distanceAt);

} // namespace frusta
