// Why the image is empty or poor, and what would mend it.
#pragma once

#include "scene/world.hpp"

namespace frusta {

struct Diagnosis {
    std::string_view code;
    std::string message;
    std::string fixLabel;
    Camera fixed;
};

struct Suspects {
    bool view = false;       ///< the view matrix was pasted
    bool projection = false; ///< the projection matrix was pasted
    bool operator==(const Suspects&) const = default;
};

/// Empty for a healthy picture, and for a scene with nothing in it.
std::vector<Diagnosis> diagnose(const World& world, const Camera& camera, Suspects suspects = {});

} // namespace frusta
