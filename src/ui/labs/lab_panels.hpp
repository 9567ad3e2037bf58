// The panel under the panes. It shows one page of one lab, as document/pages.def declares them.
#pragma once

#include "ui/panel_context.hpp"

namespace frusta {

class Files;
class Renderer;
struct Host;

/// A page's settings live in the Document. Its panel holds only caches.
struct PagePanel {
    /// `footer` is what the lab's tabs leave of their row.
    std::function<void(const PanelContext&, Rect body, Rect footer)> draw;
    /// Called when its tab is clicked, if the page has more to do then than to be shown.
    void (*open)(Session&) = nullptr;
};

/// What a few pages need beyond the PanelContext. Each keeps only what it uses.
struct PageServices {
    Renderer& renderer;
    Files& files;
    const Host& host;
};

#define FRUSTA_PAGE(id, lab, name, title, height, share, panel, drawing) PagePanel panel(const PageServices& services);
#include "document/pages.def"

struct PageAreas {
    Rect card;
    Rect body;
    Rect footer{};
};

class LabPanels {
public:
    explicit LabPanels(const PageServices& services);

    /// The tabs go at the bottom, where they stay put as pages of other heights come and go.
    PageAreas drawTabs(Gui& gui, Session& session, const Rect& card) const;
    void drawPage(const PanelContext& context, const PageAreas& areas) const;

private:
    std::array<PagePanel, allPages.size()> m_panels;
};

} // namespace frusta
