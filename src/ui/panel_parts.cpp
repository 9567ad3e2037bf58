#include "support/number_text.hpp"
#include "ui/panels.hpp"

namespace frusta {

Rect heading(Gui& gui, Rect& room, std::string_view title, Color color) {
    Rect row = cutRow(room, 22);
    gui.text(row.cutLeft(std::min(gui.widthOf(title, Font::title) + 6, row.width())), title, color, Font::title);
    row.max.x += 5; // a link's own padding
    return row;
}

Rect labelledRow(Gui& gui, Rect& room, std::string_view label, double labelWidth) {
    Rect row = cutRow(room);
    gui.text(Rect(row.cutLeft(labelWidth)).cutLeft(labelWidth - 3), label, gui.palette.muted);
    return row;
}

NumberResult vectorFields(Gui& gui, std::string_view name, const Rect& row, Vec3& value, NumberStyle style,
                          std::string_view about) {
    NumberResult any;
    for (int axis = 0; axis < 3; ++axis) {
        style.stripe = gui.palette.axes.at(axis);
        const std::string own = std::string(name) + " " + "xyz"[axis];
        const NumberResult result =
            gui.number(own, row.column(axis, 3, 3), value[axis], style, own + ": " + std::string(about));
        any = {any.changed || result.changed, any.hovered || result.hovered};
    }
    return any;
}

NumberStyle lengthStyle(const Desk& desk) {
    const double size = desk.shown.camera.lookAt.distance();
    return {.step = size / 400,
            .decimals = std::clamp(2 - static_cast<int>(std::floor(std::log10(size))), size < 100 ? 2 : 1, 5),
            .least = -1e12,
            .most = 1e12};
}

std::string numberText(const Desk& desk, double value, int decimals, int width) {
    if (const auto fraction = desk.shown.display.fractions ? fractionText(value) : std::nullopt;
        fraction && std::ssize(*fraction) <= width + 2)
        return *fraction;
    return entryText(value, decimals, width);
}

std::string tupleText(const Desk& desk, std::span<const double> values, int decimals) {
    std::string text;
    for (const double value : values) text += (text.empty() ? "(" : ", ") + numberText(desk, value, decimals);
    return text + ")";
}

} // namespace frusta
