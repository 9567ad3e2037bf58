#include "ui/panels/pane_picture.hpp"

#include <chrono>

namespace frusta {

void PanePicture::accumulate(Renderer& renderer) {
    // Two panes and the interface must fit into a sixtieth of a second.
    constexpr std::chrono::milliseconds affordable{6};
    std::optional<Accumulator>& accumulator = m_rough ? m_roughImage : m_fineImage;
    const auto start = std::chrono::steady_clock::now();
    accumulator->accumulate(renderer, m_figure);
    ++m_revision;
    if (m_rough || accumulator->passesDone() > 1) return;
    // The first picture pays for the shaders. Timing it would tell nothing, and would hold up the first frame.
    if (m_revision == 1) return;
    // Software would take from the interface whatever time it gave to a finer picture.
    if (drawsInSoftware()) return;
    accumulator->lastPass().waitUntilDrawn();
    m_slow = std::chrono::steady_clock::now() - start > affordable;
}

void PanePicture::update(Renderer& renderer, FrameState& frame, PaneInput input, const Maker& make) {
    if (std::exchange(m_drops, renderer.drops()) != renderer.drops()) m_input.reset();
    const bool wantsRough = frame.moving && m_slow;
    input.coarse = m_rough;
    std::optional<Figure> fresh;
    bool stale = m_rough && !wantsRough;
    if (!stale && input != m_input) {
        // Most changes to the document leave this pane's figure as it is, and then it keeps its quality too.
        if (m_rough == wantsRough || input.document.display.style == Style::shaded) fresh = make(input);
        stale = !m_input || fresh != m_figure;
    }
    if (stale) {
        if (m_rough != wantsRough) fresh.reset();
        input.coarse = m_rough = wantsRough;
        m_figure = fresh ? std::move(*fresh) : make(input);
        std::optional<Accumulator>& accumulator = m_rough ? m_roughImage : m_fineImage;
        if (!accumulator || accumulator->size() != input.size)
            accumulator.emplace(input.size, m_rough ? 0 : 4, m_rough ? m_roughStorage : RenderTarget::Storage::bytes);
        accumulator->restart();
        accumulate(renderer);
    } else if (!m_rough && !frame.moving && m_fineImage->passesDone() < m_figure.passes()) {
        accumulate(renderer);
    }
    m_input = std::move(input);
    frame.window.revisions[picture().texture()] = m_revision;
    frame.unsettled = frame.unsettled || (!m_rough && !frame.moving && m_fineImage->passesDone() < m_figure.passes());
}

} // namespace frusta
