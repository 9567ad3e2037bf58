#include "render/gl_objects.hpp"

#include "support/algorithms.hpp"

#include <fmt/format.h>

namespace frusta {

GLuint createGlObject(GlKind kind) {
    GLuint name = 0;
    switch (kind) {
    case GlKind::buffer: glGenBuffers(1, &name); break;
    case GlKind::vertexArray: glGenVertexArrays(1, &name); break;
    case GlKind::texture: glGenTextures(1, &name); break;
    case GlKind::renderbuffer: glGenRenderbuffers(1, &name); break;
    case GlKind::framebuffer: glGenFramebuffers(1, &name); break;
    case GlKind::program: name = glCreateProgram(); break;
    }
    return name;
}

void deleteGlObject(GlKind kind, GLuint name) {
    switch (kind) {
    case GlKind::buffer: glDeleteBuffers(1, &name); break;
    case GlKind::vertexArray: glDeleteVertexArrays(1, &name); break;
    case GlKind::texture: glDeleteTextures(1, &name); break;
    case GlKind::renderbuffer: glDeleteRenderbuffers(1, &name); break;
    case GlKind::framebuffer: glDeleteFramebuffers(1, &name); break;
    case GlKind::program: glDeleteProgram(name); break;
    }
}

namespace {

void setSampling(bool repeating) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, repeating ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        glTexParameteri(GL_TEXTURE_2D, axis, repeating ? GL_REPEAT : GL_CLAMP_TO_EDGE);
}

Image halved(const Image& image) {
    Image half = Image::blank((image.width + 1) / 2, (image.height + 1) / 2);
    for (int y = 0; y < half.height; ++y) {
        for (int x = 0; x < half.width; ++x) {
            const auto texel = [&](int right, int down) {
                return Color::of(
                    image.at(std::min(2 * x + right, image.width - 1), std::min(2 * y + down, image.height - 1)));
            };
            half.at(x, y) = texel(0, 0).mixed(texel(1, 0), 0.5).mixed(texel(0, 1).mixed(texel(1, 1), 0.5), 0.5).bytes();
        }
    }
    return half;
}

/// Each message, and whether it has been taken.
std::map<std::string, bool>& notedGlErrors() {
    static std::map<std::string, bool> noted;
    return noted;
}

int supportedSamples(int wanted) {
    GLint most = 0;
    glGetIntegerv(GL_MAX_SAMPLES, &most);
    return wanted <= 1 ? 0 : std::min(wanted, most);
}

} // namespace

bool drawsInSoftware() {
    static const bool software =
        anyOf(std::array{"llvmpipe", "softpipe", "SwiftShader", "Basic Render", "Software"},
              [name = gl::rendererName()](const char* word) { return name.find(word) != std::string::npos; });
    return software;
}

int largestPictureSide() {
    // Asking a browser is slow.
    static const int side = [] {
        std::array<GLint, 2> limits{};
        glGetIntegerv(GL_MAX_TEXTURE_SIZE, limits.data());
        glGetIntegerv(GL_MAX_RENDERBUFFER_SIZE, &limits[1]);
        constexpr GLint promised = 1024;
        return std::max(std::min(limits[0], limits[1]), promised);
    }();
    return side;
}

GlTexture makeTexture(const Image& image, bool repeating) {
    if (std::max(image.width, image.height) > largestPictureSide()) return makeTexture(halved(image), repeating);
    GlTexture texture;
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width, image.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 image.pixels.data());
    setSampling(repeating);
    if (repeating) glGenerateMipmap(GL_TEXTURE_2D);
    return texture;
}

void checkGl(std::string_view during) {
    const GLenum error = gl::takeError();
    if (error == GL_OUT_OF_MEMORY) throw std::runtime_error(fmt::format("OpenGL ran out of memory while {}", during));
    if (error != GL_NO_ERROR)
        notedGlErrors().try_emplace(
            fmt::format("OpenGL error 0x{:04X} while {}, so the picture may be incomplete", error, during));
}

std::vector<std::string> takeGlErrors() {
    std::vector<std::string> messages;
    for (auto& [message, taken] : notedGlErrors())
        if (!std::exchange(taken, true)) messages.push_back(message);
    return messages;
}

void requireCompleteFramebuffer(ImageSize size) {
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw std::runtime_error(
            fmt::format("OpenGL cannot make a framebuffer of {}x{} pixels; this driver's largest side is {}",
                        size.width, size.height, largestPictureSide()));
}

