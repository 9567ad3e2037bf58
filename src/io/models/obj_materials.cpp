#include "io/models/obj_materials.hpp"

#include "io/models/textures.hpp"
#include "io/png.hpp"
#include "io/text_scanner.hpp"
#include "support/algorithms.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

namespace frusta {
namespace {

/// "Material #25" is a name, as 3ds Max writes them.
std::string withoutComment(const std::string& text) {
    const std::size_t at = text.find(" #");
    if (at == std::string::npos || std::isdigit(static_cast<unsigned char>(text[at + 2])) != 0) return text;
    return std::string(trimmed(text.substr(0, at)));
}

/// CIE XYZ as the red, green and blue of sRGB's primaries.
Vec3 rgbOfXyz(const Vec3& xyz) {
    return xyz * Mat3(3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.2040, 1.0570);
}

/// One number stands for all three.
Vec3 readMtlColor(TextScanner& scanner, std::string_view first) {
    Vec3 color(scanner.coordinate(first));
    for (int channel = 1; channel < 3; ++channel)
        if (const auto value = scanner.word(); !value.empty()) color[channel] = scanner.coordinate(value);
    return color;
}

/// An alpha map is the image's own alpha if it has any, and otherwise its grey.
Image withAlphaOf(const Image& color, const Image& map) {
    const bool isGrey = isOpaque(map);
    Image joined = Image::blank(std::max(color.width, map.width), std::max(color.height, map.height));
    for (int y = 0; y < joined.height; ++y) {
        for (int x = 0; x < joined.width; ++x) {
            const auto texelOf = [&](const Image& image) {
                return image.at(x * image.width / joined.width, y * image.height / joined.height);
            };
            joined.at(x, y) = texelOf(color);
            joined.at(x, y).a = isGrey ? texelOf(map).g : texelOf(map).a;
        }
    }
    return joined;
}

} // namespace

void ObjMaterials::readLibraries(const std::string& names, const Path& path) {
    // One name with spaces in it, or several without.
    const Path whole = locateFile(path.parent_path(), names);
    std::error_code ignored;
    if (std::filesystem::exists(whole, ignored)) return readLibrary(whole);
    if (lowerCase(withoutComment(names)).find(".mtl ") == std::string::npos)
        return readLibrary(locateFile(path.parent_path(), withoutComment(names)));
    Progress unwatched;
    TextScanner list(names, path, unwatched);
    for (auto name = list.wordOnAnyLine(); !name.empty(); name = list.word())
        readLibrary(locateFile(path.parent_path(), name));
}

ObjMaterials::Map ObjMaterials::readMap(TextScanner& scanner, const Path& folder) {
    const std::string line = withoutComment(scanner.rest());
    std::string_view rest = line;
    const auto next = [&] { return rest.substr(0, rest.find(' ')); };
    const auto take = [&] {
        const std::string_view word = next();
        rest = trimmed(rest.substr(word.size()));
        return word;
    };
    Map map;
    while (rest.starts_with('-') && next() != rest) {
        const std::string option = lowerCase(take());
        std::vector<double> numbers;
        while (next() != rest && parseModelNumber(next())) numbers.push_back(scanner.coordinate(take()));
        if (numbers.empty()) map.clamps |= isKeyword(take(), "on") && option == "-clamp";
        for (int axis = 0; axis < std::min<int>(2, static_cast<int>(numbers.size())); ++axis)
            if (option == "-s" || option == "-o") (option == "-s" ? map.scale : map.offset)[axis] = numbers[axis];
    }
    if (rest.size() > 2 && rest.front() == '"' && rest.back() == '"') rest = rest.substr(1, rest.size() - 2);
    if (!rest.empty()) map.file = locateFile(folder, rest);
    return map;
}

void ObjMaterials::readStatement(TextScanner& scanner, const std::string& keyword, const Path& folder,
                                 Definition& into) {
    if (keyword == "map_kd") into.diffuse = readMap(scanner, folder);
    else if (keyword == "map_d") into.alpha = readMap(scanner, folder);
    else if (keyword.starts_with("map_") || contains(std::array{"bump", "norm", "disp", "decal", "refl"}, keyword))
        into.passedOver.insert(quotedWord(keyword));
    else if ((keyword == "d" && parseModelNumber(scanner.word()).value_or(0) < 1) ||
             (keyword == "tr" && parseModelNumber(scanner.word()).value_or(0) > 0))
        into.passedOver.insert("transparency");
    else if (keyword == "ke" && scanner.rest().find_first_of("123456789") != std::string::npos)
        into.passedOver.insert("emissive colours");
    if (keyword != "kd") return;
    const std::string_view first = scanner.word();
    if (isKeyword(first, "spectral")) {
        into.passedOver.insert("spectral colours");
        return;
    }
    const Vec3 stated =
        isKeyword(first, "xyz") ? rgbOfXyz(readMtlColor(scanner, scanner.word())) : readMtlColor(scanner, first);
    const glm::vec3 rgb = glm::clamp(stated, 0.0, 1.0);
    into.color = {rgb.x, rgb.y, rgb.z};
}

void ObjMaterials::readLibrary(const Path& path) {
    if (m_libraries.size() >= 100 || !m_libraries.insert(path).second) return;
    try {
        readText(decodeText(readFile(path, limits::textBytes), path.string()), path);
    } catch (const InputError& error) {
        m_warnings.push_back(std::string(error.what()) + "; plain colours stand in for its materials");
    }
}

void ObjMaterials::readText(std::string_view text, const Path& path) {
    Progress unwatched;
    TextScanner scanner(text, path, unwatched);
    bool hasWarned = false;
    for (std::string name; scanner.nextLine(true);) {
        const std::string keyword = lowerCase(scanner.word());
        try {
            if (keyword == "newmtl") {
                name = scanner.rest();
                m_fullNames.emplace(withoutComment(name), name);
            } else if (!keyword.empty()) readStatement(scanner, keyword, path.parent_path(), m_definitions[name]);
        } catch (const InputError& error) {
            if (!std::exchange(hasWarned, true))
                m_warnings.push_back(std::string(error.what()) + "; such lines were passed over");
        }
    }
}

std::shared_ptr<const Image> ObjMaterials::image(const Path& file) {
    const auto [slot, isNew] = m_images.try_emplace({file, {}});
    if (!isNew || file.empty()) return slot->second;
    try {
        if (auto decoded = decodeImage(readFile(file, limits::modelBytes), limits::textureSide))
            return slot->second = std::make_shared<const Image>(std::move(*decoded));
    } catch (const InputError&) {
        // The warning covers every cause.
    }
    m_warnings.push_back(unreadableImage(file.string()));
    return nullptr;
}

std::shared_ptr<const Image> ObjMaterials::textureOf(const Definition& definition) {
    auto color = image(definition.diffuse.file);
    const auto alpha = image(definition.alpha.file);
    // Exporters name a colour texture as its own alpha map, also when it has no alpha.
    if (!alpha || alpha == color) return color;
    auto& joined = m_images[{definition.diffuse.file, definition.alpha.file}];
    if (!joined)
        joined = std::make_shared<const Image>(withAlphaOf(color ? *color : Image::blank(1, 1, white.bytes()), *alpha));
    return joined;
}

const ObjMaterial& ObjMaterials::named(const std::string& name) {
    const auto [slot, isNew] = m_materials.try_emplace(name);
    if (!isNew) return slot->second;
    auto found = m_definitions.find(name);
    if (found == m_definitions.end()) found = m_definitions.find(m_fullNames[withoutComment(name)]);
    if (found == m_definitions.end() || found->first.empty()) {
        if (!name.empty() && !m_definitions.empty() && m_passedOver.size() < 10)
            m_passedOver.insert("undefined name " + quotedWord(name));
        return slot->second;
    }
    const Definition& definition = found->second;
    m_passedOver.insert(definition.passedOver.begin(), definition.passedOver.end());
    Surface surface{0, definition.color.value_or(plainMaterial), textureOf(definition)};
    // Exporters write a black Kd beside a texture that is meant to show.
    if (image(definition.diffuse.file) && (!definition.color || surface.color == Color{0, 0, 0})) surface.color = white;
    const Map& map = definition.diffuse.file.empty() ? definition.alpha : definition.diffuse;
    if (!definition.alpha.file.empty() && !definition.alpha.liesAs(map))
        m_passedOver.insert("own options of \"map_d\"");
    surface.sampler.wrap.fill(map.clamps ? Wrap::clamp : Wrap::repeat);
    if (surface.texture && !isOpaque(*surface.texture))
        surface.sampler.cutoff = definition.alpha.file.empty() ? clearAlpha : 0.5F;
    return slot->second = {surface, map.scale, map.offset};
}

void ObjMaterials::reportPassedOver(const Path& path) {
    if (!m_passedOver.empty())
        m_warnings.push_back(path.string() + ": passed over its materials' " +
                             listed(std::vector<std::string_view>(m_passedOver.begin(), m_passedOver.end()), "and"));
}

} // namespace frusta
