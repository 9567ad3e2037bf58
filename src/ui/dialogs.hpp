#pragma once

#include "ui/desk.hpp"

namespace frusta {

struct FileQuestion {
    std::string title;
    std::string verb;
    std::vector<std::string> extensions; ///< when writing, the first is added to a name that has none of them
    Path start{};                        ///< a file to suggest, or a folder
    bool writes = false;
    bool confirmsReplacing = true;
};
Dialog fileDialog(FileQuestion question, std::function<void(Desk&, const Path&)> chosen);

Dialog openDialog(const Desk& desk, bool add);
Dialog unsavedDialog(std::function<void(Desk&)> then);
Dialog helpDialog();
Dialog exportDialog(const Desk& desk);
Dialog appendStepDialog();
/// Shows a load or an export that is under way, with a way to cancel it.
void drawProgress(Desk& desk, Rect row);

/// Cuts the heading off the top of a dialog's card.
void dialogTitle(Gui& gui, Rect& card, std::string_view title);
/// The Cancel button and the Escape key.
bool dialogCancelled(Gui& gui, Rect& buttons, std::string_view label = "Cancel");

} // namespace frusta
