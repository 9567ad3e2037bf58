#include "ui/widgets/gui.hpp"

namespace frusta {
namespace {

ImU32 packed(Color color) {
    const Rgba8 bytes = color.bytes();
    return IM_COL32(bytes.r, bytes.g, bytes.b, bytes.a);
}

ImDrawList& canvas() { return *ImGui::GetWindowDrawList(); }

double leadingOf(Font font) { return std::round(sizeOf(font) * 1.38); }

void dropLastCharacter(std::string& text) {
    while (!text.empty() && (text.back() & 0xC0) == 0x80) text.pop_back();
    if (!text.empty()) text.pop_back();
}

} // namespace

void Gui::fill(const Rect& rect, Color color, double radius) const {
    if (!rect.empty())
        canvas().AddRectFilled(snapped(rect.min), snapped(rect.max), packed(color),
                               static_cast<float>(radius * m_scale));
}

void Gui::outline(const Rect& rect, Color color, double radius, double width) const {
    canvas().AddRect(snapped(rect.min), snapped(rect.max), packed(color), static_cast<float>(radius * m_scale), 0,
                     static_cast<float>(std::max(std::round(width * m_scale), 1.0)));
}

void Gui::line(const Vec2& from, const Vec2& to, Color color, double width, bool dashed) const {
    if (!isFinite(from) || !isFinite(to)) return;
    const int pieces = dashed ? static_cast<int>(std::min(glm::length(to - from) / 4, 2000.0)) | 1 : 1;
    for (int i = 0; i < pieces; i += 2)
        polyline(std::array{glm::mix(from, to, 1.0 * i / pieces), glm::mix(from, to, (i + 1.0) / pieces)}, color,
                 width);
}

void Gui::polyline(std::span<const Vec2> points, Color color, double width) const {
    for (const Vec2& point : points)
        if (isFinite(point)) canvas().PathLineTo(at(point));
    canvas().PathStroke(packed(color), 0, static_cast<float>(width * m_scale));
}

void Gui::polygon(std::span<const Vec2> corners, Color color) const {
    for (const Vec2& corner : corners)
        if (isFinite(corner)) canvas().PathLineTo(at(corner));
    canvas().PathFillConvex(packed(color));
}

void Gui::disc(const Vec2& centre, double radius, Color color) const {
    if (isFinite(centre)) canvas().AddCircleFilled(at(centre), static_cast<float>(radius * m_scale), packed(color), 24);
}

void Gui::ring(const Vec2& centre, double radius, Color color, double width) const {
    if (isFinite(centre))
        canvas().AddCircle(at(centre), static_cast<float>(radius * m_scale), packed(color), 24,
                           static_cast<float>(width * m_scale));
}

void Gui::image(const Rect& rect, unsigned texture) const {
    ImGuiBridge::addImage(canvas(), texture, snapped(rect.min), snapped(rect.max));
}

void Gui::arrowDown(const Vec2& centre, Color color) const {
    polygon(std::array{centre + Vec2(-3.5, -1.5), centre + Vec2(3.5, -1.5), centre + Vec2(0, 2.8)}, color);
}

double Gui::widthOf(std::string_view text, Font font) const {
    if (text.empty()) return 0;
    m_bridge.needGlyphs(text, font);
    return m_bridge.font(font)
               ->CalcTextSizeA(m_bridge.pixelSize(font), FLT_MAX, 0, text.data(), text.data() + text.size())
               .x /
           m_scale;
}

void Gui::text(const Rect& rect, std::string_view text, Color color, Font font, Align align) {
    if (text.empty() || rect.width() <= 0) return;

    std::string shown(text.substr(0, 2000));
    const double shrink = std::clamp((rect.width() + 0.5) / widthOf(shown, font), smallestText, 1.0);
    if (widthOf(shown, font) * smallestText > rect.width() + 0.5) {
        m_record.truncated.push_back(shown);
        shown.resize(std::min(shown.size(), static_cast<std::size_t>(rect.width())));
        while (!shown.empty() && widthOf(shown + "…", font) * smallestText > rect.width()) dropLastCharacter(shown);
        shown += "…";
    }
    const double height = m_bridge.pixelSize(font) * shrink;
    const double slack = rect.width() - widthOf(shown, font) * shrink;
    const Vec2 corner{rect.min.x + slack * static_cast<int>(align) / 2, rect.centre().y - height / m_scale / 2};
    // Never through a format string: this may be the user's text.
    canvas().AddText(m_bridge.font(font), static_cast<float>(height), snapped(corner), packed(color), shown.data(),
                     shown.data() + shown.size());
    m_record.smallestText = std::min(m_record.smallestText, {sizeOf(font) * shrink * m_scale, shown});
    m_record.texts.push_back(std::move(shown));
}

std::vector<std::string> Gui::wrap(std::string_view text, double width, Font font, std::string_view indent) const {
    std::vector<std::string> lines(1);
    while (!text.empty()) {
        std::size_t end = std::min(text.find_first_of(" \n"), text.size());
        // "d = 6" stays on one line.
        if (text.substr(end).starts_with(" = ") && end < 12)
            end = std::min(text.find_first_of(" \n", end + 3), text.size());
        std::string word(text.substr(0, std::min<std::size_t>(end, 400)));
        if (lines.back().find_first_not_of(' ') != std::string::npos && widthOf(lines.back() + word, font) > width)
            lines.emplace_back(indent);
        // A word longer than a line, such as a path, is broken where it must be.
        while (word.size() > 4 && widthOf(word, font) > width) dropLastCharacter(word);
        lines.back() += word;
        const bool whole = word.size() == end && end < text.size();
        if (whole && text[end] == '\n') lines.emplace_back();
        else if (whole) lines.back() += ' ';
        text.remove_prefix(word.size() + (whole ? 1 : 0));
    }
    for (std::string& wrapped : lines) wrapped.erase(wrapped.find_last_not_of(' ') + 1);
    return lines;
}

double Gui::heightOf(std::string_view text, double width, Font font) const {
    return text.empty() ? 0 : static_cast<double>(wrap(text, width, font).size()) * leadingOf(font) + rowGap;
}

void Gui::paragraph(Rect& room, std::string_view text, Color color, Font font) {
    if (text.empty()) return;
    for (const std::string& wrapped : wrap(text, room.width(), font)) {
        if (room.height() < leadingOf(font) - 4) {
            m_record.truncated.push_back(wrapped);
            break;
        }
        this->text(room.cutTop(leadingOf(font)), wrapped, color, font);
    }
    room.cutTop(rowGap);
}

void Gui::math(const Rect& rect, const MathBox& box, Color color, Align align, double em) {
    constexpr double ascent = 0.97; // of Inter, in ems
    em = std::min({em, rect.width() / box.width, rect.height() / box.height()});
    if (!(em > 0)) return;
    const Vec2 origin{rect.min.x + (rect.width() - box.width * em) * static_cast<int>(align) / 2,
                      rect.centre().y + (box.ascent - box.descent) * em / 2};
    std::string line;
    for (const MathRun& run : box.runs) {
        const double size = run.size * em;
        const bool italic = run.face == Typeface::italic;
        const Font font = size > 1.1 * sizeOf(Font::script) ? (italic ? Font::mathItalic : Font::math)
                                                            : (italic ? Font::scriptItalic : Font::script);
        m_bridge.needGlyphs(run.text, font);
        canvas().AddText(m_bridge.font(font), static_cast<float>(size * lineHeightOf(run.face) * m_scale),
                         snapped(origin + run.origin * em - Vec2(0, ascent * size)), packed(color), run.text.data(),
                         run.text.data() + run.text.size());
        line += run.text;
    }
    for (const Rect& rule : box.rules)
        fill(Rect::sized(origin + rule.min * em,
                         {rule.width() * em, std::max(std::round(rule.height() * em * m_scale), 1.0) / m_scale}),
             color);
    m_record.smallestText = std::min(m_record.smallestText, {em * m_scale, line});
    m_record.texts.push_back(std::move(line));
}

void Gui::clipped(const Rect& rect, const std::function<void()>& draw) const {
    ImGui::PushClipRect(snapped(rect.min), snapped(glm::max(rect.max, rect.min)), true);
    draw();
    ImGui::PopClipRect();
}

} // namespace frusta
