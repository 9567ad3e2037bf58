#pragma once

#include "io/documents/lesson.hpp"
#include "ui/widgets/gui.hpp"

namespace frusta {

/// Draws a dialog, and returns false once it is finished. Its state is whatever it captured.
using Dialog = std::function<bool(Gui&)>;

/// The one dialog that is open, if any.
class Dialogs {
public:
    void open(Dialog dialog) { m_current = std::move(dialog); }
    void close() { m_current = {}; }
    [[nodiscard]] bool isOpen() const { return static_cast<bool>(m_current); }
    void draw(Gui& gui);

private:
    Dialog m_current;
};

struct FileQuestion {
    std::string title;
    std::string verb;
    std::vector<std::string> extensions; ///< when writing, the first is added to a name that has none of them
    Path start{};                        ///< a file to suggest, or a folder
    bool writes = false;
    bool confirmsReplacing = true;
};

Dialog fileDialog(FileQuestion question, std::function<void(const Path&)> chosen);
/// `file` is the scene's, if it has one.
Dialog unsavedDialog(const Path& file, std::function<void()> save, std::function<void()> discard);
Dialog helpDialog();
/// Asks for the words of a lesson's step.
Dialog stepDialog(std::function<void(LessonStep)> written);

/// Cuts the heading off the top of a dialog's card.
void dialogTitle(Gui& gui, Rect& card, std::string_view title);
/// The Cancel button and the Escape key.
bool dialogCancelled(Gui& gui, Rect& buttons, std::string_view label = "Cancel");

} // namespace frusta
