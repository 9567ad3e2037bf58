#include "io/limits.hpp"
#include "io/models/lost_points.hpp"
#include "io/models/model_file.hpp"
#include "io/models/obj_materials.hpp"
#include "io/text_scanner.hpp"
#include "scene/triangulate.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

#include <charconv>
#include <numeric>
#include <set>
#include <unordered_map>

namespace frusta {
namespace {

constexpr Index noIndex = ~Index{0};

/// One `o` or `g`. Its indices count through the whole file.
struct ObjGroup {
    std::string name;
    int parent = noParent;
    std::vector<Index> corners{};
    std::vector<Index> cornerNormals{}; ///< as many as corners, if every corner has one
    std::vector<Index> cornerUvs{};     ///< up to the last corner that has one; noIndex for those without
    std::vector<std::uint16_t> faceSizes{};
    std::vector<std::pair<std::size_t, std::string>> materials{}; ///< each from a face on
    std::vector<Index> lines{};
    std::vector<Index> points{};

    /// One past the last face with that one of the materials.
    [[nodiscard]] std::size_t endOf(std::size_t run) const {
        return run + 1 < materials.size() ? materials[run + 1].first : faceSizes.size();
    }
    [[nodiscard]] bool empty() const { return corners.empty() && lines.empty() && points.empty(); }
};

/// The highest index of one kind that the file has used, so that faces may come before their vertices.
struct HighestIndex {
    long long index = 0;
    std::size_t line = 0;
};

class ObjReader {
public:
    ObjReader(std::string_view text, const Path& path, Progress& progress)
        : m_scanner(text, path, progress), m_path(path), m_progress(progress) {
        m_groups.push_back({printable(path.stem().string())});
    }

    void parse() {
        while (m_scanner.nextLine(true))
            if (const std::string_view keyword = m_scanner.word(); !keyword.empty()) statement(keyword);
        requireInRange(m_highestVertex, m_positions.size(), "vertex", "vertices");
        requireInRange(m_highestNormal, m_normals.size(), "normal", "normals");
        if (m_positions.empty() && !m_firstUnknown.empty())
            throw InputError(m_firstUnknown + ", and there is no geometry: is this an OBJ file?");
        if (m_hasCurves)
            m_model.warnings.push_back(m_path.string() + ": passed over its free-form curves and surfaces");
        if (!m_firstUnknown.empty()) m_model.warnings.push_back(m_firstUnknown + "; such lines were passed over");
    }

    Model build() {
        if (std::all_of(m_groups.begin(), m_groups.end(), std::mem_fn(&ObjGroup::empty))) {
            m_groups[m_current].points.resize(m_positions.size());
            std::iota(m_groups[m_current].points.begin(), m_groups[m_current].points.end(), 0);
        }
        m_local.assign(m_positions.size(), noIndex);
        std::vector<int> nodeOf(m_groups.size(), noParent);
        for (std::size_t i = 0; i < m_groups.size(); ++i) {
            ObjGroup& group = m_groups[i];
            if (group.empty()) continue;
            if (group.parent != noParent && nodeOf[group.parent] == noParent)
                nodeOf[group.parent] = m_model.add({m_groups[group.parent].name});
            Node node{group.name, group.parent == noParent ? noParent : nodeOf[group.parent]};
            if (MeshData mesh = meshOf(std::move(group)); !mesh.positions.empty())
                node.mesh = makeMesh(std::move(mesh));
            nodeOf[i] = m_model.add(std::move(node));
            m_progress.reach(0.95);
        }
        m_lost.report(m_path.string(), m_model.warnings);
        m_materials.reportPassedOver(m_path);
        if (m_lacksUvs)
            m_model.warnings.push_back(
                m_path.string() + ": some faces have a texture but no texture coordinates; they show its first texel");
        return std::move(m_model);
    }

private:
    void statement(std::string_view keyword) {
        const auto is = [&](auto... names) { return (isKeyword(keyword, names) || ...); };
        if (is("v")) vertex();
        else if (is("f")) face();
        else if (is("vn")) normal();
        else if (is("vt")) textureCoordinates();
        else if (is("curv", "surf")) m_hasCurves = true;
        else if (is("s", "vp", "mg", "usemap", "maplib", "lod", "bevel")) return;
        else if (is("o")) beginObject();
        else if (is("g")) beginGroup();
        else if (is("l")) polyline();
        else if (is("p")) points();
        else if (is("usemtl")) m_material = m_scanner.rest();
        else if (is("mtllib")) m_materials.readLibraries(m_scanner.rest(), m_path);
        else if (m_firstUnknown.empty())
            m_firstUnknown =
                fmt::format("{}: unknown statement {}", m_scanner.place(m_scanner.line()), quotedWord(keyword));
    }

