#include "ui/lessons/lesson_list.hpp"

#include "ui/dialogs/thumbnail.hpp"

namespace frusta {

void LessonList::draw(const PanelContext& context, Actions& actions, Rect card) {
    Gui& gui = context.gui;
    const std::vector<LessonEntry>& lessons = builtinLessons();
    if (std::exchange(m_palette, gui.palette) != gui.palette) m_covers.clear();
    card = card.inset(14, 8);
    Rect row = heading(gui, card, "Lessons", gui.palette.ink);
    const int columns = std::clamp(static_cast<int>(card.width() / 145), 2, 7);
    const int rows = (static_cast<int>(lessons.size()) + columns - 1) / columns;
    const double height = std::max(card.height() / rows, 112.0);
    gui.scope("lessons", [&] {
        if (gui.link(row, Align::right, "Close", "The Lessons menu brings this list back. Escape", true))
            actions.layout.showsLessonList = false;
        if (row.width() > 480)
            gui.text(row.inset(6, 0),
                     "From the pinhole to picking, in short steps. Start with the first, or choose one.",
                     gui.palette.muted, Font::small);
        gui.scroll("list", card, [&](Rect& room, const Rect& /*visible*/) {
            for (int i = 0; i < std::ssize(lessons); ++i) {
                if (i % columns == 0) row = room.cutTop(height).inset(0, 3);
                Rect cell = row.column(i % columns, columns, 6);
                const Interaction use = gui.interact(lessons[i].name, cell);
                gui.outline(cell, use.hovered ? gui.palette.accent : gui.palette.rule, 7, use.hovered ? 2 : 1);
                Rect title = cell.cutBottom(38).inset(8, 1);
                for (const std::string& line :
                     gui.wrap(fmt::format("{}. {}", i + 1, lessons[i].title), title.width(), Font::small))
                    gui.text(title.cutTop(16), line, gui.palette.ink, Font::small);
                if (i < std::ssize(m_covers)) drawThumbnail(gui, m_covers[i], cell.inset(4));
                if (use.clicked) actions.files.openLesson(lessons[i].name);
            }
        });
    });
    // The pictures would hold up the first frame, so they come a few at a time after it.
    context.frame.unsettled = context.frame.unsettled || m_covers.size() < lessons.size();
    if (m_updatesToWait > 0) {
        --m_updatesToWait;
        return;
    }
    for (int made = 0; made < 7 && m_covers.size() < lessons.size(); ++made)
        m_covers.push_back(thumbnailOf(builtinCover(lessons[m_covers.size()].name), gui.palette));
}

} // namespace frusta
