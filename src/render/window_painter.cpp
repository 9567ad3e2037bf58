#include "render/window_painter.hpp"

namespace frusta {
namespace {

void scissorTo(const Rect& rect) {
    glScissor(static_cast<GLint>(rect.min.x), static_cast<GLint>(rect.min.y), static_cast<GLsizei>(rect.width()),
              static_cast<GLsizei>(rect.height()));
}

void fillRect(const Rect& rect, Color color) {
    if (rect.empty()) return;
    scissorTo(rect);
    glClearColor(color.r, color.g, color.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/// Fills what the panes leave of a rectangle.
void fillAround(const Rect& rect, std::span<const PlacedPane> panes, Color color) {
    if (rect.empty() || panes.empty()) return fillRect(rect, color);
    const Rect hole = panes.front().place.within(rect);
    if (hole.empty()) return fillAround(rect, panes.subspan(1), color);
    for (const Rect& piece : {Rect{rect.min, {rect.max.x, hole.min.y}}, Rect{{rect.min.x, hole.max.y}, rect.max},
                              Rect{{rect.min.x, hole.min.y}, {hole.min.x, hole.max.y}},
                              Rect{{hole.max.x, hole.min.y}, {rect.max.x, hole.max.y}}})
        fillAround(piece, panes.subspan(1), color);
}

/// Copying is several times as fast as blending the pane in as a texture.
void copyPane(const PlacedPane& pane, const Rect& damaged) {
    const Rect part = pane.place.within(damaged);
    if (part.empty()) return;
    const glm::ivec2 start(part.min - pane.place.min);
    const glm::ivec2 size(part.size());
    pane.picture->copyTo({start.x, start.y, size.x, size.y}, pane.place.min);
}

} // namespace

WindowPainter::WindowPainter() {
    glBindVertexArray(m_array.name());
    glBindBuffer(GL_ARRAY_BUFFER, m_stream.name());
    constexpr GLsizei stride = sizeof(WidgetVertex);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, stride, bufferOffset(offsetof(WidgetVertex, position)));
    glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, stride, bufferOffset(offsetof(WidgetVertex, uv)));
    glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, stride, bufferOffset(offsetof(WidgetVertex, color)));
    for (GLuint attribute = 0; attribute < 3; ++attribute) glEnableVertexAttribArray(attribute);
}

void WindowPainter::resize(ImageSize size) {
    glBindTexture(GL_TEXTURE_2D, m_picture.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size.width, size.height, 0, gl::windowFormat(), GL_UNSIGNED_BYTE, nullptr);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, m_picture.name(), 0);
    requireCompleteFramebuffer(size);
    m_size = size;
}

void WindowPainter::paintWidgets(const WidgetBatch& batch, std::span<const Rect> damage) const {
    glBindTexture(GL_TEXTURE_2D, batch.texture);
    std::vector<Rect> boxes(batch.triangles.size());
    std::transform(batch.triangles.begin(), batch.triangles.end(), boxes.begin(), boxOf);
    std::vector<WidgetTriangle> touching;
    for (const Rect& damaged : damage) {
        const Rect visible = damaged.within(batch.clip);
        if (visible.empty()) continue;
        touching.clear();
        for (std::size_t i = 0; i < boxes.size(); ++i)
            if (!boxes[i].within(visible).empty()) touching.push_back(batch.triangles[i]);
        if (touching.empty()) continue;
        scissorTo(visible);
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(touching).size_bytes()), touching.data(),
                     GL_STREAM_DRAW);
        glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(3 * touching.size()));
    }
}

void WindowPainter::paint(const WindowFrame& frame) {
    if (frame.whole().empty()) return;
    glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.name());
    if (frame.size != m_size) resize(frame.size);
    const std::vector<Rect> damage = m_damage.advanceTo(frame);
    glViewport(0, 0, m_size.width, m_size.height);
    // Each copy waits for all earlier drawing, so the copies come first.
    glDisable(GL_SCISSOR_TEST);
    for (const Rect& damaged : damage)
        for (const PlacedPane& pane : frame.panes) copyPane(pane, damaged);
    glEnable(GL_SCISSOR_TEST);
    for (const Rect& damaged : damage) {
        fillAround(damaged, frame.panes, frame.paper);
        for (const Rect& gap : frame.gaps) fillAround(gap.within(damaged), frame.panes, frame.backdrop);
    }

    glDisable(GL_CULL_FACE);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    m_program.use();
    m_program.set("size", m_size.vector());
    glBindVertexArray(m_array.name());
    glBindBuffer(GL_ARRAY_BUFFER, m_stream.name());
    for (const WidgetBatch& batch : frame.widgets) paintWidgets(batch, damage);
    glDisable(GL_SCISSOR_TEST);
    checkGl("drawing the interface");
}

void WindowPainter::present() const {
    if (m_size.width == 0) return;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, m_framebuffer.name());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, m_size.width, m_size.height, 0, m_size.height, m_size.width, 0, GL_COLOR_BUFFER_BIT,
                      GL_NEAREST);
    checkGl("showing the interface");
}

Image WindowPainter::read() const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, m_framebuffer.name());
    Image image = readFramebuffer(m_size);
    for (Rgba8& pixel : image.pixels) pixel.a = 255;
    return image;
}

} // namespace frusta
