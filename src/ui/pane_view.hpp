#pragma once

#include "scene/diagnosis.hpp"
#include "ui/pane_gestures.hpp"
#include "ui/pane_picture.hpp"

namespace frusta {

/// One of the two 3D panes: its header, its picture, and what the mouse does in it.
class PaneView {
public:
    explicit PaneView(Pane pane) : m_pane(pane) {}

    void draw(Desk& desk, Rect card);
    [[nodiscard]] bool hovered() const { return m_hovered; }
    [[nodiscard]] const PanePicture& picture() const { return m_picture; }
    /// Where the picture is, in framebuffer pixels.
    [[nodiscard]] const Rect& pixels() const { return m_pixels; }

private:
    void drawHeader(Desk& desk, Rect row) const;
    /// Returns the part of the pane that the banner leaves free.
    Rect drawBanner(Desk& desk, Rect area);
    void handleDrag(Desk& desk, const Touch& touched, const Vec2& cursor);
    void handlePointing(Desk& desk, const Vec2& cursor, bool clicked);
    [[nodiscard]] std::optional<Handle> handleAt(const Vec2& cursor) const;

    Pane m_pane;
    PanePicture m_picture;
    PickBuffer m_pickBuffer;
    Rect m_pixels;
    bool m_hovered = false;
    std::optional<PaneDrag> m_drag;
    bool m_dragMoved = false;
    Memo<std::tuple<WorldPtr, Camera, Suspects>, std::vector<Diagnosis>> m_diagnosis;
    std::optional<Diagnosis> m_shownDiagnosis;
};

} // namespace frusta
