// stb_textedit keeps the caret, the selection and the undo list. This file gives it the rows.
#include "ui/widgets/text_editor.hpp"

#include "support/utf8.hpp"

#define STB_TEXTEDIT_CHARTYPE char32_t
#define STB_TEXTEDIT_UNDOCHARCOUNT 20000
#include <stb_textedit.h>

#include <algorithm>

namespace frusta {

struct TextEditor::Buffer {
    std::u32string characters;
    int columns = 0;
    STB_TexteditState state{};
    // These two follow from the characters.
    std::string text;
    std::vector<Row> rows;

    [[nodiscard]] int length() const { return static_cast<int>(characters.size()); }

    /// A row ends after a line feed; else after the last space or comma that fits; else when it is full.
    [[nodiscard]] int endOfRow(int start) const {
        int lastBreak = 0;
        for (int at = start; at < length(); ++at) {
            if (characters[at] == '\n') return at + 1;
            if (at - start == columns) return lastBreak > 0 ? lastBreak : at;
            if (characters[at] == ' ' || characters[at] == '\t' || (characters[at] == ',' && characters[at + 1] != ' '))
                lastBreak = at + 1;
        }
        return length();
    }

    void wrap() {
        rows.clear();
        for (int start = 0; start < length(); start = rows.back().end) rows.push_back({start, endOfRow(start)});
        if (characters.empty() || characters.back() == '\n') rows.push_back({length(), length()});
    }

