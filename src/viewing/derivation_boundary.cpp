#include "viewing/derivation.hpp"

namespace frusta {
namespace {

/// The slope and offset of the line that takes `low` to −1 and `high` to +1.
Vec2 lineThroughEnds(double low, double high) { return {2 / (high - low), -(high + low) / (high - low)}; }

} // namespace

BoundaryProblem boundaryProblemOf(const ViewVolume& volume) {
    const Window& window = volume.window;
    const double n = volume.zNear;
    if (!volume.perspective) {
        const Vec2 x = lineThroughEnds(window.left, window.right);
        const Vec2 y = lineThroughEnds(window.bottom, window.top);
        const Vec2 z = lineThroughEnds(-n, -volume.zFar);
        return {"A 0 0 B 0 C 0 D 0 0 E F 0 0 0 1",
                {{{"left", "A·l + B = −1", "A = 2/(r−l)", x[0]},
                  {"right", "A·r + B = +1", "B = −(r+l)/(r−l)", x[1]},
                  {"bottom", "C·b + D = −1", "C = 2/(t−b)", y[0]},
                  {"top", "C·t + D = +1", "D = −(t+b)/(t−b)", y[1]},
                  {"near", "−E·n + F = −1", "E = −2/(f−n)", z[0]},
                  {"far", "−E·f + F = +1", "F = −(f+n)/(f−n)", z[1]}}}};
    }
    // After the divide by w = −z, each equation is a line in x/n, y/n or 1/distance.
    const Vec2 x = lineThroughEnds(window.left / n, window.right / n);
    const Vec2 y = lineThroughEnds(window.bottom / n, window.top / n);
    const Vec2 z = lineThroughEnds(1 / n, 1 / volume.zFar);
    return {"A 0 B 0 0 C D 0 0 0 E F 0 0 −1 0",
            {{{"left", "A·l/n − B = −1", "A = 2n/(r−l)", x[0]},
              {"right", "A·r/n − B = +1", "B = (r+l)/(r−l)", -x[1]},
              {"bottom", "C·b/n − D = −1", "C = 2n/(t−b)", y[0]},
              {"top", "C·t/n − D = +1", "D = (t+b)/(t−b)", -y[1]},
              {"near", "−E + F/n = −1", "E = −(f+n)/(f−n)", -z[1]},
              {"far", "−E + F/f = +1", "F = −2fn/(f−n)", z[0]}}}};
}

} // namespace frusta
