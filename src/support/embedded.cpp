#include "support/embedded.hpp"

#include <stdexcept>
#include <string>

namespace frusta {

std::string_view embedded(std::string_view name) {
    for (const EmbeddedFile& file : embeddedFiles())
        if (file.name == name) return file.content;
    throw std::logic_error("this build lacks " + std::string(name));
}

} // namespace frusta
