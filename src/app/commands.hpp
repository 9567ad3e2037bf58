#pragma once

#include "app/options.hpp"

#include <iosfwd>

namespace frusta {

/// The whole program. Returns its exit status.
int run(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err);

/// Each returns what goes to standard output, and writes warnings and progress to `err`.
std::string runWindow(const Options& options, std::ostream& err);
std::string runRender(const Options& options, std::ostream& err);
std::string runTrace(const Options& options, std::ostream& err);
std::string runPick(const Options& options, std::ostream& err);
std::string runInfo(const Options& options, std::ostream& err);
std::string runExplain(const Options& options, std::ostream& err);
std::string runLink(const Options& options, std::ostream& err);

void printWarnings(const std::vector<std::string>& warnings, std::ostream& err);

} // namespace frusta
