// Document → Figure.
#pragma once

#include "figure/figure.hpp"
#include "figure/palette.hpp"
#include "scene/document.hpp"

namespace frusta {

enum class Pane { observer, camera };

/// All that a pane's picture depends on. The document's camera must have no problem.
struct Staging {
    Document document{};
    WorldPtr world{};
    Palette palette = paletteOf(Theme::light);
    ImageSize size{};
    double scale = 1;
    double lineWeight = 1;
    std::string marked{};                      ///< the parameter under the cursor
    std::optional<std::array<Vec2, 2>> ball{}; ///< a trackball drag's two points, in ball radii
    bool handles = false;
    bool sketch = false; ///< things are moving, so simplified meshes will do
    bool operator==(const Staging&) const = default;
};

Figure paneFigure(Pane pane, const Staging& staging);
Figure observerFigure(const Staging& staging);
/// The camera's image in a frame, with the probe, the selection and the lab's annotations.
Figure cameraFigure(const Staging& staging);
/// The geometry alone, exactly as the camera sees it, filling the staging's size.
Figure imageFigure(const Staging& staging);

/// Where the trackball sits in a figure.
Rect ballArea(const Figure& figure);
/// The two cameras of the increment page: with I·C and with C·I as their view matrix.
std::array<Camera, 2> incrementedCameras(const Document& document);
Mat4 incrementOf(const PipelineLab& lab);
PickQuery pickQueryOf(const Document& document);
/// "three-point perspective"
std::string cameraCaption(const Document& document);

} // namespace frusta
