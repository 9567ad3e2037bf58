// The parts of the window. Each draws into the rectangle that it is given.
#pragma once

#include "ui/desk.hpp"

namespace frusta {

void drawMenuBar(Desk& desk, Rect bar);
/// What stands in for the menu bar's tabs when presenting.
void drawLabMenu(Desk& desk, Rect& row);
void drawStatusBar(Desk& desk, Rect bar);
void drawSidePanel(Desk& desk, Rect card);
void drawOutline(Desk& desk, Rect room);
/// The selected node's position, rotation and scale.
void drawSelection(Desk& desk, Rect& room);
/// A lesson's step: at the top of the side panel, or when presenting across the window with the controls that it needs.
void drawLessonCard(Desk& desk, Rect& room);
void drawLessonStrip(Desk& desk, Rect card);
double lessonStripHeight(const Desk& desk, double width);
void drawWelcome(Desk& desk, Rect& room);
void handleShortcut(Desk& desk, const KeyChange& change, std::optional<Pane> paneUnderCursor);
void chooseLab(Desk& desk, Lab lab);
void changeUiScale(Desk& desk, double scale);

/// Which rows of the side panel to show: all, or those that a lesson's step names.
using RowFilter = std::optional<std::vector<std::string>>;
void drawCameraRows(Desk& desk, Rect& room, const RowFilter& filter, bool roomy);

/// A section's heading. Returns the rest of its row, for links.
Rect heading(Gui& gui, Rect& room, std::string_view title, Color color);
/// Cuts a row off the top, labels it, and returns the rest of the row.
Rect labelledRow(Gui& gui, Rect& room, std::string_view label, double labelWidth = 58);
/// Three numbers with the axes' stripes.
NumberResult vectorFields(Gui& gui, std::string_view name, const Rect& row, Vec3& value, NumberStyle style,
                          std::string_view about);
/// How to drag a length in this scene.
NumberStyle lengthStyle(const Desk& desk);
/// A number as the lab shows it: a fraction if that is asked for and exact.
std::string numberText(const Desk& desk, double value, int decimals = 3, int width = 9);
std::string tupleText(const Desk& desk, std::span<const double> values, int decimals = 2);
template <glm::length_t N>
std::string tupleText(const Desk& desk, const glm::vec<N, double>& vector, int decimals = 2) {
    return tupleText(desk, std::span(&vector.x, N), decimals);
}

} // namespace frusta
