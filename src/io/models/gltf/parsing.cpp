#include "io/models/gltf/parsing.hpp"

#include "io/text_scanner.hpp"

#include "support/names.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

#include <climits>

namespace frusta {
namespace {

bool fitsAnInt(const GltfJson& value) { return value.is_number_integer() && value >= -1 && value <= INT_MAX; }

class GltfParser {
public:
    explicit GltfParser(std::string origin) : m_origin(std::move(origin)) {}

    ParsedGltf parse(std::string bytes) const {
        ParsedGltf parsed;
        if (bytes.starts_with("glTF")) readContainer(std::move(bytes), parsed);
        else parsed.json = readJson(decodeText(std::move(bytes), m_origin));
        const GltfJson& asset = memberOf(parsed.json, "asset");
        if (const std::string version = textIn(asset, "version"); !version.empty() && !version.starts_with('2'))
            fail("asset", "this is glTF version " + quotedWord(version) + ", and only 2 is read");
        if (const std::string least = textIn(asset, "minVersion"); least > "2.0.~")
            fail("asset", "it needs a reader of glTF " + quotedWord(least) + ", and Frusta reads 2.0");
        checkWholeNumbers(parsed.json);
        checkAccessorIndices(parsed.json);
        runTinygltf(parsed);
        return parsed;
    }

private:
    [[noreturn]] void fail(std::string_view place, std::string_view cause) const {
        throw InputError(fmt::format("{}: {}: {}", m_origin, place, cause));
    }

    /// An integer may be written 1.0, which tinygltf would take for absent.
    [[nodiscard]] GltfJson readJson(std::string_view text) const {
        // A parser with a callback takes quadratic time for a long list of objects, so the depth is found first.
        int depth = 0;
        bool inString = false;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (text[i] == '"') inString = !inString;
            else if (inString) i += text[i] == '\\' ? 1 : 0;
            else if ((text[i] == '[' || text[i] == '{') && ++depth > 100)
                fail("JSON", "it is nested more than 100 deep");
            else if (text[i] == ']' || text[i] == '}') --depth;
        }
        try {
            GltfJson json = GltfJson::parse(text);
            normalise(json);
            return json;
        } catch (const GltfJson::exception& error) {
            const std::string_view message = error.what();
            fail("JSON", printable(message.substr(message.find("] ") + 2, 200)));
        }
    }

    static void normalise(GltfJson& value) {
        if (value.is_object()) value.erase("extras");
        if (value.is_structured())
            for (GltfJson& part : value) normalise(part);
        if (!value.is_number_float()) return;
        if (const auto number = value.get<double>(); std::abs(number) < 1e15 && number == std::floor(number))
            value = static_cast<std::int64_t>(number);
    }

    /// tinygltf takes a wrong one for absent, and cuts a large one down to an int.
    void checkWholeNumbers(const GltfJson& json) const {
        const auto check = [&](const GltfJson& object, const char* place, std::initializer_list<const char*> keys) {
            for (const char* key : keys)
                // Going through a number gives that number, and through a list its parts.
                for (const GltfJson& part : memberOf(object, key))
                    if (!fitsAnInt(part))
                        fail(place, fmt::format("{} must be a whole number from 0 to {}, and is {}", quotedWord(key),
                                                INT_MAX, quotedWord(part.dump(-1, ' ', true))));
        };
        const auto checkAll = [&](const char* list, std::initializer_list<const char*> keys) {
            for (const GltfJson& object : listIn(json, list)) check(object, list, keys);
        };
        check(json, "JSON", {"scene"});
        checkAll("scenes", {"nodes"});
        checkAll("nodes", {"camera", "children", "mesh", "skin"});
        checkAll("skins", {"joints"});
        checkAll("buffers", {"byteLength"});
        checkAll("bufferViews", {"buffer", "byteLength", "byteOffset", "byteStride"});
        checkAll("accessors", {"byteOffset", "componentType", "count"});
        for (const GltfJson& accessor : listIn(json, "accessors"))
            for (const char* part : {"indices", "values"})
                check(memberOf(memberOf(accessor, "sparse"), part), "accessors", {"bufferView", "byteOffset"});
        for (const GltfJson& mesh : listIn(json, "meshes"))
            for (const GltfJson& primitive : listIn(mesh, "primitives"))
                check(primitive, "meshes", {"material", "mode"});
    }

    /// tinygltf follows these without looking.
    void checkAccessorIndices(const GltfJson& json) const {
        const auto require = [&](const GltfJson& index, const char* list, const char* place) {
            if (!index.is_number_integer() || index < 0 || index >= listIn(json, list).size())
                fail(place, fmt::format("index {} into {} is out of range: the file has {}",
                                        quotedWord(index.dump(-1, ' ', true)), list, listIn(json, list).size()));
        };
        for (const GltfJson& accessor : listIn(json, "accessors"))
            if (accessor.contains("bufferView")) require(accessor["bufferView"], "bufferViews", "accessors");
        for (const GltfJson& mesh : listIn(json, "meshes")) {
            for (const GltfJson& primitive : listIn(mesh, "primitives")) {
                if (!memberOf(primitive, "attributes").is_object()) fail("meshes", "a primitive has no attributes");
                for (const GltfJson& accessor : primitive["attributes"]) require(accessor, "accessors", "meshes");
                for (const GltfJson& target : listIn(primitive, "targets"))
                    for (const GltfJson& accessor : target) require(accessor, "accessors", "meshes");
                if (primitive.contains("indices")) require(primitive["indices"], "accessors", "meshes");
            }
        }
    }

