// Moving a camera by hand. A drag is always computed from the camera at the press, so it cannot drift.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

/// A cursor position, in units of the ball's radius with y up, lifted onto the ball: z = √(1 − x² − y²). Outside
/// the ball, the nearest point of its rim is used.
Vec3 liftToBall(const Vec2& cursor);
/// The turn of the world, in eye space, that carries the first point on the ball to the second: about p₁ × p₂, by the
/// angle θ with cos θ = p₁·p₂.
Quat trackballRotation(const Vec2& pressed, const Vec2& cursor);

/// Shows the world turned about the target, by turning the camera the other way: R′ = R·Q⁻¹, and
/// eye′ = at + distance·w′.
LookAt orbited(const LookAt& lookAt, const Quat& worldTurn);
/// Slides the camera so that what lies at the target's distance follows a drag, given in NDC: by −drag·h along u and v,
/// where h is the window's half size at that distance.
Camera panned(Camera camera, const Vec2& dragNdc);
/// Magnifies what lies at the target: in perspective the eye's distance is divided by the magnification, and otherwise
/// the window is. The magnification must be above 0.
Camera zoomed(Camera camera, double magnification);

/// Turns and then moves in the camera's own frame: view ← I·view. No angle is stored, so there is no gimbal lock.
LookAt flown(const LookAt& lookAt, const EulerAngles& turn, const Vec3& stepEye);

/// Speeds in the camera's own frame: degrees per second about u, v and w, and lengths per second along them.
struct FlightRates {
    Vec3 turn{0};
    Vec3 travel{0};
    bool operator==(const FlightRates&) const = default;
};
/// Steady flight, integrated exactly: many short frames end where one long frame does. For a turn by θ about the unit
/// axis k, a straight step s becomes s∥ + s⊥·sin θ/θ + (k × s)(1 − cos θ)/θ.
LookAt flown(const LookAt& lookAt, const FlightRates& rates, double seconds);

} // namespace frusta
