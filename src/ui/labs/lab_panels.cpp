#include "ui/labs/lab_panels.hpp"

#include "support/names.hpp"

namespace frusta {

LabPanels::LabPanels(const PageServices& services)
    : m_panels{
#define FRUSTA_PAGE(id, lab, name, title, height, share, panel, drawing) panel(services),
#include "document/pages.def"
      } {
}

PageAreas LabPanels::drawTabs(Gui& gui, Session& session, const Rect& card) const {
    PageAreas areas{card, card.inset(14, 9)};
    const PageInfo& open = infoOf(session.document.page());
    std::vector<Page> pages;
    std::vector<std::string_view> titles;
    int current = 0;
    for (const PageInfo& info : pagesOf(open.lab)) {
        if (!titles.empty() && titles.back() == info.title) continue;
        if (info.title == open.title) current = static_cast<int>(titles.size());
        pages.push_back(info.page);
        titles.push_back(info.title);
    }
    if (titles.size() == 1) return areas;

    areas.footer = areas.body.cutBottom(24);
    areas.body.cutBottom(7);
    gui.scope(nameOf(open.lab), [&] {
        const auto chosen = gui.tabs(areas.footer, titles, current, Font::small);
        if (!chosen || *chosen == current) return;
        session.stopTravel();
        session.document.show(pages[*chosen]);
        if (const auto prepare = m_panels.at(static_cast<std::size_t>(pages[*chosen])).open) prepare(session);
    });
    return areas;
}

void LabPanels::drawPage(const PanelContext& context, const PageAreas& areas) const {
    context.gui.clipped(areas.card, [&] {
        context.gui.scope(nameOf(context.shown.lab), [&] {
            m_panels.at(static_cast<std::size_t>(context.shown.page())).draw(context, areas.body, areas.footer);
        });
    });
}

} // namespace frusta
