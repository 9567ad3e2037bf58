// What persists between runs, in the user's configuration folder.
#pragma once

#include "figure/palette.hpp"
#include "io/files.hpp"

namespace frusta {

struct Settings {
    ImageSize window{1440, 810};
    Theme theme = Theme::light;
    double uiScale = 1;
    bool welcomed = false;
    std::vector<Path> recent{};
    std::string pageAddress{}; ///< of the page that the desktop program's links lead to; empty while none is known

    void remember(const Path& file);
    bool operator==(const Settings&) const = default;
};

inline constexpr double smallestUiScale = 0.5;
inline constexpr double largestUiScale = 3;

/// Defaults, if there is no file. Throws InputError for one that cannot be read.
Settings loadSettings(const Path& folder);
void saveSettings(const Settings& settings, const Path& folder);

} // namespace frusta
