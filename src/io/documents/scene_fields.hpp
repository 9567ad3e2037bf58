// The keys of a scene file, declared once for reading and writing.
#pragma once

#include "document/document.hpp"

#include <functional>

namespace frusta {

struct SceneField {
    struct Numbers {
        std::vector<double*> values; ///< one is written bare, several as an array
        double least = -1e15;
        double most = 1e15;
    };
    struct Wholes {
        std::vector<int*> values;
        int least;
        int most;
    };
    struct Choice {
        std::vector<std::string_view> names;
        std::size_t current;
        std::function<void(std::size_t)> choose;
    };

    std::string_view table; ///< empty at the top level
    std::string_view key;
    std::variant<bool*, std::string*, Numbers, Wholes, Choice> target;
};

/// The fields point into the document. Parts that it lacks, such as a viewport, have none.
std::vector<SceneField> sceneFieldsOf(Document& document);

/// How a file names each node: by its path, where no other node shares it.
std::map<std::string, std::vector<NodeRef>> nodesByLabel(const Scene& scene);

} // namespace frusta
