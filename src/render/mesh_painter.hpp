#pragma once

#include "render/flat_painter.hpp"

#include <unordered_map>

namespace frusta {

/// Draws mesh layers, and keeps their buffers on the GPU for as long as the meshes live.
class MeshPainter {
public:
    MeshPainter(ProgramLibrary& programs, FlatPainter& flat) : m_programs(programs), m_flat(flat) {}

    void draw(const MeshLayer& layer, const Mat4& clipFromView, const ViewArea& canvas, int pass);
    /// Frees what belongs to meshes that are gone.
    void forgetDead();
    [[nodiscard]] std::size_t trianglesDrawn() const { return m_trianglesDrawn; }

private:
    struct GpuMesh {
        std::weak_ptr<const Mesh> source;
        GlVertexArray array;
        GlBuffer vertices, indices;
    };
    struct GpuTexture {
        std::weak_ptr<const Image> source;
        GlTexture texture;
    };
    struct Job;

    void drawObjects(Job& job);
    void drawTriangles(std::size_t first, std::size_t end);
    void drawSurfaces(Job& job, const Mesh& mesh, int index, const Mat4& worldFromVertex);
    void drawLines(Job& job, const Mesh& mesh, int index, const Mat4& worldFromVertex);
    const Program& programFor(Job& job, unsigned variant, const Mat4& worldFromVertex);
    void bind(const MeshPtr& mesh);
    void bind(const std::shared_ptr<const Image>& image);

    ProgramLibrary& m_programs;
    FlatPainter& m_flat;
    std::unordered_map<const Mesh*, GpuMesh> m_meshes;
    std::unordered_map<const Image*, GpuTexture> m_textures;
    std::size_t m_trianglesDrawn = 0;
};

} // namespace frusta
