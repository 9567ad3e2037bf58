#include "render/renderer.hpp"

namespace frusta {
namespace {

/// Small enough for multisampling in software.
int largestTile() { return std::min(2048, largestPictureSide()); }

void resetState() {
    glDisable(GL_DITHER);
    glDisable(GL_CULL_FACE);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glActiveTexture(GL_TEXTURE0);
}

void clearTo(Color color, bool withDepth = true) {
    glClearColor(color.r * color.a, color.g * color.a, color.b * color.a, color.a);
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | (withDepth ? GL_DEPTH_BUFFER_BIT : 0));
}

/// A power of two near twice the picture's size on the screen; filtering then does the antialiasing.
int pictureSide(const Picture& picture, const View& view) {
    const auto corner = [&](double x, double y) {
        return pixelOf(view.area, view.clipFromView * picture.viewFromSquare, {x, y, 0}).value_or(Vec2(0));
    };
    const double across =
        std::max(glm::length(corner(1, 1) - corner(-1, 1)), glm::length(corner(1, 1) - corner(1, -1)));
    int side = 64;
    while (side < 1.4 * across && side < std::min<double>(largestTile(), view.area.height())) side *= 2;
    return side;
}

} // namespace

const RenderTarget& Renderer::textureOf(const Picture& picture, const View& view) {
    MeshLayer content = picture.content;
    content.opacity = 1;
    const int side = pictureSide(picture, view);
    const auto found = std::find_if(m_pictures.begin(), m_pictures.end(), [&](const PictureTexture& held) {
        return held.content == content && held.target.size().width == side;
    });
    if (found != m_pictures.end()) {
        m_pictures.splice(m_pictures.begin(), m_pictures, found);
        return m_pictures.front().target;
    }
    if (m_pictures.size() >= 4 && m_pictures.back().target.size().width != side) m_pictures.pop_back();
    if (m_pictures.size() >= 4) m_pictures.splice(m_pictures.begin(), m_pictures, std::prev(m_pictures.end()));
    else m_pictures.push_front({{}, RenderTarget({side, side}, 0)});
    m_pictures.front().content = content;
    const RenderTarget& target = m_pictures.front().target;
    target.bindForDrawing();
    clearTo(transparent);
    glEnable(GL_DEPTH_TEST);
    m_meshes.draw(content, identity, {{{0, 0}, {side, side}}, target.size(), side / 200.0}, 0);
    return target;
}

