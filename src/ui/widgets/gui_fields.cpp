#include "support/number_text.hpp"
#include "ui/widgets/gui.hpp"
#include "viewing/fit.hpp"

#include <utility>

namespace frusta {
namespace {

/// A drag of fewer points than this is a click.
constexpr double dragThreshold = 3;

int resizeString(ImGuiInputTextCallbackData* data) {
    auto& text = *static_cast<std::string*>(data->UserData);
    text.resize(data->BufTextLen);
    data->Buf = text.data();
    return 0;
}

} // namespace

Gui::Entry Gui::textField(std::string_view name, const Rect& rect, std::string& text, bool takeFocus) {
    const Rect pixels = pixelsOf(rect);
    if (pixels.empty()) return Entry::unchanged;
    constexpr Font font = Font::mono;
    const std::string id = idOf(name);
    fill(rect, palette.field, 5);
    m_bridge.needGlyphs(text, font);
    m_bridge.pushFont(font);
    const auto padding = static_cast<float>(6 * m_scale);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                        {padding, (static_cast<float>(pixels.height()) - m_bridge.pixelSize(font)) / 2});
    ImGui::SetCursorScreenPos(snapped(rect.min));
    ImGui::SetNextItemWidth(static_cast<float>(pixels.width()));
    if (takeFocus) ImGui::SetKeyboardFocusHere();
    ImGui::PushID(id.c_str());
    const bool edited =
        ImGui::InputText("##text", text.data(), text.capacity() + 1,
                         ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_AutoSelectAll, resizeString, &text);
    ImGui::PopID();
    ImGui::PopStyleVar();
    ImGui::PopFont();
    m_record.widgets[id] = pixels;
    if (ImGui::IsItemActive()) outline(rect, palette.accent, 5, 1.5);
    if (ImGui::IsItemDeactivated() && enterPressed()) return Entry::entered;
    return edited ? Entry::edited : Entry::unchanged;
}

bool Gui::editNumber(std::string_view name, const Rect& rect, double& value, const NumberStyle& style) {
    Typing& typing = m_typing.value();
    typing.seen = true;
    textField("typing", Rect::around(rect.centre(), {std::max(rect.width(), 64.0) / 2, rect.height() / 2}), typing.text,
              typing.age == 0);
    // Focus takes ImGui two frames to arrive.
    const bool tabbed = keyPressed(GLFW_KEY_TAB) && typing.age > 0;
    if (!tabbed && (++typing.age <= 2 || ImGui::IsItemActive())) return false;

    const Typing done = *std::exchange(m_typing, std::nullopt);
    m_typeInNext = tabbed;
    if (keyPressed(GLFW_KEY_ESCAPE) || done.text == done.original) return false;
    const auto typed = parseTyped(done.text);
    if (!typed) complaint = "\"" + done.text + "\" is not a number. Decimals, fractions such as 4/3, and inf are.";
    else if (*typed < style.least || *typed > style.most)
        complaint = std::string(name) + " must be from " + shortText(style.least) + " to " + shortText(style.most) +
                    ", and " + done.text + " is not.";
    else value = *typed;
    return complaint.empty();
}

bool Gui::dragNumber(const Interaction& use, double& value, const NumberStyle& style) {
    if (use.pressed) m_drag = {value, mouse().x, style.step};
    if (!use.held || std::isinf(m_drag.startValue)) return false;
    const double travel = mouse().x - m_drag.startMouse;
    const bool scrolls = fingers.inUse && std::abs(mouse().y - m_pressedAt.y) > std::abs(travel);
    m_drag.moved = m_drag.moved || (std::abs(travel) > dragThreshold && !scrolls);
    if (!m_drag.moved) return false;
    const double fine = ImGui::GetIO().KeyShift ? 0.1 : 1;
    double dragged = roundedFor(m_drag.startValue + travel * m_drag.step * fine, 100 * m_drag.step * fine);
    if (style.proportional && m_drag.startValue != 0) {
        const double exact = m_drag.startValue * std::exp(std::clamp(travel * 0.006 * fine, -20.0, 20.0));
        dragged = roundedFor(exact, std::abs(exact) * fine);
    }
    if (std::isnan(dragged)) return false;
    // A number that was typed beyond the drag's limits can be dragged back, but no farther out.
    dragged = std::clamp(dragged, std::max(style.least, std::min(style.dragLeast, m_drag.startValue)),
                         std::min(style.most, std::max(style.dragMost, m_drag.startValue)));
    return std::exchange(value, dragged) != dragged;
}

int Gui::charactersIn(const Rect& rect, const NumberStyle& style) const {
    return static_cast<int>(((rect.width() - 6) / smallestText - widthOf(style.suffix, style.font)) /
                            widthOf("0", style.font));
}

bool Gui::fits(const Rect& rect, double value, const NumberStyle& style) const {
    return fixedText(value, style.decimals, charactersIn(rect, style)) == fixedText(value, style.decimals, 20);
}

NumberResult Gui::number(std::string_view name, const Rect& rect, double& value, const NumberStyle& style,
                         std::string_view about) {
    const std::string id = idOf(name);
    const auto startTyping = [&] {
        const std::string digits = shortText(value, std::abs(value) < 1e3 ? 9 : 13);
        m_typing = Typing{id, digits, digits};
    };
    if (std::exchange(m_typeInNext, false)) startTyping();
    if (m_typing && m_typing->id == id) {
        hint = about;
        bool changed = false;
        scope(name, [&] { changed = editNumber(name, rect, value, style); });
        return {changed, true};
    }
    const Interaction use = interact(name, rect, about);
    const bool changed = dragNumber(use, value, style);
    if (use.clicked && !m_drag.moved) startTyping();

    const bool lively = use.hovered || use.held;
    if (!style.text) fill(rect, style.wrong ? palette.wash(palette.danger, 0.14) : palette.field, 5);
    if (style.stripe) fill({rect.min, {rect.min.x + 2.5, rect.max.y}}, *style.stripe, 1);
    if (lively || style.wrong) outline(rect, style.wrong ? palette.danger : style.accent.value_or(palette.accent), 5);
    const Rect inner = rect.inset(style.align == Align::right ? 5 : style.text ? 0 : 3, 0);

    text(inner,
         style.text.value_or(fixedText(value, style.decimals, charactersIn(rect, style)) + std::string(style.suffix)),
         style.ink.value_or(palette.ink), style.font, style.align);
    return {changed, lively, changed};
}

NumberResult Gui::whole(std::string_view name, const Rect& rect, int& value, int least, int most,
                        std::string_view about, NumberStyle style) {
    style.decimals = 0;
    style.least = least;
    style.most = most;
    double real = value;
    NumberResult result = number(name, rect, real, style, about);
    const auto rounded = static_cast<int>(std::lround(real));
    result.changed = std::exchange(value, rounded) != rounded;
    return result;
}

} // namespace frusta
