#include "document/history.hpp"

namespace frusta {

void History::commit(const Document& document) {
    if (document == current()) return;
    m_states.resize(m_current + 1);
    m_states.push_back(document);
    if (m_states.size() > mostSteps + 1) m_states.erase(m_states.begin() + 1);
    m_current = m_states.size() - 1;
}

const Document& History::undo() {
    if (canUndo()) --m_current;
    return current();
}

const Document& History::redo() {
    if (canRedo()) ++m_current;
    return current();
}

} // namespace frusta
