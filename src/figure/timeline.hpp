// The observer's space at any point of the timeline. Each moment is one 4×4 matrix, applied in the vertex shader, so
// lines stay straight all the way from the frustum to the cube.
#pragma once

#include "document/document.hpp"

namespace frusta {

/// A space's axes, where the observer sees them.
struct Axes {
    Vec3 origin{0};
    Mat3 arms{1};
    std::array<std::string_view, 3> names{"x", "y", "z"};
};

struct TimelineState {
    /// The view keeps the world's sizes and its right-handedness; a space's own scale and signs show in its axes.
    Mat4 viewFromWorld = identity;
    Axes axes{};
    double fromWorld = 0; ///< 0 in world space, 1 once the camera is at rest at the origin
    double divided = 0;   ///< how far the divide, and the clipping before it, have gone
    double cutBeyond = infinity;
    double windowed = 0; ///< how far the viewport transform has gone
    double sceneOpacity = 1;
    std::optional<Mat4> viewFromSubject{}; ///< set while the subject is on its way into the world
    /// Numbers to write at the volume's corners, when resting in a space that has round ones.
    std::optional<Mat4> cornerSpaceFromEye{};
};

TimelineState timelineStateOf(const Document& document, const Box& sceneBounds);

/// A stop on the timeline that is on show: the six stages, or the spaces between a matrix's factors.
struct Stop {
    std::string title;
    std::string_view courseName;
    std::string leg; ///< the transform that leads here
    Transform transform;
    Mat4 spaceFromWorld; ///< in the numbers on display
    bool divides;        ///< its coordinates are shown after the divide by w
};
std::vector<Stop> stopsOf(const Document& document);

/// Whether the timeline runs through the factors of one matrix.
bool showsFactors(const Document& document);
/// A page without one camera, such as the multi-view drawing, has no timeline either.
bool showsCamera(const Document& document);
/// The position on that timeline, and the field that holds it.
double timelinePosition(const Document& document);
double& timelineField(Document& document);
/// "Eye space", "Eye → clip", "After shear"
std::string spaceTitle(const Document& document);
/// "right-handed", "left-handed", or a word on how the space is drawn.
std::string spaceRemark(const Document& document);

} // namespace frusta
