// Move-only owners of OpenGL objects. They need the context that made them to be current.
#pragma once

#include "render/gl_api.hpp"
#include "support/color.hpp"
#include "viewing/convention.hpp"

#include <map>
#include <span>
#include <string>
#include <utility>

namespace frusta {

enum class GlKind { buffer, vertexArray, texture, renderbuffer, framebuffer, program };
GLuint createGlObject(GlKind kind);
void deleteGlObject(GlKind kind, GLuint name);

template <GlKind Kind> class GlObject {
public:
    GlObject() : m_name(createGlObject(Kind)) {}
    GlObject(GlObject&& other) noexcept : m_name(std::exchange(other.m_name, 0)) {}
    GlObject& operator=(GlObject&& other) noexcept {
        std::swap(m_name, other.m_name);
        return *this;
    }
    ~GlObject() {
        if (m_name != 0) deleteGlObject(Kind, m_name);
    }
    [[nodiscard]] GLuint name() const { return m_name; }

private:
    GLuint m_name;
};

using GlBuffer = GlObject<GlKind::buffer>;
using GlVertexArray = GlObject<GlKind::vertexArray>;
using GlTexture = GlObject<GlKind::texture>;

/// OpenGL takes offsets into a buffer as pointers.
inline const void* bufferOffset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes); // NOLINT(performance-no-int-to-ptr)
}

/// Whether the processor draws, and not a graphics card.
bool drawsInSoftware();
/// Of a texture and of a framebuffer, as the driver has it.
int largestPictureSide();
/// A repeating texture has mipmaps; the other kind is clamped. An image beyond the driver's limit is scaled down.
GlTexture makeTexture(const Image& image, bool repeating);

/// Throws if OpenGL is out of memory. After any other error only the call that failed is missing, so that is just
/// noted.
void checkGl(std::string_view during);
/// What checkGl has noted. An error that repeats is given once.
std::vector<std::string> takeGlErrors();
/// Throws unless the bound framebuffer, of this size, can be drawn into.
void requireCompleteFramebuffer(ImageSize size);

/// shaders/NAME.vert and .frag, compiled with a #define for each space-separated word of `switches`.
class Program {
public:
    Program(std::string_view name, std::string_view switches);

    /// Throws if the driver rejects the shaders. That is asked only now, so that a browser can compile them meanwhile.
    void use() const;
    /// Matrices are narrowed to float here, once.
    void set(std::string_view uniform, const Mat4& value) const;
    void set(std::string_view uniform, const Mat3& value) const;
    void set(std::string_view uniform, const Vec4& value) const;
    void set(std::string_view uniform, const Vec3& value) const;
    void set(std::string_view uniform, const Vec2& value) const;
    void set(std::string_view uniform, Color value) const;
    void set(std::string_view uniform, double value) const;

private:
    [[nodiscard]] GLint locate(std::string_view uniform) const;

    std::string m_name;
    GlObject<GlKind::program> m_program;
    mutable GLint m_linked = GL_FALSE;
    mutable std::map<std::string, GLint, std::less<>> m_locations;
};

/// Compiles each variant when it is first needed.
class ProgramLibrary {
public:
    const Program& use(std::string_view name, const std::string& switches = "");

private:
    std::map<std::string, Program> m_programs;
};

/// A framebuffer whose colour ends up in a texture, with premultiplied alpha.
class RenderTarget {
public:
    /// `asWindow` has the window's order of channels and its top row first, and no samples. Mesa then copies it into
    /// the window's picture as plain memory, which is several times as fast as turning it over.
    enum class Storage { bytes, floats, asWindow };

    RenderTarget(ImageSize size, int samples, Storage storage = Storage::bytes);

    [[nodiscard]] ImageSize size() const { return m_size; }
    [[nodiscard]] int samples() const { return m_samples; }
    [[nodiscard]] bool hasTopRowFirst() const { return m_storage == Storage::asWindow; }
    [[nodiscard]] GLuint texture() const { return m_texture.name(); }
    void bindForDrawing() const;
    /// Averages the samples into the texture. What is drawn after this goes straight there.
    void resolve() const;
    /// Copies a part, counted from the top left, into the framebuffer that is bound for drawing, which has its top row
    /// first. The whole picture's corner would be at `corner`.
    void copyTo(const Viewport& part, const glm::ivec2& corner) const;
    /// Frees what only drawing needs. After this, the target can only be read.
    void finish();
    /// For a target of bytes.
    void waitUntilDrawn() const;
    /// With straight alpha.
    [[nodiscard]] Image read() const;
    [[nodiscard]] Rgba8 readPixel(int x, int yFromTop) const;

private:
    ImageSize m_size;
    int m_samples;
    Storage m_storage;
    GlTexture m_texture;
    GlObject<GlKind::renderbuffer> m_color, m_depth;
    GlObject<GlKind::framebuffer> m_sampled, m_resolved;
};

/// The bound read framebuffer, with its rows in the order that OpenGL counts them.
Image readFramebuffer(ImageSize size);

} // namespace frusta
