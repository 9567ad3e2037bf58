// Figure → OpenGL.
#pragma once

#include "render/mesh_painter.hpp"
#include "scene/picking.hpp"

#include <list>

namespace frusta {

class Renderer {
public:
    /// Draws the part of the figure that starts at `corner` and is as large as the target. A figure of several passes
    /// needs a Film to make the mean of them.
    void draw(const Figure& figure, const Target& target, const Vec2& corner = {0, 0}, int pass = 0);
    /// The whole figure at any size, tile by tile, with all its passes.
    Image capture(const Figure& figure, int samples);

    /// Mixes `from` into `into` with this weight.
    void blend(const Target& from, const Target& into, double weight);
    [[nodiscard]] std::size_t trianglesDrawn() const { return m_meshes.trianglesDrawn(); }

private:
    struct PictureTexture {
        MeshLayer content;
        Target target;
    };

    void drawView(const View& view, const Figure& figure, const Target& target, const Vec2& corner, int pass);
    const Target& textureOf(const Picture& picture, const View& view);

    ProgramLibrary m_programs;
    FlatPainter m_flat{m_programs};
    MeshPainter m_meshes{m_programs, m_flat};
    std::list<PictureTexture> m_pictures; ///< most recently used first
};

/// The running mean of a figure's passes.
class Film {
public:
    Film(ImageSize size, int samples) : m_pass(size, samples) {}

    void restart() { m_exposed = 0; }
    /// Draws one more pass.
    void expose(Renderer& renderer, const Figure& figure, const Vec2& corner = {0, 0});
    [[nodiscard]] int exposed() const { return m_exposed; }
    [[nodiscard]] ImageSize size() const { return m_pass.size(); }
    [[nodiscard]] const Target& picture() const { return m_averaging ? *m_mean : m_pass; }

private:
    Target m_pass;
    std::optional<Target> m_mean;
    bool m_averaging = false;
    int m_exposed = 0;
};

/// Colour-coded picking: an unlit, undisplayed buffer with one colour for each object. It has no antialiasing,
/// blending or dithering, any of which would mix two objects' numbers into a third.
class PickBuffer {
public:
    /// The colour at one pixel, from the top left. The buffer is drawn again only if the figure's meshes have changed.
    Rgba8 colorAt(Renderer& renderer, const Figure& figure, Pixel pixel);
    std::optional<int> objectAt(Renderer& renderer, const Figure& figure, Pixel pixel) {
        return objectOfColor(colorAt(renderer, figure, pixel));
    }

private:
    Figure m_drawn;
    Pixel m_corner;
    std::optional<Target> m_target;
};

} // namespace frusta
