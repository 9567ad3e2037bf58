// What the menus and the keys can do. Only they reach this many parts of the interface.
#pragma once

#include "ui/dialogs/exporter.hpp"
#include "ui/files.hpp"
#include "ui/panel_context.hpp"

namespace frusta {

enum class Screenshot { window, observer, camera };

struct Actions {
    const Host& host;
    Files& files;
    Exporter& exporter;
    LessonPlayer& lessons;
    Dialogs& dialogs;
    Settings& settings;
    WindowLayout& layout;
    /// Asked for, and not yet taken: that waits for the menu to close.
    std::optional<Screenshot> screenshot{};

    void paste(const PanelContext& context);
    void copyScene(const PanelContext& context) const;
    void changeUiScale(Notices& notices, double scale);
};

void chooseLab(Session& session, WindowLayout& layout, Lab lab);

// shortcuts.cpp
void handleShortcut(const PanelContext& context, Actions& actions, const KeyChange& change,
                    std::optional<Pane> paneUnderCursor);

} // namespace frusta