    void vertex() {
        if (m_positions.size() >= limits::vertices)
            m_scanner.fail("more than " + counted(limits::vertices, "point") + ", which is the limit");
        const Vec3& position = m_positions.emplace_back(m_scanner.anyPoint("a vertex"));
        if (const auto fault = faultOf(position); !fault.empty()) {
            if (isFinite(position)) m_scanner.fail(fault);
            return m_lost.add(fmt::format("{}: {}", m_scanner.place(m_scanner.line()), fault));
        }
        std::array<double, 4> extra{};
        std::size_t count = 0;
        for (auto text = m_scanner.word(); !text.empty() && count < extra.size(); text = m_scanner.word())
            extra.at(count++) = m_scanner.coordinate(text);
        if (count < 3) return; // a lone fourth number is a weight, for curves
        const Vec3 rgb{extra[0], extra[1], extra[2]};
        const glm::vec3 unit = std::max({rgb.x, rgb.y, rgb.z}) > 1.001 ? rgb / 255.0 : rgb;
        m_colors.resize(m_positions.size(), transparent.bytes());
        m_colors.back() = Color{unit.x, unit.y, unit.z}.bytes();
    }

    void normal() {
        // Exporters write NaN for the normals of degenerate faces; those are computed instead.
        Vec3 value{0};
        for (int axis = 0; axis < 3; ++axis) {
            const std::string_view text = m_scanner.word();
            if (text.empty()) m_scanner.fail("a normal needs three numbers; is the file cut off?");
            value[axis] = m_scanner.anyNumber(text);
        }
        m_normals.emplace_back(directionOf(value));
    }

    /// A fault in these spoils only a texture, so it refuses nothing.
    void textureCoordinates() {
        const double u = parseModelNumber(m_scanner.word()).value_or(0);
        const double v = parseModelNumber(m_scanner.word()).value_or(0);
        m_uvs.emplace_back(faultOf({u, v, 0}).empty() ? Vec2(u, v) : Vec2(0));
    }

    void addCornerUv(ObjGroup& group, std::string_view text) {
        long long index = 0;
        std::from_chars(text.data(), text.data() + text.size(), index);
        index += index < 0 ? std::ssize(m_uvs) : -1;
        if (index < 0 || index >= noIndex) return;
        group.cornerUvs.resize(group.corners.size(), noIndex);
        group.cornerUvs.back() = static_cast<Index>(index);
    }

    [[nodiscard]] long long wholeNumber(std::string_view text) const {
        // A face's corners are half of the time that a large file takes, and from_chars is slow on them.
        long long number = 0;
        const auto takes = [&](char digit) {
            number = 10 * number + (digit - '0');
            return digit >= '0' && digit <= '9';
        };
        if (!text.empty() && text.size() < 10 && std::all_of(text.begin(), text.end(), takes)) return number;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
        if (error != std::errc() || end != text.data() + text.size())
            m_scanner.fail(quotedWord(text) + " is not an index");
        return number;
    }

    Index resolve(std::string_view text, std::size_t defined, HighestIndex& highest) {
        if (text.starts_with('+')) text.remove_prefix(1);
        const long long index = wholeNumber(text);
        if (index == 0) m_scanner.fail("index 0 is out of range: OBJ counts from 1");
        if (index < -static_cast<long long>(defined))
            m_scanner.fail(fmt::format("index {} is out of range: only {} come before it", index, defined));
        if (index > highest.index) highest = {index, m_scanner.line()};
        return static_cast<Index>(index < 0 ? static_cast<long long>(defined) + index : index - 1);
    }

    Index vertexIndex(std::string_view corner) {
        return resolve(corner.substr(0, corner.find('/')), m_positions.size(), m_highestVertex);
    }

    ObjGroup& groupWithMaterial() {
        ObjGroup& group = m_groups[m_current];
        if (group.materials.empty() || group.materials.back().second != m_material)
            group.materials.emplace_back(group.faceSizes.size(), m_material);
        return group;
    }

