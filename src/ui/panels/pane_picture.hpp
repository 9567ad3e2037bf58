#pragma once

#include "figure/panes.hpp"
#include "render/renderer.hpp"
#include "ui/frame_state.hpp"

#include <functional>

namespace frusta {

/// A pane's texture. It is drawn again only when its Figure changes; on a slow machine roughly while things move,
/// and finely once they rest.
class PanePicture {
public:
    using Maker = std::function<Figure(const PaneInput&)>;

    /// `roughStorage` may be asWindow only for a picture that is copied into the window, and not drawn as a texture.
    explicit PanePicture(RenderTarget::Storage roughStorage = RenderTarget::Storage::bytes)
        : m_roughStorage(roughStorage) {}

    void update(Renderer& renderer, FrameState& frame, PaneInput input, const Maker& make);

    [[nodiscard]] const Figure& figure() const { return m_figure; }
    [[nodiscard]] const RenderTarget& picture() const {
        return (m_rough ? m_roughImage : m_fineImage).value().picture();
    }

private:
    void accumulate(Renderer& renderer);

    RenderTarget::Storage m_roughStorage;
    std::optional<PaneInput> m_input;
    Figure m_figure;
    bool m_rough = false;
    bool m_slow = true;
    std::size_t m_revision = 0;
    std::size_t m_drops = 0;
    std::optional<Accumulator> m_roughImage, m_fineImage;
};

} // namespace frusta
