#include "io/documents/lesson.hpp"
#include "support/number_text.hpp"
#include "viewing/clipping.hpp"
#include "viewing/family.hpp"

namespace frusta {
namespace {

constexpr double absent = std::numeric_limits<double>::quiet_NaN();

using Values = std::map<std::string, double>;

template <glm::length_t N>
void addComponents(Values& values, const std::string& name, const glm::vec<N, double>& vector) {
    for (int i = 0; i < N; ++i) values[name + "." + "xyzw"[i]] = vector[i];
}

void addCameraValues(Values& values, const Camera& camera) {
    const auto volume = volumeOf(camera);
    const ViewVolume known = volume.value_or(ViewVolume{false, {absent, absent, absent, absent}, absent, absent});
    const auto angles = known.perspective ? fieldOfView(known) : std::array{Degrees{absent}, Degrees{absent}};
    const EulerAngles euler = eulerAnglesOf(cameraAxes(camera.lookAt));
    values.insert({{"near", known.zNear},
                   {"far", known.zFar},
                   {"left", known.window.left},
                   {"right", known.window.right},
                   {"bottom", known.window.bottom},
                   {"top", known.window.top},
                   {"fovx", angles[0].value},
                   {"fovy", angles[1].value},
                   {"aspect", known.window.halfSize().x / known.window.halfSize().y},
                   {"distance", camera.lookAt.distance()},
                   {"yaw", euler.yaw.value},
                   {"pitch", euler.pitch.value},
                   {"roll", euler.roll.value},
                   {"width", viewportOf(camera).width},
                   {"height", viewportOf(camera).height}});
    addComponents(values, "from", camera.lookAt.eye);
    const Pipeline pipeline = pipelineOf(camera);
    addComponents(values, "scale", foreshortening(pipeline).value_or(Vec3(absent)));
    values["vanishing_points"] = 0;
    for (int axis = 0; axis < 3; ++axis) values["vanishing_points"] += vanishingPoint(pipeline, unitAxis(axis)) ? 1 : 0;
    for (int i = 0; i < 16; ++i) {
        const std::string place = std::to_string(i / 4) + std::to_string(i % 4);
        values["view." + place] = entry(pipeline.eyeFromWorld, i / 4, i % 4);
        values["projection." + place] = entry(pipeline.clipFromEye, i / 4, i % 4);
    }
}

} // namespace

std::map<std::string, double> liveValues(const Document& document) {
    Values values;
    const Camera& camera = document.camera;
    addCameraValues(values, camera);
    const Pipeline pipeline = pipelineOf(camera);
    const PointTrace probe = trace(pipeline, probeInWorld(document));
    addComponents(values, "world", probe.world);
    addComponents(values, "eye", probe.eye);
    addComponents(values, "clip", probe.clip);
    addComponents(values, "ndc", probe.ndc.value_or(Vec3(absent)));
    addComponents(values, "window", probe.window.value_or(Vec3(absent)));

    const double distance = distanceAhead(camera, probe.world);
    const auto mapping = depthMappingOf(camera);
    const ProjectionLab& lab = document.projections;
    values["probe_distance"] = distance;
    values["resolution"] = mapping ? mapping->resolutionAt(distance, document.depth.format) : absent;
    values["half_depth"] = mapping ? mapping->distanceAt(mapping->range.middle()) : absent;
    values["bits"] = document.depth.format.bits;
    const bool throughLens = document.pages.of(infoOf(Page::thinLens).lab) == Page::thinLens;
    values["blur"] = blurPixels(throughLens ? lab.lens : lab.pinhole, camera, distance);
    values.insert({{"hole", lab.pinhole.aperture},
                   {"film", lab.pinhole.film},
                   {"focus", lab.lens.focus},
                   {"separation", lab.stereo.separation},
                   {"convergence", lab.stereo.convergence}});
    const auto [left, right] = stereoPair(camera, lab.stereo);
    addComponents(values, "parallax",
                  Vec2(trace(pipelineOf(right), probe.world).window.value_or(Vec3(absent)) -
                       trace(pipelineOf(left), probe.world).window.value_or(Vec3(absent))));

    const Mat4 clip = pipeline.clipFromWorld();
    const auto kept = clipSegment(clip * Vec4(document.clipping.segment[0], 1),
                                  clip * Vec4(document.clipping.segment[1], 1), clipPlanes(camera.notation.convention));
    values.insert({{"t0", kept.visible ? kept.t[0] : absent},
                   {"t1", kept.visible ? kept.t[1] : absent},
                   {"cuts", static_cast<double>(kept.cuts.size())}});
    values["screen_middle"] = screenFraction(0.5, (clip * Vec4(document.clipping.receding[0], 1)).w,
                                             (clip * Vec4(document.clipping.receding[1], 1)).w)
                                  .value();
    values.insert({{"pixel.x", document.picking.pixel.x},
                   {"pixel.y", document.picking.pixel.y},
                   {"region", document.picking.region}});
    values["pick_scale"] = static_cast<double>(viewportOf(camera).width) / document.picking.region;
    return values;
}

std::string withLiveValues(std::string_view text, const Document& document) {
    std::string filled(text);
    if (filled.find('{') == std::string::npos) return filled;
    for (const auto& [name, value] : liveValues(document))
        if (const std::string mark = "{" + name + "}"; filled.find(mark) != std::string::npos)
            filled =
                replaced(filled, mark,
                         std::isnan(value) ? "(none)" : typeset(shortText(std::abs(value) < 1e-10 ? 0 : value, 4)));
    return filled;
}

Grade checkAnswer(const Question& question, const Document& document, double typed) {
    const double expected = liveValues(question.then(document)).at(question.answer);
    return {std::abs(typed - expected) <= (std::abs(expected) < 1e-9 ? 0.005 : 0.02 * std::abs(expected)), expected};
}

} // namespace frusta
