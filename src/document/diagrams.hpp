// A diagram shows one idea in place of the observer's 3D view. Layers are the parts of that 3D view.
#pragma once

#include "document/pages.hpp"
#include "viewing/linear.hpp"

#include <vector>

namespace frusta {

enum class Diagram {
    none,
#define FRUSTA_DIAGRAM(id, ...) id,
#include "document/diagrams.def"
};

constexpr auto namesOf(Diagram /*tag*/) {
    return std::to_array<std::string_view>({
        "none",
#define FRUSTA_DIAGRAM(id, name, ...) name,
#include "document/diagrams.def"
    });
}

std::string_view diagramTitle(Diagram diagram);
std::vector<Diagram> diagramsSuggestedBy(Page page);

struct DiagramSettings {
    Diagram shown = Diagram::none;
    /// The trackball's two cursor points, in units of its radius.
    std::array<Vec2, 2> ball{{{-0.6, -0.3}, {0.55, 0.15}}};
    bool operator==(const DiagramSettings&) const = default;
};

/// The grid is a layer too, but it is in both panes, so Display has it.
struct Layers {
    bool axes = true;
    bool cameraFrame = true;
    bool volume = true;
    bool dimensions = false;
    bool projectors = true;
    bool labels = true;
    bool operator==(const Layers&) const = default;
};

struct LayerInfo {
    std::string_view key;
    std::string_view title;
    bool Layers::*shown;
};
inline constexpr std::array<LayerInfo, 6> allLayers{{{"axes", "Axes", &Layers::axes},
                                                     {"camera_frame", "Camera frame", &Layers::cameraFrame},
                                                     {"volume", "Volume", &Layers::volume},
                                                     {"dimensions", "Dimensions", &Layers::dimensions},
                                                     {"projectors", "Projectors", &Layers::projectors},
                                                     {"labels", "Labels", &Layers::labels}}};

} // namespace frusta
