#include "io/models/gltf/asset.hpp"

#include "io/models/gltf/compression.hpp"
#include "io/models/textures.hpp"
#include "io/png.hpp"
#include "io/text_scanner.hpp"
#include "support/algorithms.hpp"
#include "support/base64.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <charconv>

namespace frusta {
namespace {

template <class T> double loadAt(const char* bytes) {
    T value{};
    std::memcpy(&value, bytes, sizeof value);
    return value;
}

double componentAt(const char* bytes, int type) {
    switch (type) {
    case TINYGLTF_COMPONENT_TYPE_BYTE: return loadAt<std::int8_t>(bytes);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return loadAt<std::uint8_t>(bytes);
    case TINYGLTF_COMPONENT_TYPE_SHORT: return loadAt<std::int16_t>(bytes);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return loadAt<std::uint16_t>(bytes);
    case TINYGLTF_COMPONENT_TYPE_FLOAT: return loadAt<float>(bytes);
    default: return loadAt<std::uint32_t>(bytes);
    }
}

std::string percentDecoded(std::string_view uri) {
    std::string text;
    for (std::size_t i = 0; i < uri.size(); ++i) {
        unsigned byte = 0;
        const char* digits = uri.data() + i + 1;
        const bool isEscape =
            uri[i] == '%' && i + 2 < uri.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        text += isEscape ? static_cast<char>(byte) : uri[i];
        if (isEscape) i += 2;
    }
    return text;
}

constexpr auto readExtensions = std::to_array<std::string_view>(
    {"KHR_mesh_quantization", "KHR_texture_transform", "KHR_materials_pbrSpecularGlossiness",
     "KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression", "EXT_mesh_gpu_instancing",
     "KHR_node_visibility", "KHR_xmp", "KHR_xmp_json_ld"});

/// The registry's names say what an extension is about.
bool affectsOnlyTheLook(std::string_view name) {
    return anyOf(std::array{"_materials_", "_texture_", "_lights_", "_technique", "_animation_", "_blend", "_packing_"},
                 [&](std::string_view topic) { return name.find(topic) != std::string_view::npos; });
}

} // namespace

GltfAsset::GltfAsset(std::string bytes, Path path)
    : m_path(std::move(path)), m_parsed(parseGltf(std::move(bytes), m_path.string())) {
    checkExtensions();
    if (!listIn(json(), "animations").empty()) passOver("animations");
}

void GltfAsset::checkExtensions() {
    for (const std::string_view list : {"extensionsRequired", "extensionsUsed"}) {
        for (const GltfJson& entry : listIn(json(), list)) {
            const std::string name = entry.is_string() ? entry.get<std::string>() : "";
            if (name.empty() || contains(readExtensions, name)) continue;
            if (list == "extensionsRequired" && !affectsOnlyTheLook(name))
                fail(list, fmt::format("it needs the extension {}, which Frusta lacks; export it without that",
                                       quotedWord(name)));
            if (m_passedOver.size() < 20) passOver(quotedWord(name));
        }
    }
}

std::string GltfAsset::refusal(std::string_view place, std::string_view cause) const {
    return fmt::format("{}: {}: {}", m_path.string(), place, cause);
}

std::vector<std::string> GltfAsset::warnings() const {
    std::vector<std::string> all = m_warnings;
    m_lost.report(m_path.string(), all);
    if (!m_passedOver.empty())
        all.push_back(m_path.string() + ": passed over " +
                      listed(std::vector<std::string_view>(m_passedOver.begin(), m_passedOver.end()), "and"));
    return all;
}

std::string GltfAsset::fetch(const std::string& uri) const {
    if (!uri.starts_with("data:")) {
        if (uri.find("://") != std::string::npos)
            throw InputError(quotedWord(uri) + " is a URL; only files beside the model are read");
        // A name that begins with a slash stays inside the folder too.
        const std::string name = percentDecoded(uri);
        const Path inside =
            locateFile(m_path.parent_path(), name.substr(std::min(name.find_first_not_of("/\\"), name.size())));
        std::error_code ignored;
        const bool isFromElsewhere = name.starts_with('/') && !std::filesystem::exists(inside, ignored);
        return readFile(isFromElsewhere ? m_path.parent_path() / inside.filename() : inside, limits::modelBytes);
    }
    const std::size_t comma = std::min(uri.find(','), uri.size() - 1);
    std::string data = percentDecoded(std::string_view(uri).substr(comma + 1));
    if (!uri.substr(0, comma).ends_with(";base64")) return data;
    std::erase_if(data, [](char digit) { return digit == '=' || digit == '\n' || digit == '\r'; });
    for (char& digit : data) digit = digit == '+' ? '-' : digit == '/' ? '_' : digit;
    if (auto bytes = fromBase64Url(data)) return std::move(*bytes);
    throw InputError("its data URI is not valid base64");
}

std::string_view GltfAsset::bufferBytes(const GltfJson& range, int view, std::string_view place) {
    const int index = wholeIn(range, "buffer");
    const GltfJson& buffer = item("buffer", index, place);
    const auto [slot, isNew] = m_buffers.try_emplace(index);
    std::string& data = slot->second;
    if (isNew) {
        const std::string here = fmt::format("buffer {}", index);
        try {
            if (const std::string uri = textIn(buffer, "uri"); !uri.empty()) data = fetch(uri);
            else if (index == 0) data = std::move(m_parsed.binaryChunk);
        } catch (const InputError& error) {
            fail(here, error.what());
        }
        if (const int length = wholeIn(buffer, "byteLength"); length > std::ssize(data))
            fail(here, fmt::format("its byteLength is {} but it has {}: it is cut off", length,
                                   counted(data.size(), "byte")));
    }
    const int offset = wholeIn(range, "byteOffset", 0);
    const int length = wholeIn(range, "byteLength");
    if (offset < 0 || length < 0 || std::int64_t{offset} + length > wholeIn(buffer, "byteLength"))
        fail(place,
             fmt::format("bufferView {} reaches beyond its buffer of {} bytes", view, wholeIn(buffer, "byteLength")));
    return std::string_view(data).substr(offset, length);
}

std::string_view GltfAsset::viewBytes(int view, std::string_view place) {
    const GltfJson& range = item("bufferView", view, place);
    for (const char* extension : {"EXT_meshopt_compression", "KHR_meshopt_compression"}) {
        const GltfJson& how = extensionIn(range, extension);
        if (!how.is_object()) continue;
        const auto [slot, isNew] = m_decompressedViews.try_emplace(view);
        if (isNew)
            slot->second =
                decompressMeshopt(*this, how, bufferBytes(how, view, place), fmt::format("bufferView {}", view));
        return slot->second;
    }
    return bufferBytes(range, view, place);
}

std::vector<double> GltfAsset::numbers(int accessor, int width, std::string_view place) {
    const auto& source = at(model().accessors, accessor, "accessor", place);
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
        source.bufferView < 0 ? 0 : at(model().bufferViews, source.bufferView, "bufferView", here).byteStride;
    const std::size_t stride = given != 0 ? given : elementSize;
    if (stride < elementSize)
        fail(here, fmt::format("its elements have {} bytes, but the byteStride is {}", elementSize, stride));
    const char* dense = source.bufferView < 0
                            ? nullptr
                            : range(source.bufferView, source.byteOffset, source.count, stride, elementSize);
    if (source.count > most) fail(here, fmt::format("{} elements is beyond the limit of {}", source.count, most));

    std::vector<double> values(source.count * width);
    const auto copy = [&](std::size_t element, const char* from) {
        for (int i = 0; i < width; ++i) {
            const double stored = componentAt(from + i * componentSize, source.componentType);
            values[element * width + i] =
                source.normalized ? normalisedComponent(stored, source.componentType) : stored;
        }
    };
    for (std::size_t element = 0; dense != nullptr && element < source.count; ++element)
        copy(element, dense + element * stride);
    if (!source.sparse.isSparse) return values;

    const auto& sparse = source.sparse;
    const std::size_t indexSize = sizeOfType(sparse.indices.componentType);
    const char* indices =
        range(sparse.indices.bufferView, sparse.indices.byteOffset, sparse.count, indexSize, indexSize);
    const char* changes =
        range(sparse.values.bufferView, sparse.values.byteOffset, sparse.count, elementSize, elementSize);
    for (int i = 0; i < sparse.count; ++i) {
        const double element = componentAt(indices + i * indexSize, sparse.indices.componentType);
        if (!(element >= 0 && element < static_cast<double>(source.count)))
            fail(here, fmt::format("sparse index {} is out of range", element));
        copy(static_cast<std::size_t>(element), changes + i * elementSize);
    }
    return values;
}

std::shared_ptr<const Image> GltfAsset::image(int index, std::string_view place) {
    const auto [slot, isNew] = m_images.try_emplace(index);
    if (!isNew) return slot->second;
    const GltfJson& source = item("image", index, place);
    const std::string uri = textIn(source, "uri");
    std::string bytes(uri.empty() && source.contains("bufferView") ? viewBytes(wholeIn(source, "bufferView"), place)
                                                                   : "");
    try {
        if (!uri.empty()) bytes = fetch(uri);
    } catch (const InputError&) {
        // The warning covers every cause.
    }
    if (auto decoded = decodeImage(bytes, limits::textureSide))
        slot->second = std::make_shared<const Image>(std::move(*decoded));
    else m_warnings.push_back(unreadableImage(fmt::format("{}: image {} {}", m_path.string(), index, quotedWord(uri))));
    return slot->second;
}

} // namespace frusta
