#include "viewing/depth.hpp"

#include <algorithm>

namespace frusta {
namespace {

/// Depth is linear in this: in 1/distance under perspective, in the distance itself otherwise.
double linearised(const ViewVolume& volume, double distance) { return volume.perspective ? 1 / distance : distance; }

/// The linearised distances that go to the low and the high end of the depth range.
struct DepthEnds {
    double atLow;
    double atHigh;
};

DepthEnds depthEnds(const DepthMapping& mapping) {
    const double atNear = linearised(mapping.volume, mapping.volume.zNear);
    const double atFar = linearised(mapping.volume, mapping.volume.zFar);
    return mapping.reversed ? DepthEnds{atFar, atNear} : DepthEnds{atNear, atFar};
}

double floatSpacing(double value) {
    const float magnitude = std::abs(static_cast<float>(value));
    return magnitude == 0 ? std::numeric_limits<float>::denorm_min() : magnitude - std::nextafter(magnitude, 0.0F);
}

double topValue(DepthFormat format) { return std::exp2(format.bits) - 1; }

} // namespace

double DepthMapping::depthAt(double distance) const {
    const DepthEnds ends = depthEnds(*this);
    return range.low + range.span() * (linearised(volume, distance) - ends.atLow) / (ends.atHigh - ends.atLow);
}

double DepthMapping::distanceAt(double depth) const {
    const DepthEnds ends = depthEnds(*this);
    return linearised(volume, glm::mix(ends.atLow, ends.atHigh, (depth - range.low) / range.span()));
}

double DepthMapping::stepAt(double depth, DepthFormat format) const {
    if (!format.floating) return 1 / topValue(format);
    const double span = range.span();
    const double ndcStep = throughMinusOne ? floatSpacing(2 * (depth - range.low) / span - 1) * span / 2 : 0;
    return std::max(floatSpacing(depth), ndcStep);
}

double DepthMapping::resolutionAt(double distance, DepthFormat format) const {
    const DepthEnds ends = depthEnds(*this);
    const double distancePerDepth =
        std::abs(ends.atHigh - ends.atLow) / range.span() * (volume.perspective ? distance * distance : 1);
    return stepAt(depthAt(distance), format) * distancePerDepth;
}

std::optional<DepthMapping> depthMappingOf(const Camera& camera) {
    const auto volume = volumeOf(camera);
    if (!volume) return std::nullopt;
    return DepthMapping{*volume, camera.notation.reversedDepth, !rulesOf(camera.notation.convention).depthFromZero,
                        camera.depthRange};
}

double storedDepth(double depth, DepthFormat format) {
    return format.floating ? static_cast<float>(depth) : std::round(depth * topValue(format)) / topValue(format);
}

} // namespace frusta
