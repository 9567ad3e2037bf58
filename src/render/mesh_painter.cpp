#include "render/mesh_painter.hpp"

#include "figure/mesh_colors.hpp"
#include "scene/clip_mesh.hpp"

namespace frusta {
namespace {

enum Variant : unsigned {
    litVariant = 1,
    coloredVariant = 2,
    texturedVariant = 4,
    pointsVariant = 8,
    holesVariant = 16
};

std::string volumeSwitches(const MeshLayer& layer) {
    if (!layer.volume) return "";
    return std::isfinite(layer.volume->cutBeyond) ? " VOLUME CUT" : " VOLUME";
}

} // namespace

struct MeshPainter::Job {
    const MeshLayer& layer;
    const ViewArea& canvas;
    Mat4 clipFromWorld;
    Mat4 targetFromWorld;
    const Program* program = nullptr;
    unsigned variant = 0;
    std::size_t firstIndex = 0; ///< of the bound mesh
};

void MeshPainter::bindTexture(const Surface& surface) {
    const std::shared_ptr<const Image>& image = surface.texture;
    auto found = m_textures.find(image.get());
    if (found == m_textures.end() || found->second.source.expired())
        found = m_textures.insert_or_assign(image.get(), GpuTexture{image, makeTexture(*image, true)}).first;
    glBindTexture(GL_TEXTURE_2D, found->second.texture.name());
    constexpr std::array<GLint, 3> modes{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, modes.at(static_cast<std::size_t>(surface.sampler.wrap[0])));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, modes.at(static_cast<std::size_t>(surface.sampler.wrap[1])));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, surface.sampler.nearest ? GL_NEAREST : GL_LINEAR);
}

void MeshPainter::forgetDead() {
    m_buffers.forgetDead();
    std::erase_if(m_textures, [](const auto& slot) { return slot.second.source.expired(); });
}

const Program& MeshPainter::programFor(Job& job, unsigned variant, const Mat4& worldFromVertex) {
    const MeshLayer& layer = job.layer;
    if (job.program == nullptr || job.variant != variant) {
        std::string switches = volumeSwitches(layer) + (layer.depth ? " DEPTH" : "");
        constexpr std::array<const char*, 5> names{" LIT", " COLORED", " TEXTURED", " POINTS", " HOLES"};
        for (std::size_t bit = 0; bit < names.size(); ++bit)
            switches += ((variant >> bit) & 1U) != 0 ? names.at(bit) : "";
        const Program& program = m_programs.use("mesh", switches);
        job.program = &program;
        job.variant = variant;
        program.set("tint", (variant & pointsVariant) != 0 ? transparent : layer.tint);
        program.set("ambient", ambientLight);
        program.set("light", layer.light * keyLight);
        program.set("pointSize", meshPointSize * job.canvas.pixelsPerPoint);
        if (layer.volume) {
            program.set("dimmed", layer.volume->dimmed);
            program.set("cutBeyond", layer.volume->cutBeyond);
        }
        if (layer.depth) {
            program.set("windowFromNdc", layer.depth->windowFromNdc);
            program.set("topValue", layer.depth->format.floating ? 0.0 : std::exp2(layer.depth->format.bits) - 1);
            program.set("greys", layer.depth->greys);
            program.set("showBuffer", layer.depth->showBuffer ? 1.0 : 0.0);
        }
    }
    const Program& program = *job.program;
    program.set("clipFromObject", job.targetFromWorld * worldFromVertex);
    if ((variant & litVariant) != 0) program.set("worldFromNormal", normalMatrix(worldFromVertex));
    if (layer.volume) program.set("volumeFromObject", layer.volume->clipFromWorld * worldFromVertex);
    if (layer.depth) program.set("depthFromObject", layer.depth->clipFromWorld * worldFromVertex);
    return program;
}

void MeshPainter::drawTriangles(std::size_t firstIndex, std::size_t count) {
    // A software renderer gathers triangles until a flush. Flushing now and then lets its other threads fill pixels
    // meanwhile, and keeps what it gathers small.
    constexpr std::size_t perFlush = 32768;
    while (count > 0) {
        const std::size_t part = std::min(count, perFlush - m_trianglesDrawn % perFlush);
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * part), GL_UNSIGNED_INT,
                       bufferOffset(sizeof(Index) * firstIndex));
        firstIndex += 3 * part;
        count -= part;
        if ((m_trianglesDrawn += part) % perFlush == 0) glFlush();
    }
}

