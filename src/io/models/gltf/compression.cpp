#include "io/models/gltf/compression.hpp"

#include "io/limits.hpp"
#include "io/text_scanner.hpp"

#include <draco/compression/decode.h>
#include <meshoptimizer.h>

namespace frusta {

std::string decompressMeshopt(const GltfAsset& asset, const GltfJson& how, std::string_view bytes,
                              std::string_view place) {
    const int stride = wholeIn(how, "byteStride");
    const int count = wholeIn(how, "count");
    const std::string mode = textIn(how, "mode");
    const std::string filter = how.contains("filter") ? textIn(how, "filter") : "NONE";
    const auto refuse = [&](const std::string& cause) { asset.fail(place, "its meshopt compression " + cause); };
    // The library asserts all this, and does not check it.
    const bool isAttributes = mode == "ATTRIBUTES" && stride > 0 && stride <= 256 && stride % 4 == 0;
    const bool isIndices =
        (mode == "INDICES" || (mode == "TRIANGLES" && count % 3 == 0)) && (stride == 2 || stride == 4);
    if (count < 0 || (!isAttributes && !isIndices)) refuse("has a wrong mode, count or byteStride");
    if (filter != "NONE" && !(isAttributes && (filter == "EXPONENTIAL" || (filter == "QUATERNION" && stride == 8) ||
                                               (filter == "OCTAHEDRAL" && stride <= 8))))
        refuse(fmt::format("has the filter {} with a stride of {}, which Frusta cannot decode", quotedWord(filter),
                           stride));
    // No version of the format packs more tightly than this.
    const std::uint64_t size = std::uint64_t{1} * count * stride;
    if (size > std::uint64_t{1024} * bytes.size() || size >= limits::modelBytes)
        refuse("counts more elements than its data can hold");

    std::string plain(static_cast<std::size_t>(size), '\0');
    auto* decode = meshopt_decodeVertexBuffer;
    if (mode == "INDICES") decode = meshopt_decodeIndexSequence;
    if (mode == "TRIANGLES") decode = meshopt_decodeIndexBuffer;
    if (decode(plain.data(), count, stride, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size()) != 0)
        refuse("is damaged, or of a newer version than Frusta reads");
    if (filter == "EXPONENTIAL") meshopt_decodeFilterExp(plain.data(), count, stride);
    if (filter == "QUATERNION") meshopt_decodeFilterQuat(plain.data(), count, stride);
    if (filter == "OCTAHEDRAL") meshopt_decodeFilterOct(plain.data(), count, stride);
    return plain;
}

DracoPrimitive::DracoPrimitive(GltfAsset& asset, const GltfJson& how, std::string place)
    : m_asset(asset), m_attributes(memberOf(how, "attributes")), m_place(std::move(place)) {
    const std::string_view bytes = asset.viewBytes(wholeIn(how, "bufferView"), m_place);
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    std::string cause;
    try {
        auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
        if (decoded.ok()) m_mesh = std::move(decoded).value();
        else cause = decoded.status().error_msg_string();
    } catch (const std::exception&) {
        cause = "it asks for more memory than there is";
    }
    if (!m_mesh) asset.fail(m_place, "its Draco data cannot be decoded: " + cause);
    if (m_mesh->num_points() > limits::vertices || m_mesh->num_faces() > limits::triangles)
        asset.fail(m_place, fmt::format("it is beyond the limit of {} triangles or {} vertices", limits::triangles,
                                        limits::vertices));
}

bool DracoPrimitive::has(const std::string& attribute) const { return m_attributes.contains(attribute); }

std::vector<double> DracoPrimitive::numbers(const std::string& attribute, const tinygltf::Accessor& accessor,
                                            int width) const {
    const draco::PointAttribute* source = m_mesh->GetAttributeByUniqueId(wholeIn(m_attributes, attribute));
    if (source == nullptr || source->num_components() < width)
        m_asset.fail(m_place, "its Draco data lacks " + quotedWord(attribute));
    const bool scales = accessor.normalized && !source->normalized() && draco::IsDataTypeIntegral(source->data_type());
    std::vector<double> values(std::size_t{m_mesh->num_points()} * width);
    for (draco::PointIndex point(0); point < m_mesh->num_points(); ++point) {
        const bool isMapped = source->is_mapping_identity() || point.value() < source->indices_map_size();
        double* into = &values[std::size_t{point.value()} * width];
        if (!isMapped || source->mapped_index(point).value() >= source->size() ||
            !source->ConvertValue(source->mapped_index(point), static_cast<std::int8_t>(width), into))
            m_asset.fail(m_place, "its Draco data is damaged in " + quotedWord(attribute));
        for (int i = 0; scales && i < width; ++i) into[i] = normalisedComponent(into[i], accessor.componentType);
    }
    return values;
}

std::vector<Index> DracoPrimitive::triangles() const {
    std::vector<Index> corners;
    for (draco::FaceIndex face(0); face < m_mesh->num_faces(); ++face)
        for (const draco::PointIndex& corner : m_mesh->face(face)) corners.push_back(corner.value());
    return corners;
}

double normalisedComponent(double value, int type) {
    switch (type) {
    case TINYGLTF_COMPONENT_TYPE_BYTE: return std::max(value / 127, -1.0);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return value / 255;
    case TINYGLTF_COMPONENT_TYPE_SHORT: return std::max(value / 32767, -1.0);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return value / 65535;
    default: return value;
    }
}

} // namespace frusta
