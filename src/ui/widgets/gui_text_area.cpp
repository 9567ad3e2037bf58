#include "support/utf8.hpp"
#include "ui/widgets/gui.hpp"

namespace frusta {
namespace {

constexpr Font editorFont = Font::monoSmall;
constexpr double editorLeading = 16;

} // namespace

void Gui::drawEditor(const TextEditor& editor, const Rect& room, const Rect& visible, bool focused) {
    const Vec2 cell{widthOf("0", editorFont), editorLeading};
    const auto& rows = editor.rows();
    const auto selected = editor.selection();
    // The text is the user's own, so it stays out of the record of what the window says.
    const std::size_t recorded = m_record.texts.size();
    for (auto i = static_cast<std::size_t>(std::max((visible.min.y - room.min.y) / cell.y, 0.0));
         i < rows.size() && room.min.y + cell.y * static_cast<double>(i) < visible.max.y; ++i) {
        const auto [start, end] = rows[i];
        const auto cellsFrom = [&, first = start](int from, int to) {
            return Rect::sized(room.min + cell * Vec2(from - first, i), cell * Vec2(to - from, 1));
        };
        if (focused)
            fill(cellsFrom(std::max(start, selected.start), std::min(end, selected.end)), palette.accent.faded(0.3));
        text(cellsFrom(start, end + 1), printable(encodeUtf8(editor.characters().substr(start, end - start))),
             palette.ink, editorFont);
    }
    m_record.texts.resize(recorded);
    if (!focused) return;
    const Rect caret = Rect::sized(room.min + cell * Vec2(editor.caret()), {1.2, cell.y});
    fill(caret, palette.ink);
    m_record.widgets[m_focusedEditor + " caret"] = pixelsOf(caret);
}

void Gui::textArea(std::string_view name, const Rect& rect, std::string& text) {
    const std::string id = idOf(name);
    const Rect inner = Rect{rect.min, rect.max - Vec2(6, 0)}.inset(6);
    if (inner.empty()) return;
    const Vec2 cell{widthOf("0", editorFont), editorLeading};
    TextEditor& editor = m_editors[id];
    editor.show(text, static_cast<int>(inner.width() / cell.x));

    // The strip at the right is left to the scroll bar.
    const Interaction use = interact(name, {rect.min, {inner.max.x, rect.max.y}});
    const bool leaves = (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !rect.contains(mouse())) ||
                        keyPressed(GLFW_KEY_ESCAPE) || keyPressed(GLFW_KEY_TAB);
    if (use.pressed) m_focusedEditor = id;
    else if (leaves && m_focusedEditor == id) m_focusedEditor.clear();
    const bool focused = m_focusedEditor == id;
    double& offset = m_scrolling[id].offset;
    if (focused) {
        m_focusedEditorSeen = true;
        const glm::ivec2 before = editor.caret();
        const Vec2 place = (mouse() - inner.min + Vec2(0, offset)) / cell;
        if (use.pressed && !ImGui::GetIO().KeyShift) editor.press(place);
        else if (use.held) editor.dragTo(place);
        for (const KeyChange& key : m_keys) editor.handleKey(key, clipboard());
        for (const ImWchar character : ImGui::GetIO().InputQueueCharacters)
            if (character >= ' ') editor.type(character);
        text = editor.text();
        m_scrolling[id].content = cell.y * static_cast<double>(editor.rows().size());
        if (const double top = cell.y * editor.caret().y; editor.caret() != before)
            offset = std::min(std::max(offset, top + cell.y - inner.height()), top);
    }

    fill(rect, palette.field, 5);
    if (focused) outline(rect, palette.accent, 5, 1.5);
    scroll(name, inner, [&](Rect& room, const Rect& visible) {
        drawEditor(editor, room, visible, focused);
        room.cutTop(cell.y * static_cast<double>(editor.rows().size()) + rowGap);
    });
}

} // namespace frusta