    void face() {
        ObjGroup& group = groupWithMaterial();
        std::size_t size = 0;
        for (auto corner = m_scanner.word(); !corner.empty(); corner = m_scanner.word(), ++size) {
            const auto first = static_cast<std::size_t>(std::find(corner.begin(), corner.end(), '/') - corner.begin());
            group.corners.push_back(resolve(corner.substr(0, first), m_positions.size(), m_highestVertex));
            if (first == corner.size()) continue;
            if (!m_material.empty()) addCornerUv(group, corner.substr(first + 1));
            if (const std::size_t last = corner.rfind('/'); last != first && last + 1 < corner.size())
                group.cornerNormals.push_back(resolve(corner.substr(last + 1), m_normals.size(), m_highestNormal));
        }
        if (size < 3)
            m_scanner.fail(fmt::format("a face needs three corners, and this one has {}; is the file cut off?", size));
        if (size > mostPolygonCorners)
            m_scanner.fail(fmt::format("a face of {} corners is beyond the limit of {}", size, mostPolygonCorners));
        if ((m_triangles += size - 2) > limits::triangles)
            m_scanner.fail("more than " + counted(limits::triangles, "triangle") + ", which is the limit");
        group.faceSizes.push_back(static_cast<std::uint16_t>(size));
    }

    void polyline() {
        ObjGroup& group = groupWithMaterial();
        Index previous = noIndex;
        for (auto corner = m_scanner.word(); !corner.empty(); corner = m_scanner.word()) {
            const Index next = vertexIndex(corner);
            if (previous != noIndex) group.lines.insert(group.lines.end(), {previous, next});
            previous = next;
        }
    }

    void points() {
        ObjGroup& group = groupWithMaterial();
        for (auto corner = m_scanner.word(); !corner.empty(); corner = m_scanner.word())
            group.points.push_back(vertexIndex(corner));
    }

    void addGroup(const std::string& name, int parent) {
        if (m_groups.size() >= limits::nodes)
            m_scanner.fail("more than " + counted(limits::nodes, "object") + ", which is the limit");
        m_current = m_groups.size();
        m_groups.push_back({name.empty() ? "unnamed" : name, parent});
    }

    void beginObject() {
        addGroup(m_scanner.rest(), noParent);
        m_object = static_cast<int>(m_current);
        m_groupsByName = {{m_groups.back().name, m_current}, {"", m_current}};
    }

    void beginGroup() {
        // A group may be left and taken up again.
        const std::string name = m_scanner.rest();
        if (const auto found = m_groupsByName.find(name); found != m_groupsByName.end()) m_current = found->second;
        else addGroup(name, m_object);
        m_groupsByName.emplace(name, m_current);
    }

    void requireInRange(const HighestIndex& highest, std::size_t count, const char* one, const char* many) const {
        if (highest.index > static_cast<long long>(count))
            throw InputError(fmt::format("{}: {} index {} is out of range: the file has {} {}",
                                         m_scanner.place(highest.line), one, highest.index, count, many));
    }

    /// One for each corner, or none if no material of the group has a texture.
    std::vector<glm::vec2> cornerUvsOf(const ObjGroup& group) {
        std::vector<glm::vec2> uvs;
        for (std::size_t run = 0, corner = 0; run < group.materials.size(); ++run) {
            const ObjMaterial& material = m_materials.named(group.materials[run].second);
            const std::size_t end = std::accumulate(group.faceSizes.data() + group.materials[run].first,
                                                    group.faceSizes.data() + group.endOf(run), corner);
            if (material.surface.texture) uvs.resize(group.corners.size());
            for (; material.surface.texture && corner < end; ++corner) {
                if (corner < group.cornerUvs.size() && group.cornerUvs[corner] < m_uvs.size())
                    uvs[corner] = material.place(m_uvs[group.cornerUvs[corner]]);
                else m_lacksUvs = true;
            }
            corner = end;
        }
        return uvs;
    }

