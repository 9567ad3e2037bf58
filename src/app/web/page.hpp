// Joins a browser's page to a UserInterface. Its other half is web/page.js.
#pragma once

#include "ui/user_interface.hpp"

#include <emscripten/val.h>

namespace frusta {

class BrowserPage {
public:
    /// Needs a current WebGL 2 context.
    BrowserPage(bool embedded, bool hasCommandKey);

    /// An object with a `type`, and the members of that kind of Event.
    void post(const emscripten::val& event);
    void update(int width, int height, double pixelRatio, double seconds);
    /// Draws the last frame, if it differs from the one on the canvas or if `anyway`.
    void draw(bool anyway);
    /// What the page around the canvas follows: whether more frames are needed, the keyboard, and the text to be read
    /// out.
    [[nodiscard]] emscripten::val status();
    [[nodiscard]] std::string report();

    /// Empty for a state that is too large.
    [[nodiscard]] std::string link();
    void openLink(const std::string& link, bool isSaved);
    void setAddress(const std::string& address);
    void complain(const std::string& message);
    void stopPresenting();
    /// Writes the settings, and with `leaving` also keeps unsaved work for recovery.
    void keepWork(bool leaving);

    /// All that OpenGL held is gone with a lost context. So the interface is made anew, around the state of the old
    /// one.
    void loseGraphics();
    void restoreGraphics();

private:
    struct State {
        Session session;
        Settings settings;
        WindowLayout layout{};
        Path file{};
        std::optional<Lesson> lesson{};
        std::size_t step = 0;
    };

    Host m_host;
    std::optional<UserInterface> m_ui;
    std::optional<State> m_kept; ///< while there is no interface
    FilesChosen m_chosen;        ///< waits for the browser's file dialog
    Settings m_written;
    bool m_changed = false;
    std::size_t m_framesShown = 0;
};

} // namespace frusta
