// All that the window shows in one frame, as a value. Places are whole pixels from the top left.
#pragma once

#include "figure/figure.hpp"
#include "render/gl_objects.hpp"

namespace frusta {

struct WidgetVertex {
    glm::vec2 position;
    glm::vec2 uv;
    Rgba8 color;
    bool operator==(const WidgetVertex&) const = default;
};
using WidgetTriangle = std::array<WidgetVertex, 3>;

struct WidgetBatch {
    GLuint texture = 0;
    Rect clip;
    std::vector<WidgetTriangle> triangles{};
    bool operator==(const WidgetBatch&) const = default;
};

struct PlacedPane {
    const RenderTarget* picture;
    Rect place;
    bool operator==(const PlacedPane&) const = default;
};

/// Painted in the order of its members.
struct WindowFrame {
    ImageSize size{0, 0};
    Color paper{};
    Color backdrop{};
    std::vector<Rect> gaps{}; ///< between the cards, where the backdrop shows
    std::vector<PlacedPane> panes{};
    std::vector<WidgetBatch> widgets{};
    /// For each texture that the frame shows, a count that goes up when its content changes.
    std::map<GLuint, std::size_t> revisions{};

    [[nodiscard]] Rect whole() const { return {{0, 0}, size.vector()}; }
    bool operator==(const WindowFrame&) const = default;
};

inline Rect boxOf(const WidgetTriangle& triangle) {
    const auto& [a, b, c] = triangle;
    return {glm::min(a.position, glm::min(b.position, c.position)),
            glm::max(a.position, glm::max(b.position, c.position))};
}

} // namespace frusta
