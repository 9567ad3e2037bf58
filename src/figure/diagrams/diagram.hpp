// Document → the Figure of its diagram.
#pragma once

#include "figure/panes.hpp"

#include <functional>

namespace frusta {

/// Why a diagram does not apply to a document, and the nearest document that it does apply to.
struct NotApplicable {
    std::string reason;
    std::string offer;
    Document changed;
};

/// A number that a diagram states, beside the same quantity as measured on what it draws or as the matrices give it.
struct Measure {
    std::string name;
    double stated;
    double found;
};

struct DiagramHandle {
    std::string about;
    /// Takes the handle's new place, in the canvas's points.
    std::function<void(Document&, const Vec2&)> move;
};

struct DrawnDiagram {
    Figure figure;
    std::optional<NotApplicable> refusal{};
    std::vector<DiagramHandle> handles{}; ///< in the order of the figure's
    std::vector<Chart> charts{};
    std::vector<Measure> measures{};
    std::vector<Rect> labels{}; ///< in pixels
    int labelsLeftOut = 0;
};

/// The input's document must show a diagram.
DrawnDiagram drawDiagram(const PaneInput& input);
/// The document with a handle moved by so many pixels; unchanged if that would leave no camera or no diagram.
Document withHandleMoved(const PaneInput& input, const DrawnDiagram& drawn, int handle, const Vec2& travel);

} // namespace frusta