    static GltfJson withoutExtensions(const GltfJson& value) {
        if (!value.is_structured()) return value;
        GltfJson copy(value.type());
        for (auto part = value.begin(); part != value.end(); ++part) {
            if (value.is_array()) copy.push_back(withoutExtensions(*part));
            else if (part.key() != "extensions") copy[part.key()] = withoutExtensions(*part);
        }
        return copy;
    }

    /// It gets no file to read, because it decodes "+" in a URI as a space and wants a buffer's file to have the exact
    /// length. It also refuses indices without a buffer view, so those get a view that is then taken away again.
    void runTinygltf(ParsedGltf& parsed) const {
        GltfJson part = GltfJson::object();
        for (const char* key : {"asset", "scene", "scenes", "nodes", "meshes", "cameras", "accessors", "bufferViews"})
            if (parsed.json.contains(key)) part[key] = withoutExtensions(parsed.json[key]);
        const auto standIn = static_cast<int>(listIn(part, "bufferViews").size());
        if (standIn == 0) part["bufferViews"] = GltfJson::array();
        part["bufferViews"].push_back({{"buffer", 0}, {"byteLength", 1}});
        if (!listIn(part, "accessors").empty())
            for (GltfJson& accessor : part["accessors"])
                if (accessor.is_object()) accessor.emplace("bufferView", standIn);

        const std::string text = part.dump();
        std::string error;
        std::string warning;
        bool loaded = false;
        try {
            loaded = tinygltf::TinyGLTF().LoadASCIIFromString(&parsed.model, &error, &warning, text.data(),
                                                              static_cast<unsigned>(text.size()), "");
        } catch (const std::exception& thrown) {
            error = thrown.what();
        }
        if (!loaded) fail("glTF", trimmed(printable(error.empty() ? "it is not valid" : error.substr(0, 300))));
        parsed.model.bufferViews.pop_back();
        for (tinygltf::Accessor& accessor : parsed.model.accessors)
            if (accessor.bufferView == standIn) accessor.bufferView = -1;
    }

    void readContainer(std::string glb, ParsedGltf& parsed) const {
        const auto word = [&](std::uint64_t at) {
            std::uint32_t value = 0;
            std::memcpy(&value, &glb[static_cast<std::size_t>(at)], sizeof value);
            return value;
        };
        if (glb.size() < 20) fail("byte 0", "the file is cut off inside its header");
        if (word(4) != 2) fail("byte 4", fmt::format("this is glTF version {}, and only 2 is read", word(4)));
        if (word(8) > glb.size())
            fail("byte 8",
                 fmt::format("the header counts {} bytes but the file has {}: it is cut off", word(8), glb.size()));
        const std::uint64_t jsonEnd = std::uint64_t{20} + word(12);
        if (jsonEnd > word(8) ||
            (jsonEnd < word(8) && (jsonEnd + 8 > word(8) || jsonEnd + 8 + word(jsonEnd) > word(8))))
            fail("byte 12", "a chunk is longer than the file: it is cut off");
        parsed.json = readJson(std::string_view(glb).substr(20, word(12)));
        if (constexpr std::uint32_t binary = 0x004E4942; jsonEnd == word(8) || word(jsonEnd + 4) != binary) return;
        const std::size_t length = word(jsonEnd);
        glb.erase(0, static_cast<std::size_t>(jsonEnd) + 8).resize(length);
        parsed.binaryChunk = std::move(glb);
    }

    std::string m_origin;
};

} // namespace

ParsedGltf parseGltf(std::string bytes, const std::string& origin) {
    return GltfParser(origin).parse(std::move(bytes));
}

const GltfJson& memberOf(const GltfJson& object, std::string_view key) {
    static const GltfJson none;
    const auto found = object.find(key);
    return found != object.end() ? *found : none;
}

const GltfJson::array_t& listIn(const GltfJson& object, std::string_view key) {
    static const GltfJson::array_t none;
    const GltfJson& list = memberOf(object, key);
    return list.is_array() ? list.get_ref<const GltfJson::array_t&>() : none;
}

std::string textIn(const GltfJson& object, std::string_view key) {
    const GltfJson& text = memberOf(object, key);
    return text.is_string() ? text.get<std::string>() : "";
}

int wholeIn(const GltfJson& object, std::string_view key, int fallback) {
    const GltfJson& whole = memberOf(object, key);
    return whole.is_null() ? fallback : fitsAnInt(whole) ? whole.get<int>() : -1;
}

double numberIn(const GltfJson& object, std::string_view key, double fallback) {
    const GltfJson& number = memberOf(object, key);
    return number.is_number() ? number.get<double>() : fallback;
}

std::vector<double> numbersIn(const GltfJson& object, std::string_view key) {
    std::vector<double> numbers;
    for (const GltfJson& number : listIn(object, key)) {
        if (!number.is_number()) return {};
        numbers.push_back(number.get<double>());
    }
    return numbers;
}

} // namespace frusta
