#include "support/utf8.hpp"
#include "ui/widgets/gui.hpp"

namespace frusta {

void Gui::menu(Rect& row, Align side, std::string_view name, std::string_view label, const MenuLook& look,
               const std::function<void()>& items) {
    const Rect rect = cutSide(row, side, std::min(widthOf(label, look.font) + (look.arrow ? 26 : 18), row.width()));
    const std::string id = idOf(name);
    const Interaction use = interact(name, rect, look.about);
    const bool isOpen = ImGui::IsPopupOpen(id.c_str());
    if (use.hovered || isOpen) fill(rect.inset(0, std::max(rect.height() / 2 - 12, 0.0)), palette.field, 5);
    Rect inner = rect.inset(look.arrow ? 6 : 9, 0);
    const Color color = look.color.value_or(palette.ink);
    if (look.arrow) arrowDown(inner.cutRight(13).centre() + Vec2(2, 0.5), color);
    text(inner, label, color, look.font);
    // With one of the bar's menus open, pointing at another opens that.
    const bool slidOver =
        !look.arrow && !isOpen && anyPopupOpen() && ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenBlockedByPopup);
    popup(name, rect, use.clicked || slidOver, items);
}

void Gui::popup(std::string_view name, const Rect& anchor, bool open, const std::function<void()>& items) {
    const std::string id = idOf(name);
    if (open) ImGui::OpenPopup(id.c_str());
    if (!ImGui::IsPopupOpen(id.c_str())) return;
    // The size is the one measured in the frame before; in its first frame a popup is not drawn.
    Vec2& size = m_menuSizes.try_emplace(id, 160, 30).first->second;
    const Vec2 window = Vec2(ImGui::GetIO().DisplaySize.x, ImGui::GetIO().DisplaySize.y) / m_scale;
    size.x = std::min(size.x, window.x - 8);
    const bool opensUpwards = anchor.max.y + size.y > window.y && anchor.min.y >= size.y;
    const Vec2 wished{anchor.min.x, opensUpwards ? anchor.min.y - size.y : anchor.max.y};
    const Vec2 corner = glm::max(glm::min(wished, window - size - 4.0), Vec2(0));
    ImGui::SetNextWindowPos(snapped(corner));
    ImGui::SetNextWindowSize(snapped(glm::min(size, window - 4.0)));
    if (!ImGui::BeginPopup(id.c_str(), ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoScrollbar |
                                           ImGuiWindowFlags_NoScrollWithMouse))
        return;
    // A list that is taller than the window scrolls.
    const Rect visible = Rect::sized(corner, {size.x - 12, std::min(size.y, window.y - 4)});
    m_scrolling[id + " list"].content = size.y;
    const double top = corner.y - scrolled(std::string(name) + " list", visible, 1);
    m_menu = {{corner.x + 5, top + 5}, size.x - 10, 0, window.x - 18};
    scope(name, items);
    size = {m_menu.needed + 10, m_menu.cursor.y - top + 5};
    if (keyPressed(GLFW_KEY_ESCAPE)) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

bool Gui::item(std::string_view label, const ItemLook& look) {
    Rect rect = Rect::sized(m_menu.cursor, {m_menu.width, fingers.inUse ? 30 : 25});
    m_menu.cursor.y += rect.height();
    m_menu.needed =
        std::max(m_menu.needed, std::min(widthOf(label), 420.0) +
                                    (look.shortcut.empty() ? 0 : widthOf(look.shortcut, Font::small) + 24) + 40);
    const Interaction use = interact(label, rect, look.about);
    if (use.hovered && look.enabled) fill(rect, palette.wash(palette.accent, 0.13), 5);
    const Vec2 tick = rect.cutLeft(26).centre();
    if (look.checked)
        polyline(std::array{tick + Vec2(-4, 0), tick + Vec2(-1, 3.5), tick + Vec2(5, -4)}, palette.accent, 1.8);
    rect.cutRight(8);
    text(rect.cutRight(widthOf(look.shortcut, Font::small)), look.shortcut, palette.muted, Font::small);
    // Until the popup has been measured its width is a guess.
    if (m_menu.width >= std::min(m_menu.needed, m_menu.widest))
        text(rect, label, look.enabled ? palette.ink : palette.faint);
    if (use.clicked && look.enabled) ImGui::CloseCurrentPopup();
    return use.clicked && look.enabled;
}

void Gui::checkItem(std::string_view label, bool& value, std::string_view about) {
    if (item(label, {.checked = value, .about = about})) value = !value;
}

void Gui::separator(std::string_view heading) {
    const Rect rect = Rect::sized(m_menu.cursor, {m_menu.width, heading.empty() ? 9 : 22});
    m_menu.cursor.y += rect.height();
    m_menu.needed = std::max(m_menu.needed, widthOf(heading, Font::small) + 20);
    if (heading.empty()) fill(Rect::around(rect.centre(), {rect.width() / 2 - 4, 0.5}), palette.rule);
    else text(rect.inset(8, 0), heading, palette.muted, Font::small);
}

bool Gui::anyPopupOpen() { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId | ImGuiPopupFlags_AnyPopupLevel); }

void Gui::modal(std::string_view name, const Vec2& size, const std::function<void(Rect)>& draw) {
    // A second window over the whole of the first keeps the mouse from it.
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(display);
    ImGui::Begin("dialog", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoNav);
    const Rect window{{0, 0}, Vec2(display.x, display.y) / m_scale};
    const Rect card = Rect::around(window.centre(), glm::min(size, window.size() - 16.0) / 2.0);
    fill(window, Color::hex(0x10141C).faded(0.45));
    fill(card, palette.paper, 10);
    outline(card, palette.faint, 10);
    scope(name, [&] { draw(card.inset(20, 16)); });
    // The window's own banner is behind the dialog, so what was wrong with an entry is said here.
    if (!complaint.empty()) m_dialogComplaint = printable(std::exchange(complaint, {}));
    else if (m_typing) m_dialogComplaint.clear();
    Rect above = card.inset(20, 16 + 27);
    text(above.cutBottom(28), m_dialogComplaint, palette.danger, Font::small);
    m_dialogSeen = true;
    ImGui::End();
}

} // namespace frusta
