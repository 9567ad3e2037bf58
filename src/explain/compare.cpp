#include "explain/evidence.hpp"
#include "support/algorithms.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "viewing/pipeline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace frusta {
namespace {

using Remarks = std::vector<Remark>;
using Change = std::function<Mat4(const Mat4&)>;

Evidence bestEvidence(const Explanation& explanation) {
    const auto layouts = evidenceOf(explanation.pasted);
    return *std::find_if(layouts.begin(), layouts.end(),
                         [&](const Evidence& evidence) { return evidence.layout == explanation.readings[0].layout; });
}

/// Whether the change takes the first matrix to the second, to the digits of both.
bool leadsTo(const Evidence& from, const Change& change, const Evidence& to) {
    const Mat4 changed = change(from.matrix);
    for (int i = 0; i < 16; ++i) {
        const double allowed = from.errorOf([&](const Mat4& m) { return change(m)[i / 4][i % 4]; }) +
                               to.errors[i / 4][i % 4] + 1e-6 * std::abs(changed[i / 4][i % 4]) + 1e-7;
        if (!(std::abs(changed[i / 4][i % 4] - to.matrix[i / 4][i % 4]) <= allowed)) return false;
    }
    return true;
}

bool eitherLeads(const Evidence& a, const Change& change, const Evidence& b) {
    return leadsTo(a, change, b) || leadsTo(b, change, a);
}

Mat4 same(const Mat4& m) { return m; }

/// V·P, from P·V. The product gives up its factors when the projection is a classic one.
std::optional<Mat4> swappedProduct(const Reading& product) {
    if (product.kind != MatrixKind::viewProjection || !product.depth) return std::nullopt;
    const Pipeline factors = pipelineOf(withReading({}, product));
    return factors.eyeFromWorld * product.matrix * glm::inverse(factors.eyeFromWorld);
}

bool isSwappedProduct(const Explanation& product, const Explanation& other) {
    const auto swapped = swappedProduct(product.readings[0]);
    if (!swapped) return false;
    const double allowed = 30 * std::max(largestDifference(bestEvidence(product).errors, Mat4(0)), 1e-6) *
                           (1 + largestDifference(*swapped, Mat4(0)));
    const auto layouts = evidenceOf(other.pasted);
    return std::any_of(layouts.begin(), layouts.end(), [&](const Evidence& evidence) {
        return largestDifference(evidence.matrix, *swapped) <= allowed + largestDifference(evidence.errors, Mat4(0));
    });
}

/// The slips that relate two whole matrices.
std::optional<Remark> wholeSlip(const Explanation& first, const Explanation& second) {
    const Evidence a = bestEvidence(first);
    const Evidence b = bestEvidence(second);
    const Mat4 flipZ = scaling({1, 1, -1});
    if (eitherLeads(
            a, [](const Mat4& m) { return glm::transpose(m); }, b))
        return Remark{"transposed", "The second is the transpose of the first."};
    for (const Evidence& other : evidenceOf(second.pasted))
        if (leadsTo(
                a, [](const Mat4& m) { return glm::inverse(m); }, other))
            return Remark{"inverted", "The second is the inverse of the first: for a camera, its pose where its view "
                                      "belongs, or the reverse."};
    if (a.looksAffine() && b.looksAffine()) {
        const auto linear = [](const Mat4& m) { return Mat4(Mat3(m)); };
        if (eitherLeads(
                a, [&](const Mat4& m) { return linear(m) * translation(Vec3(m[3])); }, b))
            return Remark{"wrong-order",
                          "The same rotation and translation, multiplied in the other order: R·T against T·R."};
        if (leadsTo(
                a, [&](const Mat4& m) { return translation(Vec3(m[3])) * glm::transpose(linear(m)); }, b))
            return Remark{"transposed", "The same translation, but the rotation is transposed: u, v and w are columns "
                                        "in one and rows in the other."};
        if (leadsTo(
                a,
                [&](const Mat4& m) {
                    return scaling({-1, 1, -1}) * m;
                },
                b))
            return Remark{"handedness",
                          "The other handedness: one is lookAtRH and the other lookAtLH, with the same arguments."};
        if (!first.readings[0].lens && leadsTo(
                                           a, [&](const Mat4& m) { return flipZ * m; }, b))
            return Remark{"handedness", "The other handedness: eye space's z is negated."};
    }
    if (isSwappedProduct(first, second) || isSwappedProduct(second, first))
        return Remark{
            "wrong-order",
            "The same two matrices, multiplied in the other order. With column vectors it is projection × view."};
    return std::nullopt;
}

bool agree(const Estimate& a, const Estimate& b) {
    return a.value == b.value || std::abs(a.value - b.value) <= 2 * (a.error + b.error) + 1e-6 * std::abs(a.value);
}

bool agreeOn(const Reading& a, std::string_view inA, const Reading& b, std::string_view inB) {
    return a.find(inA) != nullptr && b.find(inB) != nullptr && agree(*a.find(inA), *b.find(inB));
}

/// Whether the second's angle is the first's number of degrees taken as radians, or the first's converted twice.
bool mixesUpRadians(const Reading& meant, const Reading& got) {
    const Estimate* angle = meant.find("fovy");
    const Estimate* result = got.find("fovy");
    if (angle == nullptr || result == nullptr) return false;
    const double wrapped = 2 * glm::degrees(std::atan(std::abs(std::tan(angle->value / 2))));
    return agree({"", wrapped, 1e-4}, *result) || agree({"", glm::radians(angle->value), 1e-6}, *result);
}

Remarks differencesOf(const Reading& a, const Reading& b) {
    Remarks remarks;
    std::vector<std::string_view> explained;
    const auto text = [](double value) { return typeset(shortText(value, 7)); };
    if (a.leftHanded != b.leftHanded)
        remarks.push_back({"handedness", fmt::format("The other handedness: the second is {}-handed.",
                                                     b.leftHanded == true ? "left" : "right")});
    if (a.depth && b.depth && a.depth->fromZero != b.depth->fromZero)
        remarks.push_back({"depth-range", fmt::format("The other depth range: the second has depth {}..1.",
                                                      b.depth->fromZero ? "0" : "−1")});
    if (a.depth && b.depth && a.depth->reversed != b.depth->reversed)
        remarks.push_back({"reversed-depth", "Depth is reversed in one of them: near and far have changed places."});
    if (a.yFlipped != b.yFlipped) remarks.push_back({"y-flip", "y is flipped in one of them, as for Vulkan."});
    if (a.find("fovy") != nullptr && !agreeOn(a, "fovy", b, "fovy")) {
        const std::size_t before = remarks.size();
        if (agreeOn(a, "fovy", b, "fovx") || agreeOn(a, "fovx", b, "fovy"))
            remarks.push_back(
                {"horizontal-fov",
                 "The same angle is the vertical field of view in one and the horizontal one in the other."});
        else if (mixesUpRadians(a, b) || mixesUpRadians(b, a))
            remarks.push_back({"radians", "The same angle, but degrees were taken for radians in one of them."});
        if (remarks.size() > before) explained = {"fovy", "fovx"};
    }
    std::vector<std::string> changes;
    for (const Estimate& own : a.parameters) {
        const Estimate* other = b.find(own.name);
        if (other != nullptr && !agree(own, *other) && std::count(explained.begin(), explained.end(), own.name) == 0)
            changes.push_back(fmt::format("{} is {} against {}", own.name, text(other->value), text(own.value)));
    }
    if (a.title != b.title && a.kind == b.kind) changes.push_back("the second is " + lowerCase(b.title));
    if (a.lookAt && b.lookAt) {
        const auto differs = [](const Vec3& p, const Vec3& q) {
            return glm::length(p - q) > 2e-3 * (glm::length(p) + 0.1);
        };
        const auto triple = [&](const Vec3& v) { return fmt::format("({}, {}, {})", text(v.x), text(v.y), text(v.z)); };
        if (differs(a.lookAt->eye, b.lookAt->eye))
            changes.push_back(fmt::format("the eye is {} against {}", triple(b.lookAt->eye), triple(a.lookAt->eye)));
        if (differs(cameraAxes(*a.lookAt)[2], cameraAxes(*b.lookAt)[2]))
            changes.emplace_back("the line of sight differs");
        else if (differs(cameraAxes(*a.lookAt)[1], cameraAxes(*b.lookAt)[1])) changes.emplace_back("up differs");
    }
    if (!changes.empty())
        remarks.push_back(
            {"parameters",
             "In the second, " + listed(std::vector<std::string_view>(changes.begin(), changes.end()), "and") + "."});
    return remarks;
}

Remark largestEntryDifference(const Mat4& a, const Mat4& b) {
    int worst = 0;
    const auto gap = [&](int i) { return std::abs(entry(a, i / 4, i % 4) - entry(b, i / 4, i % 4)); };
    for (int i = 1; i < 16; ++i) worst = gap(i) > gap(worst) ? i : worst;
    return {"parameters",
            fmt::format("They differ most in row {}, column {}: {} against {}.", worst / 4 + 1, worst % 4 + 1,
                        shortText(entry(b, worst / 4, worst % 4), 7), shortText(entry(a, worst / 4, worst % 4), 7))};
}

} // namespace

