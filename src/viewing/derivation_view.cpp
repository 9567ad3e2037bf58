// The routes from the world to eye space.
#include "viewing/derivation.hpp"

namespace frusta {
namespace {

/// The symbols name_x, name_y and name_z.
std::array<Formula, 3> componentsOf(const std::string& name, const Vec3& vector) {
    return {{{name + "_x", vector.x}, {name + "_y", vector.y}, {name + "_z", vector.z}}};
}

Factor eyeToOrigin(const std::string& name, const Vec3& eye, std::string_view sentence) {
    const auto [x, y, z] = componentsOf(name, eye);
    return {"translate", translationBy(-x, -y, -z), sentence};
}

} // namespace

std::vector<Factor> viewFactors(const LookAt& lookAt, Notation notation) {
    const Mat3 axes = cameraAxes(lookAt);
    const auto u = componentsOf("u", axes[0]);
    const auto v = componentsOf("v", axes[1]);
    const auto w = componentsOf("w", axes[2]);
    // clang-format off
    const FormulaMatrix rows{u[0], u[1], u[2], 0,
                             v[0], v[1], v[2], 0,
                             w[0], w[1], w[2], 0,
                             0,    0,    0,    1};
    // clang-format on
    std::vector<Factor> factors{
        eyeToOrigin("e", lookAt.eye, "Move the world so that the eye e is at the origin."),
        {"rotate", rows,
         "Turn u, v and w onto x, y and z. They are the rows, because a rotation's inverse is its transpose."}};
    if (const Vec3 signs = rulesOf(notation.convention).eyeSigns; signs != Vec3(1))
        factors.push_back({"flip axes", scalingBy(signs.x, signs.y, signs.z),
                           "Point the axes as this convention has them, with z ahead."});
    return factors;
}

std::vector<Factor> fromAtUpFactors(const LookAt& lookAt) {
    // Each angle is found from what the turns before it have made of the line of sight, or of up.
    const Vec3 sight = lookAt.at - lookAt.eye;
    const bool alongX = sight.y == 0 && sight.z == 0;
    const Formula alpha("alpha", Degrees::fromRadians(alongX ? 0 : std::atan2(-sight.y, -sight.z)));
    const Mat4 aboutX = valueOf(rotationBy(alpha, 0));
    const Vec3 level = transformDirection(aboutX, sight);
    const Formula beta("beta", Degrees::fromRadians(std::atan2(level.x, -level.z)));
    const Vec3 up = transformDirection(valueOf(rotationBy(beta, 1)) * aboutX, lookAt.up);
    const Formula gamma("gamma", Degrees::fromRadians(std::atan2(up.x, up.y)));
    return {eyeToOrigin("F", lookAt.eye, "Move the From point to the origin."),
            {"turn about x", rotationBy(alpha, 0), "Turn about x until the At point lies in the xz plane."},
            {"turn about y", rotationBy(beta, 1), "Turn about y until the At point lies on the −z axis."},
            {"turn about z", rotationBy(gamma, 2), "Turn about z until Up lies in the yz plane, pointing towards +y."},
            {"negate z", scalingBy(1, 1, -1), "Negate z. Eye space is now left-handed, and z is the distance ahead."}};
}

Vec2 filmPosition(const Vec3& pointEye, Degrees viewAngle, double side) {
    return side / 2 + Vec2(pointEye) / pointEye.z * side / (2 * std::tan(viewAngle.radians() / 2));
}

} // namespace frusta
