// Dear ImGui's context, input and fonts. Everything that differs between its versions, 1.86 to 1.92, is in here.
#pragma once

#include "figure/palette.hpp"
#include "render/window_frame.hpp"
#include "ui/widgets/events.hpp"

#include <imgui.h>

#include <deque>
#include <set>

namespace frusta {

enum class Font { small, body, bold, title, heading, mono, monoSmall, math, mathItalic, script, scriptItalic };
/// In points.
double sizeOf(Font font);
/// ImGui sizes a font by its line height; this is that height in ems.
double lineHeightOf(Typeface face);

class ImGuiBridge {
public:
    explicit ImGuiBridge(Clipboard clipboard);
    ImGuiBridge(const ImGuiBridge&) = delete;
    ImGuiBridge& operator=(const ImGuiBridge&) = delete;
    ~ImGuiBridge();

    /// Mouse positions must be in framebuffer pixels by now.
    void feed(const Event& event) const;
    /// A new scale brings a new texture of glyphs, which is counted in the frame's revisions.
    void beginFrame(WindowFrame& frame, double scale, const Palette& palette, double seconds);
    /// All that is to be drawn, back to front.
    [[nodiscard]] std::vector<WidgetBatch> endFrame() const;

    [[nodiscard]] ImFont* font(Font font) const { return m_fonts.at(static_cast<std::size_t>(font)); }
    /// The size to pass along with that font, in pixels.
    [[nodiscard]] float pixelSize(Font font) const;
    [[nodiscard]] const Clipboard& clipboard() const { return m_clipboard; }
    void pushFont(Font font) const;
    /// Asks for the glyphs of a text. Those that are new are there from the next frame on.
    void needGlyphs(std::string_view text, Font font) const;
    [[nodiscard]] bool lacksGlyphs() const { return m_lacksGlyphs; }
    static void addImage(ImDrawList& list, unsigned texture, ImVec2 min, ImVec2 max);

private:
    void loadFonts();

    Clipboard m_clipboard;
    std::string m_pasted;
    ImGuiContext* m_context;
    double m_scale = 0;
    std::array<ImFont*, 11> m_fonts{};
    /// For each font, what has been asked for beyond its usual characters.
    mutable std::array<std::set<char32_t>, 11> m_wanted;
    mutable bool m_needsMath = false; ///< until then, another font stands in for those of formulas
    mutable bool m_lacksGlyphs = false;
    std::deque<std::vector<ImWchar>> m_ranges; ///< which ImGui's fonts point into
    GlTexture m_glyphs;
    std::size_t m_glyphRevision = 0;
};

} // namespace frusta
