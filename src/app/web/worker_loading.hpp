#pragma once

#include "ui/host.hpp"

namespace frusta {

/// A page has no threads, so a worker reads the models among the files and sends them back packed. Cancelling ends the
/// worker, and if the worker runs out of memory the page is not harmed. Its other half is web/files.js.
std::unique_ptr<Loading> loadInAWorker(const std::vector<Path>& paths);

} // namespace frusta
