#pragma once

#include "figure/diagrams/diagram.hpp"
#include "scene/diagnosis.hpp"
#include "ui/panels/pane_gestures.hpp"
#include "ui/panels/pane_picture.hpp"
#include "ui/panels/panels.hpp"

namespace frusta {

/// One of the two 3D panes: its header, its picture, and what the mouse does in it.
class PaneView {
public:
    PaneView(Pane pane, Renderer& renderer, WindowLayout& layout)
        : m_pane(pane), m_renderer(renderer), m_layout(layout) {}

    void draw(const PanelContext& context, Rect card);

    struct BareLook {
        std::optional<MathBox> formula{};
        bool isMain = false; ///< it has the handles and the messages
    };
    /// As a part of a lesson's step, with a caption in place of its header.
    void drawBare(const PanelContext& context, Rect area, const BareLook& look);
    /// For a frame in which the pane may not be drawn.
    void forgetCursor() { m_hovered = false; }
    void dropKeptPictures() { m_pickBuffer = {}; }
    [[nodiscard]] bool hovered() const { return m_hovered; }
    [[nodiscard]] const PanePicture& picture() const { return m_picture; }
    /// Where the picture is, in framebuffer pixels.
    [[nodiscard]] const Rect& pixels() const { return m_pixels; }

private:
    void drawHeader(const PanelContext& context, Rect row) const;
    /// `bare` is null for a pane with a header.
    void drawPicture(const PanelContext& context, const Rect& area, const BareLook* bare);
    // These cut their banners off the area.
    void drawErrors(const PanelContext& context, Rect& area) const;
    void drawDiagnosis(const PanelContext& context, Rect& area);
    void handleDrag(const PanelContext& context, const Interaction& use, const Vec2& cursor);
    void handleDiagram(const PanelContext& context, const PaneInput& input, const Interaction& use, const Vec2& cursor);
    void handlePointing(const PanelContext& context, const Vec2& cursor, bool clicked);
    [[nodiscard]] std::optional<Handle> handleAt(const Gui& gui, const Vec2& cursor) const;

    Pane m_pane;
    Renderer& m_renderer;
    WindowLayout& m_layout;
    PanePicture m_picture{RenderTarget::Storage::asWindow};
    PickBuffer m_pickBuffer;
    Rect m_pixels;
    bool m_hovered = false;
    std::optional<PaneDrag> m_drag;
    bool m_dragMoved = false;
    struct DiagramDrag {
        PaneInput start;
        DrawnDiagram drawn;
        int handle;
        Vec2 pressed;
    };
    std::optional<DiagramDrag> m_diagramDrag;
    Memo<PaneInput, DrawnDiagram> m_hoveredDiagram;
    Memo<std::tuple<WorldPtr, Camera, Suspects>, std::vector<Diagnosis>> m_diagnosis;
    std::optional<Diagnosis> m_shownDiagnosis;
};

} // namespace frusta
