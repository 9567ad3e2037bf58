// A model as bytes, to pass it between two running copies of one program. It is no file format, and is not checked.
#pragma once

#include "scene/scene.hpp"

namespace frusta {

/// With each mesh's coarse version, which takes long to make.
std::string packModel(const Model& model);
Model unpackModel(std::string_view bytes);

} // namespace frusta
