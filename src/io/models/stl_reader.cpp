#include "io/limits.hpp"
#include "io/models/model_file.hpp"
#include "io/text_scanner.hpp"
#include "scene/position_table.hpp"
#include "scene/triangulate.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

#include <cstring>

namespace frusta {
namespace {

static_assert(std::endian::native == std::endian::little, "binary STL and glTF are read as they lie in memory");

constexpr std::size_t stlHeaderBytes = 84;
constexpr std::size_t stlFacetBytes = 50;

/// Frees the bytes as soon as they are read.
Model readBinaryStl(std::string& bytes, std::size_t count, const Path& path, Progress& progress) {
    if (count > limits::triangles)
        throw InputError(fmt::format("{}: byte 80: {} is beyond the limit of {}", path.string(),
                                     counted(count, "triangle"), limits::triangles));
    const auto placeOf = [](std::size_t triangle, std::size_t corner) {
        return stlHeaderBytes + triangle * stlFacetBytes + (1 + corner) * sizeof(glm::vec3);
    };
    const auto positionAt = [&](std::size_t at) {
        glm::vec3 position{};
        std::memcpy(&position.x, &bytes[at], sizeof position);
        return position;
    };
    // STL repeats a vertex for every facet. Joining them lets normals be smooth, and takes a sixth of the memory.
    MeshData mesh;
    std::vector<Vec3> positions;
    {
        PositionTable table(count / 2);
        mesh.triangles.resize(3 * count);
        for (std::size_t triangle = 0; triangle < count; ++triangle) {
            constexpr std::size_t ahead = 8;
            for (std::size_t corner = 0; corner < 3; ++corner) {
                table.expect(positionAt(placeOf(std::min(triangle + ahead, count - 1), corner)));
                const std::size_t at = placeOf(triangle, corner);
                const glm::vec3 position = positionAt(at);
                const std::size_t known = table.positions().size();
                if ((mesh.triangles[3 * triangle + corner] = table.indexOf(position)) < known) continue;
                if (const auto fault = faultOf(position); !fault.empty())
                    throw InputError(fmt::format("{}: byte {}, triangle {}: {}", path.string(), at, triangle, fault));
            }
            if (triangle % 16384 == 0) progress.reach(0.9 * static_cast<double>(triangle) / static_cast<double>(count));
        }
        std::string().swap(bytes);
        positions.assign(table.positions().begin(), table.positions().end());
    }
    mesh.setPositions(positions);
    Model model;
    if (count > 0) model.add({printable(path.stem().string()), noParent, identity, makeMesh(std::move(mesh))});
    return model;
}

/// Some programs write "end loop", "end facet" and "end solid".
std::string_view nextStlWord(TextScanner& scanner) {
    const std::string_view word = scanner.wordOnAnyLine();
    if (!isKeyword(word, "end")) return word;
    const std::string_view what = scanner.word();
    for (const std::string_view joined : {"endloop", "endfacet", "endsolid"})
        if (isKeyword(what, joined.substr(3))) return joined;
    return word;
}

/// Reads up to and including "endsolid".
MeshData readSolid(TextScanner& scanner, std::size_t& triangles) {
    std::vector<Vec3> positions;
    MeshData mesh;
    std::vector<Index> loop;
    for (auto word = nextStlWord(scanner); !isKeyword(word, "endsolid"); word = nextStlWord(scanner)) {
        if (word.empty()) scanner.fail("the file ends before \"endsolid\": it is cut off");
        if (isKeyword(word, "vertex")) {
            loop.push_back(static_cast<Index>(positions.size()));
            positions.push_back(scanner.point("a vertex"));
        } else if (isKeyword(word, "endloop")) {
            if (loop.size() < 3 || loop.size() > mostPolygonCorners)
                scanner.fail(fmt::format("a facet needs three vertices, and this one has {}", loop.size()));
            if ((triangles += loop.size() - 2) > limits::triangles)
                scanner.fail("more than " + counted(limits::triangles, "triangle") + ", which is the limit");
            triangulate(loop, positions, mesh.triangles);
            loop.clear();
        } else if (isKeyword(word, "normal") || isKeyword(word, "color")) {
            for (int axis = 0; axis < 3; ++axis) scanner.word();
        } else if (!isKeyword(word, "facet") && !isKeyword(word, "outer") && !isKeyword(word, "loop") &&
                   !isKeyword(word, "endfacet")) {
            scanner.fail(quotedWord(word) + " does not belong in an STL solid");
        }
    }
    if (!loop.empty()) scanner.fail("a facet lacks its \"endloop\"");
    scanner.rest();

    mesh.setPositions(positions);
    PositionTable table(positions.size() / 6);
    for (Index& corner : mesh.triangles) corner = table.indexOf(mesh.positions[corner]);
    mesh.positions = table.positions();
    return mesh;
}

Model readAsciiStl(const std::string& text, const Path& path, Progress& progress) {
    TextScanner scanner(text, path, progress);
    Model model;
    std::size_t triangles = 0;
    for (auto word = scanner.wordOnAnyLine(); !word.empty(); word = scanner.wordOnAnyLine()) {
        if (!isKeyword(word, "solid")) scanner.fail("expected \"solid\" but found " + quotedWord(word));
        if (model.nodes.size() >= limits::nodes)
            scanner.fail("more than " + counted(limits::nodes, "solid") + ", which is the limit");
        const std::string name = scanner.rest();
        if (MeshData mesh = readSolid(scanner, triangles); !mesh.triangles.empty())
            model.add(
                {name.empty() ? printable(path.stem().string()) : name, noParent, identity, makeMesh(std::move(mesh))});
    }
    return model;
}

} // namespace

Model readStl(std::string bytes, const Path& path, Progress& progress) {
    // Many binary files start with "solid" too, so the size decides.
    std::uint32_t count = 0;
    if (bytes.size() >= stlHeaderBytes) std::memcpy(&count, &bytes[80], sizeof count);
    const std::size_t needed = stlHeaderBytes + stlFacetBytes * count;
    if (bytes.size() == needed) return readBinaryStl(bytes, count, path, progress);

    const bool hasZeros = std::string_view(bytes).substr(0, 1024).find('\0') != std::string_view::npos;
    std::string start = lowerCase(std::string_view(bytes).substr(0, 400));
    std::erase(start, '\0');
    const bool wide = looksLikeWideText(bytes) && start.find("solid") != std::string::npos;
    if (!bytes.empty() && (!hasZeros || wide))
        return readAsciiStl(decodeText(std::move(bytes), path.string()), path, progress);
    if (bytes.size() < stlHeaderBytes)
        throw InputError(fmt::format("{}: byte {}: the file is cut off inside the 84 bytes of an STL header",
                                     path.string(), bytes.size()));
    if (bytes.size() < needed)
        throw InputError(
            fmt::format("{}: byte 80: the header counts {}, which take {} bytes, but the file has {}: it is cut off",
                        path.string(), counted(count, "triangle"), needed, bytes.size()));
    const std::size_t spare = bytes.size() - needed;
    Model model = readBinaryStl(bytes, count, path, progress);
    model.warnings.push_back(
        fmt::format("{}: passed over {} after the last triangle", path.string(), counted(spare, "byte")));
    return model;
}

} // namespace frusta
