#include "ui/pane_picture.hpp"

#include <chrono>

namespace frusta {

void PanePicture::expose(Desk& desk) {
    // Two panes and the interface must fit into a sixtieth of a second.
    constexpr std::chrono::milliseconds affordable{6};
    std::optional<Film>& film = m_rough ? m_roughFilm : m_fineFilm;
    const auto start = std::chrono::steady_clock::now();
    film->expose(desk.renderer, m_figure);
    ++m_revision;
    if (m_rough) return;
    glFinish();
    m_slow = std::chrono::steady_clock::now() - start > affordable;
}

void PanePicture::update(Desk& desk, Staging staging, const Maker& make) {
    const bool wantsRough = desk.moving && m_slow;
    staging.sketch = m_rough;
    std::optional<Figure> fresh;
    bool stale = m_rough && !wantsRough;
    if (!stale && staging != m_staging) {
        // Most changes to the document leave this pane's figure as it is, and then it keeps its quality too.
        if (m_rough == wantsRough || staging.document.display.style == Style::shaded) fresh = make(staging);
        stale = !m_staging || fresh != m_figure;
    }
    if (stale) {
        if (m_rough != wantsRough) fresh.reset();
        staging.sketch = m_rough = wantsRough;
        m_figure = fresh ? std::move(*fresh) : make(staging);
        std::optional<Film>& film = m_rough ? m_roughFilm : m_fineFilm;
        if (!film || film->size() != staging.size) film.emplace(staging.size, m_rough ? 0 : 4);
        film->restart();
        expose(desk);
    } else if (!m_rough && !desk.moving && m_fineFilm->exposed() < m_figure.passes()) {
        expose(desk);
    }
    m_staging = std::move(staging);
    desk.frame.revisions[picture().texture()] = m_revision;
    desk.unsettled = desk.unsettled || (!m_rough && !desk.moving && m_fineFilm->exposed() < m_figure.passes());
}

} // namespace frusta