std::optional<std::vector<Remark>> compare(const Explanation& first, const Explanation& second) {
    const Evidence a = bestEvidence(first);
    const Evidence b = bestEvidence(second);
    if (!isFinite(a.matrix) || !isFinite(b.matrix)) return std::nullopt;
    Remarks printing;
    // Two labels that explain the two layouts are no slip.
    const bool labelled =
        first.pasted.hint.value_or(Layout::rows) == a.layout && second.pasted.hint.value_or(Layout::rows) == b.layout;
    if (a.layout != b.layout && !labelled)
        printing.push_back({"transposed", "One is printed as the transpose of the other: rows for columns."});
    if (leadsTo(a, same, b)) return printing;
    if (const auto slip = wholeSlip(first, second)) return Remarks{*slip};

    // Of all the ways to read the two, the pair that differs least tells the likeliest story.
    const auto family = [](MatrixKind kind) { return kind == MatrixKind::pose ? MatrixKind::view : kind; };
    if (family(first.readings[0].kind) != family(second.readings[0].kind) ||
        first.readings[0].kind == MatrixKind::invalid)
        return std::nullopt;
    Remarks best;
    double lowest = infinity;
    for (const Reading& one : first.readings) {
        for (const Reading& other : second.readings) {
            if (one.kind != other.kind || family(one.kind) != family(first.readings[0].kind) ||
                one.layout != a.layout || other.layout != b.layout)
                continue;
            const Remarks remarks = differencesOf(one, other);
            double cost = (one.doubt + other.doubt) / 100;
            for (const Remark& remark : remarks)
                cost += remark.code == "parameters" ? 1.5 + 0.004 * static_cast<double>(remark.message.size()) : 1;
            if (cost < std::exchange(lowest, std::min(lowest, cost))) best = remarks;
        }
    }
    if (best.empty()) best.push_back(largestEntryDifference(a.matrix, b.matrix));
    best.insert(best.begin(), printing.begin(), printing.end());
    return best;
}

std::optional<std::pair<std::string_view, std::vector<Remark>>> compareWithCamera(const Camera& camera,
                                                                                  const Explanation& pasted) {
    const Pipeline live = pipelineOf(camera);
    // A reading's numbers are rounded each by itself, so together they may miss the paste's last digit.
    const bool isItsReading = anyOf(pasted.readings, [&](const Reading& reading) {
        return (reading.lens || reading.lookAt) &&
               largestDifference(pipelineOf(withReading(camera, reading)).clipFromWorld(), live.clipFromWorld()) <=
                   1e-12 * largestDifference(live.clipFromWorld(), Mat4(0));
    });
    for (const auto& [name, matrix] : {std::pair{"projection", live.clipFromEye},
                                       {"view", live.eyeFromWorld},
                                       {"projection × view", live.clipFromWorld()}}) {
        auto remarks = compare(explain(asPasted(matrix)), pasted);
        if (!remarks) continue;
        if (isItsReading) std::erase_if(*remarks, [](const Remark& remark) { return remark.code == "parameters"; });
        return std::pair{name, std::move(*remarks)};
    }
    return std::nullopt;
}

} // namespace frusta