void Renderer::drawView(const View& view, const Figure& figure, const RenderTarget& target, const Vec2& corner,
                        int pass) {
    const Rect exact =
        Rect{view.visibleArea().min - corner, view.visibleArea().max - corner}.within({{0, 0}, target.size().vector()});
    const Rect scissor{glm::round(exact.min), glm::round(exact.max)};
    if (scissor.empty()) return;
    std::vector<GLuint> textures;
    textures.reserve(view.pictures.size());
    for (const Picture& picture : view.pictures) textures.push_back(textureOf(picture, view).texture());

    target.bindForDrawing();
    glEnable(GL_SCISSOR_TEST);
    glScissor(static_cast<GLint>(scissor.min.x),
              static_cast<GLint>(target.hasTopRowFirst() ? scissor.min.y : target.size().height - scissor.max.y),
              static_cast<GLsizei>(scissor.width()), static_cast<GLsizei>(scissor.height()));
    const auto mask = [&](Channels excluded) {
        return view.channels == excluded ? GLboolean{GL_FALSE} : GLboolean{GL_TRUE};
    };
    glColorMask(mask(Channels::cyan), mask(Channels::red), mask(Channels::red), GL_TRUE);
    if (view.meshes.empty()) {
        glDisable(GL_DEPTH_TEST);
    } else {
        glEnable(GL_DEPTH_TEST);
        glDepthMask(GL_TRUE);
        if (&view != figure.views.data()) glClear(GL_DEPTH_BUFFER_BIT);
    }

    const ViewArea canvas{{view.area.min - corner, view.area.max - corner},
                          target.size(),
                          figure.scale * figure.lineWeight,
                          target.hasTopRowFirst()};
    for (const MeshLayer& layer : view.meshes) m_meshes.draw(layer, view.clipFromView, canvas, pass);
    glDepthFunc(GL_LEQUAL);
    for (std::size_t i = 0; i < textures.size(); ++i) {
        const Picture& picture = view.pictures[i];
        const Mat4 targetFromSquare = canvas.targetFromClip() * view.clipFromView * picture.viewFromSquare;
        m_flat.drawPicture(targetFromSquare, textures[i], picture.content.opacity, picture.paper);
    }
    for (const Overlay& overlay : view.overlays) m_flat.drawOverlay(overlay, view.clipFromView, canvas);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

void Renderer::draw(const Figure& figure, const RenderTarget& target, const Vec2& corner, int pass) {
    m_meshes.forgetDead();
    resetState();
    target.bindForDrawing();
    clearTo(figure.background, !figure.views.empty() && !figure.views.front().meshes.empty());
    for (const View& view : figure.views) drawView(view, figure, target, corner, pass);
    target.resolve();
    glDisable(GL_DEPTH_TEST);
    m_flat.drawMarks(placeMarks(figure), figure, Rect::sized(corner, target.size().vector()), target.hasTopRowFirst());
    // A software renderer fills the pixels on other threads, while this one goes on.
    glFlush();
    checkGl("drawing a pane");
}

void Renderer::blend(const RenderTarget& from, const RenderTarget& into, double weight) {
    resetState();
    into.bindForDrawing();
    if (weight == 1) clearTo(transparent);
    glBlendColor(0, 0, 0, static_cast<float>(weight));
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    m_flat.drawPicture(scaling({1, from.hasTopRowFirst() != into.hasTopRowFirst() ? -1 : 1, 1}), from.texture(), 1,
                       transparent);
}

Image Renderer::capture(const Figure& figure, int samples) {
    const int tileSide = largestTile();
    Accumulator accumulator({std::min(figure.size.width, tileSide), std::min(figure.size.height, tileSide)}, samples);
    const auto drawTile = [&](int left, int top) {
        for (accumulator.restart(); accumulator.passesDone() < figure.passes();)
            accumulator.accumulate(*this, figure, {left, top});
    };
    if (accumulator.size() == figure.size) {
        drawTile(0, 0);
        return accumulator.finish();
    }

    // OpenGL drops a point whose centre is off the tile, so the tiles overlap by more than any point's radius.
    const int margin = std::min(static_cast<int>(meshPointSize * figure.scale * figure.lineWeight) + 2, tileSide / 4);
    const auto marginFor = [&](int length) { return length > tileSide ? margin : 0; };
    const glm::ivec2 inset{marginFor(figure.size.width), marginFor(figure.size.height)};
    const glm::ivec2 stride = tileSide - 2 * inset;
    Image whole = Image::blank(figure.size.width, figure.size.height);
    for (int top = 0; top < whole.height; top += stride.y) {
        for (int left = 0; left < whole.width; left += stride.x) {
            drawTile(left - inset.x, top - inset.y);
            const Image tile = accumulator.picture().read();
            for (int y = 0; y < std::min(stride.y, whole.height - top); ++y)
                std::copy_n(&tile.at(inset.x, inset.y + y), std::min(stride.x, whole.width - left),
                            &whole.at(left, top + y));
        }
    }
    return whole;
}

void Accumulator::accumulate(Renderer& renderer, const Figure& figure, const Vec2& corner) {
    // The mean begins with the second pass, which a moving picture never gets to.
    if (m_passesDone == 1) {
        if (!m_mean) m_mean.emplace(m_pass.size(), 0, RenderTarget::Storage::floats);
        renderer.blend(m_pass, *m_mean, 1);
    }
    renderer.draw(figure, m_pass, corner, m_passesDone++);
    if (m_passesDone > 1) renderer.blend(m_pass, m_mean.value(), 1.0 / m_passesDone);
}

Image Accumulator::finish() {
    m_pass.finish();
    return picture().read();
}

Rgba8 PickBuffer::colorAt(Renderer& renderer, const Figure& figure, Pixel pixel) {
    if (!figure.whole().contains({pixel.x, pixel.y})) return {};
    Figure coded = identityFigure(figure);
    const int tileSide = largestTile();
    const Pixel corner{pixel.x / tileSide * tileSide, pixel.y / tileSide * tileSide};
    if (!m_target || coded != m_drawn || corner != m_corner) {
        const ImageSize size{std::min(figure.size.width, tileSide), std::min(figure.size.height, tileSide)};
        if (!m_target || m_target->size() != size) m_target.emplace(size, 0);
        renderer.draw(coded, *m_target, {corner.x, corner.y});
        m_drawn = std::move(coded);
        m_corner = corner;
    }
    return m_target->readPixel(pixel.x - corner.x, pixel.y - corner.y);
}

} // namespace frusta
