// What every platform provides. The desktop's further services are in desktop/desktop.hpp.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

namespace frusta::platform {

/// Either the whole new content is under that name, or the old is. Throws std::system_error.
void replaceFile(const std::filesystem::path& path, std::string_view content);

/// Where the file of this name is to be read. A browser hands files over without their folders.
std::filesystem::path placeOf(const std::filesystem::path& path);
/// What to tell a user whose file is not there.
const char* noSuchFile();

bool errorsGoToTerminal();

bool hasThreads();

std::vector<std::filesystem::path> fontFolders();
/// The file's bytes, which are read only where they are touched, until the program ends. Empty if that fails.
std::string_view mapFile(const std::filesystem::path& path);

} // namespace frusta::platform
