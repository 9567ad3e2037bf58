// Dear ImGui's context, input and fonts. Everything that differs between its versions, 1.86 to 1.92, is in here.
#pragma once

#include "figure/palette.hpp"
#include "ui/events.hpp"

#include <imgui.h>

namespace frusta {

enum class Font { small, body, bold, title, large, mono, monoSmall };
/// In points.
double sizeOf(Font font);

class ImGuiBridge {
public:
    explicit ImGuiBridge(Clipboard clipboard);
    ImGuiBridge(const ImGuiBridge&) = delete;
    ImGuiBridge& operator=(const ImGuiBridge&) = delete;
    ~ImGuiBridge();

    /// Mouse positions must be in framebuffer pixels by now.
    void feed(const Event& event) const;
    void beginFrame(ImageSize size, double scale, const Palette& palette, double seconds);
    /// Returns a hash of all that would be drawn.
    [[nodiscard]] std::size_t endFrame() const;
    void draw() const;

    [[nodiscard]] ImFont* font(Font font) const { return m_fonts.at(static_cast<std::size_t>(font)); }
    /// The size to pass along with that font, in pixels.
    [[nodiscard]] float pixelSize(Font font) const;
    void pushFont(Font font) const;
    static void addImage(ImDrawList& list, unsigned texture, ImVec2 min, ImVec2 max);

private:
    void loadFonts();

    Clipboard m_clipboard;
    std::string m_pasted;
    ImGuiContext* m_context;
    double m_scale = 0;
    std::array<ImFont*, 7> m_fonts{};
};

} // namespace frusta
