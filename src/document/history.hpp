#pragma once

#include "document/document.hpp"

#include <deque>

namespace frusta {

/// Undo and redo. Whoever edits commits when a gesture ends, which makes a whole drag one step.
class History {
public:
    explicit History(Document start) : m_states{std::move(start)} {}

    /// Does nothing if the document is the current one.
    void commit(const Document& document);
    [[nodiscard]] bool canUndo() const { return m_current > 0; }
    [[nodiscard]] bool canRedo() const { return m_current + 1 < m_states.size(); }
    const Document& undo();
    const Document& redo();
    [[nodiscard]] const Document& current() const { return m_states[m_current]; }

    /// Beyond this the oldest steps merge, so memory stays bounded and undo still reaches the start.
    static constexpr std::size_t mostSteps = 1000;

private:
    std::deque<Document> m_states;
    std::size_t m_current = 0;
};

} // namespace frusta
