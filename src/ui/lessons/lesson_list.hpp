#pragma once

#include "figure/panes.hpp"
#include "ui/actions.hpp"

namespace frusta {

/// The opening page: the lessons in order, each with a picture.
class LessonList {
public:
    void draw(const PanelContext& context, Actions& actions, Rect card);

private:
    Palette m_palette{};
    std::vector<Figure> m_covers;
    int m_updatesToWait = 2; ///< the first frame takes that many
};

} // namespace frusta
