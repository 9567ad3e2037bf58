#include "figure/diagrams/chart.hpp"

#include "viewing/fit.hpp"

namespace frusta {

Vec3 Chart::back(const Vec2& point, const Vec3& through) const {
    return transformPoint(glm::inverse(canvasFromLocal), {point, transformPoint(canvasFromLocal, through).z});
}

Vec3 Chart::onPlane(const Vec2& point, double z) const {
    const glm::dmat2 across{Vec2(canvasFromLocal[0]), Vec2(canvasFromLocal[1])};
    return {glm::inverse(across) * (point - (*this)(Vec3(0, 0, z))), z};
}

Chart chartFitting(const Rect& area, std::span<const Vec3> points, Fitting proportions, const Mat3& turn) {
    constexpr double leastShare = 0.45;
    Box box;
    for (const Vec3& point : points)
        if (isFinite(point)) box.include(turn * point);
    const double longest = box.empty() ? 0 : std::max(box.size().x, box.size().y);
    if (!(longest > 0)) box = {Vec3(-1), Vec3(1)};
    const Vec2 filling =
        area.size() / glm::max(Vec2(box.size()), (proportions == Fitting::free ? 1e-30 : 1e-4) * longest);
    const double exact = std::min(filling.x, filling.y);
    Vec2 scale = proportions == Fitting::free ? filling : Vec2(exact);
    for (int axis = 0; axis < 2 && proportions == Fitting::readable; ++axis) {
        // Spare width in a wide area is no reason to stretch.
        const double wanted = filling[axis] * std::min(area.width(), area.height()) / area.size()[axis];
        if (exact < leastShare * wanted) scale[axis] *= roundedDown(std::floor(0.9 * wanted / exact));
    }
    return {translation({area.centre(), 0}) * scaling({scale.x, -scale.y, exact}) * translation(-box.centre()) *
                Mat4(turn),
            proportions == Fitting::free ? 1 : scale.y / scale.x};
}

Mat3 fromTheSide() { return {fromRows({0.45, 0, -1, 0}, {-0.17, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1})}; }

Mat3 fromAbove() { return {rotation({38}, unitAxis(0)) * rotation({-58}, unitAxis(1))}; }

} // namespace frusta
