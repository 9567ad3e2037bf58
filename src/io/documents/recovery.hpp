// The last few scenes that were left without being saved, kept in the settings' folder.
#pragma once

#include "document/document.hpp"
#include "io/files.hpp"

namespace frusta {

/// Makes the document the newest of them.
void keepForRecovery(const Document& document, const Path& folder);
/// Newest first. There are none without a folder.
std::vector<Path> recoverableScenes(const Path& folder);

} // namespace frusta
