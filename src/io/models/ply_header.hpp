#pragma once

#include "io/files.hpp"

#include <optional>
#include <vector>

namespace frusta {

enum class PlyType { int8, uint8, int16, uint16, int32, uint32, float32, float64 };
std::size_t sizeOf(PlyType type);

struct PlyProperty {
    std::string name; ///< in lower case
    PlyType type;
    std::optional<PlyType> countType; ///< set for a list
};

struct PlyElement {
    std::string name;
    std::size_t count;
    std::vector<PlyProperty> properties{};
};

struct PlyHeader {
    enum class Format { ascii, littleEndian, bigEndian };
    Format format = Format::ascii;
    std::vector<PlyElement> elements{};
    std::size_t lines = 0;
    std::size_t bodyStart = 0;
};

/// Also refuses counts that the rest of the file is too short for.
PlyHeader readPlyHeader(std::string_view bytes, const Path& path);

} // namespace frusta
