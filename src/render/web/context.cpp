#include "render/context.hpp"

#include <emscripten/val.h>

#include <stdexcept>

namespace frusta {

/// The worker keeps its one context for all commands.
struct HeadlessContext::Parts {};

HeadlessContext::HeadlessContext() {
    if (!emscripten::val::module_property("host").call<bool>("useOffscreenContext"))
        throw std::runtime_error("this browser offers no WebGL 2 without a window");
}

HeadlessContext::~HeadlessContext() = default;

} // namespace frusta
