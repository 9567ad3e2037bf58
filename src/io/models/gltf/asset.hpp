// A parsed glTF file, and checked access to its data: tinygltf checks neither indices nor accessor bounds.
#pragma once

#include "io/files.hpp"
#include "io/models/gltf/parsing.hpp"
#include "io/models/lost_points.hpp"

#include <fmt/format.h>

#include <set>

namespace frusta {

class GltfAsset {
public:
    /// Reads only regular files that the asset names by path.
    GltfAsset(std::string bytes, Path path);

    [[nodiscard]] const tinygltf::Model& model() const { return m_parsed.model; }
    [[nodiscard]] const GltfJson& json() const { return m_parsed.json; }
    [[nodiscard]] std::string refusal(std::string_view place, std::string_view cause) const;
    [[noreturn]] void fail(std::string_view place, std::string_view cause) const {
        throw InputError(refusal(place, cause));
    }
    /// Names something that would change the picture, and that Frusta does not draw.
    void passOver(std::string what) { m_passedOver.insert(std::move(what)); }
    [[nodiscard]] LostPoints& lostPoints() { return m_lost; }
    /// Once all is read.
    [[nodiscard]] std::vector<std::string> warnings() const;

    template <class T>
    const T& at(const std::vector<T>& list, int index, std::string_view kind, std::string_view place) const {
        if (index < 0 || index >= std::ssize(list))
            fail(place, fmt::format("{} index {} is out of range: the file has {}", kind, index, list.size()));
        return list[index];
    }
    /// One of the file's lists, named in the singular: "material".
    [[nodiscard]] const GltfJson& item(const std::string& kind, int index, std::string_view place) const {
        return at(listIn(json(), kind + (kind == "mesh" ? "es" : "s")), index, kind, place);
    }

    /// An accessor's first `width` components of each element, with normalised integers scaled and sparse values set.
    std::vector<double> numbers(int accessor, int width, std::string_view place);
    /// Decompressed if need be.
    std::string_view viewBytes(int view, std::string_view place);
    /// Decoded on first use. Empty, with a warning, if it cannot be.
    std::shared_ptr<const Image> image(int index, std::string_view place);

private:
    void checkExtensions();
    [[nodiscard]] std::string fetch(const std::string& uri) const;
    /// `range` has a buffer, a byteOffset and a byteLength.
    std::string_view bufferBytes(const GltfJson& range, int view, std::string_view place);

    Path m_path;
    ParsedGltf m_parsed;
    std::vector<std::string> m_warnings;
    std::set<std::string> m_passedOver;
    LostPoints m_lost;
    std::map<int, std::string> m_buffers;
    std::map<int, std::string> m_decompressedViews;
    std::map<int, std::shared_ptr<const Image>> m_images;
};

} // namespace frusta
