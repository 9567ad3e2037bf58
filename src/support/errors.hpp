#pragma once

#include <stdexcept>

namespace frusta {

/// The user's flags or files are at fault: exit status 2. Every other exception is exit status 1.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace frusta
