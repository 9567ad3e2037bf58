// Shaders, fonts and lessons, compiled into the program so that it runs from anywhere.
#pragma once

#include <span>
#include <string_view>

namespace frusta {

struct EmbeddedFile {
    std::string_view name; ///< such as "shaders/mesh.vert"
    std::string_view content;
};

/// Defined in a source file that the build generates.
std::span<const EmbeddedFile> embeddedFiles();
std::string_view embedded(std::string_view name);

} // namespace frusta
