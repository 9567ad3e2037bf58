// What is the same on every desktop.
#include "platform/platform.hpp"

namespace frusta::platform {

std::filesystem::path placeOf(const std::filesystem::path& path) { return path; }
const char* noSuchFile() { return "no such file"; }
bool hasThreads() { return true; }

} // namespace frusta::platform
