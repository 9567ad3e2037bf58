#pragma once

#include "ui/host.hpp"
#include "ui/widgets/gui.hpp"

namespace frusta {

class Session;

/// Draws a dialog, and returns false once it is finished. Its state is whatever it captured.
using Dialog = std::function<bool(Gui&)>;

/// The one dialog that is open, if any.
class Dialogs {
public:
    explicit Dialogs(const Host& host) : m_host(host) {}

    /// In the host's dialog if it has one, and otherwise in ours.
    void chooseFiles(FileQuestion question, FilesChosen chosen);
    void open(Dialog dialog) { m_current = std::move(dialog); }
    void close() { m_current = {}; }
    [[nodiscard]] bool isOpen() const { return static_cast<bool>(m_current); }
    void draw(Gui& gui);

private:
    const Host& m_host;
    Dialog m_current;
};

Dialog fileDialog(FileQuestion question, std::function<void(const Path&)> chosen);
/// `file` is the scene's, if it has one.
Dialog unsavedDialog(const Path& file, std::function<void()> save, std::function<void()> discard);
Dialog helpDialog(const Host& host);
Dialog warningsDialog(std::vector<std::string> warnings);
Dialog galleryDialog(Session& session);
/// Asks for the words of a lesson's step.
Dialog stepDialog(std::function<void(LessonStep)> written);

/// Cuts the heading off the top of a dialog's card.
void dialogTitle(Gui& gui, Rect& card, std::string_view title);
/// The Cancel button and the Escape key.
bool dialogCancelled(Gui& gui, Rect& buttons, std::string_view label = "Cancel");

} // namespace frusta
