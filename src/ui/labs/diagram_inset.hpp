#pragma once

#include "ui/panel_context.hpp"
#include "ui/panels/pane_picture.hpp"

namespace frusta {

/// A diagram inside a lab's panel, without its formula. A click shows the whole of it in the observer's pane.
class DiagramInset {
public:
    DiagramInset(Diagram diagram, Renderer& renderer) : m_diagram(diagram), m_renderer(renderer) {}

    void draw(const PanelContext& context, const Rect& area);

private:
    Diagram m_diagram;
    Renderer& m_renderer;
    PanePicture m_picture;
};

} // namespace frusta
