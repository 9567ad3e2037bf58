#include "app/commands.hpp"
#include "app/report.hpp"
#include "app/setup.hpp"
#include "io/exports/code_text.hpp"
#include "parameters/formula_text.hpp"
#include "support/number_text.hpp"
#include "viewing/clipping.hpp"
#include "viewing/family.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

/// Both forms of the output, built side by side.
struct TraceReport {
    Json json = Json::object();
    std::string text;
    NumberForm form = NumberForm::decimal;

    template <class Vector> [[nodiscard]] std::string tuple(const Vector& vector) const {
        return vectorText(vector, form);
    }
    void addMatrix(std::string_view title, const Mat4& matrix) { text += matrixBlock(title, matrix, form); }
};

void addMatrices(TraceReport& report, const Camera& camera, const Pipeline& pipeline) {
    const ProjectionType type = classify(pipeline);
    const Viewport viewport = viewportOf(camera);
    report.json["convention"] = nameOf(camera.notation.convention);
    report.json["camera"] = {{"eye", jsonOf(camera.lookAt.eye)},
                             {"at", jsonOf(camera.lookAt.at)},
                             {"up", jsonOf(camera.lookAt.up)},
                             {"size", {camera.image.width, camera.image.height}},
                             {"viewport", {viewport.x, viewport.y, viewport.width, viewport.height}}};
    report.json["matrices"] = {{"view", jsonOf(pipeline.eyeFromWorld)},
                               {"projection", jsonOf(pipeline.clipFromEye)},
                               {"viewport", jsonOf(pipeline.windowFromNdc)}};
    report.json["classification"] = nameOf(type);
    report.text += fmt::format("{}; {} convention{}\n\n", titleOf(type), titleOf(camera.notation.convention),
                               camera.notation.reversedDepth ? ", reversed depth" : "");
    report.addMatrix("view", pipeline.eyeFromWorld);
    report.addMatrix("projection", pipeline.clipFromEye);
    report.addMatrix("viewport", pipeline.windowFromNdc);
    report.text += "\n";
    for (int axis = 0; axis < 3; ++axis) {
        const auto point = vanishingPoint(pipeline, unitAxis(axis));
        report.json["vanishing_points"][std::string(1, "xyz"[axis])] = jsonOf(point);
        if (point) report.text += fmt::format("{} vanishes at {}\n", "xyz"[axis], report.tuple(*point));
    }
    const auto scales = foreshortening(pipeline);
    report.json["foreshortening"] = jsonOf(scales);
    if (scales) report.text += "foreshortening " + report.tuple(*scales) + "\n";
}

std::string whereabouts(const PointTrace& point, Notation notation) {
    if (point.inside) return "inside the view volume";
    if (point.clip.w <= 0)
        return std::string("outside the view volume: ") + (point.clip.w < 0 ? "behind the eye" : "in the eye's plane");
    const Outcode code = outcodeOf(point.clip, clipPlanes(notation.convention));
    std::vector<std::string_view> planes;
    for (std::size_t plane = 0; plane < 6; ++plane)
        if (((code >> plane) & 1U) != 0) planes.push_back(clipPlaneNames(notation).at(plane));
    return fmt::format("outside the view volume: cut off by the {} plane{}", listed(planes, "and"),
                       planes.size() > 1 ? "s" : "");
}

void addPoint(TraceReport& report, const Pipeline& pipeline, const Vec3& world) {
    const PointTrace point = trace(pipeline, world);
    report.json["points"].push_back({{"world", jsonOf(point.world)},
                                     {"eye", jsonOf(point.eye)},
                                     {"clip", jsonOf(point.clip)},
                                     {"ndc", jsonOf(point.ndc)},
                                     {"window", jsonOf(point.window)},
                                     {"inside", point.inside}});
    const auto divided = [&](const std::optional<Vec3>& value) {
        return value ? report.tuple(*value) : "undefined: w = 0";
    };
    report.text +=
        fmt::format("\npoint, {}\n  world   {}\n  eye     {}\n  clip    {}\n  ndc     {}\n  window  {}\n",
                    whereabouts(point, pipeline.notation), report.tuple(point.world), report.tuple(point.eye),
                    report.tuple(point.clip), divided(point.ndc), divided(point.window));
}

