#pragma once

#include "figure/figure.hpp"
#include "render/gl_objects.hpp"

namespace frusta {

/// Where one view lands in the framebuffer that is being drawn, which may be only a tile of the whole figure.
struct ViewArea {
    Rect area; ///< the view's, in the framebuffer's pixels from its top left
    ImageSize target;
    double pixelsPerPoint; ///< for line widths
    bool topRowFirst = false;

    /// Scale and offset from the view's NDC to the framebuffer's pixels, as OpenGL counts them.
    [[nodiscard]] Vec4 pixelFromNdc() const {
        if (topRowFirst) return {area.size() * Vec2(0.5, -0.5), area.centre()};
        return {area.size() / 2.0, area.centre().x, target.height - area.centre().y};
    }
    /// The viewport transform as a matrix, which unlike glViewport has no limits and takes fractions of a pixel.
    [[nodiscard]] Mat4 targetFromClip() const {
        const Vec4 pixel = pixelFromNdc();
        return translation({2.0 * Vec2(pixel.z, pixel.w) / target.vector() - 1.0, 0}) *
               scaling({2.0 * Vec2(pixel) / target.vector(), 1});
    }
};

} // namespace frusta
