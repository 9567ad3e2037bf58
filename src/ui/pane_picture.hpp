#pragma once

#include "ui/desk.hpp"

namespace frusta {

/// A pane's texture. It is drawn again only when its Figure changes; on a slow machine roughly while things move,
/// and finely once they rest.
class PanePicture {
public:
    using Maker = std::function<Figure(const Staging&)>;

    void update(Desk& desk, Staging staging, const Maker& make);
    [[nodiscard]] const Figure& figure() const { return m_figure; }
    [[nodiscard]] const Target& picture() const { return (m_rough ? m_roughFilm : m_fineFilm).value().picture(); }

private:
    void expose(Desk& desk);

    std::optional<Staging> m_staging;
    Figure m_figure;
    bool m_rough = false;
    bool m_slow = false;
    std::size_t m_revision = 0;
    std::optional<Film> m_roughFilm, m_fineFilm;
};

} // namespace frusta
