// Figure → OpenGL.
#pragma once

#include "render/mesh_painter.hpp"
#include "scene/picking.hpp"

#include <list>

namespace frusta {

class Renderer {
public:
    /// Draws the part of the figure that starts at `corner` and is as large as the target. A figure of several passes
    /// needs an Accumulator to make the mean of them.
    void draw(const Figure& figure, const RenderTarget& target, const Vec2& corner = {0, 0}, int pass = 0);
    /// The whole figure at any size, tile by tile, with all its passes.
    Image capture(const Figure& figure, int samples);

    /// Mixes `from` into `into` with this weight.
    void blend(const RenderTarget& from, const RenderTarget& into, double weight);
    void dropKeptPictures() {
        m_pictures.clear();
        ++m_drops;
    }
    /// Whoever keeps a picture of this renderer's draws it again when this count changes.
    [[nodiscard]] std::size_t drops() const { return m_drops; }
    [[nodiscard]] std::size_t trianglesDrawn() const { return m_meshes.trianglesDrawn(); }

private:
    struct PictureTexture {
        MeshLayer content;
        RenderTarget target;
    };

    void drawView(const View& view, const Figure& figure, const RenderTarget& target, const Vec2& corner, int pass);
    const RenderTarget& textureOf(const Picture& picture, const View& view);

    ProgramLibrary m_programs;
    FlatPainter m_flat{m_programs};
    MeshPainter m_meshes{m_programs, m_flat};
    std::list<PictureTexture> m_pictures; ///< most recently used first
    std::size_t m_drops = 0;
};

/// The running mean of a figure's passes.
class Accumulator {
public:
    Accumulator(ImageSize size, int samples, RenderTarget::Storage storage = RenderTarget::Storage::bytes)
        : m_pass(size, samples, storage) {}

    void restart() { m_passesDone = 0; }
    /// Draws one more pass.
    void accumulate(Renderer& renderer, const Figure& figure, const Vec2& corner = {0, 0});
    /// The picture, in the memory that drawing it took. Nothing can be drawn after this.
    [[nodiscard]] Image finish();
    [[nodiscard]] int passesDone() const { return m_passesDone; }
    [[nodiscard]] ImageSize size() const { return m_pass.size(); }
    [[nodiscard]] const RenderTarget& lastPass() const { return m_pass; }
    [[nodiscard]] const RenderTarget& picture() const { return m_passesDone > 1 ? m_mean.value() : m_pass; }

private:
    RenderTarget m_pass;
    std::optional<RenderTarget> m_mean;
    int m_passesDone = 0;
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
    std::optional<RenderTarget> m_target;
};

} // namespace frusta
