#include "io/lessons/adjustables.hpp"

#include "io/documents/scene_fields.hpp"
#include "parameters/validation.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

using Adjustables = std::vector<Adjustable>;

std::string componentKey(const SceneField& field, std::size_t index, std::size_t count) {
    std::string key = std::string(field.table).append(field.table.empty() ? "" : ".").append(field.key);
    if (count == 1) return key;
    if (field.key == "size" || (field.key == "viewport" && index >= 2))
        return key + (index % 2 == 0 ? ".width" : ".height");
    return count > 4 ? fmt::format("{}.{}{}", key, index / 4, index % 4) : key + "." + "xyzw"[index];
}

void addSceneField(Adjustables& all, const SceneField& field) {
    if (const auto* target = std::get_if<bool*>(&field.target))
        all.push_back({.key = componentKey(field, 0, 1),
                       .get = [flag = *target] { return *flag ? 1.0 : 0.0; },
                       .set = [flag = *target](double value) { *flag = value != 0; },
                       .isSwitch = true});
    if (const auto* choice = std::get_if<SceneField::Choice>(&field.target))
        all.push_back({.key = componentKey(field, 0, 1),
                       .get = [current = choice->current] { return static_cast<double>(current); },
                       .set = [choose = choice->choose](double value) { choose(static_cast<std::size_t>(value)); },
                       .choices = choice->names});
    if (const auto* wholes = std::get_if<SceneField::Wholes>(&field.target))
        for (std::size_t i = 0; int* whole : wholes->values)
            all.push_back({.key = componentKey(field, i++, wholes->values.size()),
                           .get = [whole] { return static_cast<double>(*whole); },
                           .set = [whole](double value) { *whole = static_cast<int>(std::lround(value)); },
                           .whole = true,
                           .limits = {wholes->least, wholes->most}});
    if (const auto* numbers = std::get_if<SceneField::Numbers>(&field.target))
        for (std::size_t i = 0; double* number : numbers->values)
            all.push_back({.key = componentKey(field, i++, numbers->values.size()),
                           .get = [number] { return *number; },
                           .set = [number](double value) { *number = value; },
                           .limits = {numbers->least, numbers->most}});
}

void addDerived(Adjustables& all, std::string key, std::function<double()> get, std::function<void(double)> set,
                const Vec2& limits = {-1e15, 1e15}) {
    all.push_back(
        {.key = std::move(key), .get = std::move(get), .set = std::move(set), .derived = true, .limits = limits});
}

void addPoseAdjustables(Adjustables& all, LookAt& pose) {
    const auto addAngle = [&](const char* key, Degrees EulerAngles::*angle, double sign, bool aboutTarget) {
        addDerived(
            all, key, [=, &pose] { return sign * (eulerAnglesOf(cameraAxes(pose)).*angle).value; },
            [=, &pose](double value) {
                EulerAngles turned = eulerAnglesOf(cameraAxes(pose));
                (turned.*angle).value = sign * value;
                const Mat3 axes = axesOf(turned);
                pose = lookAlong(aboutTarget ? pose.at + axes[2] * pose.distance() : pose.eye, axes, pose.distance());
            });
    };
    addAngle("yaw", &EulerAngles::yaw, 1, false);
    addAngle("pitch", &EulerAngles::pitch, 1, false);
    addAngle("roll", &EulerAngles::roll, 1, false);
    addAngle("orbit", &EulerAngles::yaw, 1, true);
    addAngle("elevation", &EulerAngles::pitch, -1, true);
    addDerived(
        all, "distance", [&pose] { return pose.distance(); },
        [&pose](double value) { pose.eye = pose.at + directionOf(pose.eye - pose.at) * value; }, {0, 1e15});
    addDerived(
        all, "up_length", [&pose] { return glm::length(pose.up); },
        [&pose](double value) { pose.up = directionOf(pose.up) * value; }, {0, 1e15});
    addDerived(
        all, "up_lean", [&pose] { return glm::degrees(std::atan2(pose.up.x, pose.up.y)); },
        [&pose](double value) {
            const Vec2 circle = unitCircle({value}) * glm::length(Vec2(pose.up));
            pose.up = {circle.y, circle.x, pose.up.z};
        });
}