void addSegment(TraceReport& report, const Pipeline& pipeline, const Vec3& from, const Vec3& to) {
    const ClippedSegment segment =
        clipSegment(trace(pipeline, from).clip, trace(pipeline, to).clip, clipPlanes(pipeline.notation.convention));
    const auto window = [&](int end) {
        return divideByW(snappedProduct(pipeline.windowFromNdc, segment.ends.at(end)));
    };
    report.json["segments"].push_back(
        {{"visible", segment.visible},
         {"t", segment.visible ? jsonOf(segment.t) : Json()},
         {"window", segment.visible ? Json::array({jsonOf(window(0)), jsonOf(window(1))}) : Json()}});
    report.text += fmt::format("\nsegment {} to {}\n", report.tuple(from), report.tuple(to));
    for (const Cut& cut : segment.cuts)
        report.text += fmt::format("  cut by the {} plane at t = {}\n", clipPlaneNames(pipeline.notation).at(cut.plane),
                                   plainNumber(cut.t, report.form));
    report.text += segment.visible ? fmt::format("  keeps t in {}: window {} to {}\n", report.tuple(segment.t),
                                                 report.tuple(window(0)), report.tuple(window(1)))
                                   : "  nothing is visible\n";
}

void addFactor(TraceReport& report, const Factor& factor) {
    Json symbols = Json::array();
    std::array<std::size_t, 4> widths{13, 13, 13, 13};
    for (std::size_t i = 0; i < 16; ++i) {
        const std::string text = asciiOf(factor.entries.at(i));
        symbols[i / 4].push_back(text);
        widths.at(i % 4) = std::max(widths.at(i % 4), text.size() + 1);
    }
    Json values = Json::object();
    std::string given;
    for (const auto& [name, symbol] : symbolsOf(factor.entries)) {
        values[name] = jsonOf(symbol.value());
        given += fmt::format("{}{} = {}", given.empty() ? "  with " : ", ", name,
                             symbol.kind() == Formula::Kind::angle
                                 ? plainNumber(glm::degrees(symbol.value()), NumberForm::decimal) + " degrees"
                                 : plainNumber(symbol.value(), report.form));
    }
    report.json["derivation"].push_back({{"name", factor.name},
                                         {"matrix", jsonOf(factor.matrix())},
                                         {"description", factor.sentence},
                                         {"symbols", symbols},
                                         {"values", values},
                                         {"latex", latexMatrix(factor.entries)}});
    report.addMatrix(fmt::format("\n{}: {}", factor.name, factor.sentence), factor.matrix());
    if (given.empty()) return;
    report.text += "  which is\n";
    for (std::size_t i = 0; i < 16; ++i)
        report.text +=
            fmt::format(" {:>{}}{}", asciiOf(factor.entries.at(i)), widths.at(i % 4), i % 4 == 3 ? "\n" : "");
    report.text += given + "\n";
}

std::vector<Factor> addDerivation(TraceReport& report, Derivation derivation, const Camera& camera) {
    if (const auto obstacle = obstacleTo(derivation, camera); !obstacle.empty())
        Options::refuse("--derivation", fmt::format("{} does not fit this camera: {}", nameOf(derivation), obstacle));
    std::vector<Factor> factors = factorsOf(derivation, camera);
    for (const Factor& factor : factors) addFactor(report, factor);
    report.addMatrix("\ntheir product", productOf(factors));
    return factors;
}

} // namespace

std::string runTrace(const Options& options, std::ostream& err) {
    const Setup setup = setUp(options);
    printWarnings(setup.warnings, err);
    const Document& document = setup.document;
    const Pipeline pipeline = pipelineOf(document.camera);
    TraceReport report;
    if (document.display.fractions) report.form = NumberForm::fraction;
    addMatrices(report, document.camera, pipeline);
    report.json["points"] = report.json["segments"] = report.json["derivation"] = Json::array();
    std::vector<Vec3> points;
    for (const std::string& list : options.all("--point")) {
        const auto v = Options::numbersIn("--point", list);
        addPoint(report, pipeline, points.emplace_back(v[0], v[1], v[2]));
    }
    for (const std::string& list : options.all("--segment")) {
        const auto v = Options::numbersIn("--segment", list);
        addSegment(report, pipeline, {v[0], v[1], v[2]}, {v[3], v[4], v[5]});
    }
    Working working = workingOf(document);
    if (!points.empty()) working = {points, "", working.factors};
    if (options.has("--derivation"))
        working.factors = addDerivation(report, options.choice("--derivation", Derivation::view), document.camera);
    if (options.has("--format")) {
        const CodeFormat format = options.choice("--format", CodeFormat::glm);
        report.text = codeFor(format, document.camera, working);
        report.json["code"] = report.text;
    }
    return options.has("--json") ? jsonText(report.json) : report.text;
}

} // namespace frusta
