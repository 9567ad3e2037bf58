#include "figure/model_chain.hpp"

#include "support/number_text.hpp"
#include "viewing/interpolation.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

void appendCalls(const std::string& node, int depth, const Mat4& parentFromNode, const Placement& placement,
                 std::vector<StackCall>& calls) {
    const auto triple = [](const Vec3& v) {
        return fmt::format("{}, {}, {}", shortText(v.x, 4), shortText(v.y, 4), shortText(v.z, 4));
    };
    if (largestDifference(matrixOf(placement), parentFromNode) > 1e-6) {
        FormulaMatrix entries;
        for (int i = 0; i < 16; ++i)
            entries.at(i) = {fmt::format("m_{}{}", i / 4 + 1, i % 4 + 1), entry(parentFromNode, i / 4, i % 4)};
        calls.push_back({node, depth, "multiply", "glMultMatrixd(m);", entries});
        return;
    }
    if (const Vec3& t = placement.position; t != Vec3(0))
        calls.push_back({node, depth, "translate", fmt::format("glTranslatef({});", triple(t)),
                         translationBy({"t_x", t.x}, {"t_y", t.y}, {"t_z", t.z})});
    for (const int axis : {1, 0, 2})
        if (const double angle = placement.rotation[axis]; angle != 0)
            calls.push_back({node, depth, "rotate",
                             fmt::format("glRotatef({}, {});", shortText(angle, 4), triple(unitAxis(axis))),
                             rotationBy({"theta", Degrees{angle}}, axis)});
    if (const Vec3& s = placement.scale; s != Vec3(1))
        calls.push_back({node, depth, "scale", fmt::format("glScalef({});", triple(s)),
                         scalingBy({"s_x", s.x}, {"s_y", s.y}, {"s_z", s.z})});
}

} // namespace

std::vector<StackCall> stackCallsOf(const Document& document) {
    std::vector<StackCall> calls;
    const auto subject = subjectOf(document);
    if (!subject) return calls;
    const Scene& scene = document.scene;
    const Mat4 upright = worldFromModel(scene.sources[subject->source].up);
    int depth = upright == identity ? 0 : 1;
    appendCalls("up axis", depth, upright, placementOf(upright), calls);
    for (const NodeRef link : scene.chainTo(*subject))
        appendCalls(scene.node(link).name, ++depth, scene.parentFromNode(link), scene.placement(link), calls);

    if (const int first = document.pipeline.swappedCall; first >= 0 && first + 1 < std::ssize(calls)) {
        // The calls change places; the pushes around them stay.
        std::swap(calls[first], calls[first + 1]);
        std::swap(calls[first].node, calls[first + 1].node);
        std::swap(calls[first].depth, calls[first + 1].depth);
    }
    return calls;
}

Mat4 chainAt(const std::vector<StackCall>& calls, double position, bool movingFrames) {
    Mat4 product = identity;
    const auto count = static_cast<int>(calls.size());
    for (int i = 0; i < count && i < position; ++i) {
        const double share = std::min(position - i, 1.0);
        product = movingFrames ? product * interpolateFromIdentity(calls[i].matrix(), share)
                               : interpolateFromIdentity(calls[count - 1 - i].matrix(), share) * product;
    }
    return product;
}

} // namespace frusta
