// The one place where bytes come in and go out.
#pragma once

#include "support/errors.hpp"

#include <filesystem>
#include <string>

namespace frusta {

using Path = std::filesystem::path;

/// A regular file's bytes. Devices, pipes and folders are refused, so nothing read here can be endless.
std::string readFile(const Path& path, std::size_t mostBytes);
/// Atomic: after a failure, an older file of that name is intact.
void writeFile(const Path& path, std::string_view content);

/// Takes off a byte-order mark, turns UTF-16 and UTF-32 into UTF-8, and lone carriage returns into line feeds.
/// Throws InputError, naming `origin`, for bytes that are not text.
std::string decodeText(std::string bytes, std::string_view origin);
bool looksLikeWideText(std::string_view bytes);

/// The file that another file in `folder` names. The name may come from another system, so if there is no such file,
/// backslashes count as slashes, and letter case and a name's encoding may differ. A path from another machine's root
/// is looked for in `folder` by its last part.
Path locateFile(const Path& folder, std::string_view name);

/// ".obj", in lower case.
std::string extensionOf(const Path& path);
/// `folder`/frusta-001.png, or the first such name that is free.
Path unusedName(const Path& folder, std::string_view extension);

} // namespace frusta
