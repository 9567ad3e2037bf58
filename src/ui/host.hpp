// What the interface needs from the program around it, which is a desktop window or a browser's page. The defaults are
// the desktop's.
#pragma once

#include "io/documents/opening.hpp"
#include "ui/widgets/events.hpp"

#include <memory>

namespace frusta {

struct FileQuestion {
    std::string title;
    std::string verb;
    std::vector<std::string> extensions; ///< when writing, the first is added to a name that has none of them
    Path start{};                        ///< a file to suggest, or a folder
    bool writes = false;
    bool confirmsReplacing = true;
};

using FilesChosen = std::function<void(const std::vector<Path>&)>;

/// Files being read beside the window's own work.
class Loading {
public:
    virtual ~Loading() = default;

    [[nodiscard]] virtual double fraction() const = 0;
    /// With `patient`, it may wait a few milliseconds, which keeps a polling window from taking the load's time.
    [[nodiscard]] virtual bool hasEnded(bool patient) const = 0;
    virtual void cancel() = 0;
    /// Once it has ended. Throws what went wrong.
    virtual OpenedFiles result() = 0;
};

std::unique_ptr<Loading> loadOnAThread(const std::vector<Path>& paths);

struct Host {
    Clipboard clipboard{[] { return std::string(); }, [](const std::string& /*text*/) {}};
    /// If empty, nothing is kept for recovery.
    Path settingsFolder{};
    std::function<std::unique_ptr<Loading>(const std::vector<Path>&)> load = loadOnAThread;
    /// The host's own file dialog, in place of ours.
    std::function<void(const FileQuestion&, FilesChosen)> chooseFiles{};
    /// For a clipboard that cannot be read at once. The host answers by posting Ctrl+V.
    std::function<void()> requestPaste{};
    /// A browser opens no file by its name, has no Quit, and keeps many keys for itself.
    bool inBrowser = false;
    bool hasCommandKey = false;

    /// A shortcut such as "Ctrl+S" as this host has it; empty if the host keeps it for itself.
    [[nodiscard]] std::string shortcut(std::string_view keys) const;
};

} // namespace frusta
