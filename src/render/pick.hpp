#pragma once

#include "render/renderer.hpp"

namespace frusta {

/// Any of the five methods. Only colour coding needs the renderer.
PickResult pick(PickMethod method, const WorldPtr& world, const PickQuery& query, Renderer* renderer);

} // namespace frusta
