#include "app/commands.hpp"
#include "app/report.hpp"
#include "app/setup.hpp"
#include "explain/reading.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

Json remarksJson(const std::vector<Remark>& remarks) {
    Json list = Json::array();
    for (const Remark& remark : remarks) list.push_back({{"code", remark.code}, {"message", remark.message}});
    return list;
}

Json readingJson(const Reading& reading) {
    Json json{{"kind", nameOf(reading.kind)}, {"description", reading.title}, {"layout", nameOf(reading.layout)}};
    if (reading.leftHanded)
        json.update({{"handedness", *reading.leftHanded ? "left" : "right"}, {"y_flip", reading.yFlipped}});
    if (const auto& depth = reading.depth)
        json.update({{"depth_range", {depth->fromZero ? 0 : -1, 1}},
                     {"reversed", depth->reversed},
                     {"infinite", depth->infinite}});
    if (!reading.axes.empty()) json["axes"] = reading.axes;
    for (const Estimate& estimate : reading.parameters) json[std::string(estimate.name)] = jsonOf(estimate.value);
    for (const Estimate& estimate : reading.parameters)
        json["uncertainty"][std::string(estimate.name)] = jsonOf(parseNumber(shortText(estimate.error, 2)));
    if (const auto& lookAt = reading.lookAt)
        json.update({{"eye", jsonOf(lookAt->eye)},
                     {"forward", jsonOf(directionOf(lookAt->at - lookAt->eye))},
                     {"up", jsonOf(lookAt->up)}});
    if (reading.lookAt && reading.depth) {
        const Pipeline factors = pipelineOf(withReading({}, reading));
        json.update({{"view", jsonOf(factors.eyeFromWorld)},
                     {"projection", jsonOf(reading.matrix * glm::inverse(factors.eyeFromWorld))}});
    }
    if (!reading.call.empty()) json["call"] = reading.call;
    if (!reading.note.empty()) json["note"] = reading.note;
    json["matrix"] = jsonOf(reading.matrix);
    return json;
}

std::string explanationText(const Explanation& explanation) {
    std::string text;
    for (const Remark& warning : explanation.warnings) text += fmt::format("{}: {}\n", warning.code, warning.message);
    for (const Reading& reading : explanation.readings) {
        const char* rank = explanation.readings.size() == 1          ? ""
                           : &reading == explanation.readings.data() ? "Likeliest: "
                                                                     : "Or: ";
        text += fmt::format("{}{} ({})\n", rank, reading.title, reading.traits());
        for (const std::string& line : {reading.numbers(), reading.note, reading.call})
            if (!line.empty()) text += "  " + line + "\n";
    }
    return text;
}

} // namespace

std::string runExplain(const Options& options, std::ostream& err) {
    std::vector<Explanation> explanations;
    for (const std::string& name : options.files.empty() ? std::vector<std::string>{"-"} : options.files) {
        const std::string text = readTextArgument(name);
        const std::string origin = name == "-" ? "standard input" : name;
        try {
            const Paste paste = parseMatrices(text);
            for (const PastedMatrix& matrix : paste.matrices) explanations.push_back(explain(matrix));
            if (paste.strays > 0)
                printWarnings(
                    {fmt::format("{}: passed over {} outside the matrices", origin, counted(paste.strays, "number"))},
                    err);
        } catch (const InputError& error) {
            throw InputError(origin + ": " + error.what());
        }
    }
    const auto differences = explanations.size() == 2 ? compare(explanations[0], explanations[1]) : std::nullopt;

    Json json{{"matrices", Json::array()}};
    std::string text;
    for (const Explanation& explanation : explanations) {
        Json readings = Json::array();
        for (const Reading& reading : explanation.readings) readings.push_back(readingJson(reading));
        json["matrices"].push_back({{"readings", readings}, {"warnings", remarksJson(explanation.warnings)}});
        text +=
            (explanations.size() > 1 ? fmt::format("{}Matrix {}\n", text.empty() ? "" : "\n", json["matrices"].size())
                                     : "") +
            explanationText(explanation);
    }
    if (differences) {
        json["differences"] = remarksJson(*differences);
        text += differences->empty() ? "\nThe two agree, to the digits given.\n" : "\nDifferences\n";
        for (const Remark& remark : *differences) text += fmt::format("  {}: {}\n", remark.code, remark.message);
    }
    return options.has("--json") ? jsonText(json) : text;
}

} // namespace frusta
