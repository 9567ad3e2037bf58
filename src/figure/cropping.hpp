#pragma once

#include "figure/figure.hpp"

namespace frusta {

/// The figure without the empty paper around it. A mesh counts as large as its bounding box.
Figure cropped(Figure figure);

} // namespace frusta
