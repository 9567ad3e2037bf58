#include "scene/texture.hpp"

namespace frusta {
namespace {

int wrappedTexel(double texel, int size, Wrap wrap) {
    if (wrap == Wrap::repeat) texel = glm::mod(texel, 1.0 * size);
    if (wrap == Wrap::mirror) texel = size - 0.5 - std::abs(glm::mod(texel, 2.0 * size) - size + 0.5);
    return static_cast<int>(std::clamp(texel, 0.0, size - 1.0));
}

} // namespace

Color sample(const Image& image, const Sampler& sampler, const Vec2& uv) {
    const Vec2 place = uv * Vec2(image.width, image.height) - (sampler.nearest ? 0.0 : 0.5);
    const Vec2 corner = glm::floor(place);
    const auto texel = [&](int right, int down) {
        return Color::of(image.at(wrappedTexel(corner.x + right, image.width, sampler.wrap[0]),
                                  wrappedTexel(corner.y + down, image.height, sampler.wrap[1])));
    };
    if (sampler.nearest) return texel(0, 0);
    const Vec2 share = place - corner;
    return texel(0, 0).mixed(texel(1, 0), share.x).mixed(texel(0, 1).mixed(texel(1, 1), share.x), share.y);
}

} // namespace frusta
