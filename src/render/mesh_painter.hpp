#pragma once

#include "render/flat_painter.hpp"
#include "render/mesh_buffers.hpp"

#include <unordered_map>

namespace frusta {

/// Draws mesh layers.
class MeshPainter {
public:
    MeshPainter(ProgramLibrary& programs, FlatPainter& flat) : m_programs(programs), m_flat(flat) {}

    void draw(const MeshLayer& layer, const Mat4& clipFromView, const ViewArea& canvas, int pass);
    /// Frees what belongs to meshes that are gone.
    void forgetDead();
    [[nodiscard]] std::size_t trianglesDrawn() const { return m_trianglesDrawn; }

private:
    struct GpuTexture {
        std::weak_ptr<const Image> source;
        GlTexture texture;
    };
    struct Job;

    void drawObjects(Job& job);
    void drawTriangles(std::size_t firstIndex, std::size_t count);
    void drawSurfaces(Job& job, const Mesh& mesh, int index, const Mat4& worldFromVertex);
    void drawLines(Job& job, const Mesh& mesh, int index, const Mat4& worldFromVertex);
    const Program& programFor(Job& job, unsigned variant, const Mat4& worldFromVertex);

    void bindTexture(const Surface& surface);

    ProgramLibrary& m_programs;
    FlatPainter& m_flat;
    MeshBuffers m_buffers;
    std::unordered_map<const Image*, GpuTexture> m_textures;
    std::size_t m_trianglesDrawn = 0;
};

} // namespace frusta
