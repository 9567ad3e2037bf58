// A node's model matrix as the calls of the classic matrix stack.
#pragma once

#include "document/document.hpp"

namespace frusta {

struct StackCall {
    std::string node; ///< whose transform it is part of
    int depth = 0;    ///< how many pushes are open
    std::string_view name;
    std::string code;
    FormulaMatrix entries;

    [[nodiscard]] Mat4 matrix() const { return valueOf(entries); }
};

/// The calls from the root down to the document's subject, with the lab's swap applied. The model matrix is their
/// product in this order, so the last call acts on a point first.
std::vector<StackCall> stackCallsOf(const Document& document);

/// The transform after `position` calls. Moving points takes the calls from the last; moving frames from the first.
Mat4 chainAt(const std::vector<StackCall>& calls, double position, bool movingFrames);

} // namespace frusta
