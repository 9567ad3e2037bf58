#include "document/diagrams.hpp"

#include "support/algorithms.hpp"

namespace frusta {

std::string_view diagramTitle(Diagram diagram) {
    constexpr auto titles = std::to_array<std::string_view>({
        "The 3D view",
#define FRUSTA_DIAGRAM(id, name, title, ...) title,
#include "document/diagrams.def"
    });
    return titles.at(static_cast<std::size_t>(diagram));
}

std::vector<Diagram> diagramsSuggestedBy(Page page) {
    std::vector<Diagram> suggested;
#define FRUSTA_DIAGRAM(id, name, title, ...)                                                                           \
    if (contains(std::array{__VA_ARGS__}, page)) suggested.push_back(Diagram::id);
#include "document/diagrams.def"
    return suggested;
}

} // namespace frusta
