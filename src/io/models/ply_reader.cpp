#include "io/limits.hpp"
#include "io/models/lost_points.hpp"
#include "io/models/model_file.hpp"
#include "io/models/ply_header.hpp"
#include "io/text_scanner.hpp"
#include "scene/triangulate.hpp"
#include "support/algorithms.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

#include <cstring>
#include <numeric>

namespace frusta {
namespace {

class AsciiValues {
public:
    AsciiValues(std::string_view body, const Path& path, Progress& progress, std::size_t linesBefore)
        : m_scanner(body, path, progress, linesBefore) {}

    double next(PlyType /*type*/) {
        const std::string_view word = m_scanner.wordOnAnyLine();
        if (word.empty()) fail("the file ends before all that its header counts: it is cut off");
        return m_scanner.anyNumber(word);
    }
    void endRecord() {
        if (!m_scanner.word().empty()) fail("this line does not have the values that the header declares");
    }
    [[nodiscard]] std::string place() const { return m_scanner.place(m_scanner.line()); }
    [[noreturn]] void fail(std::string_view cause) const { m_scanner.fail(cause); }

private:
    TextScanner m_scanner;
};

class BinaryValues {
public:
    BinaryValues(std::string_view bytes, const PlyHeader& header, const Path& path, Progress& progress)
        : m_bytes(bytes), m_at(header.bodyStart), m_swap(header.format == PlyHeader::Format::bigEndian), m_path(path),
          m_progress(progress) {}

    double next(PlyType type) {
        switch (type) {
        case PlyType::int8: return take<std::int8_t>();
        case PlyType::uint8: return take<std::uint8_t>();
        case PlyType::int16: return take<std::int16_t>();
        case PlyType::uint16: return take<std::uint16_t>();
        case PlyType::int32: return take<std::int32_t>();
        case PlyType::uint32: return take<std::uint32_t>();
        case PlyType::float32: return take<float>();
        case PlyType::float64: break;
        }
        return take<double>();
    }
    void endRecord() {
        if (++m_records % 65536 == 0)
            m_progress.reach(0.9 * static_cast<double>(m_at) / static_cast<double>(m_bytes.size()));
    }
    [[nodiscard]] std::string place() const { return fmt::format("{}: byte {}", m_path.string(), m_at); }
    [[noreturn]] void fail(std::string_view cause) const { throw InputError(fmt::format("{}: {}", place(), cause)); }

private:
    template <class T> T take() {
        if (m_bytes.size() - m_at < sizeof(T)) fail("the file ends before all that its header counts: it is cut off");
        std::array<char, sizeof(T)> raw{};
        std::memcpy(raw.data(), &m_bytes[m_at], sizeof(T));
        if (m_swap) std::reverse(raw.begin(), raw.end());
        m_at += sizeof(T);
        return bitCast<T>(raw);
    }

