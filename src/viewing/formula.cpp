#include "viewing/formula.hpp"

namespace frusta {

struct Formula::Node {
    Kind kind;
    std::string name{};
    Formula left{};
    Formula right{};
};

Formula::Formula(double constant) : m_value(constant) {
    if (constant < 0) m_node = std::make_shared<const Node>(Node{Kind::negation, "", Formula(-constant)});
}

Formula::Formula(std::string name, double value)
    : m_value(value), m_node(std::make_shared<const Node>(Node{Kind::symbol, std::move(name)})) {}

Formula::Formula(std::string name, Degrees angle)
    : m_value(angle.radians()), m_node(std::make_shared<const Node>(Node{Kind::angle, std::move(name)})) {}

Formula::Formula(Kind kind, double value, const Formula& left, const Formula& right)
    : m_value(value), m_node(std::make_shared<const Node>(Node{kind, "", left, right})) {}

Formula::Kind Formula::kind() const { return m_node ? m_node->kind : Kind::number; }
const std::string& Formula::name() const { return m_node->name; }
const Formula& Formula::left() const { return m_node->left; }
const Formula& Formula::right() const { return m_node->right; }

namespace {

bool isNegation(const Formula& a) { return a.kind() == Formula::Kind::negation; }

void collectSymbols(const Formula& formula, std::map<std::string, Formula>& symbols) {
    if (formula.isNamed()) symbols.emplace(formula.name(), formula);
    if (formula.isNamed() || formula.kind() == Formula::Kind::number) return;
    collectSymbols(formula.left(), symbols);
    collectSymbols(formula.right(), symbols);
}

} // namespace

Formula operator-(const Formula& a) {
    return isNegation(a) ? a.left() : Formula(Formula::Kind::negation, -a.value(), a);
}

Formula operator+(const Formula& a, const Formula& b) {
    return isNegation(b) ? a - b.left() : Formula(Formula::Kind::sum, a.value() + b.value(), a, b);
}

Formula operator-(const Formula& a, const Formula& b) {
    return isNegation(b) ? a + b.left() : Formula(Formula::Kind::difference, a.value() - b.value(), a, b);
}

Formula operator*(const Formula& a, const Formula& b) {
    if (isNegation(a)) return -(a.left() * b);
    if (isNegation(b)) return -(a * b.left());
    return {Formula::Kind::product, a.value() * b.value(), a, b};
}

Formula operator/(const Formula& a, const Formula& b) {
    return isNegation(a) ? -(a.left() / b) : Formula(Formula::Kind::quotient, a.value() / b.value(), a, b);
}

Formula Formula::call(Kind function, const Formula& argument) {
    const double x = argument.value();
    if (function == Kind::sqrt) return {function, std::sqrt(x), argument};
    if (function == Kind::abs) return {function, std::abs(x), argument};
    const Vec2 circle = unitCircle(Degrees::fromRadians(x));
    return {function, function == Kind::cos ? circle.x : function == Kind::sin ? circle.y : std::tan(x), argument};
}

Mat4 valueOf(const FormulaMatrix& matrix) {
    Mat4 values{};
    for (int i = 0; i < 16; ++i) entry(values, i / 4, i % 4) = matrix.at(i).value();
    return values;
}

std::map<std::string, Formula> symbolsOf(const FormulaMatrix& matrix) {
    std::map<std::string, Formula> symbols;
    for (const Formula& formula : matrix) collectSymbols(formula, symbols);
    return symbols;
}

// clang-format off
FormulaMatrix translationBy(const Formula& x, const Formula& y, const Formula& z) {
    return {1, 0, 0, x,
            0, 1, 0, y,
            0, 0, 1, z,
            0, 0, 0, 1};
}

FormulaMatrix scalingBy(const Formula& x, const Formula& y, const Formula& z) {
    return {x, 0, 0, 0,
            0, y, 0, 0,
            0, 0, z, 0,
            0, 0, 0, 1};
}

FormulaMatrix shearAlongZBy(const Formula& x, const Formula& y) {
    return {1, 0, x, 0,
            0, 1, y, 0,
            0, 0, 1, 0,
            0, 0, 0, 1};
}
// clang-format on

FormulaMatrix rotationBy(const Formula& angle, int axis) {
    // The two other axes, in cyclic order: the turn takes the first towards the second.
    const int first = (axis + 1) % 3;
    const int second = (axis + 2) % 3;
    FormulaMatrix matrix = scalingBy(1, 1, 1);
    matrix.at(4 * first + first) = matrix.at(4 * second + second) = cos(angle);
    matrix.at(4 * second + first) = sin(angle);
    matrix.at(4 * first + second) = -sin(angle);
    return matrix;
}

} // namespace frusta
