// The mtl files of one OBJ model.
#pragma once

#include "io/files.hpp"
#include "scene/mesh.hpp"

#include <map>
#include <set>

namespace frusta {

class TextScanner;

struct ObjMaterial {
    Surface surface{};
    Vec2 uvScale{1};
    Vec2 uvOffset{0};

    /// OBJ counts v from the image's bottom.
    [[nodiscard]] glm::vec2 place(const Vec2& uv) const { return Vec2(0, 1) + Vec2(1, -1) * (uv * uvScale + uvOffset); }
};

class ObjMaterials {
public:
    explicit ObjMaterials(std::vector<std::string>& warnings) : m_warnings(warnings) {}

    /// What follows "mtllib" in the model at `path`.
    void readLibraries(const std::string& names, const Path& path);
    /// One library, whose file is `path`. A line that cannot be read costs only itself.
    void readText(std::string_view text, const Path& path);
    /// Reads its textures on first use. A name that no library has gives the plain material.
    const ObjMaterial& named(const std::string& name);
    void passOver(std::string what) { m_passedOver.insert(std::move(what)); }
    /// Adds one warning for all that the materials in use have and Frusta does not draw.
    void reportPassedOver(const Path& path);

private:
    struct Map {
        Path file{};
        Vec2 scale{1};
        Vec2 offset{0};
        bool clamps = false;

        [[nodiscard]] bool liesAs(const Map& other) const {
            return scale == other.scale && offset == other.offset && clamps == other.clamps;
        }
    };
    struct Definition {
        std::optional<Color> color{};
        Map diffuse{};
        Map alpha{};
        std::set<std::string> passedOver{};
    };

    void readLibrary(const Path& path);
    static void readStatement(TextScanner& scanner, const std::string& keyword, const Path& folder, Definition& into);
    static Map readMap(TextScanner& scanner, const Path& folder);
    std::shared_ptr<const Image> image(const Path& file);
    std::shared_ptr<const Image> textureOf(const Definition& definition);

    std::vector<std::string>& m_warnings;
    std::set<Path> m_libraries;
    std::map<std::string, Definition> m_definitions;
    std::map<std::string, std::string> m_fullNames; ///< with what may be a comment at their end
    std::map<std::string, ObjMaterial> m_materials;
    std::map<std::pair<Path, Path>, std::shared_ptr<const Image>> m_images; ///< by the files of colour and alpha
    std::set<std::string> m_passedOver;
};

} // namespace frusta