    /// Renumbers the group's vertices from 0. A position with several normals or texture coordinates becomes several
    /// vertices.
    std::vector<Index> gatherVertices(ObjGroup& group, MeshData& mesh) {
        const std::vector<glm::vec2> uvs = cornerUvsOf(group);
        const bool hasNormals = !group.corners.empty() && group.cornerNormals.size() == group.corners.size() &&
                                std::none_of(group.cornerNormals.begin(), group.cornerNormals.end(),
                                             [&](Index normal) { return m_normals[normal] == glm::vec3(0); });
        std::vector<Index> sources;
        std::vector<Index> sibling; // the next vertex at the same position
        const auto localOf = [&](Index position, const glm::vec3* normal, const glm::vec2* uv = nullptr) {
            const auto differs = [&](Index vertex) {
                return (normal != nullptr && mesh.normals[vertex] != *normal) ||
                       (uv != nullptr && mesh.uvs[vertex] != *uv);
            };
            Index found = m_local[position];
            for (int tries = 0; found != noIndex && differs(found); ++tries)
                found = tries < 16 ? sibling[found] : noIndex;
            if (found != noIndex) return found;
            sources.push_back(position);
            if (hasNormals) mesh.normals.push_back(normal != nullptr ? *normal : glm::vec3(0, 1, 0));
            if (!uvs.empty()) mesh.uvs.push_back(uv != nullptr ? *uv : glm::vec2(0));
            if (hasNormals || !uvs.empty()) sibling.push_back(m_local[position]);
            return m_local[position] = static_cast<Index>(sources.size() - 1);
        };
        for (std::size_t i = 0; i < group.corners.size(); ++i)
            group.corners[i] = localOf(group.corners[i], hasNormals ? &m_normals[group.cornerNormals[i]] : nullptr,
                                       uvs.empty() ? nullptr : &uvs[i]);
        for (const Index position : group.lines) mesh.lines.push_back(localOf(position, nullptr));
        for (const Index position : group.points) mesh.points.push_back(localOf(position, nullptr));
        for (const Index position : sources) m_local[position] = noIndex;
        return sources;
    }

    MeshData meshOf(ObjGroup group) {
        MeshData mesh;
        const std::vector<Index> sources = gatherVertices(group, mesh);
        std::vector<Vec3> positions(sources.size());
        std::transform(sources.begin(), sources.end(), positions.begin(),
                       [&](Index source) { return m_positions[source]; });

        const auto hasColor = [&](Index source) { return source < m_colors.size() && m_colors[source].a != 0; };
        if (std::any_of(sources.begin(), sources.end(), hasColor))
            for (const Index source : sources)
                mesh.colors.push_back(hasColor(source) ? m_colors[source] : plainMaterial.bytes());

        mesh.surfaces.clear();
        mesh.triangles.reserve(3 * (group.corners.size() - 2 * group.faceSizes.size()));
        if (group.materials.empty()) group.materials.emplace_back(0, "");
        std::size_t corner = 0;
        for (std::size_t run = 0; run < group.materials.size(); ++run) {
            Surface& surface = mesh.surfaces.emplace_back(m_materials.named(group.materials[run].second).surface);
            surface.firstTriangle = static_cast<Index>(mesh.triangleCount());
            if (!mesh.colors.empty()) surface.color = white;
            for (std::size_t face = group.materials[run].first; face < group.endOf(run);
                 corner += group.faceSizes[face++])
                triangulate(std::span(group.corners).subspan(corner, group.faceSizes[face]), positions, mesh.triangles);
        }
        const auto differs = [&](const Surface& surface) { return surface.color != mesh.surfaces[0].color; };
        if (!(mesh.lines.empty() && mesh.points.empty()) &&
            std::any_of(mesh.surfaces.begin(), mesh.surfaces.end(), differs))
            m_materials.passOver("colours on lines and points, but for an object's first");
        m_lost.removeFrom(mesh, positions);
        mesh.setPositions(positions);
        return mesh;
    }

    TextScanner m_scanner;
    Path m_path;
    Progress& m_progress;
    Model m_model;
    std::vector<Vec3> m_positions;
    std::vector<glm::vec3> m_normals;
    std::vector<Rgba8> m_colors;
    HighestIndex m_highestVertex, m_highestNormal;
    std::vector<ObjGroup> m_groups;
    std::unordered_map<std::string, std::size_t> m_groupsByName{{"", 0}};
    std::size_t m_current = 0;
    int m_object = noParent;
    std::size_t m_triangles = 0;
    std::string m_material;
    ObjMaterials m_materials{m_model.warnings};
    std::vector<glm::vec2> m_uvs;
    LostPoints m_lost;
    bool m_lacksUvs = false;
    bool m_hasCurves = false;
    std::string m_firstUnknown;
    std::vector<Index> m_local; ///< each position's vertex in the mesh being built
};

} // namespace

Model readObj(std::string bytes, const Path& path, Progress& progress) {
    std::string text = decodeText(std::move(bytes), path.string());
    ObjReader reader(text, path, progress);
    reader.parse();
    std::string().swap(text); // the largest allocation, and no longer needed
    return reader.build();
}

} // namespace frusta
