#include "parameters/names.hpp"

namespace frusta {

std::string_view titleOf(Convention convention) {
    return std::array{"OpenGL", "Direct3D", "Vulkan", "WebGPU", "OpenCV"}.at(static_cast<std::size_t>(convention));
}

std::string_view summaryOf(Convention convention) {
    return std::array{"Looks down −z; depth −1..1; window origin at the bottom left.",
                      "Left-handed, looks down +z; depth 0..1; window origin at the top left.",
                      "Looks down −z; clip y points down; depth 0..1; origin at the top left.",
                      "Also Metal. Looks down −z; depth 0..1; window origin at the top left.",
                      "y down and z ahead; pixel centres at whole numbers, from the top left."}
        .at(static_cast<std::size_t>(convention));
}

std::string_view titleOf(ProjectionType type) {
    constexpr auto titles = std::to_array<std::string_view>(
        {"front view", "top view", "side view", "isometric", "dimetric", "trimetric", "cavalier", "cabinet",
         "one-point perspective", "two-point perspective", "three-point perspective", "oblique"});
    return titles.at(static_cast<std::size_t>(type));
}

std::string_view titleOf(Derivation derivation) {
    constexpr auto titles = std::to_array<std::string_view>(
        {"View: translate and rotate", "View: From, At, Up in five steps", "Orthographic: translate, scale, reflect",
         "Perspective: Shirley's warp", "Perspective: rectify the frustum", "Perspective: Watt's pyramid",
         "Perspective: PHIGS", "Simpler: flatten onto a plane", "Simpler: keep the depth", "Simpler: pseudo-depth",
         "Viewport: pixel centres at halves", "Viewport: centres at whole numbers"});
    return titles.at(static_cast<std::size_t>(derivation));
}

std::array<std::string_view, 6> clipPlaneNames(Notation notation) {
    std::array<std::string_view, 6> names{"left", "right", "bottom", "top", "near", "far"};
    if (rulesOf(notation.convention).clipYDown) std::swap(names[2], names[3]);
    if (notation.reversedDepth) std::swap(names[4], names[5]);
    return names;
}

} // namespace frusta
