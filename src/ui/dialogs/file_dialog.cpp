#include "support/algorithms.hpp"
#include "support/names.hpp"
#include "support/utf8.hpp"
#include "ui/dialogs/dialogs.hpp"

namespace frusta {
namespace {

class FileBrowser {
public:
    FileBrowser(FileQuestion question, std::function<void(const Path&)> chosen)
        : m_question(std::move(question)), m_chosen(std::move(chosen)) {
        std::error_code ignored;
        Path folder = m_question.start;
        if (m_question.writes) {
            m_name = folder.filename().string();
            folder = folder.parent_path();
        }
        enter(std::filesystem::is_directory(folder, ignored) ? folder : std::filesystem::current_path(ignored));
    }

    bool operator()(Gui& gui) {
        bool open = true;
        std::optional<Path> answer;
        gui.modal("files", {640, 480}, [&](Rect card) {
            dialogTitle(gui, card, m_question.title);
            Rect place = cutRow(card, 25);
            if (gui.button(place, Align::left, "Up", "The folder above")) enter(m_folder.parent_path());
            gui.text(place, printable(m_folder.string()), gui.palette.muted, Font::small);
            Rect buttons = card.cutBottom(27);
            gui.text(card.cutBottom(28), m_warning, gui.palette.danger, Font::small);

            bool confirmed = drawList(gui, card);
            confirmed |= gui.button(buttons, Align::right, m_question.verb, "", true);
            open = !dialogCancelled(gui, buttons);
            const Gui::Entry entry = gui.textField("name", buttons, m_name, std::exchange(m_wantsFocus, false));
            if (entry == Gui::Entry::edited) m_warning.clear();
            if (confirmed || entry == Gui::Entry::entered) answer = resolve();
        });
        if (answer) m_chosen(*answer);
        return open && !answer;
    }

private:
    struct Item {
        bool isFile;
        std::string name;
    };

    [[nodiscard]] bool isWanted(const Path& path) const {
        return std::count(m_question.extensions.begin(), m_question.extensions.end(), extensionOf(path)) > 0;
    }

    void enter(const Path& folder) {
        std::error_code error;
        m_folder = std::filesystem::weakly_canonical(std::filesystem::absolute(folder, error), error);
        m_items.clear();
        for (std::filesystem::directory_iterator at(m_folder, error);
             !error && at != std::filesystem::directory_iterator(); at.increment(error)) {
            std::error_code ignored;
            const std::string name = at->path().filename().string();
            if (const bool isFile = !at->is_directory(ignored); !name.starts_with('.') && (!isFile || isWanted(name)))
                m_items.push_back({isFile, name});
        }
        std::sort(m_items.begin(), m_items.end(), [](const Item& a, const Item& b) {
            return std::pair(a.isFile, lowerCase(a.name)) < std::pair(b.isFile, lowerCase(b.name));
        });
        m_warning = error ? "This folder cannot be read: " + error.message() : "";
    }

    /// True when the chosen file is clicked again.
    bool drawList(Gui& gui, const Rect& area) {
        std::optional<Item> clicked;
        gui.outline(area, gui.palette.rule, 6);
        if (m_items.empty()) gui.text(area, "Nothing here that fits", gui.palette.faint, Font::body, Align::centre);
        gui.scroll("list", area.inset(12, 4), [&](Rect& room, const Rect& visible) {
            for (const Item& item : m_items) {
                const Rect row = room.cutTop(24);
                if (row.within(visible).empty()) continue;
                const Interaction use = gui.interact("list/" + item.name, row);
                if (use.hovered || item.name == m_name)
                    gui.fill(row.inset(-5, 0),
                             item.name == m_name ? gui.palette.wash(gui.palette.accent) : gui.palette.field, 5);
                gui.text(row, printable(item.name) + (item.isFile ? "" : "/"),
                         item.isFile ? gui.palette.ink : gui.palette.accent);
                if (use.clicked) clicked = item;
            }
            room.cutTop(rowGap);
        });
        if (clicked && !clicked->isFile) enter(m_folder / clicked->name);
        return clicked && clicked->isFile && std::exchange(m_name, clicked->name) == clicked->name;
    }

    std::optional<Path> resolve() {
        std::error_code ignored;
        Path path = (m_folder / m_name).lexically_normal();
        m_wantsFocus = true;
        if (std::filesystem::is_directory(path, ignored)) {
            enter(path);
            m_name.clear();
            return std::nullopt;
        }
        if (m_question.writes && !isWanted(path)) {
            constexpr auto otherFormats = std::to_array<std::string_view>({".png", ".svg", ".gif", ".tex", ".toml"});
            if (contains(otherFormats, extensionOf(path))) {
                m_warning = "This writes a " + m_question.extensions.front() + " file, so the name must end in that.";
                return std::nullopt;
            }
            path += m_question.extensions.front();
        }
        const bool exists = std::filesystem::exists(path, ignored);
        if (!m_question.writes && !exists) m_warning = "There is no such file.";
        else if (m_question.writes && m_question.confirmsReplacing && exists &&
                 std::exchange(m_replacing, path) != path)
            m_warning = "That file exists. Press " + m_question.verb + " again to replace it.";
        else return path;
        return std::nullopt;
    }

    FileQuestion m_question;
    std::function<void(const Path&)> m_chosen;
    Path m_folder;
    std::vector<Item> m_items;
    std::string m_name;
    std::string m_warning;
    Path m_replacing;
    bool m_wantsFocus = true;
};

} // namespace

Dialog fileDialog(FileQuestion question, std::function<void(const Path&)> chosen) {
    return FileBrowser(std::move(question), std::move(chosen));
}

} // namespace frusta
