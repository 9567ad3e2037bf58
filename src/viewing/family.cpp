#include "viewing/family.hpp"

#include "viewing/fit.hpp"

namespace frusta {
namespace {

bool agree(double a, double b) { return std::abs(a - b) < tolerance::sameScale; }

bool converges(const Mat4& clipFromWorld, const Vec3& direction) {
    const Vec3 ahead(rowOf(clipFromWorld, 3));
    return std::abs(glm::dot(directionOf(ahead), directionOf(direction))) > tolerance::parallel;
}

/// A parallel projection's view plane, and the direction of its projectors.
struct ParallelFrame {
    Vec3 right, up, normal, projector;
};

ParallelFrame parallelFrameOf(const Mat4& glClipFromWorld) {
    const Vec3 x(rowOf(glClipFromWorld, 0));
    const Vec3 y(rowOf(glClipFromWorld, 1));
    const Vec3 normal = directionOf(Vec3(rowOf(glClipFromWorld, 2))); // the view plane is one of equal depth
    const Vec3 right = directionOf(x - normal * glm::dot(x, normal));
    const Vec3 up = directionOf(y - normal * glm::dot(y, normal) - right * glm::dot(y, right));
    const Vec3 projector = glm::cross(directionOf(x), directionOf(y));
    return {right, up, normal, projector / glm::dot(projector, normal)};
}

struct PresetDefinition {
    Vec3 towardsEye;
    bool perspective = false;
    double obliqueScale = 0;
};

PresetDefinition definitionOf(ProjectionType type) {
    const auto from = [](double yaw, double elevation) { return axesOf({{yaw}, {-elevation}, {0}})[2]; };
    switch (type) {
    case ProjectionType::front: return {{0, 0, 1}};
    case ProjectionType::top: return {{0, 1, 0}};
    case ProjectionType::side: return {{1, 0, 0}};
    case ProjectionType::isometric: return {{1, 1, 1}};
    // An axis's scale is √(1 − w²) for its component of w, so this gives 1 : 1 : ½.
    case ProjectionType::dimetric: return {{1, 1, std::sqrt(7.0)}};
    case ProjectionType::trimetric: return {from(30, 20)};
    case ProjectionType::cavalier: return {{0, 0, 1}, false, 1};
    case ProjectionType::cabinet: return {{0, 0, 1}, false, 0.5};
    case ProjectionType::oblique: return {{0, 0, 1}, false, 0.75};
    case ProjectionType::onePoint: return {{0, 0, 1}, true};
    case ProjectionType::twoPoint: return {from(40, 0), true};
    case ProjectionType::threePoint: break;
    }
    return {from(40, 30), true};
}

} // namespace

std::optional<Vec2> vanishingPoint(const Pipeline& pipeline, const Vec3& directionWorld) {
    if (!converges(pipeline.clipFromWorld(), directionWorld)) return std::nullopt;
    return Vec2(divideByW(pipeline.windowFromNdc * pipeline.clipFromWorld() * Vec4(directionWorld, 0)));
}

std::optional<std::array<Vec2, 3>> axisImages(const Pipeline& pipeline) {
    if (Vec3(rowOf(pipeline.clipFromWorld(), 3)) != Vec3(0)) return std::nullopt;
    const ParallelFrame frame = parallelFrameOf(pipeline.glClipFromWorld());
    std::array<Vec2, 3> images{};
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 onPlane = unitAxis(axis) - frame.projector * frame.normal[axis];
        images[axis] = {glm::dot(onPlane, frame.right), glm::dot(onPlane, frame.up)};
    }
    return images;
}

std::optional<Vec3> foreshortening(const Pipeline& pipeline) {
    const auto images = axisImages(pipeline);
    if (!images) return std::nullopt;
    return Vec3(glm::length((*images)[0]), glm::length((*images)[1]), glm::length((*images)[2]));
}

ProjectionType classify(const Pipeline& pipeline) {
    const auto scales = foreshortening(pipeline);
    if (!scales) {
        int points = 0;
        for (int axis = 0; axis < 3; ++axis) points += converges(pipeline.clipFromWorld(), unitAxis(axis)) ? 1 : 0;
        if (points == 3) return ProjectionType::threePoint;
        return points == 2 ? ProjectionType::twoPoint : ProjectionType::onePoint;
    }
    const ParallelFrame frame = parallelFrameOf(pipeline.glClipFromWorld());
    const double slant = glm::length(frame.projector - frame.normal);
    if (agree(slant, 1)) return ProjectionType::cavalier;
    if (agree(slant, 0.5)) return ProjectionType::cabinet;
    if (!agree(slant, 0)) return ProjectionType::oblique;

    if (agree(scales->z, 0)) return ProjectionType::front;
    if (agree(scales->y, 0)) return ProjectionType::top;
    if (agree(scales->x, 0)) return ProjectionType::side;
    const bool xy = agree(scales->x, scales->y);
    const bool yz = agree(scales->y, scales->z);
    if (xy && yz) return ProjectionType::isometric;
    return xy || yz || agree(scales->x, scales->z) ? ProjectionType::dimetric : ProjectionType::trimetric;
}

Camera withProjectionType(ProjectionType type, Camera camera, const Box& bounds) {
    const PresetDefinition definition = definitionOf(type);
    const double aspect = viewportOf(camera).aspect();
    camera.lookAt = {definition.towardsEye, {0, 0, 0}, usableUp(-definition.towardsEye)};
    camera.eyeFromCamera = identity;
    if (definition.perspective) camera.lens = FovLens{{45}, aspect};
    else camera.lens = OrthoLens{.window = {-aspect, aspect, -1, 1}, .obliqueScale = definition.obliqueScale};
    return fittedTo(camera, bounds);
}

} // namespace frusta
