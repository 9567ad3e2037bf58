// Editing text that wraps, on a grid of equal cells. It knows nothing of drawing; Gui::textArea shows it.
#pragma once

#include "ui/widgets/events.hpp"

#include <memory>

namespace frusta {

class TextEditor {
public:
    /// The characters from `start` up to `end`, with the line feed or the space at which the row breaks.
    struct Row {
        int start;
        int end;
    };

    TextEditor();
    ~TextEditor();

    /// Takes the text, unless it is the one being edited, and wraps it at this many columns.
    void show(const std::string& text, int columns);
    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] const std::u32string& characters() const;
    [[nodiscard]] const std::vector<Row>& rows() const;
    /// Its column and its row.
    [[nodiscard]] glm::ivec2 caret() const;
    [[nodiscard]] Row selection() const;

    /// Places are in columns and rows from the top left.
    void press(const Vec2& place);
    void dragTo(const Vec2& place);
    void type(char32_t character);
    void handleKey(const KeyChange& change, const Clipboard& clipboard);

    struct Buffer;

private:
    std::unique_ptr<Buffer> m_buffer;
};

} // namespace frusta
