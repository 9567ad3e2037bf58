#pragma once

#include "support/image.hpp"

#include <optional>
#include <string>

namespace frusta {

/// With an alpha channel only if some pixel needs it. A scene's text, if given, goes into an iTXt chunk.
std::string encodePng(const Image& image, const std::string& scene = "");
/// The scene that encodePng put into these bytes.
std::optional<std::string> sceneInPng(std::string_view bytes);
/// A PNG or a JPEG. Empty if it is neither, or has a side above `largestSide`.
std::optional<Image> decodeImage(std::string_view bytes, int largestSide);

} // namespace frusta
