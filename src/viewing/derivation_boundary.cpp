// The entries of glFrustum and glOrtho, from where the six planes must land.
#include "viewing/derivation.hpp"

namespace frusta {

BoundaryProblem boundaryProblemOf(const ViewVolume& volume) {
    const Formula l("l", volume.window.left);
    const Formula r("r", volume.window.right);
    const Formula b("b", volume.window.bottom);
    const Formula t("t", volume.window.top);
    const Formula n("n", volume.zNear);
    const Formula f("f", volume.zFar);
    const auto solved = [](const char* unknown, const Formula& solution) {
        return Equation{{unknown, solution.value()}, solution};
    };
    // clang-format off
    if (!volume.perspective) {
        // Each coordinate goes through a straight line, such as x′ = A·x + B. The near plane is z = −n.
        const std::array is{solved("A", 2 / (r - l)),  solved("B", -(r + l) / (r - l)),
                            solved("C", 2 / (t - b)),  solved("D", -(t + b) / (t - b)),
                            solved("E", -2 / (f - n)), solved("F", -(f + n) / (f - n))};
        const auto [A, B, C, D, E, F] = std::array{is[0].left, is[1].left, is[2].left, is[3].left, is[4].left, is[5].left};
        return {{A, 0, 0, B,
                 0, C, 0, D,
                 0, 0, E, F,
                 0, 0, 0, 1},
                {{{"left",   {A * l + B, -1},  is[0]}, {"right", {A * r + B, 1},  is[1]},
                  {"bottom", {C * b + D, -1},  is[2]}, {"top",   {C * t + D, 1},  is[3]},
                  {"near",   {-E * n + F, -1}, is[4]}, {"far",   {-E * f + F, 1}, is[5]}}}};
    }
    // After the divide by w = −z, each equation is a straight line in x/n, y/n or 1/distance.
    const bool endless = std::isinf(volume.zFar);
    const std::array is{solved("A", 2 * n / (r - l)), solved("B", (r + l) / (r - l)),
                        solved("C", 2 * n / (t - b)), solved("D", (t + b) / (t - b)),
                        solved("E", endless ? Formula(-1) : -(f + n) / (f - n)),
                        solved("F", endless ? -2 * n : -2 * f * n / (f - n))};
    const auto [A, B, C, D, E, F] = std::array{is[0].left, is[1].left, is[2].left, is[3].left, is[4].left, is[5].left};
    return {{A, 0, B,  0,
             0, C, D,  0,
             0, 0, E,  F,
             0, 0, -1, 0},
            {{{"left",   {A * l / n - B, -1}, is[0]}, {"right", {A * r / n - B, 1},             is[1]},
              {"bottom", {C * b / n - D, -1}, is[2]}, {"top",   {C * t / n - D, 1},             is[3]},
              {"near",   {-E + F / n, -1},    is[4]}, {"far",   {endless ? -E : -E + F / f, 1}, is[5]}}}};
    // clang-format on
}

} // namespace frusta
