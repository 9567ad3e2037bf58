// Seeded randomness, comparisons and scratch files, for all the tests.
#pragma once

#include "document/document.hpp"
#include "io/files.hpp"

#include <gtest/gtest.h>

#include <random>

namespace frusta {

class Random {
public:
    explicit Random(unsigned seed) : m_engine(seed) {}

    double between(double low, double high) {
        return low + (high - low) * (static_cast<double>(m_engine()) / 4294967296.0);
    }
    int below(int count) { return static_cast<int>(m_engine() % static_cast<unsigned>(count)); }
    bool coin() { return below(2) == 1; }
    Vec3 point(double reach) { return {between(-reach, reach), between(-reach, reach), between(-reach, reach)}; }
    template <class Enum> Enum oneOf() { return static_cast<Enum>(below(static_cast<int>(namesOf(Enum{}).size()))); }

    /// 6 to 10 away from a target near the origin.
    LookAt lookAt();
    FovLens fovLens();
    FrustumLens frustumLens();
    OrthoLens orthoLens();
    /// With any of those three lenses, and sometimes a viewport.
    Camera camera();
    /// Also oblique, with an infinite far plane, in any convention, or with reversed depth.
    Camera exoticCamera();
    /// Shapes about the origin, some turned, stretched or mirrored.
    Scene scene(int objects);
    /// With every member changed, and a camera that has no problem.
    Document document();

private:
    std::mt19937 m_engine;
};

/// The running example: an identity view, glFrustum(−1, 1, −1, 1, 1, 4), and 500×300 pixels.
Camera tracksCamera(Convention convention = Convention::opengl);
inline constexpr Vec3 tracksPoint{1, -1, -2};

testing::AssertionResult isNear(const Mat4& actual, const Mat4& expected, double tolerance = 1e-9);
testing::AssertionResult isNear(const Vec4& actual, const Vec4& expected, double tolerance = 1e-9);
inline testing::AssertionResult isNear(const Vec3& actual, const Vec3& expected, double tolerance = 1e-9) {
    return isNear(Vec4(actual, 0), Vec4(expected, 0), tolerance);
}
inline testing::AssertionResult isNear(const Vec2& actual, const Vec2& expected, double tolerance = 1e-9) {
    return isNear(Vec3(actual, 0), Vec3(expected, 0), tolerance);
}
testing::AssertionResult mentions(std::string_view text, std::string_view part);
/// The message of the InputError that the action throws.
std::string refusalOf(const std::function<void()>& action);

/// A folder that is removed afterwards.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] const Path& folder() const { return m_folder; }
    [[nodiscard]] std::string path(const std::string& name) const { return (m_folder / name).string(); }
    std::string write(const std::string& name, std::string_view content) const;
    [[nodiscard]] std::string read(const std::string& name) const { return readFile(path(name), std::size_t{1} << 30); }

private:
    Path m_folder;
};

/// Starts a program without a shell, and returns its process.
int spawn(const std::vector<std::string>& arguments, const Path& folder = {}, const Path& output = {});
int waitFor(int process);
inline int execute(const std::vector<std::string>& arguments, const Path& output = {}) {
    return waitFor(spawn(arguments, {}, output));
}

} // namespace frusta
