// make_model TRIANGLES OBJECTS FILE: a rippled torus as OBJ, binary PLY or binary STL. Only OBJ keeps the objects.
#include "io/files.hpp"
#include "support/number_text.hpp"
#include "viewing/linear.hpp"

#include <fmt/format.h>

#include <vector>

namespace frusta {
namespace {

struct Torus {
    std::vector<glm::vec3> positions;
    std::vector<glm::ivec3> triangles;
};

Torus torusOf(double triangles) {
    const int across = static_cast<int>(std::sqrt(triangles / 5));
    const int around = static_cast<int>(triangles / 2 / across);
    Torus torus;
    for (int i = 0; i < around; ++i) {
        for (int j = 0; j < across; ++j) {
            const Vec2 big = unitCircle({360.0 * i / around});
            const Vec2 small = unitCircle({360.0 * j / across}) * (0.4 + 0.03 * unitCircle({4320.0 * i / around}).x);
            torus.positions.emplace_back(Vec3(big * (1 + small.x), small.y));
            const auto at = [&](int di, int dj) { return (i + di) % around * across + (j + dj) % across; };
            torus.triangles.insert(torus.triangles.end(),
                                   {{at(0, 0), at(1, 0), at(1, 1)}, {at(0, 0), at(1, 1), at(0, 1)}});
        }
    }
    return torus;
}

template <class T> void append(std::string& bytes, const T& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

std::string objOf(const Torus& torus, std::size_t objects) {
    std::string text;
    for (const glm::vec3& p : torus.positions)
        fmt::format_to(std::back_inserter(text), "v {:.6f} {:.6f} {:.6f}\n", p.x, p.y, p.z);
    for (std::size_t i = 0, started = 0; i < torus.triangles.size(); ++i) {
        if (i * objects >= started * torus.triangles.size()) text += fmt::format("o part{}\n", ++started);
        const glm::ivec3 t = torus.triangles[i] + 1;
        fmt::format_to(std::back_inserter(text), "f {} {} {}\n", t.x, t.y, t.z);
    }
    return text;
}

std::string plyOf(const Torus& torus) {
    std::string bytes = fmt::format("ply\nformat binary_little_endian 1.0\nelement vertex {}\nproperty float "
                                    "x\nproperty float y\nproperty float z\n"
                                    "element face {}\nproperty list uchar int vertex_indices\nend_header\n",
                                    torus.positions.size(), torus.triangles.size());
    for (const glm::vec3& position : torus.positions) append(bytes, position);
    for (const glm::ivec3& triangle : torus.triangles) append(bytes += '\3', triangle);
    return bytes;
}

std::string stlOf(const Torus& torus) {
    std::string bytes(80, ' ');
    append(bytes, static_cast<std::uint32_t>(torus.triangles.size()));
    for (const glm::ivec3& t : torus.triangles) {
        const std::array corners{torus.positions[t.x], torus.positions[t.y], torus.positions[t.z]};
        append(bytes, glm::normalize(glm::cross(corners[1] - corners[0], corners[2] - corners[0])));
        append(bytes, corners);
        append(bytes, std::uint16_t{0});
    }
    return bytes;
}

} // namespace
} // namespace frusta

int main(int argc, char** argv) {
    using namespace frusta;
    if (argc != 4) return 2;
    const Torus torus = torusOf(parseNumber(argv[1]).value_or(1000));
    const std::string extension = extensionOf(argv[3]);
    writeFile(argv[3], extension == ".ply" ? plyOf(torus)
                       : extension == ".stl"
                           ? stlOf(torus)
                           : objOf(torus, static_cast<std::size_t>(parseNumber(argv[2]).value_or(1))));
}
