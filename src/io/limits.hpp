// What is refused, and refused before memory is set aside for it.
#pragma once

#include <cstddef>

namespace frusta::limits {

inline constexpr std::size_t modelBytes = std::size_t{2} << 30;
/// Scene files, lessons, material libraries and pasted matrices.
inline constexpr std::size_t textBytes = std::size_t{64} << 20;
/// Of one model: triangles, counting every instance of a mesh; likewise its vertices.
inline constexpr std::size_t triangles = 50'000'000;
inline constexpr std::size_t vertices = 150'000'000;
inline constexpr std::size_t nodes = 1'000'000;
inline constexpr int nodeDepth = 1000;
inline constexpr int textureSide = 8192;
inline constexpr double coordinate = 1e13;

} // namespace frusta::limits
