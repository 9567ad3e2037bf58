#include "ui/widgets/gui.hpp"

namespace frusta {

double Gui::scrolled(std::string_view name, const Rect& rect, int axis) {
    constexpr double swipeThreshold = 6;
    const std::string id = idOf(name);
    Scrolling& state = m_scrolling[id];
    const double visible = rect.size()[axis];
    const double beyond = state.content - visible;
    if (!(beyond > 1)) return state.offset = 0;

    const bool ours = ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
    if (ours && axis == 1 && rect.contains(mouse())) state.offset -= 48 * ImGui::GetIO().MouseWheel;

    // The bar lies in the padding beside the rectangle, so that content never moves to make room for it.
    const int across = 1 - axis;
    Rect bar = rect;
    bar.min[across] = rect.max[across] + 2;
    bar.max[across] = rect.max[across] + 11;
    const double length = std::max(visible * visible / state.content, 24.0);
    const Interaction use = interact(std::string(name) + " scroll", bar);
    if (use.held) state.offset = (mouse()[axis] - bar.min[axis] - length / 2) / (visible - length) * beyond;

    // A finger that moves along the axis scrolls, unless it is dragging a number or a slider.
    const Vec2 travel = mouse() - m_pressedAt;
    if (!m_swipe && fingers.inUse && ours && ImGui::IsMouseDown(ImGuiMouseButton_Left) && rect.contains(m_pressedAt) &&
        !m_drag.moved && std::abs(travel[axis]) > std::max(swipeThreshold, std::abs(travel[across])))
        m_swipe = Swipe{id, state.offset};
    if (m_swipe && m_swipe->id == id) state.offset = m_swipe->startOffset - travel[axis];
    state.offset = std::isfinite(state.offset) ? std::clamp(state.offset, 0.0, beyond) : 0;

    Rect thumb = bar;
    thumb.min[axis] += state.offset / beyond * (visible - length);
    thumb.max[axis] = thumb.min[axis] + length;
    fill(axis == 1 ? thumb.inset(2.5, 0) : thumb.inset(0, 2.5), use.hovered || use.held ? palette.muted : palette.faint,
         2);
    return state.offset;
}

void Gui::scroll(std::string_view name, const Rect& rect, const std::function<void(Rect&, const Rect&)>& draw) {
    const double top = rect.min.y - scrolled(name, rect, 1);
    Rect room{{rect.min.x, top}, {rect.max.x, 1e9}};
    clipped(rect.inset(-6, 0), [&] { draw(room, rect); });
    m_scrolling[idOf(name)].content = room.min.y - top - rowGap;
}

void Gui::scrollAcross(std::string_view name, const Rect& rect, double width,
                       const std::function<void(const Rect&)>& draw) {
    m_scrolling[idOf(name)].content = width;
    const double left = rect.min.x - scrolled(name, rect, 0);
    clipped(rect, [&] { draw(Rect::sized({left, rect.min.y}, {std::max(width, rect.width()), rect.height()})); });
}

} // namespace frusta
