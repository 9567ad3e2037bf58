#pragma once

#include "scene/mesh.hpp"

#include <bit>

namespace frusta {

/// Numbers distinct positions in the order they are first seen. An open hash table: the standard one takes several
/// times as long for the millions of corners of an STL file.
class PositionTable {
public:
    explicit PositionTable(std::size_t expected) : m_slots(std::bit_ceil(2 * expected + 16), vacant) {
        m_positions.reserve(expected);
    }

    Index indexOf(glm::vec3 position) {
        position += 0.0F; // −0 becomes 0
        Index& slot = slotOf(position);
        if (slot != vacant) return slot;
        const Index index = slot = static_cast<Index>(m_positions.size());
        m_positions.push_back(position);
        if (m_positions.size() * 3 > m_slots.size() * 2) grow();
        return index;
    }
    [[nodiscard]] const std::vector<glm::vec3>& positions() const { return m_positions; }

private:
    static constexpr Index vacant = ~Index{0};

    Index& slotOf(const glm::vec3& position) {
        std::uint64_t hash = 0;
        for (int axis = 0; axis < 3; ++axis)
            hash = (std::rotl(hash, 23) ^ std::bit_cast<std::uint32_t>(position[axis])) * 0x9E3779B97F4A7C15U;
        const std::size_t mask = m_slots.size() - 1;
        std::size_t at = (hash >> 32) & mask;
        while (m_slots[at] != vacant && m_positions[m_slots[at]] != position) at = (at + 1) & mask;
        return m_slots[at];
    }
    void grow() {
        m_slots.assign(2 * m_slots.size(), vacant);
        for (Index i = 0; i < m_positions.size(); ++i) slotOf(m_positions[i]) = i;
    }

    std::vector<Index> m_slots;
    std::vector<glm::vec3> m_positions;
};

} // namespace frusta
