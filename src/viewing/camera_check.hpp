// Which numbers make no camera, and why.
#pragma once

#include "viewing/camera.hpp"

namespace frusta {

enum class CameraPart { pose, lens, image, viewport };

struct CameraProblem {
    CameraPart part;
    std::string_view cause;
    std::vector<std::string_view> fields; ///< the numbers at fault, by the names of the panel and the scene file
};

/// Everything else in this folder may assume a camera that has no problem.
std::optional<CameraProblem> problemOf(const Camera& camera);

struct CameraRepair {
    std::string_view action;
    Camera camera;
};
/// The smallest change that makes a camera of `broken` again.
CameraRepair repairOf(const Camera& broken, const Camera& lastGood);

} // namespace frusta
