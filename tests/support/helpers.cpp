#include "support/helpers.hpp"

#include "support/number_text.hpp"

namespace frusta {

LookAt Random::lookAt() {
    const Vec3 at = point(0.5);
    const Vec3 back = axesOf({{between(-180, 180)}, {between(-60, 60)}, {0}})[2];
    return {at + back * between(6, 10), at, Vec3(0, 1, 0) + point(0.2)};
}

FovLens Random::fovLens() { return {{between(25, 100)}, between(0.7, 2), between(0.5, 4), between(11, 30)}; }

FrustumLens Random::frustumLens() {
    const double zNear = between(0.5, 4);
    return {ViewWindow{between(-0.8, -0.1), between(0.1, 0.8), between(-0.8, -0.1), between(0.1, 0.8)}.scaled(zNear),
            zNear, between(11, 30)};
}

OrthoLens Random::orthoLens() {
    return {{between(-5, -2), between(2, 5), between(-5, -2), between(2, 5)}, between(-2, 4), between(11, 30)};
}

Camera Random::camera() {
    const int kind = below(3);
    Camera camera{.lookAt = lookAt(),
                  .lens = kind == 0   ? Lens(fovLens())
                          : kind == 1 ? Lens(frustumLens())
                                      : Lens(orthoLens()),
                  .image = {120 + below(80), 90 + below(60)}};
    if (coin()) camera.viewport = Viewport{below(30) - 5, below(30) - 5, 70 + below(40), 50 + below(30)};
    return camera;
}

Camera Random::exoticCamera() {
    Camera exotic = camera();
    exotic.notation = {oneOf<Convention>(), coin()};
    if (auto* ortho = std::get_if<OrthoLens>(&exotic.lens)) {
        ortho->obliqueScale = coin() ? between(0.3, 1) : 0;
        ortho->obliqueAngle = {between(0, 360)};
    } else if (below(3) == 0) {
        exotic = withPlanes(exotic, volumeOf(exotic)->zNear, infinity);
    }
    return exotic;
}

Scene Random::scene(int objects) {
    Scene made;
    for (int i = 0; i < objects; ++i) {
        made.sources.push_back(sourceOf(oneOf<Shape>()));
        made.setEdit({i, 0},
                     {Placement{point(2),
                                point(180),
                                {between(0.8, 2.5) * (coin() ? -1 : 1), between(0.8, 2.5), between(0.8, 2.5)}}});
    }
    return made;
}

Camera tracksCamera(Convention convention) {
    return {.lens = FrustumLens{{-1, 1, -1, 1}, 1, 4}, .image = {500, 300}, .notation = {convention}};
}

testing::AssertionResult isNear(const Vec4& actual, const Vec4& expected, double tolerance) {
    for (int i = 0; i < 4; ++i)
        if (!(std::abs(actual[i] - expected[i]) <= tolerance))
            return testing::AssertionFailure()
                   << "component " << i << " is " << exactText(actual[i]) << ", not " << exactText(expected[i]);
    return testing::AssertionSuccess();
}

testing::AssertionResult isNear(const Mat4& actual, const Mat4& expected, double tolerance) {
    for (int row = 0; row < 4; ++row)
        if (auto result = isNear(rowOf(actual, row), rowOf(expected, row), tolerance); !result)
            return result << " in row " << row;
    return testing::AssertionSuccess();
}

testing::AssertionResult mentions(std::string_view text, std::string_view part) {
    if (text.find(part) != std::string_view::npos) return testing::AssertionSuccess();
    return testing::AssertionFailure() << "\"" << part << "\" is not in: " << text.substr(0, 600);
}

std::string refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(nothing was refused)";
}

Scratch::Scratch() {
    std::random_device entropy;
    do m_folder = std::filesystem::temp_directory_path() / ("frusta-test-" + std::to_string(entropy()));
    while (!std::filesystem::create_directory(m_folder));
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(m_folder, ignored);
}

std::string Scratch::write(const std::string& name, std::string_view content) const {
    std::filesystem::create_directories((m_folder / name).parent_path());
    writeFile(path(name), content);
    return path(name);
}

} // namespace frusta
