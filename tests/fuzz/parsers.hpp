// What each fuzzer does with its bytes. The tests replay the seeds, past findings among them, through the same code.
#pragma once

#include <string_view>

namespace frusta {

/// `parser` is obj, ply, stl, gltf, scene or matrix. Returns whether the bytes were accepted. A refusal is an
/// InputError, which is caught here; anything else that is thrown is a finding.
bool exerciseParser(std::string_view parser, std::string_view bytes);

} // namespace frusta
