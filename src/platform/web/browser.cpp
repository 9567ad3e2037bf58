#include "platform/platform.hpp"

#include <emscripten/val.h>

namespace frusta::platform {

void replaceFile(const std::filesystem::path& path, std::string_view content) {
    const auto bytes =
        emscripten::typed_memory_view(content.size(), reinterpret_cast<const std::uint8_t*>(content.data()));
    emscripten::val::module_property("host").call<void>("write", std::filesystem::absolute(path).string(), bytes);
}

std::filesystem::path placeOf(const std::filesystem::path& path) {
    // All that the user has handed over lies in the current folder.
    std::error_code ignored;
    return std::filesystem::exists(path, ignored) ? path : path.filename();
}

const char* noSuchFile() { return "no such file was handed over; choose or drop it together with the others"; }

bool errorsGoToTerminal() { return false; }

/// A page from a file or from a plain host may not share memory with a worker.
bool hasThreads() { return false; }

/// A page cannot read the system's fonts.
std::vector<std::filesystem::path> fontFolders() { return {}; }
std::string_view mapFile(const std::filesystem::path& /*path*/) { return {}; }

} // namespace frusta::platform
