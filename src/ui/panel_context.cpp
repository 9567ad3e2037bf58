#include "ui/panel_context.hpp"

#include "support/number_text.hpp"

namespace frusta {

void PanelContext::copy(const std::string& text, std::string_view what) const {
    gui.clipboard().write(text);
    notices.say("Copied " + std::string(what) + ".");
}

NumberStyle PanelContext::lengthStyle() const {
    const double size = shown.camera.lookAt.distance();
    return {.step = size / 400,
            .decimals = std::clamp(2 - static_cast<int>(std::floor(std::log10(size))), size < 100 ? 2 : 1, 5),
            .least = -1e12,
            .most = 1e12};
}

std::string PanelContext::numberText(double value, int decimals, int width) const {
    if (const auto fraction = shown.display.fractions ? fractionText(value) : std::nullopt;
        fraction && std::ssize(*fraction) <= std::min(width, 9) + 2)
        return *fraction;
    return entryText(value, decimals, width);
}

std::string PanelContext::tupleText(std::span<const double> values, int decimals) const {
    std::string text;
    for (const double value : values) text += (text.empty() ? "(" : ", ") + numberText(value, decimals);
    return text + ")";
}

} // namespace frusta
