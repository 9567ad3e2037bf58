#include "render/mesh_buffers.hpp"

namespace frusta {
namespace {

constexpr std::size_t meshesBeforeSharing = 200;
constexpr std::size_t sharedVertices = 1 << 14;
constexpr std::size_t sharedIndices = 3 * sharedVertices;

/// Calls `visit` with the location, the values, the components, their type, and the bytes of one vertex in all earlier
/// attributes. Returns the bytes of one vertex.
template <class Visit> std::size_t forEachAttribute(const Mesh& mesh, Visit visit) {
    std::size_t before = 0;
    const auto one = [&](GLuint location, const auto& values, GLint components, GLenum type) {
        if (values.empty()) return;
        visit(location, std::span(values), components, type, before);
        before += sizeof values[0];
    };
    one(0, mesh.positions, 3, GL_FLOAT);
    one(1, mesh.normals, 3, GL_FLOAT);
    one(2, mesh.colors, 4, GL_UNSIGNED_BYTE);
    one(3, mesh.uvs, 2, GL_FLOAT);
    return before;
}

template <class T> void upload(GLenum target, std::size_t offset, std::span<const T> values) {
    // To WebGL, a length of 0 means "all the rest".
    if (!values.empty())
        glBufferSubData(target, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(values.size_bytes()),
                        values.data());
}

} // namespace

std::shared_ptr<MeshBuffers::Block> MeshBuffers::blockFor(const Mesh& mesh) {
    const std::size_t indices = mesh.triangles.size() + mesh.points.size();
    const bool shares = m_places.size() > meshesBeforeSharing && mesh.positions.size() < sharedVertices / 16 &&
                        indices < sharedIndices / 16;
    std::weak_ptr<Block>& open = m_shared[{mesh.normals.empty(), mesh.colors.empty(), mesh.uvs.empty()}];
    if (auto block = open.lock(); shares && block && block->verticesUsed + mesh.positions.size() <= block->vertexRoom &&
                                  block->indicesUsed + indices <= block->indexRoom)
        return block;

    auto block =
        std::make_shared<Block>(shares ? Block{sharedVertices, sharedIndices} : Block{mesh.positions.size(), indices});
    if (shares) open = block;
    glBindVertexArray(block->array.name());
    glBindBuffer(GL_ARRAY_BUFFER, block->vertices.name());
    const std::size_t vertexBytes = forEachAttribute(
        mesh, [&](GLuint location, auto /*values*/, GLint components, GLenum type, std::size_t before) {
            glVertexAttribPointer(location, components, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE, 0,
                                  bufferOffset(before * block->vertexRoom));
            glEnableVertexAttribArray(location);
        });
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(vertexBytes * block->vertexRoom), nullptr, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, block->indices.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(sizeof(Index) * block->indexRoom), nullptr,
                 GL_STATIC_DRAW);
    return block;
}

void MeshBuffers::append(const Mesh& mesh, Block& block) {
    glBindVertexArray(block.array.name());
    glBindBuffer(GL_ARRAY_BUFFER, block.vertices.name());
    forEachAttribute(
        mesh, [&](GLuint /*location*/, auto values, GLint /*components*/, GLenum /*type*/, std::size_t before) {
            upload(GL_ARRAY_BUFFER, before * block.vertexRoom + block.verticesUsed * sizeof values[0], values);
        });
    for (const std::vector<Index>* own : {&mesh.triangles, &mesh.points}) {
        // WebGL cannot add a base to the indices as it draws.
        std::vector<Index> moved;
        if (block.verticesUsed > 0)
            for (const Index vertex : *own) moved.push_back(static_cast<Index>(block.verticesUsed + vertex));
        upload<Index>(GL_ELEMENT_ARRAY_BUFFER, sizeof(Index) * block.indicesUsed,
                      block.verticesUsed > 0 ? moved : *own);
        block.indicesUsed += own->size();
    }
    block.verticesUsed += mesh.positions.size();
}

std::size_t MeshBuffers::bind(const MeshPtr& mesh) {
    Place& place = m_places[mesh.get()];
    // A dead mesh's address can be used again.
    if (place.source.expired()) {
        place = {mesh, blockFor(*mesh)};
        place.firstIndex = place.block->indicesUsed;
        append(*mesh, *place.block);
    }
    glBindVertexArray(place.block->array.name());
    return place.firstIndex;
}

void MeshBuffers::forgetDead() {
    std::erase_if(m_places, [](const auto& slot) { return slot.second.source.expired(); });
}

} // namespace frusta
