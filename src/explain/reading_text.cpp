#include "explain/evidence.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace frusta {
namespace {

std::string tripleText(const Vec3& v) {
    return fmt::format("{}, {}, {}", shortText(v.x, 9), shortText(v.y, 9), shortText(v.z, 9));
}

} // namespace

const Estimate* Reading::find(std::string_view name) const {
    const auto found = std::find_if(parameters.begin(), parameters.end(),
                                    [&](const Estimate& estimate) { return estimate.name == name; });
    return found == parameters.end() ? nullptr : &*found;
}

LookAt Reading::plainLookAt() const {
    LookAt plain = lookAt.value();
    if (level && plain.up.y > 0.1) plain.up = {0, 1, 0};
    return plain;
}

std::string Reading::traits() const {
    std::string text;
    if (leftHanded) text += *leftHanded ? "left-handed, " : "right-handed, ";
    if (depth) text += fmt::format("{}depth {}..1, ", depth->reversed ? "reversed " : "", depth->fromZero ? "0" : "−1");
    if (yFlipped && axes.empty()) text += "y flipped, ";
    if (!axes.empty()) text += axes + ", ";
    return text + "printed as " + std::string(nameOf(layout));
}

std::string Reading::numbers() const {
    std::vector<std::string> parts;
    for (const Estimate& estimate : parameters) {
        const bool angle = estimate.name.starts_with("fov") || estimate.name.ends_with("angle");
        const bool rough = estimate.error > 0.005 * std::abs(estimate.value) && estimate.value != 0;
        parts.push_back(fmt::format("{} {}{}{}", replaced(estimate.name, "_", " "),
                                    typeset(shortText(estimate.value, 12)),
                                    rough ? " ± " + shortText(estimate.error, 1) : "", angle ? "°" : ""));
    }
    if (lookAt)
        parts.push_back(typeset(fmt::format("eye ({}), looking along ({})", tripleText(lookAt->eye),
                                            tripleText(lookAt->at - lookAt->eye))));
    return fmt::format("{}", fmt::join(parts, ", "));
}

std::string lensCall(const Reading& reading) {
    const DepthReading depth = reading.depth.value();
    const auto value = [&](std::string_view name) { return floatLiteral(reading.find(name)->value, 12); };
    const bool leftHanded = reading.leftHanded == true;
    const bool classic = !leftHanded && !depth.fromZero;
    const std::string variant = classic ? "" : std::string(leftHanded ? "LH" : "RH") + (depth.fromZero ? "_ZO" : "_NO");
    const std::string planes =
        depth.reversed ? value("far") + ", " + value("near") : value("near") + ", " + value("far");
    const LensKind kind = kindOf(reading.lens.value());
    std::string call;
    if (kind == LensKind::fov && depth.infinite && classic && !depth.reversed) {
        call = fmt::format("glm::infinitePerspective(glm::radians({}), {}, {})", value("fovy"), value("aspect"),
                           value("near"));
    } else if (kind == LensKind::fov) {
        call = fmt::format("glm::perspective{}(glm::radians({}), {}, {})", variant, value("fovy"), value("aspect"),
                           planes);
    } else {
        // Swapping a frustum's planes would move its window too.
        const bool swaps = kind == LensKind::ortho || !depth.reversed;
        call = fmt::format("glm::{}{}({}, {}, {}, {}, {}){}", kind == LensKind::ortho ? "ortho" : "frustum", variant,
                           value("left"), value("right"), value("bottom"), value("top"),
                           swaps ? planes : value("near") + ", " + value("far"), swaps ? "" : ", with depth reversed");
    }
    if (depth.infinite && call.find("infinite") == std::string::npos) call += ", as a limit";
    if (reading.find("oblique_scale") != nullptr) call += " * shear";
    return reading.yFlipped && (kind != LensKind::ortho || reading.lookAt) ? "flipY * " + call : call;
}

std::string lookAtCall(const Reading& reading) {
    const LookAt lookAt = reading.plainLookAt();
    const bool leftHanded = reading.leftHanded == true;
    const char* flip = leftHanded != reading.mirrored      ? (leftHanded ? "flipZ * " : "flipX * ")
                       : reading.yFlipped && !reading.lens ? "flipYZ * "
                                                           : "";
    return fmt::format("{}glm::lookAt{}(vec3({}), vec3({}), vec3({}))", flip,
                       leftHanded && reading.mirrored ? "LH" : "", tripleText(lookAt.eye), tripleText(lookAt.at),
                       tripleText(lookAt.up));
}

} // namespace frusta
