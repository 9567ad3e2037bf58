// The three matrices between the world and a pixel, and a point's way through them.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

struct Pipeline {
    Mat4 eyeFromWorld = identity;  ///< view
    Mat4 clipFromEye = identity;   ///< projection
    Mat4 windowFromNdc = identity; ///< viewport
    Notation notation{};

    [[nodiscard]] Mat4 clipFromWorld() const { return clipFromEye * eyeFromWorld; }
    /// The matrices on display, followed by the one fixed matrix back to OpenGL's clip space.
    [[nodiscard]] Mat4 glClipFromWorld() const { return glm::inverse(clipFromGlClip(notation)) * clipFromWorld(); }
    bool operator==(const Pipeline&) const = default;
};

/// The matrices in the camera's own notation. With E = eyeFromGlEye and C = clipFromGlClip, the view is E·V and the
/// projection C·P·E, where V and P are OpenGL's.
Pipeline pipelineOf(const Camera& camera);

struct PointTrace {
    Vec3 world{};
    Vec3 eye{};
    Vec4 clip{};
    std::optional<Vec3> ndc{};    ///< empty where w = 0
    std::optional<Vec3> window{}; ///< empty where w = 0
    bool inside = false;
};
/// eye = view·(p, 1), clip = projection·eye, ndc = clip/w, window = viewport·ndc. A point is inside when w > 0 and no
/// clip plane cuts it off.
PointTrace trace(const Pipeline& pipeline, const Vec3& pointWorld);
/// gluUnProject: view⁻¹·projection⁻¹·viewport⁻¹·(p, 1), divided by its w. Empty where that is infinitely far away.
std::optional<Vec3> unproject(const Pipeline& pipeline, const Vec3& pointWindow);

/// (the whole image's viewport matrix)⁻¹ · (the camera's): takes clip space to one whose square is the whole image.
/// Both are OpenGL's.
Mat4 imageClipFromClip(const Camera& camera);

} // namespace frusta
