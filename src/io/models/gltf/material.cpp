#include "io/models/gltf/material.hpp"

#include "io/models/textures.hpp"

namespace frusta {
namespace {

Sampler samplerOf(const GltfJson& sampler) {
    // OpenGL's numbers for these.
    constexpr int clampToEdge = 33071;
    constexpr int mirroredRepeat = 33648;
    constexpr int nearest = 9728;
    const auto wrap = [&](const char* key) {
        const int mode = wholeIn(sampler, key);
        return mode == clampToEdge ? Wrap::clamp : mode == mirroredRepeat ? Wrap::mirror : Wrap::repeat;
    };
    return {{wrap("wrapS"), wrap("wrapT")}, wholeIn(sampler, "magFilter") == nearest};
}

void readGltfTexture(GltfAsset& asset, const GltfJson& use, std::string_view place, GltfMaterial& material) {
    const GltfJson& texture = asset.item("texture", wholeIn(use, "index"), place);
    if (wholeIn(texture, "source") < 0) return asset.passOver("textures that are not PNG or JPEG");
    material.surface.texture = asset.image(wholeIn(texture, "source"), place);
    if (const int sampler = wholeIn(texture, "sampler");
        sampler >= 0 && sampler < std::ssize(listIn(asset.json(), "samplers")))
        material.surface.sampler = samplerOf(asset.item("sampler", sampler, place));

    const GltfJson& transform = extensionIn(use, "KHR_texture_transform");
    const auto pair = [&](const char* key, double fallback) {
        const std::vector<double> values = numbersIn(transform, key);
        return values.size() == 2 ? Vec2(values[0], values[1]) : Vec2(fallback);
    };
    material.uvSet = wholeIn(transform, "texCoord", wholeIn(use, "texCoord", 0));
    material.uvTransform = translation({pair("offset", 0), 0}) *
                           rotation(Degrees::fromRadians(-numberIn(transform, "rotation", 0)), {0, 0, 1}) *
                           scaling({pair("scale", 1), 1});
}

void passOverLighting(GltfAsset& asset, const GltfJson& material) {
    const std::vector<double> glow = numbersIn(material, "emissiveFactor");
    if (std::any_of(glow.begin(), glow.end(), [](double channel) { return channel > 0; }))
        asset.passOver("emissive colours");
    if (material.contains("normalTexture")) asset.passOver("normal maps");
    if (material.contains("occlusionTexture")) asset.passOver("occlusion maps");
    if (memberOf(material, "pbrMetallicRoughness").contains("metallicRoughnessTexture"))
        asset.passOver("roughness maps");
}

} // namespace

Color fromLinear(const double* rgb) {
    const auto encode = [](double linear) {
        const double unit = linear > 0 ? std::min(linear, 1.0) : 0;
        return static_cast<float>(unit <= 0.0031308 ? 12.92 * unit : 1.055 * std::pow(unit, 1 / 2.4) - 0.055);
    };
    return {encode(rgb[0]), encode(rgb[1]), encode(rgb[2])};
}

GltfMaterial readGltfMaterial(GltfAsset& asset, int index, std::string_view place) {
    const GltfJson& source = asset.item("material", index, place);
    const GltfJson& glossy = extensionIn(source, "KHR_materials_pbrSpecularGlossiness");
    const GltfJson& base = glossy.is_object() ? glossy : memberOf(source, "pbrMetallicRoughness");
    const std::string prefix = glossy.is_object() ? "diffuse" : "baseColor";
    std::vector<double> factor = numbersIn(base, prefix + "Factor");
    factor.resize(4, 1);
    GltfMaterial material{{0, fromLinear(factor.data())}};
    if (const GltfJson& use = memberOf(base, prefix + "Texture"); wholeIn(use, "index") >= 0)
        readGltfTexture(asset, use, place, material);
    passOverLighting(asset, source);

    const std::string mode = textIn(source, "alphaMode");
    const bool hasAlpha =
        (mode == "MASK" || mode == "BLEND") && material.surface.texture && !isOpaque(*material.surface.texture);
    if (mode == "MASK") {
        const double cutoff = numberIn(source, "alphaCutoff", 0.5);
        material.isCutAway = factor[3] < cutoff;
        if (hasAlpha && cutoff > 0 && !material.isCutAway)
            material.surface.sampler.cutoff = static_cast<float>(cutoff / factor[3]);
    }
    if (mode == "BLEND" && (hasAlpha || factor[3] < 1)) asset.passOver("alpha blending");
    if (mode == "BLEND" && hasAlpha) material.surface.sampler.cutoff = clearAlpha;
    material.usesAlpha = mode == "MASK" || mode == "BLEND";
    return material;
}

} // namespace frusta