void MeshPainter::drawSurfaces(Job& job, const Mesh& mesh, int index, const Mat4& worldFromVertex) {
    const MeshLayer& layer = job.layer;
    const bool lit = layer.shading == Shading::lit;
    const unsigned colored = !mesh.colors.empty() && layer.shading <= Shading::flat ? coloredVariant : 0U;
    glFrontFace(turnsFacesOver(job.clipFromWorld * worldFromVertex) != job.canvas.topRowFirst ? GL_CW : GL_CCW);
    for (std::size_t i = 0; layer.surfaces && i < mesh.surfaces.size(); ++i) {
        const Surface& surface = mesh.surfaces[i];
        if (mesh.endOf(i) == surface.firstTriangle) continue;
        const bool textured = lit && surface.texture && !mesh.uvs.empty();
        const bool holed = surface.hasHoles() && !mesh.uvs.empty();
        if (textured || holed) bindTexture(surface);
        const Program& program = programFor(
            job, (lit ? litVariant : 0U) | colored | (textured ? texturedVariant : 0U) | (holed ? holesVariant : 0U),
            worldFromVertex);
        program.set("material", surfaceColor(layer, index, surface));
        if (holed) program.set("cutoff", surface.sampler.cutoff);
        drawTriangles(job.firstIndex + 3 * std::size_t{surface.firstTriangle}, mesh.endOf(i) - surface.firstTriangle);
    }
    if (mesh.points.empty()) return;
    programFor(job, colored | pointsVariant, worldFromVertex).set("material", looseColor(layer, index, mesh));
    glDrawElements(GL_POINTS, static_cast<GLsizei>(mesh.points.size()), GL_UNSIGNED_INT,
                   bufferOffset(sizeof(Index) * (job.firstIndex + mesh.triangles.size())));
}

void MeshPainter::drawLines(Job& job, const Mesh& mesh, int index, const Mat4& worldFromVertex) {
    const MeshLayer& layer = job.layer;
    std::vector<glm::vec3> ends;
    std::vector<Rgba8> colors;
    for (const Index vertex : mesh.lines) {
        ends.push_back(mesh.positions[vertex]);
        if (ends.size() % 2 == 0 && !mesh.colors.empty() && layer.shading <= Shading::flat)
            colors.push_back(mesh.colors[vertex]);
    }
    const Program& program = m_flat.beginStrokes("SOLID" + volumeSwitches(layer), job.clipFromWorld * worldFromVertex,
                                                 job.canvas, meshLineWidth);
    job.program = nullptr;
    program.set("ink", looseColor(layer, index, mesh));
    program.set("dash", 0.0);
    if (layer.volume) {
        program.set("volumeFromLocal", layer.volume->clipFromWorld * worldFromVertex);
        program.set("dimmed", layer.volume->dimmed);
    }
    glDisable(GL_CULL_FACE);
    m_flat.drawStrokes(ends, colors);
    if (layer.cullBackFaces) glEnable(GL_CULL_FACE);
}

void MeshPainter::drawObjects(Job& job) {
    const ClipPlanes planes = clipPlanes();
    job.layer.forEachObject([&](int index, const MeshPtr& mesh, const Mat4& worldFromObject) {
        // Lines and points are wider than their box, so only surfaces are passed over.
        const bool onlySurfaces = mesh->lines.empty() && mesh->points.empty();
        if (onlySurfaces &&
            sharedOutcode(mesh->bounds, job.targetFromWorld * worldFromObject, std::span(planes).first(4)) != 0)
            return;
        const Mat4 worldFromVertex = worldFromObject * translation(mesh->origin);
        job.firstIndex = m_buffers.bind(mesh);
        drawSurfaces(job, *mesh, index, worldFromVertex);
        if (!mesh->lines.empty()) drawLines(job, *mesh, index, worldFromVertex);
    });
}

void MeshPainter::draw(const MeshLayer& layer, const Mat4& clipFromView, const ViewArea& canvas, int pass) {
    const Mat4 clipFromWorld =
        clipFromView * (layer.passViews.empty() ? layer.viewFromWorld : layer.passViews[pass % layer.passViews.size()]);
    Job job{layer, canvas, clipFromWorld, canvas.targetFromClip() * clipFromWorld};
    gl::enablePointSize();
    if (layer.cullBackFaces) glEnable(GL_CULL_FACE);
    glDisable(GL_BLEND);
    glDepthMask(GL_TRUE);
    const bool reversed = layer.depth && layer.depth->reversed;
    if (reversed) {
        gl::setClearDepth(0);
        glClear(GL_DEPTH_BUFFER_BIT);
        gl::setClearDepth(1);
    }
    // With few bits, a surface may round to the very value that the buffer was cleared to.
    glDepthFunc(!layer.depth ? GL_LESS : reversed ? GL_GEQUAL : GL_LEQUAL);
    if (layer.setBack > 0) glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(static_cast<float>(layer.setBack), 1);
    if (layer.opacity < 1) {
        // Depth first, so that only the nearest surface of a ghost shows.
        std::array<GLboolean, 4> mask{};
        glGetBooleanv(GL_COLOR_WRITEMASK, mask.data());
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        drawObjects(job);
        glColorMask(mask[0], mask[1], mask[2], mask[3]);
        glDepthFunc(GL_LEQUAL);
        glEnable(GL_BLEND);
    }
    drawObjects(job);
    glDisable(GL_CULL_FACE);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
}

} // namespace frusta
