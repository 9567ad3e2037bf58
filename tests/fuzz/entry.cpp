#include "fuzz/parsers.hpp"

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    frusta::exerciseParser(FRUSTA_PARSER, {reinterpret_cast<const char*>(data), size});
    return 0;
}
