#pragma once

#include "render/export.hpp"

namespace frusta {

enum class ExportFormat { png, svg, gif, frames, latex };

/// What the export dialog asks.
struct ExportPlan {
    ExportOptions options{.subject = Subject::observer, .size = {1600, 1000}};
    ExportFormat format = ExportFormat::png;
    Animation animation = Animation::timeline;
    Style style = Style::shaded;
    bool dashHidden = false;
    bool transparentPaper = false;
    Path folder{};

    [[nodiscard]] bool animated() const { return format == ExportFormat::gif || format == ExportFormat::frames; }
};

} // namespace frusta
