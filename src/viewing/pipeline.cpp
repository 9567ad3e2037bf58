#include "viewing/pipeline.hpp"

#include "viewing/clipping.hpp"

namespace frusta {

Pipeline pipelineOf(const Camera& camera) {
    const Mat4 eyeFlips = eyeFromGlEye(camera.notation);
    return {eyeFlips * glViewMatrix(camera), clipFromGlClip(camera.notation) * glProjectionMatrix(camera) * eyeFlips,
            viewportMatrix(viewportOf(camera), camera.image, camera.notation.convention, camera.depthRange),
            camera.notation};
}

PointTrace trace(const Pipeline& pipeline, const Vec3& pointWorld) {
    const Vec4 pointEye = snappedProduct(pipeline.eyeFromWorld, Vec4(pointWorld, 1));
    PointTrace result{pointWorld, Vec3(pointEye), snappedProduct(pipeline.clipFromEye, pointEye)};
    result.inside = result.clip.w > 0 && outcodeOf(result.clip, clipPlanes(pipeline.notation.convention)) == 0;
    if (result.clip.w != 0) {
        result.ndc = divideByW(result.clip);
        result.window = Vec3(snappedProduct(pipeline.windowFromNdc, Vec4(*result.ndc, 1)));
    }
    return result;
}

std::optional<Vec3> unproject(const Pipeline& pipeline, const Vec3& pointWindow) {
    const Vec4 pointNdc = glm::inverse(pipeline.windowFromNdc) * Vec4(pointWindow, 1);
    const Vec4 pointEye = glm::inverse(pipeline.clipFromEye) * pointNdc;
    if (std::abs(pointEye.w) <= tolerance::atInfinity * glm::length(pointEye)) return std::nullopt;
    return transformPoint(glm::inverse(pipeline.eyeFromWorld), divideByW(pointEye));
}

Mat4 imageClipFromClip(const Camera& camera) {
    if (!camera.viewport) return identity;
    const Viewport whole{0, 0, camera.image.width, camera.image.height};
    return glm::inverse(viewportMatrix(whole, camera.image, Convention::opengl)) *
           viewportMatrix(*camera.viewport, camera.image, Convention::opengl);
}

} // namespace frusta
