#include "io/models/model_transfer.hpp"

#include <cstring>

namespace frusta {
namespace {

// One description of each type serves both directions: a Packer only reads its arguments, and an Unpacker fills them.

template <class Archive, class T> void transfer(Archive& archive, T& value) {
    static_assert(std::is_trivially_copyable_v<T>);
    archive.bytes(&value, sizeof value);
}

template <class Archive, class List> void transferList(Archive& archive, List& list) {
    std::size_t count = list.size();
    transfer(archive, count);
    list.resize(count);
    if constexpr (std::is_trivially_copyable_v<typename List::value_type>)
        archive.bytes(list.data(), count * sizeof list[0]);
    else
        for (auto& item : list) transfer(archive, item);
}

template <class Archive, class T> void transfer(Archive& archive, std::vector<T>& list) { transferList(archive, list); }
template <class Archive> void transfer(Archive& archive, std::string& text) { transferList(archive, text); }
template <class Archive, class T> void transfer(Archive& archive, std::shared_ptr<const T>& shared) {
    archive.shared(shared);
}

template <class Archive, class... Members> void transferEach(Archive& archive, Members&... members) {
    (transfer(archive, members), ...);
}

template <class Archive> void transfer(Archive& archive, Image& image) {
    auto& [width, height, pixels] = image;
    transferEach(archive, width, height, pixels);
}

template <class Archive> void transfer(Archive& archive, Surface& surface) {
    auto& [first, color, texture, sampler] = surface;
    transferEach(archive, first, color, texture, sampler);
}

template <class Archive> void transfer(Archive& archive, MeshData& mesh) {
    auto& [origin, bounds, positions, normals, colors, uvs, triangles, lines, points, surfaces] = mesh;
    transferEach(archive, origin, bounds, positions, normals, colors, uvs, triangles, lines, points, surfaces);
}

template <class Archive> void transfer(Archive& archive, Node& node) {
    auto& [name, parent, parentFromNode, mesh] = node;
    transferEach(archive, name, parent, parentFromNode, mesh);
}

template <class Archive> void transfer(Archive& archive, ModelCamera& camera) {
    auto& [name, node, description, isOfSet] = camera;
    transferEach(archive, name, node, description, isOfSet);
}

template <class Archive> void transfer(Archive& archive, Model& model) {
    auto& [nodes, cameras, warnings] = model;
    transferEach(archive, nodes, cameras, warnings);
}

/// What is shared is written where it is first met, and is a number from then on. 0 is none.
struct Packer {
    std::string packed{};
    std::map<const void*, std::size_t> numbers{{nullptr, 0}};

    void bytes(const void* data, std::size_t size) { packed.append(static_cast<const char*>(data), size); }

    template <class T> void shared(std::shared_ptr<const T>& pointer) {
        const auto [slot, isNew] = numbers.try_emplace(pointer.get(), numbers.size());
        transfer(*this, slot->second);
        if (!isNew) return;
        if constexpr (std::is_same_v<T, Mesh>) {
            MeshPtr coarse = pointer->coarse();
            transferEach(*this, const_cast<MeshData&>(static_cast<const MeshData&>(*pointer)), coarse);
        } else {
            transfer(*this, const_cast<T&>(*pointer));
        }
    }
};

struct Unpacker {
    std::string_view packed;
    std::map<std::size_t, std::shared_ptr<const void>> made{{0, nullptr}};

    void bytes(void* data, std::size_t size) {
        if (size > 0) std::memcpy(data, packed.data(), size);
        packed.remove_prefix(size);
    }

    template <class T> void shared(std::shared_ptr<const T>& pointer) {
        std::size_t number = 0;
        transfer(*this, number);
        const auto [slot, isNew] = made.try_emplace(number);
        if constexpr (std::is_same_v<T, Mesh>) {
            MeshData data;
            MeshPtr coarse;
            if (isNew) transferEach(*this, data, coarse);
            if (isNew) slot->second = std::make_shared<const Mesh>(std::move(data), std::move(coarse));
        } else if (T value; isNew) {
            transfer(*this, value);
            slot->second = std::make_shared<const T>(std::move(value));
        }
        pointer = std::static_pointer_cast<const T>(slot->second);
    }
};

} // namespace

std::string packModel(const Model& model) {
    Packer packer;
    transfer(packer, const_cast<Model&>(model));
    return std::move(packer.packed);
}

Model unpackModel(std::string_view bytes) {
    Unpacker unpacker{bytes};
    Model model;
    transfer(unpacker, model);
    return model;
}

} // namespace frusta
