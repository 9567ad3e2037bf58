#include "io/documents/settings.hpp"

#include "io/documents/toml_reading.hpp"
#include "io/limits.hpp"

#include <fmt/format.h>

namespace frusta {

void Settings::remember(const Path& file) {
    const Path whole = std::filesystem::absolute(file).lexically_normal();
    std::erase(recent, whole);
    recent.insert(recent.begin(), whole);
    recent.resize(std::min<std::size_t>(recent.size(), 8));
}

Settings loadSettings(const Path& folder) {
    Settings settings;
    const Path path = folder / "settings.toml";
    if (std::error_code ignored; folder.empty() || !std::filesystem::exists(path, ignored)) return settings;
    const TomlReader reader(path.string());
    const toml::table root = reader.parse(readFile(path, limits::textBytes));
    if (const auto* node = TomlReader::find(root, "window")) {
        const auto size = reader.numbers(*node, "window", 2, 1, largestImageSide);
        settings.window = {static_cast<int>(size[0]), static_cast<int>(size[1])};
    }
    if (const auto* node = TomlReader::find(root, "theme")) settings.theme = reader.choice<Theme>(*node, "theme");
    if (const auto* node = TomlReader::find(root, "ui_scale"))
        settings.uiScale = reader.numbers(*node, "ui_scale", 1, smallestUiScale, largestUiScale)[0];
    if (const auto* node = TomlReader::find(root, "welcomed")) settings.welcomed = reader.flag(*node, "welcomed");
    if (const auto* node = TomlReader::find(root, "page_address"))
        settings.pageAddress = reader.text(*node, "page_address");
    if (const auto* node = TomlReader::find(root, "recent"); node != nullptr && node->is_array())
        for (const toml::node& item : *node->as_array()) settings.recent.emplace_back(reader.text(item, "recent"));
    return settings;
}

void saveSettings(const Settings& settings, const Path& folder) {
    if (folder.empty()) return;
    std::string recent;
    for (const Path& path : settings.recent) recent += "  " + tomlString(path.string()) + ",\n";
    std::filesystem::create_directories(folder);
    writeFile(
        folder / "settings.toml",
        fmt::format(
            "window = [{}, {}]\ntheme = \"{}\"\nui_scale = {}\nwelcomed = {}\npage_address = {}\nrecent = [\n{}]\n",
            settings.window.width, settings.window.height, nameOf(settings.theme), settings.uiScale, settings.welcomed,
            tomlString(settings.pageAddress), recent));
}

} // namespace frusta