    std::string_view m_bytes;
    std::size_t m_at;
    std::size_t m_records = 0;
    bool m_swap;
    const Path& m_path;
    Progress& m_progress;
};

/// The scalars that mean something to us, as slots of one record.
enum PlySlot { xSlot = 0, normalSlot = 3, redSlot = 6, edgeSlot = 9, ignoredSlot = 11 };

int slotOf(const PlyProperty& property) {
    constexpr std::array<std::string_view, 11> names{"x",   "y",     "z",    "nx",      "ny",     "nz",
                                                     "red", "green", "blue", "vertex1", "vertex2"};
    std::string_view name = property.name;
    if (name.starts_with("diffuse_")) name.remove_prefix(8);
    if (name == "r" || name == "g" || name == "b")
        return redSlot + static_cast<int>(std::string_view("rgb").find(name));
    return property.countType ? ignoredSlot
                              : static_cast<int>(std::find(names.begin(), names.end(), name) - names.begin());
}

struct PlyContent {
    std::size_t vertexCount = 0;
    std::vector<Vec3> positions{};
    MeshData mesh{};
    std::vector<Index> corners{};
    std::vector<std::uint16_t> faceSizes{};
    std::size_t triangles = 0;
    LostPoints lost{};
};

template <class Values> class ElementReader {
public:
    ElementReader(const PlyElement& element, Values& values, PlyContent& content)
        : m_element(element), m_values(values), m_content(content) {
        for (const PlyProperty& property : element.properties) {
            const int slot = m_slots.emplace_back(property.countType ? ignoredSlot : slotOf(property));
            m_has.at(slot) = true;
            if (slot == redSlot)
                m_colorRange = property.type >= PlyType::float32 ? 1 : property.type == PlyType::uint16 ? 65535 : 255;
        }
    }

    void read() {
        const bool isVertex = m_element.name == "vertex";
        const bool isEdge = m_element.name == "edge" && m_has[edgeSlot] && m_has[edgeSlot + 1];
        const bool isStrip = m_element.name == "tristrips";
        if (isVertex && m_element.count > 0 && !hasThree(xSlot)) m_values.fail("the vertex element lacks x, y or z");
        if (isVertex) m_content.positions.reserve(m_element.count);
        if (m_element.name == "face" && m_content.corners.empty()) m_content.corners.reserve(3 * m_element.count);
        std::vector<bool> isCornerList;
        for (const PlyProperty& property : m_element.properties)
            isCornerList.push_back((m_element.name == "face" || isStrip) &&
                                   (property.name == "vertex_indices" || property.name == "vertex_index"));
        if (m_element.name == "face" && m_element.count > 0 &&
            std::count(isCornerList.begin(), isCornerList.end(), true) == 0)
            m_values.fail("the face element has no vertex_indices list");

        for (std::size_t record = 0; record < m_element.count && !m_slots.empty(); ++record) {
            for (std::size_t i = 0; i < m_slots.size(); ++i) {
                const PlyProperty& property = m_element.properties[i];
                if (property.countType) readList(property, isCornerList[i], isStrip);
                else m_record[m_slots[i]] = m_values.next(property.type);
            }
            if (isVertex) addVertex();
            if (isEdge)
                m_content.mesh.lines.insert(m_content.mesh.lines.end(),
                                            {vertexIndex(m_record[edgeSlot]), vertexIndex(m_record[edgeSlot + 1])});
            m_values.endRecord();
        }
    }

private:
    [[nodiscard]] bool hasThree(int slot) const { return m_has[slot] && m_has[slot + 1] && m_has[slot + 2]; }
    [[nodiscard]] Vec3 triple(int slot) const { return {m_record[slot], m_record[slot + 1], m_record[slot + 2]}; }

    [[nodiscard]] Index vertexIndex(double value) const {
        if (!(value >= 0 && value < static_cast<double>(m_content.vertexCount)) || value != static_cast<Index>(value))
            m_values.fail(
                fmt::format("vertex index {} is out of range: the file has {} vertices", value, m_content.vertexCount));
        return static_cast<Index>(value);
    }

    void addVertex() {
        if (const auto fault = faultOf(triple(xSlot)); !fault.empty()) {
            const std::string cause = fmt::format("vertex {}: {}", m_content.positions.size(), fault);
            if (isFinite(triple(xSlot))) m_values.fail(cause);
            m_content.lost.add(m_values.place() + ": " + cause);
        }
        m_content.positions.push_back(triple(xSlot));
        if (hasThree(normalSlot)) m_content.mesh.normals.emplace_back(directionOf(triple(normalSlot)));
        if (!hasThree(redSlot)) return;
        const Vec3 stored = triple(redSlot);
        const glm::vec3 rgb =
            stored / (m_colorRange == 1 && std::max({stored.x, stored.y, stored.z}) > 1.001 ? 255 : m_colorRange);
        m_content.mesh.colors.push_back(Color{rgb.x, rgb.y, rgb.z}.bytes());
    }

    void addFace(std::size_t size) {
        if ((m_content.triangles += size - 2) > limits::triangles)
            m_values.fail(fmt::format("more triangles than the limit of {}", limits::triangles));
        m_content.faceSizes.push_back(static_cast<std::uint16_t>(size));
    }

    void readStrip(std::size_t count, PlyType type) {
        std::array<Index, 3> last{};
        for (std::size_t i = 0, run = 0; i < count; ++i) {
            const double value = m_values.next(type);
            run = value == -1 ? 0 : run + 1;
            if (run > 0) last = {last[1], last[2], vertexIndex(value)};
            if (run < 3) continue;
            m_content.corners.insert(m_content.corners.end(), {last[1 - run % 2], last[run % 2], last[2]});
            addFace(3);
        }
    }

    void readList(const PlyProperty& property, bool isCorners, bool isStrip) {
        const double length = m_values.next(*property.countType);
        if (!(length >= 0 && length <= 4e9) || length != std::floor(length))
            m_values.fail(fmt::format("{} is not the length of a list", length));
        const auto count = static_cast<std::size_t>(length);
        if (isCorners && isStrip) return readStrip(count, property.type);
        if (isCorners && count > mostPolygonCorners)
            m_values.fail(fmt::format("a face of {} corners is beyond the limit of {}", count, mostPolygonCorners));
        std::vector<Index>& into = count >= 3   ? m_content.corners
                                   : count == 2 ? m_content.mesh.lines
                                                : m_content.mesh.points;
        for (std::size_t i = 0; i < count; ++i)
            if (const double value = m_values.next(property.type); isCorners) into.push_back(vertexIndex(value));
        if (isCorners && count >= 3) addFace(count);
    }

    const PlyElement& m_element;
    Values& m_values;
    PlyContent& m_content;
    std::vector<int> m_slots;
    std::array<bool, ignoredSlot + 1> m_has{};
    std::array<double, ignoredSlot + 1> m_record{};
    double m_colorRange = 255;
};

template <class Values> PlyContent readPlyBody(const PlyHeader& header, Values values) {
    PlyContent content;
    for (const PlyElement& element : header.elements) {
        if (element.name != "vertex") continue;
        if (content.vertexCount != 0) values.fail("the header declares two vertex elements");
        content.vertexCount = element.count;
    }
    for (const PlyElement& element : header.elements) ElementReader(element, values, content).read();
    return content;
}

/// Uses up the corners.
std::vector<Index> trianglesOf(PlyContent& content) {
    if (content.faceSizes.size() == content.triangles) return std::move(content.corners);
    std::vector<Index> triangles;
    triangles.reserve(3 * content.triangles);
    std::size_t corner = 0;
    for (const std::size_t size : content.faceSizes) {
        triangulate(std::span(content.corners).subspan(corner, size), content.positions, triangles);
        corner += size;
    }
    return triangles;
}

} // namespace

Model readPly(std::string bytes, const Path& path, Progress& progress) {
    if (looksLikeWideText(bytes)) bytes = decodeText(std::move(bytes), path.string());
    if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
    const PlyHeader header = readPlyHeader(bytes, path);
    PlyContent content;
    if (header.format == PlyHeader::Format::ascii) {
        const std::string body = decodeText(std::move(bytes.erase(0, header.bodyStart)), path.string());
        content = readPlyBody(header, AsciiValues(body, path, progress, header.lines));
    } else {
        content = readPlyBody(header, BinaryValues(bytes, header, path, progress));
    }
    std::string().swap(bytes);

    MeshData& mesh = content.mesh;
    Model model;
    mesh.triangles = trianglesOf(content);
    content.lost.removeFrom(mesh, content.positions);
    content.lost.report(path.string(), model.warnings);
    mesh.setPositions(content.positions);
    if (mesh.triangles.empty() && mesh.lines.empty()) {
        mesh.points.resize(mesh.positions.size());
        std::iota(mesh.points.begin(), mesh.points.end(), 0);
    }
    if (std::count(mesh.normals.begin(), mesh.normals.end(), glm::vec3(0)) > 0) mesh.normals.clear();
    if (!mesh.colors.empty()) mesh.surfaces.front().color = white;
    if (!mesh.positions.empty())
        model.add({printable(path.stem().string()), noParent, identity, makeMesh(std::move(mesh))});
    return model;
}

} // namespace frusta