RenderTarget::RenderTarget(ImageSize size, int samples, Storage storage)
    : m_size(size), m_samples(supportedSamples(samples)),
      m_storage(storage == Storage::floats && !gl::drawsIntoFloats() ? Storage::bytes : storage) {
    const bool floats = m_storage == Storage::floats;
    const GLint format = floats ? GL_RGBA16F : hasTopRowFirst() ? GL_RGBA : GL_RGBA8;
    glBindTexture(GL_TEXTURE_2D, m_texture.name());
    glTexImage2D(GL_TEXTURE_2D, 0, format, size.width, size.height, 0, hasTopRowFirst() ? gl::windowFormat() : GL_RGBA,
                 floats ? GL_FLOAT : GL_UNSIGNED_BYTE, nullptr);
    setSampling(false);
    glBindFramebuffer(GL_FRAMEBUFFER, m_resolved.name());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, m_texture.name(), 0);

    const auto attach = [&](GLuint buffer, GLenum kind, GLenum attachment) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, m_samples, kind, size.width, size.height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    };
    if (m_samples > 0) {
        glBindFramebuffer(GL_FRAMEBUFFER, m_sampled.name());
        attach(m_color.name(), format, GL_COLOR_ATTACHMENT0);
    }
    // Float depth can hold the values of every format that the depth lab imitates.
    attach(m_depth.name(), GL_DEPTH_COMPONENT32F, GL_DEPTH_ATTACHMENT);
    requireCompleteFramebuffer(size);
}

void RenderTarget::bindForDrawing() const {
    glBindFramebuffer(GL_FRAMEBUFFER, m_samples > 0 ? m_sampled.name() : m_resolved.name());
    glViewport(0, 0, m_size.width, m_size.height);
    glDisable(GL_SCISSOR_TEST);
}

void RenderTarget::resolve() const {
    glDisable(GL_SCISSOR_TEST);
    if (m_samples > 0) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, m_sampled.name());
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, m_resolved.name());
        glBlitFramebuffer(0, 0, m_size.width, m_size.height, 0, 0, m_size.width, m_size.height, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, m_resolved.name());
}

void RenderTarget::copyTo(const Viewport& part, const glm::ivec2& corner) const {
    const auto row = [&](int fromTop) { return hasTopRowFirst() ? fromTop : m_size.height - fromTop; };
    const glm::ivec2 end{part.x + part.width, part.y + part.height};
    glBindFramebuffer(GL_READ_FRAMEBUFFER, m_resolved.name());
    glBlitFramebuffer(part.x, row(part.y), end.x, row(end.y), corner.x + part.x, corner.y + part.y, corner.x + end.x,
                      corner.y + end.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void RenderTarget::finish() {
    glBindFramebuffer(GL_FRAMEBUFFER, m_resolved.name());
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
    m_sampled = {};
    m_color = {};
    m_depth = {};
    // Mesa holds on to the buffers of its last drawing until it has made another.
    gl::waitForDrawing();
    const RenderTarget speck({1, 1}, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    gl::waitForDrawing();
}

void RenderTarget::waitUntilDrawn() const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, m_resolved.name());
    gl::waitForDrawing();
}

Image readFramebuffer(ImageSize size) {
    // Four bytes to a pixel, so rows need no padding at any width.
    Image image = Image::blank(size.width, size.height);
    glReadPixels(0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    checkGl("reading pixels");
    return image;
}

Image RenderTarget::read() const {
    if (m_storage == Storage::floats) {
        // WebGL reads bytes only from a framebuffer of bytes.
        const RenderTarget bytes(m_size, 0);
        bytes.bindForDrawing();
        glBindFramebuffer(GL_READ_FRAMEBUFFER, m_resolved.name());
        glBlitFramebuffer(0, 0, m_size.width, m_size.height, 0, 0, m_size.width, m_size.height, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
        return bytes.read();
    }
    glBindFramebuffer(GL_READ_FRAMEBUFFER, m_resolved.name());
    Image image = readFramebuffer(m_size);
    for (int y = 0; !hasTopRowFirst() && y < image.height / 2; ++y)
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + image.width, &image.at(0, image.height - 1 - y));
    for (Rgba8& pixel : image.pixels) {
        if (pixel.a == 0 || pixel.a == 255) continue;
        for (std::uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b})
            *channel = static_cast<std::uint8_t>(std::min((*channel * 255 + pixel.a / 2) / pixel.a, 255));
    }
    return image;
}

Rgba8 RenderTarget::readPixel(int x, int yFromTop) const {
    Rgba8 pixel;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, m_resolved.name());
    glReadPixels(x, hasTopRowFirst() ? yFromTop : m_size.height - 1 - yFromTop, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                 &pixel);
    return pixel;
}

} // namespace frusta
