// Where the parts of the window go.
#include "support/algorithms.hpp"
#include "ui/user_interface.hpp"

namespace frusta {
namespace {

constexpr double cardGap = 8;
constexpr double cardRadius = 8;

bool asksForLab(const LessonStep& step) { return contains(step.controls, "lab"); }

void roundCorners(Gui& gui, const Rect& card) {
    for (int corner = 0; corner < 4; ++corner) {
        const Vec2 inwards{corner == 0 || corner == 3 ? 1 : -1, corner < 2 ? 1 : -1};
        const Vec2 centre = card.centre() - inwards * (card.size() / 2.0 - cardRadius);
        std::array<Vec2, 7> arc{};
        for (int i = 0; i < 7; ++i) arc.at(i) = centre - inwards * unitCircle({15.0 * i}) * (cardRadius + 2.5);
        gui.polyline(arc, gui.palette.backdrop, 5);
    }
}

} // namespace

bool UserInterface::isCompact(const Screen& screen) const {
    const Vec2 size = screen.pixels.vector() / screen.contentScale;
    return screen.reflows && (size.x < 960 || size.y < (m_layout.embedded ? 600 : 500));
}

/// Pixels per point. The layout grows with a large window and shrinks to fit a small one.
double UserInterface::scaleFor(const Screen& screen) const {
    const auto fitting = [&](double width, double height) {
        return std::min(screen.pixels.width / width, screen.pixels.height / height);
    };
    const double natural = std::max(fitting(1440, 810), std::min(fitting(1280, 720), screen.contentScale));
    double scale = std::min(natural * m_settings.uiScale, fitting(1100, 600));
    if (m_layout.presenting) scale = fitting(980, m_lessons.isOpen() ? 660 : 590);
    // A lesson's text above the panes and a lab below leave the panes little, so a large screen spares them some.
    if (m_layout.presenting && m_lessons.isOpen() && asksForLab(m_lessons.step()))
        scale = std::max(fitting(980, 720), std::min(scale, 1.1));
    if (screen.reflows && m_layout.embedded) scale = screen.contentScale;
    if (isCompact(screen)) scale = std::min(1.1 * screen.contentScale * m_settings.uiScale, fitting(350, 320));
    // In steps, so that resizing a window seldom needs new fonts.
    return std::clamp(std::floor(scale * 24 + 1e-6) / 24, 0.375, 6.0);
}

void UserInterface::addGap(const Rect& rect) {
    if (!rect.empty()) m_frame.window.gaps.push_back(m_gui.pixelsOf(rect));
}

Rect UserInterface::cutCard(Rect& room, Rect (Rect::*side)(double), double size) {
    const Rect card = (room.*side)(size);
    roundCorners(m_gui, card);
    addGap((room.*side)(cardGap));
    return card;
}

Rect UserInterface::cutFrame(Rect& window, double margin) {
    const Rect statusBar = window.cutBottom(m_layout.embedded ? margin : 30);
    addGap(statusBar);
    addGap(window.cutTop(margin));
    addGap(window.cutLeft(margin));
    addGap(window.cutRight(margin));
    return statusBar;
}

void UserInterface::drawLab(const Rect& card) {
    const PageAreas areas = m_labs.drawTabs(m_gui, m_session, card);
    m_labs.drawPage(context(), areas);
}

void UserInterface::drawPanes(Rect room, bool stacked) {
    const std::optional<Pane> alone = m_layout.maximised;
    const double share = infoOf(m_session.document.page()).observerShare;
    if (!alone)
        m_observer.draw(context(), stacked ? cutCard(room, &Rect::cutTop, room.height() * 0.54)
                                           : cutCard(room, &Rect::cutLeft, room.width() * share));
    roundCorners(m_gui, room);
    (alone == Pane::observer ? m_observer : m_camera).draw(context(), room);
}

void UserInterface::layOutWindow(Rect window) {
    const bool bare = m_layout.presenting || m_layout.embedded;
    const Rect menuBar = window.cutTop(bare ? 0 : 35);
    const Rect statusBar = cutFrame(window, cardGap);

    const bool teaching = m_lessons.isOpen() && bare;
    const bool showsLab = !m_layout.maximised && (teaching ? asksForLab(m_lessons.step()) : !m_layout.embedded);
    const bool showsSide = !teaching && !m_layout.embedded && !(m_layout.maximised && bare);
    const double labHeight = infoOf(m_session.document.page()).height;
    const Rect strip =
        teaching ? cutCard(window, &Rect::cutTop, lessonStripHeight(context(), m_lessons, window.width())) : Rect{};
    // Without the menus, the lab has the window's whole width.
    Rect lab = showsLab && bare ? cutCard(window, &Rect::cutBottom, labHeight) : Rect{};
    const Rect side = showsSide ? cutCard(window, &Rect::cutLeft, m_lessons.isOpen() ? 300 : 272) : Rect{};
    if (showsLab && !bare) lab = cutCard(window, &Rect::cutBottom, labHeight);

    // The panels go first, so that the panes show this frame's edits and marks.
    if (!bare) drawMenuBar(context(), m_actions, menuBar);
    if (teaching) drawLessonStrip(context(), m_lessons, strip);
    if (showsSide && m_layout.showOutline && !bare) drawOutline(context(), m_layout, m_files, side);
    else if (showsSide) drawSidePanel(context(), m_layout, &m_lessons, side);
    if (showsLab) drawLab(lab);
    drawPanes(window, window.height() > 0.85 * window.width());
    if (!m_layout.embedded) drawStatusBar(context(), m_actions, m_jobs, statusBar);
}

void UserInterface::drawSheet(Rect card) {
    // A lab's page needs about this much width, and scrolls sideways where there is less.
    constexpr double labWidth = 840;
    std::vector<Sheet> sheets;
    if (m_lessons.isOpen()) sheets.push_back(Sheet::lesson);
    if (!m_layout.embedded) sheets.push_back(Sheet::camera);
    if (!m_layout.embedded || asksForLab(m_lessons.step())) sheets.push_back(Sheet::lab);
    const auto current =
        contains(sheets, m_layout.sheet) ? std::find(sheets.begin(), sheets.end(), m_layout.sheet) : sheets.begin();
    if (sheets.size() > 1) {
        Rect row = card.cutTop(38).inset(7, 5);
        std::vector<std::string_view> titles(sheets.size());
        std::transform(sheets.begin(), sheets.end(), titles.begin(), [](Sheet sheet) {
            return std::array{"Lesson", "Camera", "Lab"}.at(static_cast<std::size_t>(sheet));
        });
        if (*current == Sheet::lab && !m_layout.embedded) drawLabMenu(context(), m_layout, row);
        m_gui.scope("sheet", [&] {
            if (const auto chosen = m_gui.tabs(row, titles, static_cast<int>(current - sheets.begin())))
                m_layout.sheet = sheets[*chosen];
        });
    }
    if (*current == Sheet::lesson) return drawLessonSheet(context(), m_lessons, !m_layout.embedded, card);
    if (*current == Sheet::camera && m_layout.showOutline) return drawOutline(context(), m_layout, m_files, card);
    if (*current == Sheet::camera) return drawSidePanel(context(), m_layout, nullptr, card);
    card.cutBottom(11);
    m_gui.scrollAcross("lab page", card, card.width() > 0.85 * labWidth ? card.width() : labWidth,
                       [&](const Rect& page) { drawLab(page); });
}

void UserInterface::layOutCompact(Rect window) {
    const bool bare = m_layout.presenting || m_layout.embedded;
    const Rect menuBar = window.cutTop(bare ? 0 : 38);
    const Rect statusBar = cutFrame(window, 5);
    const bool upright = window.height() > window.width();
    // A step's text needs less room than the camera's fields or a lab.
    const bool reads = m_lessons.isOpen() && m_layout.sheet == Sheet::lesson;
    const double height = std::clamp((reads ? 0.35 : 0.42) * window.height(),
                                     std::min(reads ? 250.0 : 300.0, 0.5 * window.height()), reads ? 270.0 : 350.0);
    const bool showsSheet = !m_layout.maximised && (!m_layout.embedded || m_lessons.isOpen());
    const Rect sheet = !showsSheet ? Rect{}
                       : upright   ? cutCard(window, &Rect::cutBottom, height)
                                   : cutCard(window, &Rect::cutRight, std::min(300.0, 0.45 * window.width()));
    if (!bare) drawCompactMenuBar(context(), m_actions, menuBar);
    if (showsSheet && (m_lessons.isOpen() || !m_layout.embedded)) drawSheet(sheet);
    drawPanes(window, upright || window.height() > 0.85 * window.width());
    if (!m_layout.embedded) drawStatusBar(context(), m_actions, m_jobs, statusBar);
}

} // namespace frusta
