#pragma once

#include <memory>

namespace frusta {

/// A current OpenGL context for drawing into framebuffers, with no window on show. Throws a sentence if there can be
/// none.
class HeadlessContext {
public:
    HeadlessContext();
    ~HeadlessContext();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace frusta
