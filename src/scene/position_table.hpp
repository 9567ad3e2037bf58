#pragma once

#include "scene/mesh.hpp"
#include "support/algorithms.hpp"

#include <bit>

namespace frusta {

/// Numbers distinct positions in the order they are first seen. An open hash table: the standard one takes several
/// times as long for the millions of corners of an STL file.
class PositionTable {
public:
    explicit PositionTable(std::size_t expected) : m_slots(std::bit_ceil(2 * expected + 16)) {
        m_positions.reserve(expected);
    }

    Index indexOf(const glm::vec3& position) {
        const std::uint32_t hash = hashOf(position);
        Slot& slot = slotOf(position, hash);
        if (slot.index != vacant) return slot.index;
        const auto index = static_cast<Index>(m_positions.size());
        slot = {hash, index};
        m_positions.push_back(position);
        if (m_positions.size() * 3 > m_slots.size() * 2) grow();
        return index;
    }
    /// Says that this position will soon be asked for. Waiting for memory is most of a lookup.
    void expect(const glm::vec3& position) const {
        __builtin_prefetch(&m_slots[hashOf(position) & (m_slots.size() - 1)]);
    }
    [[nodiscard]] const std::vector<glm::vec3>& positions() const { return m_positions; }

private:
    static constexpr Index vacant = ~Index{0};
    struct Slot {
        std::uint32_t hash = 0;
        Index index = vacant;
    };

    static std::uint32_t hashOf(const glm::vec3& position) {
        const auto bits = [](float value) -> std::uint64_t {
            return bitCast<std::uint32_t>(value + 0.0F); // −0 becomes 0
        };
        std::uint64_t hash = (bits(position.x) << 32 | bits(position.y)) * 0x9E3779B97F4A7C15U;
        hash = (hash ^ hash >> 32 ^ bits(position.z)) * 0x9E3779B97F4A7C15U;
        return static_cast<std::uint32_t>(hash >> 32);
    }
    Slot& slotOf(const glm::vec3& position, std::uint32_t hash) {
        for (std::size_t at = hash;; ++at) {
            Slot& slot = m_slots[at & (m_slots.size() - 1)];
            if (slot.index == vacant || (slot.hash == hash && m_positions[slot.index] == position)) return slot;
        }
    }
    void grow() {
        m_slots.assign(2 * m_slots.size(), {});
        for (Index i = 0; i < m_positions.size(); ++i) {
            const std::uint32_t hash = hashOf(m_positions[i]);
            slotOf(m_positions[i], hash) = {hash, i};
        }
    }

    std::vector<Slot> m_slots;
    std::vector<glm::vec3> m_positions;
};

} // namespace frusta
