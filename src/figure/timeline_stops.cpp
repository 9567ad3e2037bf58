#include "figure/model_chain.hpp"
#include "figure/page_drawing.hpp"
#include "figure/timeline.hpp"
#include "support/names.hpp"

namespace frusta {
namespace {

std::vector<Stop> stageStops(const Document& document) {
    const Pipeline pipeline = pipelineOf(document.camera);
    const bool course = document.display.courseNames;
    const Mat4 clip = pipeline.clipFromWorld();
    return {{"Object", "OCS", "", Transform::model, inverseOf(modelMatrixOf(document)).value_or(Mat4(0)), true},
            {"World", "WCS", "model", Transform::model, identity, true},
            {"Eye", "VCS", course ? "view, W2V" : "view", Transform::view, pipeline.eyeFromWorld, true},
            {"Clip", "CCS", course ? "projection, V2N" : "projection", Transform::projection, clip, false},
            {"NDC", "NDCS", "÷ w", Transform::model, clip, true},
            {"Window", "DCS", course ? "viewport, N2D" : "viewport", Transform::viewport, pipeline.windowFromNdc * clip,
             true}};
}

std::vector<Stop> factorStops(const Document& document) {
    const Transform transform = transformOf(document.pipeline.derivation);
    std::vector<Stop> stops;
    if (transform == Transform::view) stops.push_back({"World", "WCS", "", transform, identity, true});
    else if (transform == Transform::projection)
        stops.push_back({eyeFromGlEye(document.camera.notation) == identity ? "Eye" : "OpenGL's eye", "VCS", "",
                         transform, glViewMatrix(document.camera), true});
    else stops.push_back({"NDC", "NDCS", "", transform, pipelineOf(document.camera).clipFromWorld(), true});
    for (const Factor& factor : factorsOf(document.pipeline.derivation, document.camera))
        stops.push_back({std::to_string(stops.size()), "", std::string(factor.name), transform,
                         factor.matrix() * stops.back().spaceFromWorld, true});
    return stops;
}

std::vector<Stop> chainStops(const Document& document) {
    const auto calls = stackCallsOf(document);
    const bool frames = document.pipeline.movingFrames;
    const Mat4 objectFromWorld = stageStops(document).front().spaceFromWorld;
    std::vector<Stop> stops{{"Object", "OCS", "", Transform::model, objectFromWorld, true}};
    for (std::size_t i = 0; i < calls.size(); ++i)
        stops.push_back({std::to_string(i + 1), "", std::string(calls[frames ? i : calls.size() - 1 - i].name),
                         Transform::model, chainAt(calls, static_cast<double>(i + 1), frames) * objectFromWorld, true});
    return stops;
}

} // namespace

bool showsFactors(const Document& document) {
    const Timeline timeline = drawingOf(document).timeline;
    return timeline == Timeline::factors || timeline == Timeline::modelChain;
}

bool showsCamera(const Document& document) { return drawingOf(document).timeline != Timeline::none; }

std::vector<Stop> stopsOf(const Document& document) {
    if (!showsFactors(document)) return stageStops(document);
    return drawingOf(document).timeline == Timeline::factors ? factorStops(document) : chainStops(document);
}

double& timelineField(Document& document) {
    return showsFactors(document) ? document.pipeline.step : document.pipeline.stage;
}

double timelinePosition(const Document& document) {
    if (!showsCamera(document)) return positionOf(Stage::world);
    if (!showsFactors(document)) return std::clamp(document.pipeline.stage, 0.0, positionOf(Stage::window));
    return std::clamp(document.pipeline.step, 0.0, static_cast<double>(stopsOf(document).size() - 1));
}

std::string spaceTitle(const Document& document) {
    const auto stops = stopsOf(document);
    const double position = timelinePosition(document);
    const Stop& before = stops[static_cast<std::size_t>(position)];
    const Stop& after = stops[static_cast<std::size_t>(std::ceil(position))];
    if (showsFactors(document) && position > 0) return "Factor " + after.title + ": " + after.leg;
    if (&before != &after) return before.title + " → " + (after.title == "NDC" ? after.title : lowerCase(after.title));
    const std::string title = before.title == "NDC" ? "NDC" : before.title + " space";
    return document.display.courseNames ? title + " (" + std::string(before.courseName) + ")" : title;
}

std::string spaceRemark(const Document& document) {
    const auto stops = stopsOf(document);
    const auto nearest = static_cast<std::size_t>(std::lround(timelinePosition(document)));
    const Stop& stop = stops[nearest];
    if (!stop.divides) return isPerspective(document.camera) ? "drawn as (x, y, w)" : "(x, y, w), with w = 1";
    if (stop.transform == Transform::model && stop.title != "NDC") return "";
    if (!inverseOf(stop.spaceFromWorld))
        return timelinePosition(document) == static_cast<double>(nearest) ? "flat" : "";
    // A matrix and its negative are one map, and in four dimensions they have one determinant too.
    return glm::determinant(stop.spaceFromWorld) > 0 ? "right-handed" : "left-handed";
}

} // namespace frusta
