#include "parameters/formula_text.hpp"
#include "support/helpers.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <glm/gtc/matrix_transform.hpp>
#include <set>

namespace frusta {
namespace {

Mat4 derived(Derivation derivation, const Camera& camera) { return productOf(factorsOf(derivation, camera)); }

TEST(Derivation, TracksValues) {
    const Camera camera = tracksCamera();
    EXPECT_TRUE(
        isNear(transformPoint(factorsOf(Derivation::shirley, camera)[0].matrix(), tracksPoint), {0.5, -0.5, -3}));
    for (const auto& [derivation, z] : {std::pair{Derivation::shirley, -1.0 / 3},
                                        {Derivation::rectify, 1.0 / 3},
                                        {Derivation::watt, 2.0 / 3},
                                        {Derivation::phigs, 2.0 / 3}})
        EXPECT_TRUE(isNear(transformPoint(derived(derivation, camera), tracksPoint), {0.5, -0.5, z}))
            << nameOf(derivation);
    EXPECT_TRUE(
        isNear(Vec2(transformPoint(derived(Derivation::viewportCentres, camera), {0.5, -0.5, 0})), {374.5, 74.5}));
    EXPECT_TRUE(
        isNear(filmPosition(transformPoint(derived(Derivation::fromAtUp, camera), tracksPoint), {90}, 300), {225, 75}));
}

TEST(Derivation, SimplerMatrices) {
    EXPECT_TRUE(isNear(transformPoint(flattenFactor(-1).matrix(), tracksPoint), {0.5, -0.5, -1}));
    EXPECT_FALSE(inverseOf(flattenFactor(-1).matrix()));
    EXPECT_TRUE(isNear(transformPoint(keepDepthFactor(-4, -1).matrix(), {1, 1, -1}), {4, 4, 0}));
    EXPECT_TRUE(isNear(transformPoint(productOf(pseudoDepthFactors({2, 1, 10})), {3, 4, -10}), {2.5, 2.5, -5}));
}

/// Reads the published arithmetic afresh, so that it shares nothing with the Formula that wrote it.
class Calculator {
public:
    Calculator(std::string text, const std::map<std::string, Formula>& symbols)
        : m_text(std::move(text)), m_symbols(symbols) {}

    double result() {
        const double value = sum();
        EXPECT_EQ(m_at, m_text.size()) << m_text;
        return value;
    }

private:
    bool takes(char sign) { return m_text[m_at] == sign && ++m_at > 0; }

    double sum() {
        for (double value = product();;) {
            if (takes('+')) value += product();
            else if (takes('-')) value -= product();
            else return value;
        }
    }

    double product() {
        for (double value = term();;) {
            if (takes('*')) value *= term();
            else if (takes('/')) value /= term();
            else return value;
        }
    }

    double term() {
        if (takes('-')) return -term();
        if (takes('(')) {
            const double value = sum();
            EXPECT_TRUE(takes(')')) << m_text;
            return value;
        }
        const std::string word = m_text.substr(m_at, m_text.find_first_of("+-*/()", m_at) - m_at);
        m_at += word.size();
        if (word == "sin") return std::sin(term());
        if (word == "cos") return std::cos(term());
        return m_symbols.contains(word) ? m_symbols.at(word).value() : std::stod(word);
    }