void addLensAdjustables(Adjustables& all, Camera& camera) {
    const auto volume = volumeOf(camera);
    if (!volume) return;
    addDerived(
        all, "near", [volume] { return volume->zNear; },
        [volume, &camera](double value) { camera = withPlanes(camera, value, volume->zFar); });
    addDerived(
        all, "far", [volume] { return volume->zFar; },
        [volume, &camera](double value) { camera = withPlanes(camera, volume->zNear, value); });
    addDerived(
        all, "dolly", [&camera] { return dollyAngleOf(camera).value; },
        [&camera](double value) { camera = dollyZoomed(camera, {value}); }, {0, 179});
    const double shift = -volume->windowAt(camera.lookAt.distance()).centre().x;
    addDerived(
        all, "eye_shift", [shift] { return shift; },
        [shift, &camera](double value) {
            camera = withEyeShifted(camera, {value - shift, 0, 0}, camera.lookAt.distance());
        });
    if (auto* lens = std::get_if<OrthoLens>(&camera.lens))
        addDerived(
            all, "alpha", [lens] { return glm::degrees(std::atan2(1, lens->obliqueScale)); },
            [lens](double value) { lens->obliqueScale = unitCircle({value}).x / unitCircle({value}).y; }, {1, 90});
}

void addProbeAdjustables(Adjustables& all, Document& document) {
    // In OpenGL's eye space, times these signs.
    const Vec3 signs{Vec2(rulesOf(document.camera.notation.convention).eyeSigns), -1};
    for (int axis = 0; axis < 3; ++axis) {
        const auto inEye = [&document] {
            return transformPoint(glViewMatrix(document.camera), probeInWorld(document));
        };
        addDerived(
            all, std::array{"eye.x", "eye.y", "probe_distance"}.at(axis), [=] { return signs[axis] * inEye()[axis]; },
            [=, &document](double value) {
                Vec3 point = inEye();
                point[axis] = signs[axis] * value;
                document.probe = {transformPoint(glm::inverse(glViewMatrix(document.camera)), point)};
            });
    }
}

void addObjectAdjustables(Adjustables& all, Scene& scene, NodeRef subject) {
    for (const auto& [name, member] : {std::pair{"position", &Placement::position},
                                       {"rotation", &Placement::rotation},
                                       {"scale", &Placement::scale}})
        for (int axis = 0; axis < 3; ++axis)
            addDerived(
                all, fmt::format("object.{}.{}", name, "xyz"[axis]),
                [&scene, subject, axis, part = member] { return (scene.placement(subject).*part)[axis]; },
                [&scene, subject, axis, part = member](double value) {
                    NodeEdit edit = scene.editOf(subject);
                    (edit.placement.emplace(scene.placement(subject)).*part)[axis] = value;
                    scene.setEdit(subject, edit);
                });
}

} // namespace

std::vector<Adjustable> adjustablesOf(Document& document) {
    Adjustables all;
    all.reserve(256);
    for (const SceneField& field : sceneFieldsOf(document)) addSceneField(all, field);
    addPoseAdjustables(all, document.camera.lookAt);
    addLensAdjustables(all, document.camera);
    addProbeAdjustables(all, document);
    if (const auto subject = subjectOf(document)) addObjectAdjustables(all, document.scene, *subject);
    return all;
}

std::optional<Document> withAdjusted(Document document, std::string_view key, double value) {
    const Adjustables all = adjustablesOf(document);
    const auto found = std::find_if(all.begin(), all.end(), [&](const Adjustable& one) { return one.key == key; });
    if (found == all.end() || !(value >= found->limits.x && value <= found->limits.y)) return std::nullopt;
    found->set(value);
    if (problemOf(document.camera) || !problemOf(document.projections.pinhole).empty() ||
        !problemOf(document.projections.lens).empty())
        return std::nullopt;
    return document;
}

} // namespace frusta
