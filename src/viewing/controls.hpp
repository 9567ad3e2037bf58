// Moving a camera by hand. A drag is always computed from the camera at the press, so it cannot drift.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

/// A cursor position, in units of the ball's radius with y up, lifted onto the ball. Outside it, the rim is used.
Vec3 liftToBall(const Vec2& cursor);
/// The turn of the world, in eye space, that carries the first point on the ball to the second.
Quat trackballTurn(const Vec2& pressed, const Vec2& cursor);

/// Shows the world turned about the target, by turning the camera the other way.
LookAt orbited(const LookAt& lookAt, const Quat& worldTurn);
/// Slides the camera so that what lies at the target's distance follows a drag, given in NDC.
Camera panned(Camera camera, const Vec2& dragNdc);
/// Magnifies what lies at the target: by walking towards it in perspective, by a smaller window otherwise.
Camera zoomed(Camera camera, double magnification);

/// Turns and then moves in the camera's own frame: view ← I·view. No angle is stored, so there is no gimbal lock.
LookAt flown(const LookAt& lookAt, const Attitude& turn, const Vec3& stepEye);

/// Speeds in the camera's own frame: degrees per second about u, v and w, and lengths per second along them.
struct FlightRates {
    Vec3 turn{0};
    Vec3 travel{0};
    bool operator==(const FlightRates&) const = default;
};
/// Steady flight, integrated exactly: many short frames end where one long frame does.
LookAt flown(const LookAt& lookAt, const FlightRates& rates, double seconds);

} // namespace frusta