    std::string m_text;
    const std::map<std::string, Formula>& m_symbols;
    std::size_t m_at = 0;
};

/// The product of the factors as a reader of their symbols would work it out.
Mat4 productOfSymbols(Derivation derivation, const Camera& camera) {
    Mat4 product = identity;
    for (const Factor& factor : factorsOf(derivation, camera)) {
        const auto symbols = symbolsOf(factor.entries);
        Mat4 read{};
        for (int i = 0; i < 16; ++i) read[i % 4][i / 4] = Calculator(asciiOf(factor.entries.at(i)), symbols).result();
        EXPECT_TRUE(isNear(read, factor.matrix())) << nameOf(derivation) << ", " << factor.name;
        product = read * product;
    }
    return product;
}

/// What each route must come to, from GLM's matrices and from where it has to take points.
testing::AssertionResult endsRightly(Derivation derivation, const Camera& camera, const Vec3& point) {
    const Mat4 product = productOfSymbols(derivation, camera);
    const auto& [eye, at, up] = camera.lookAt;
    const ViewVolume volume = volumeOf(camera).value();
    const auto [l, r, b, t] = volume.window;
    const double n = volume.zNear;
    const double f = std::min(volume.zFar, 1e14);
    const Mat4 flipZ = glm::scale(identity, {1, 1, -1});
    const Vec3 image = transformPoint(product, point);
    const Vec2 onNear = Vec2(point) * n / -point.z;
    Mat4 viewport = pipelineOf(camera).windowFromNdc;
    const double centre = camera.notation.convention == Convention::opencv ? 0 : 0.5;
    switch (derivation) {
    case Derivation::view: return isNear(product, eyeFromGlEye(camera.notation) * glm::lookAtRH(eye, at, up));
    case Derivation::fromAtUp: return isNear(product, flipZ * glm::lookAtRH(eye, at, up));
    case Derivation::ortho: return isNear(product, glProjectionMatrix(camera));
    case Derivation::shirley: return isNear(product, flipZ * glm::frustumRH_NO(l, r, b, t, n, f) / n);
    case Derivation::rectify: return isNear(product, glm::frustumRH_NO(l, r, b, t, n, f));
    case Derivation::watt:
    case Derivation::phigs: return isNear(product, glm::frustumRH_ZO(l, r, b, t, n, f));
    case Derivation::flatten:
        if (volume.perspective) return isNear(image, {onNear, -n});
        // It lands on z = 0, and the camera cannot tell it from where it was.
        return isNear({Vec2(transformPoint(glProjectionMatrix(camera), image)), image.z},
                      Vec3(Vec2(transformPoint(glProjectionMatrix(camera), point)), 0));
    case Derivation::keepDepth: return isNear(image, {onNear * f / n, f * f * (point.z + n) / (-point.z * (f - n))});
    case Derivation::pseudoDepth: return isNear(image, {onNear - volume.window.centre(), n * (point.z + n) / -point.z});
    case Derivation::viewport: return isNear(product, glm::translate(identity, {Vec2(0.5 - centre), 0}) * viewport);
    case Derivation::viewportCentres: break;
    }
    return isNear(product, glm::translate(identity, {Vec2(-centre), 0}) * viewport);
}

TEST(Derivation, SymbolsGiveTheMatricesInEveryConvention) {
    Random random(10);
    std::map<std::pair<Derivation, Convention>, int> tried;
    for (int i = 0; i < 400; ++i) {
        Camera camera = random.exoticCamera();
        if (i % 3 == 0) camera = describedAs(random.oneOf<LensKind>(), camera);
        camera.depthRange = {random.between(0, 0.4), random.between(0.6, 1)};
        for (const Derivation derivation : allOf<Derivation>()) {
            if (!obstacleTo(derivation, camera).empty()) continue;
            ++tried[{derivation, camera.notation.convention}];
            ASSERT_TRUE(endsRightly(derivation, camera, random.point(2) - Vec3(0, 0, 7)))
                << nameOf(derivation) << ", camera " << i;
        }
    }
    EXPECT_EQ(tried.size(), 12U * 5U);
}

TEST(Derivation, SymbolsStandForTheNumbersThatWereTyped) {
    const auto lastColumn = [](Derivation derivation, const Camera& camera, std::size_t factor, int row) {
        const FormulaMatrix entries = factorsOf(derivation, camera).at(factor).entries;
        std::string text = asciiOf(entries.at(4 * row + 3)) + " = " + shortText(entries.at(4 * row + 3).value(), 4);
        for (const auto& [name, symbol] : symbolsOf(entries)) text += ", " + name + " " + shortText(symbol.value(), 4);
        return text;
    };
    EXPECT_EQ(lastColumn(Derivation::viewport,
                         {.viewport = Viewport{0, 0, 400, 200}, .notation = {Convention::direct3d}}, 2, 1),
              "H_image-y-H/2 = 500, H 200, H_image 600, W 400, x 0, y 0, z_0 0");
    EXPECT_EQ(lastColumn(Derivation::ortho,
                         {.lookAt = {{0, 0, 8}, {0, 0, 0}}, .lens = OrthoLens{{-2, 2, -2, 2}, 1, 9, 0.5, {30}}}, 1, 0),
              "-(r+l)/2-k*d*cos(phi) = -3.464, b -2, d 8, f 9, k 0.5, l -2, n 1, phi 0.5236, r 2, t 2");
}

TEST(Derivation, FlatteningKeepsACabinetsRecedingEdges) {
    const Camera cabinet{.lens = OrthoLens{.obliqueScale = 0.5, .obliqueAngle = {30}}};
    EXPECT_TRUE(
        isNear(transformDirection(derived(Derivation::flatten, cabinet), {0, 0, -2}), {std::sqrt(0.75), 0.5, 0}));
}

TEST(Derivation, BoundaryConditionsHoldAndGiveTheEntries) {
    Random random(12);
    for (const Lens& lens : {Lens(random.frustumLens()), Lens(random.orthoLens()), Lens(FovLens{.zFar = infinity})}) {
        const BoundaryProblem problem = boundaryProblemOf(*volumeOf(lens, {}));
        EXPECT_TRUE(isNear(valueOf(problem.matrix), projectionMatrix(lens, {})));
        for (std::size_t i = 0; i < 6; ++i) {
            EXPECT_EQ(problem.conditions.at(i).demand.right.value(), i % 2 == 0 ? -1 : 1);
            EXPECT_NEAR(problem.conditions.at(i).demand.left.value(), i % 2 == 0 ? -1 : 1, 1e-12);
        }
    }
}

} // namespace
} // namespace frusta
