// The parts of the window. Each draws into the rectangle that it is given.
#pragma once

#include "ui/panel_context.hpp"
#include "ui/window_layout.hpp"

namespace frusta {

struct Actions;
struct Settings;
class Files;
class Jobs;
class LessonPlayer;

void drawMenuBar(const PanelContext& context, Actions& actions, Rect bar);
/// For a small screen, where the labs' tabs and the buttons at the right have no room.
void drawCompactMenuBar(const PanelContext& context, Actions& actions, Rect bar);
/// What stands in for the menu bar's tabs when presenting.
void drawLabMenu(const PanelContext& context, WindowLayout& layout, Rect& row);
void drawStatusBar(const PanelContext& context, Actions& actions, Jobs& jobs, Rect bar);

/// With a lesson's step at its top, if `lessons` is given and has one open.
void drawSidePanel(const PanelContext& context, WindowLayout& layout, LessonPlayer* lessons, Rect card);
/// The list of objects, which takes the side panel's place.
void drawOutline(const PanelContext& context, WindowLayout& layout, Files& files, Rect card);
/// The selected node's position, rotation and scale.
void drawSelection(const PanelContext& context, Rect& room);

/// A lesson's step: at the top of the side panel, or when presenting across the window with the controls that it needs.
void drawLessonCard(const PanelContext& context, LessonPlayer& lessons, bool closable, Rect& room);
/// On a small screen: the text and its controls scroll, and the buttons stay put below them.
void drawLessonSheet(const PanelContext& context, LessonPlayer& lessons, bool closable, Rect card);
void drawLessonStrip(const PanelContext& context, LessonPlayer& lessons, Rect card);
double lessonStripHeight(const PanelContext& context, const LessonPlayer& lessons, double width);

/// The step's title and paragraphs, and the verdict on an answer.
std::vector<std::string> lessonText(const PanelContext& context, const LessonPlayer& lessons);

/// Which rows of the side panel to show: all, or those that a lesson's step names.
using RowFilter = std::optional<std::vector<std::string>>;
/// When presenting the panel is half as high, and the lens must still be in view.
enum class RowSpacing { brief, normal, roomy };
void drawCameraRows(const PanelContext& context, Rect& room, const RowFilter& filter, RowSpacing spacing);

} // namespace frusta