    void edited() {
        text = encodeUtf8(characters);
        wrap();
    }
};

namespace {

void layOutRow(StbTexteditRow* row, const TextEditor::Buffer* buffer, int start) {
    const int count = buffer->endOfRow(start) - start;
    const bool broken = count > 0 && buffer->characters[start + count - 1] == '\n';
    *row = {0, static_cast<float>(broken ? count - 1 : count), 1, 0, 1, count};
}

constexpr int shiftBit = 1 << 16;
constexpr int controlBit = 1 << 17;

#define STB_TEXTEDIT_STRING TextEditor::Buffer
#define STB_TEXTEDIT_STRINGLEN(buffer) (buffer)->length()
#define STB_TEXTEDIT_LAYOUTROW layOutRow
#define STB_TEXTEDIT_GETWIDTH(buffer, start, i) ((buffer)->characters[(start) + (i)] == '\n' ? -1.0F : 1.0F)
#define STB_TEXTEDIT_GETWIDTH_NEWLINE (-1.0F)
#define STB_TEXTEDIT_KEYTOTEXT(key) (-1)
#define STB_TEXTEDIT_GETCHAR(buffer, i) (buffer)->characters[i]
#define STB_TEXTEDIT_NEWLINE U'\n'
#define STB_TEXTEDIT_IS_SPACE(character) ((character) <= ' ' || (character) == ',')
#define STB_TEXTEDIT_DELETECHARS(buffer, at, count) (buffer)->characters.erase(at, count)
#define STB_TEXTEDIT_INSERTCHARS(buffer, at, text, count) ((buffer)->characters.insert(at, text, count), 1)
#define STB_TEXTEDIT_K_SHIFT shiftBit
#define STB_TEXTEDIT_K_LEFT GLFW_KEY_LEFT
#define STB_TEXTEDIT_K_RIGHT GLFW_KEY_RIGHT
#define STB_TEXTEDIT_K_UP GLFW_KEY_UP
#define STB_TEXTEDIT_K_DOWN GLFW_KEY_DOWN
#define STB_TEXTEDIT_K_PGUP GLFW_KEY_PAGE_UP
#define STB_TEXTEDIT_K_PGDOWN GLFW_KEY_PAGE_DOWN
#define STB_TEXTEDIT_K_LINESTART GLFW_KEY_HOME
#define STB_TEXTEDIT_K_LINEEND GLFW_KEY_END
#define STB_TEXTEDIT_K_TEXTSTART (controlBit | GLFW_KEY_HOME)
#define STB_TEXTEDIT_K_TEXTEND (controlBit | GLFW_KEY_END)
#define STB_TEXTEDIT_K_WORDLEFT (controlBit | GLFW_KEY_LEFT)
#define STB_TEXTEDIT_K_WORDRIGHT (controlBit | GLFW_KEY_RIGHT)
#define STB_TEXTEDIT_K_DELETE GLFW_KEY_DELETE
#define STB_TEXTEDIT_K_BACKSPACE GLFW_KEY_BACKSPACE
#define STB_TEXTEDIT_K_UNDO (controlBit | GLFW_KEY_Z)
#define STB_TEXTEDIT_K_REDO (controlBit | GLFW_KEY_Y)
#define STB_TEXTEDIT_IMPLEMENTATION
#include <stb_textedit.h>

void insertText(TextEditor::Buffer& buffer, std::u32string text) {
    stb_textedit_paste(&buffer, &buffer.state, text.data(), static_cast<int>(text.size()));
    buffer.edited();
}

} // namespace

TextEditor::TextEditor() : m_buffer(std::make_unique<Buffer>()) { stb_textedit_initialize_state(&m_buffer->state, 0); }

TextEditor::~TextEditor() = default;

void TextEditor::show(const std::string& text, int columns) {
    Buffer& buffer = *m_buffer;
    const bool isNew = text != buffer.text;
    if (isNew) {
        buffer.text = text;
        buffer.characters = decodeUtf8(text);
        stb_textedit_initialize_state(&buffer.state, 0);
    }
    buffer.state.row_count_per_page = 10;
    if (std::exchange(buffer.columns, std::max(columns, 1)) != std::max(columns, 1) || isNew) buffer.wrap();
}

const std::string& TextEditor::text() const { return m_buffer->text; }

const std::u32string& TextEditor::characters() const { return m_buffer->characters; }

const std::vector<TextEditor::Row>& TextEditor::rows() const { return m_buffer->rows; }

glm::ivec2 TextEditor::caret() const {
    const int at = m_buffer->state.cursor;
    const auto row =
        std::partition_point(rows().begin(), rows().end() - 1, [&](const Row& one) { return one.end <= at; });
    return {at - row->start, row - rows().begin()};
}

TextEditor::Row TextEditor::selection() const {
    const auto [start, end] = std::minmax(m_buffer->state.select_start, m_buffer->state.select_end);
    return {std::min(start, m_buffer->length()), std::min(end, m_buffer->length())};
}

void TextEditor::press(const Vec2& place) {
    stb_textedit_click(m_buffer.get(), &m_buffer->state, static_cast<float>(place.x), static_cast<float>(place.y));
}

void TextEditor::dragTo(const Vec2& place) {
    stb_textedit_drag(m_buffer.get(), &m_buffer->state, static_cast<float>(place.x), static_cast<float>(place.y));
}

void TextEditor::type(char32_t character) { insertText(*m_buffer, {character}); }

void TextEditor::handleKey(const KeyChange& change, const Clipboard& clipboard) {
    if (!change.down) return;
    Buffer& buffer = *m_buffer;
    const bool control = (change.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0;
    const bool shift = (change.modifiers & GLFW_MOD_SHIFT) != 0;
    const auto [start, end] = selection();
    if (change.key == GLFW_KEY_ENTER || change.key == GLFW_KEY_KP_ENTER) return type('\n');
    if (control && change.key == GLFW_KEY_V) return insertText(buffer, decodeUtf8(clipboard.read()));
    if (control && change.key == GLFW_KEY_A) {
        buffer.state.select_start = 0;
        buffer.state.select_end = buffer.state.cursor = buffer.length();
    } else if (control && (change.key == GLFW_KEY_C || change.key == GLFW_KEY_X)) {
        if (start < end) clipboard.write(encodeUtf8(buffer.characters.substr(start, end - start)));
        if (change.key == GLFW_KEY_X) stb_textedit_cut(&buffer, &buffer.state);
    } else if (control && shift && change.key == GLFW_KEY_Z) {
        stb_textedit_key(&buffer, &buffer.state, STB_TEXTEDIT_K_REDO);
    } else {
        stb_textedit_key(&buffer, &buffer.state, change.key | (shift ? shiftBit : 0) | (control ? controlBit : 0));
    }
    stb_textedit_clamp(&buffer, &buffer.state);
    buffer.edited();
}

} // namespace frusta
