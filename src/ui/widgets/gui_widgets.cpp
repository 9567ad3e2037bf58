#include "ui/widgets/gui.hpp"

#include <utility>

namespace frusta {

void Gui::beginFrame(const Palette& colors, double scale, std::vector<KeyChange> keys, const Fingers& touch) {
    palette = colors;
    fingers = touch;
    m_scale = scale;
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
        m_pressedAt = mouse();
        m_drag.moved = false;
    }
    m_keys = std::move(keys);
    m_record = {};
    hint.clear();
    complaint.clear();
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::Begin("frusta", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoSavedSettings);
}

void Gui::endFrame() {
    ImGui::End();
    if (m_typing && !std::exchange(m_typing->seen, false)) m_typing.reset();
    m_typeInNext = false;
    if (!ImGui::IsAnyMouseDown()) m_swipe.reset();
    if (!std::exchange(m_focusedEditorSeen, false)) m_focusedEditor.clear();
    if (!std::exchange(m_dialogSeen, false)) m_dialogComplaint.clear();
}

Vec2 Gui::mouse() const { return Vec2(ImGui::GetIO().MousePos.x, ImGui::GetIO().MousePos.y) / m_scale; }

bool Gui::keyPressed(int key) const {
    return std::any_of(m_keys.begin(), m_keys.end(),
                       [&](const KeyChange& change) { return change.key == key && change.down; });
}

bool Gui::isTyping() const { return m_typing || !m_focusedEditor.empty() || ImGui::GetIO().WantTextInput; }

bool Gui::steadyChoice(std::string_view name, bool wanted) {
    bool& choice = m_steadyChoices.try_emplace(idOf(name), wanted).first->second;
    if (!ImGui::IsAnyMouseDown()) choice = wanted;
    return choice;
}

void Gui::scope(std::string_view name, const std::function<void()>& draw) {
    const std::string outer = std::exchange(m_scope, idOf(name) + "/");
    draw();
    m_scope = outer;
}

Interaction Gui::interact(std::string_view name, const Rect& rect, std::string_view about, bool anyButton) {
    const Rect pixels = pixelsOf(rect);
    if (pixels.empty()) return {};
    const std::string id = idOf(name);
    ImGui::SetCursorScreenPos(snapped(rect.min));
    // The name may be the user's text, in which ImGui would give ### a meaning.
    ImGui::PushID(static_cast<int>(std::hash<std::string>{}(id)));
    const bool clicked =
        ImGui::InvisibleButton("touch", {static_cast<float>(pixels.width()), static_cast<float>(pixels.height())},
                               anyButton ? ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                                               ImGuiButtonFlags_MouseButtonMiddle
                                         : 0);
    ImGui::PopID();
    if (ImGui::IsItemVisible()) m_record.widgets[id] = pixels;
    if (m_swipe) return {};
    const Interaction use{ImGui::IsItemHovered(), ImGui::IsItemActivated(), ImGui::IsItemActive(), clicked};
    if ((use.hovered || use.held) && !about.empty()) hint = about;
    return use;
}

bool Gui::link(Rect& row, Align side, std::string_view label, std::string_view about, bool active, Font font) {
    const Rect rect = cutSide(row, side, widthOf(label, font) + 10);
    const Interaction use = interact(label, rect, about);
    if (use.hovered || active)
        fill(rect.inset(0, std::max(rect.height() / 2 - 11, 0.0)),
             active ? palette.wash(palette.accent, 0.13) : palette.field, 5);
    text(rect, label,
         active                               ? palette.accent
         : use.hovered || font != Font::small ? palette.ink
                                              : palette.muted,
         font, Align::centre);
    return use.clicked;
}

bool Gui::toggle(Rect& row, Align side, std::string_view label, bool& value, std::string_view about) {
    Rect rect = cutSide(row, side, widthOf(label, Font::small) + 40);
    const Interaction use = interact(label, rect, about);
    if (use.clicked) value = !value;
    if (side == Align::right) rect.cutLeft(10);
    const Rect track = Rect::around({rect.cutLeft(29).min.x + 12, rect.centre().y}, {12, 7});
    fill(track, value ? palette.accent : palette.faint, 7);
    disc(track.centre() + Vec2(value ? 5 : -5, 0), 5, palette.paper);
    text(rect, label, value || use.hovered ? palette.ink : palette.muted, Font::small);
    return use.clicked;
}

bool Gui::button(Rect& row, Align side, std::string_view label, std::string_view about, bool primary) {
    const Rect rect = cutSide(row, side, std::min(widthOf(label, Font::small) + 20, row.width()));
    cutSide(row, side, 6);
    const Interaction use = interact(label, rect, about);
    const Color base = primary ? palette.accent : palette.wash(palette.accent, 0.11);
    fill(rect, base.mixed(palette.ink, use.held ? 0.16 : use.hovered ? 0.07 : 0), 5);
    text(rect.inset(4, 0), label, primary ? palette.paper : palette.accent, Font::small, Align::centre);
    return use.clicked;
}

std::optional<int> Gui::tabs(Rect& row, std::span<const std::string_view> labels, int current, Font font) {
    std::optional<int> chosen;
    for (int i = 0; i < std::ssize(labels); ++i) {
        const Rect rect = row.cutLeft(widthOf(labels[i], font) + (font == Font::small ? 18 : 28));
        row.cutLeft(2);
        const Interaction use = interact(labels[i], rect);
        if (i == current || use.hovered)
            fill(rect, i == current ? palette.wash(palette.accent, 0.13) : palette.field, 6);
        text(rect, labels[i],
             i == current  ? palette.accent
             : use.hovered ? palette.ink
                           : palette.muted,
             i == current && font == Font::body ? Font::bold : font, Align::centre);
        if (use.clicked) chosen = i;
    }
    return chosen;
}

std::optional<int> Gui::segmented(const Rect& rect, std::span<const std::string_view> labels, int current,
                                  std::span<const std::string_view> abouts) {
    fill(rect, palette.field, 6);
    double total = 0;
    for (const std::string_view label : labels) total += widthOf(label, Font::small);
    Rect rest = rect.inset(2);
    const double padding = (rest.width() - total) / static_cast<double>(labels.size());
    std::optional<int> chosen;
    for (int i = 0; i < std::ssize(labels); ++i) {
        const Rect cell = rest.cutLeft(widthOf(labels[i], Font::small) + padding);
        const Interaction use = interact(labels[i], cell, abouts.empty() ? "" : abouts[i]);
        if (i == current) {
            fill(cell, palette.paper, 5);
            outline(cell, palette.rule, 5);
        }
        text(cell, labels[i], i == current || use.hovered ? palette.ink : palette.muted, Font::small, Align::centre);
        if (use.clicked) chosen = i;
    }
    return chosen;
}

bool Gui::slider(std::string_view name, const Rect& rect, double& value, double least, double most, Color color,
                 std::string_view about) {
    const Interaction use = interact(name, rect, about);
    const Rect track = Rect::around(rect.centre(), {rect.width() / 2 - 8, 2});
    const double before = value;
    m_drag.moved = m_drag.moved || use.held;
    if (use.held) value = glm::mix(least, most, std::clamp((mouse().x - track.min.x) / track.width(), 0.0, 1.0));
    const Vec2 knob{glm::mix(track.min.x, track.max.x, std::clamp((value - least) / (most - least), 0.0, 1.0)),
                    track.centre().y};
    fill(track, palette.rule, 2);
    fill({track.min, {knob.x, track.max.y}}, color, 2);
    disc(knob, use.hovered || use.held ? 8 : 7, color);
    return value != before;
}

} // namespace frusta
