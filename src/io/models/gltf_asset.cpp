#include "io/models/gltf_asset.hpp"

#include "io/limits.hpp"
#include "io/png.hpp"
#include "io/text_scanner.hpp"
#include "platform/platform.hpp"
#include "support/names.hpp"
#include "support/utf8.hpp"

#include <nlohmann/json.hpp>

#include <cstring>

namespace frusta {
namespace {

template <class T> T loadAt(const unsigned char* bytes) {
    T value{};
    std::memcpy(&value, bytes, sizeof value);
    return value;
}

template <class T> double componentAs(const unsigned char* bytes, bool normalised) {
    const auto value = static_cast<double>(loadAt<T>(bytes));
    return normalised ? std::max(value / std::numeric_limits<T>::max(), -1.0) : value;
}

double componentAt(const unsigned char* bytes, int type, bool normalised) {
    switch (type) {
    case TINYGLTF_COMPONENT_TYPE_BYTE: return componentAs<std::int8_t>(bytes, normalised);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return componentAs<std::uint8_t>(bytes, normalised);
    case TINYGLTF_COMPONENT_TYPE_SHORT: return componentAs<std::int16_t>(bytes, normalised);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return componentAs<std::uint16_t>(bytes, normalised);
    case TINYGLTF_COMPONENT_TYPE_FLOAT: return loadAt<float>(bytes);
    default: return componentAs<std::uint32_t>(bytes, normalised);
    }
}

/// The default callbacks pass names through wordexp, fall back on the current folder, and read any device.
template <class Callbacks> Callbacks guardedFiles(std::string& folder) {
    Callbacks files{};
    files.user_data = &folder;
    files.ExpandFilePath = [](const std::string& name, void* /*folder*/) { return name; };
    files.FileExists = [](const std::string& name, void* base) {
        std::error_code ignored;
        return name.starts_with(*static_cast<std::string*>(base)) &&
               std::filesystem::is_regular_file(platform::placeOf(name), ignored);
    };
    files.ReadWholeFile = [](std::vector<unsigned char>* out, std::string* error, const std::string& name,
                             void* /*folder*/) {
        try {
            const std::string bytes = readFile(name, limits::modelBytes);
            out->assign(bytes.begin(), bytes.end());
            return true;
        } catch (const InputError& refusal) {
            if (error != nullptr) *error += refusal.what();
            return false;
        }
    };
    files.WriteWholeFile = [](std::string* /*error*/, const std::string& /*name*/,
                              const std::vector<unsigned char>& /*bytes*/, void* /*folder*/) { return false; };
    if constexpr (requires { files.GetFileSizeInBytes; }) {
        files.GetFileSizeInBytes = [](std::size_t* size, std::string* /*error*/, const std::string& name,
                                      void* /*folder*/) {
            std::error_code error;
            *size = std::filesystem::file_size(name, error);
            return !error;
        };
    }
    return files;
}

/// Keeps an image's file as it is. One in a buffer view is left there, because tinygltf has not checked its bounds.
bool keepEncoded(tinygltf::Image* image, int /*index*/, std::string* /*error*/, std::string* /*warning*/, int /*width*/,
                 int /*height*/, const unsigned char* bytes, int size, void* /*user*/) {
    if (image->bufferView < 0 && size > 0) image->image.assign(bytes, bytes + size);
    return true;
}

using Json = nlohmann::json;

const Json& listIn(const Json& object, const char* key) {
    static const Json none = Json::array();
    return object.is_object() && object.contains(key) && object[key].is_array() ? object[key] : none;
}

/// What tinygltf would trip over, or report less clearly.
void screen(std::string_view text, const GltfAsset& asset) {
    Json json;
    try {
        json = Json::parse(text, [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            if (depth > 100) asset.fail("JSON", "it is nested more than 100 deep");
            return true;
        });
    } catch (const Json::exception& error) {
        const std::string_view message = error.what();
        asset.fail("JSON", printable(message.substr(message.find("] ") + 2, 200)));
    }
    constexpr std::array<std::string_view, 4> supported{"KHR_mesh_quantization", "KHR_texture_transform",
                                                        "KHR_materials_unlit", "KHR_lights_punctual"};
    for (const Json& name : listIn(json, "extensionsRequired"))
        if (name.is_string() && std::count(supported.begin(), supported.end(), name.get<std::string>()) == 0)
            asset.fail("extensionsRequired",
                       fmt::format("it needs the extension {}, which Frusta lacks; export it without that",
                                   quotedWord(name.get<std::string>())));
    for (const Json& buffer : listIn(json, "buffers")) {
        const std::string uri = buffer.is_object() && buffer.contains("uri") && buffer["uri"].is_string()
                                    ? buffer["uri"].get<std::string>()
                                    : "";
        if (!uri.starts_with("data:") && uri.find("://") != std::string::npos)
            asset.fail("buffers", quotedWord(uri) + " is a URL; only files beside the model are read");
        if (buffer.is_object() && buffer.contains("byteLength") && buffer["byteLength"] == 0)
            asset.fail("buffers", "a buffer's byteLength is 0");
    }
    // tinygltf follows these two without looking.
    const auto requireIndex = [&](const Json& index, const char* list, const char* place) {
        if (!index.is_number_integer() || index < 0 || index >= listIn(json, list).size())
            asset.fail(place, fmt::format("index {} into {} is out of range: the file has {}",
                                          quotedWord(index.dump(-1, ' ', true)), list, listIn(json, list).size()));
    };
    for (const Json& accessor : listIn(json, "accessors"))
        if (accessor.is_object() && accessor.contains("bufferView"))
            requireIndex(accessor["bufferView"], "bufferViews", "accessors");
    for (const Json& mesh : listIn(json, "meshes")) {
        for (const Json& primitive : listIn(mesh, "primitives")) {
            if (!primitive.is_object()) continue;
            for (const Json& accessor : primitive.value("attributes", Json::object()))
                requireIndex(accessor, "accessors", "meshes");
            for (const Json& target : listIn(primitive, "targets"))
                for (const Json& accessor : target) requireIndex(accessor, "accessors", "meshes");
            if (primitive.contains("indices")) requireIndex(primitive["indices"], "accessors", "meshes");
        }
    }
}

std::string_view jsonChunkOf(std::string_view glb, const GltfAsset& asset) {
    const auto word = [&](std::size_t at) {
        return std::size_t{loadAt<std::uint32_t>(reinterpret_cast<const unsigned char*>(glb.data()) + at)};
    };
    if (glb.size() < 20) asset.fail("byte 0", "the file is cut off inside its header");
    if (word(4) != 2) asset.fail("byte 4", fmt::format("this is glTF version {}, and only 2 is read", word(4)));
    if (word(8) > glb.size())
        asset.fail("byte 8",
                   fmt::format("the header counts {} bytes but the file has {}: it is cut off", word(8), glb.size()));
    const std::size_t jsonEnd = 20 + word(12);
    if (jsonEnd > word(8) || (jsonEnd < word(8) && (jsonEnd + 8 > word(8) || jsonEnd + 8 + word(jsonEnd) > word(8))))
        asset.fail("byte 12", "a chunk is longer than the file: it is cut off");
    return glb.substr(20, word(12));
}

} // namespace

GltfAsset::GltfAsset(std::string bytes, Path path) : m_path(std::move(path)) {
    const bool binary = bytes.starts_with("glTF");
    if (!binary) bytes = decodeText(std::move(bytes), m_path.string());
    screen(binary ? jsonChunkOf(bytes, *this) : bytes, *this);

    std::string folder = std::filesystem::absolute(m_path).parent_path().string();
    tinygltf::TinyGLTF loader;
    loader.SetFsCallbacks(guardedFiles<tinygltf::FsCallbacks>(folder));
    loader.SetImageLoader(keepEncoded, nullptr);
    std::string error;
    std::string warning;
    const auto size = static_cast<unsigned>(bytes.size());
    bool loaded = false;
    try {
        loaded = binary
                     ? loader.LoadBinaryFromMemory(&m_json, &error, &warning,
                                                   reinterpret_cast<const unsigned char*>(bytes.data()), size, folder)
                     : loader.LoadASCIIFromString(&m_json, &error, &warning, bytes.data(), size, folder);
    } catch (const std::exception& thrown) {
        error = thrown.what();
    }
    if (!loaded) fail("glTF", trimmed(printable(error.empty() ? "it is not valid" : error.substr(0, 300))));
    if (!m_json.asset.version.starts_with('2'))
        fail("asset", "this is glTF version " + quotedWord(m_json.asset.version) + ", and only 2 is read");
}

void GltfAsset::fail(std::string_view place, std::string_view cause) const {
    throw InputError(fmt::format("{}: {}: {}", m_path.string(), place, cause));
}

std::span<const unsigned char> GltfAsset::viewBytes(int view, std::string_view place) const {
    const auto& range = at(m_json.bufferViews, view, "bufferView", place);
    const std::span<const unsigned char> data = at(m_json.buffers, range.buffer, "buffer", place).data;
    if (range.byteOffset > data.size() || range.byteLength > data.size() - range.byteOffset)
        fail(place, fmt::format("bufferView {} reaches beyond its buffer of {} bytes", view, data.size()));
    return data.subspan(range.byteOffset, range.byteLength);
}

std::vector<double> GltfAsset::numbers(int accessor, int width, std::string_view place) const {
    const auto& source = at(m_json.accessors, accessor, "accessor", place);
    const std::string here = fmt::format("{}, accessor {}", place, accessor);
    const auto sizeOfType = [&](int type) {
        if (type < TINYGLTF_COMPONENT_TYPE_BYTE || type > TINYGLTF_COMPONENT_TYPE_FLOAT)
            fail(here, fmt::format("{} is not a component type", type));
        return static_cast<std::size_t>(tinygltf::GetComponentSizeInBytes(type));
    };
    const int components = tinygltf::GetNumComponentsInType(source.type);
    if (components < width)
        fail(here, fmt::format("its elements have {} components, and {} are needed", components, width));
    const std::size_t componentSize = sizeOfType(source.componentType);
    const std::size_t elementSize = componentSize * components;
    // Without a buffer view, nothing in the file vouches for the count.
    const std::size_t most = source.bufferView < 0 ? limits::vertices / 30 : limits::vertices;
    const auto range = [&](int view, std::size_t offset, std::size_t count, std::size_t stride, std::size_t size) {
        const auto bytes = viewBytes(view, here);
        if (count > bytes.size() || offset > bytes.size() ||
            (count > 0 && std::uint64_t{count - 1} * stride + size > bytes.size() - offset))
            fail(here, fmt::format("{} elements do not fit in bufferView {} of {} bytes", count, view, bytes.size()));
        return bytes.data() + offset;
    };
    const std::size_t given =
        source.bufferView < 0 ? 0 : at(m_json.bufferViews, source.bufferView, "bufferView", here).byteStride;
    const std::size_t stride = given != 0 ? given : elementSize;
    const unsigned char* dense = source.bufferView < 0
                                     ? nullptr
                                     : range(source.bufferView, source.byteOffset, source.count, stride, elementSize);
    if (source.count > most) fail(here, fmt::format("{} elements is beyond the limit of {}", source.count, most));

    std::vector<double> values(source.count * width);
    const auto copy = [&](std::size_t element, const unsigned char* from) {
        for (int i = 0; i < width; ++i)
            values[element * width + i] =
                componentAt(from + i * componentSize, source.componentType, source.normalized);
    };
    for (std::size_t element = 0; dense != nullptr && element < source.count; ++element)
        copy(element, dense + element * stride);
    if (!source.sparse.isSparse) return values;

    const auto& sparse = source.sparse;
    const std::size_t indexSize = sizeOfType(sparse.indices.componentType);
    const unsigned char* indices =
        range(sparse.indices.bufferView, sparse.indices.byteOffset, sparse.count, indexSize, indexSize);
    const unsigned char* changes =
        range(sparse.values.bufferView, sparse.values.byteOffset, sparse.count, elementSize, elementSize);
    for (int i = 0; i < sparse.count; ++i) {
        const double element = componentAt(indices + i * indexSize, sparse.indices.componentType, false);
        if (!(element >= 0 && element < static_cast<double>(source.count)))
            fail(here, fmt::format("sparse index {} is out of range", element));
        copy(static_cast<std::size_t>(element), changes + i * elementSize);
    }
    return values;
}

std::shared_ptr<const Image> GltfAsset::image(int index, std::string_view place) {
    const auto [slot, isNew] = m_images.try_emplace(index);
    if (!isNew) return slot->second;
    const auto& source = at(m_json.images, index, "image", place);
    const std::span<const unsigned char> bytes =
        source.bufferView >= 0 ? viewBytes(source.bufferView, place) : source.image;
    if (auto decoded = decodeImage({reinterpret_cast<const char*>(bytes.data()), bytes.size()}, limits::textureSide))
        slot->second = std::make_shared<const Image>(std::move(*decoded));
    else
        warn(fmt::format(
            "image {} {} is missing, or is not a PNG or JPEG of up to {} pixels a side; its texture is left out", index,
            quotedWord(source.uri), limits::textureSide));
    return slot->second;
}

} // namespace frusta
