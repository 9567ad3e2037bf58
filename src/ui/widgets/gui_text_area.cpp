#include "support/utf8.hpp"
#include "ui/widgets/gui.hpp"

namespace frusta {
namespace {

constexpr Font editorFont = Font::monoSmall;
constexpr double editorLeading = 16;
constexpr double gutterWidth = 38;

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

std::optional<std::size_t> Gui::drawLineMarks(const TextEditor& editor, const Rect& room, const Rect& visible,
                                              const CodeMarks& code) {
    const auto& rows = editor.rows();
    const std::size_t recorded = m_record.texts.size();
    std::optional<std::size_t> current;
    int line = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool starts = i == 0 || editor.characters()[rows[i].start - 1] == '\n';
        line += starts ? 1 : 0;
        if (starts && line == code.currentLine) current = i;
        Rect row =
            Rect::sized(room.min + Vec2(0, editorLeading * static_cast<double>(i)), {room.width(), editorLeading});
        if (row.max.y < visible.min.y || row.min.y > visible.max.y) continue;
        const bool isFaulty = code.faultyLines.contains(line);
        if (isFaulty || line == code.currentLine)
            fill(row, palette.wash(line == code.currentLine ? palette.accent : palette.danger, 0.16));
        if (starts)
            text(row.cutLeft(gutterWidth - 8), (isFaulty ? "!" : "") + std::to_string(line),
                 isFaulty ? palette.danger : palette.muted, editorFont, Align::right);
    }
    m_record.texts.resize(recorded);
    return current;
}

bool Gui::dragLiteral(const TextEditor& editor, const Interaction& use, const Vec2& place, std::string& text) {
    const bool isOnText =
        use.hovered && place.x >= 0 && place.y >= 0 && place.y < static_cast<double>(editor.rows().size());
    const TextEditor::Row row = isOnText ? editor.rows()[static_cast<std::size_t>(place.y)] : TextEditor::Row{0, 0};
    const auto literal = isOnText && place.x < row.end - row.start
                             ? literalAt(editor.characters(), row.start + static_cast<std::size_t>(place.x))
                             : std::nullopt;
    if (literal) hint = "Drag this number sideways, and the camera follows.";
    if (use.pressed && literal && !ImGui::GetIO().KeyShift) m_literalDrag = {*literal, editor.characters()};
    if (!use.held) m_literalDrag.reset();
    if (!m_literalDrag) return false;
    const Vec2 travel = mouse() - m_pressedAt;
    // A drag that starts up or down selects, as anywhere else.
    if (!m_literalDrag->moved && std::abs(travel.y) > std::max(std::abs(travel.x), 6.0)) {
        m_literalDrag.reset();
        return false;
    }
    if (!m_literalDrag->moved && std::abs(travel.x) <= 4) return false;
    m_drag.moved = m_literalDrag->moved = true;
    text = encodeUtf8(withLiteralDragged(m_literalDrag->text, m_literalDrag->literal, travel.x));
    return true;
}

bool Gui::textArea(std::string_view name, const Rect& rect, std::string& text, const CodeMarks* code) {
    const std::string id = idOf(name);
    const Rect inner = Rect{rect.min, rect.max - Vec2(6, 0)}.inset(6);
    const double gutter = code != nullptr ? gutterWidth : 0;
    if (inner.width() <= gutter || inner.empty()) return false;
    const Vec2 cell{widthOf("0", editorFont), editorLeading};
    TextEditor& editor = m_editors[id];
    editor.show(text, static_cast<int>((inner.width() - gutter) / cell.x));

    // The strip at the right is left to the scroll bar.
    const Interaction use = interact(name, {rect.min, {inner.max.x, rect.max.y}});
    const bool leaves = (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !rect.contains(mouse())) ||
                        keyPressed(GLFW_KEY_ESCAPE) || keyPressed(GLFW_KEY_TAB);
    if (use.pressed) m_focusedEditor = id;
    else if (leaves && m_focusedEditor == id) m_focusedEditor.clear();
    const bool focused = m_focusedEditor == id;
    double& offset = m_scrolling[id].offset;
    const Vec2 place = (mouse() - inner.min + Vec2(-gutter, offset)) / cell;
    const bool isDragged = code != nullptr && dragLiteral(editor, use, place, text);
    m_focusedEditorSeen = m_focusedEditorSeen || focused;
    if (isDragged) {
        editor.show(text, static_cast<int>((inner.width() - gutter) / cell.x));
    } else if (focused) {
        const glm::ivec2 before = editor.caret();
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
        const auto current = code != nullptr ? drawLineMarks(editor, room, visible, *code) : std::nullopt;
        if (const double top = cell.y * static_cast<double>(current.value_or(0));
            code != nullptr && std::exchange(m_shownLine, code->currentLine) != code->currentLine && current)
            offset = std::min(std::max(offset, top + 2 * cell.y - inner.height()), top);
        drawEditor(editor, {room.min + Vec2(gutter, 0), room.max}, visible, focused);
        room.cutTop(cell.y * static_cast<double>(editor.rows().size()) + rowGap);
    });
    return isDragged;
}

} // namespace frusta
