// A formula is one value: it has a number, and it remembers the symbols and operations that gave that number. Whatever
// shows its symbols therefore shows the truth about its number.
#pragma once

#include "viewing/linear.hpp"

#include <map>
#include <memory>
#include <string>

namespace frusta {

class Formula {
public:
    enum class Kind { number, symbol, angle, negation, sum, difference, product, quotient, sin, cos, tan, sqrt, abs };

    /// A constant. The conversion is implicit, so that 2 * n reads as it does on paper.
    Formula(double constant = 0);
    /// A name is made of letters, digits and _. What follows the _ is a subscript, and "phi" is the Greek letter.
    Formula(std::string name, double value);
    /// An angle's value is in radians.
    Formula(std::string name, Degrees angle);

    [[nodiscard]] double value() const { return m_value; }
    [[nodiscard]] Kind kind() const;
    [[nodiscard]] bool isNamed() const { return kind() == Kind::symbol || kind() == Kind::angle; }
    /// Of a symbol or an angle.
    [[nodiscard]] const std::string& name() const;
    /// The first operand of an operation, or the only one.
    [[nodiscard]] const Formula& left() const;
    [[nodiscard]] const Formula& right() const;

    // Minus signs move to the front, as in print: (−a)/b becomes −(a/b), and a + (−b) becomes a − b.
    friend Formula operator-(const Formula& a);
    friend Formula operator+(const Formula& a, const Formula& b);
    friend Formula operator-(const Formula& a, const Formula& b);
    friend Formula operator*(const Formula& a, const Formula& b);
    friend Formula operator/(const Formula& a, const Formula& b);
    /// sin, cos, tan, sqrt or abs of the argument. Sines and cosines are exact at the multiples of 90°.
    static Formula call(Kind function, const Formula& argument);

private:
    struct Node;
    Formula(Kind kind, double value, const Formula& left, const Formula& right = {});

    double m_value;
    std::shared_ptr<const Node> m_node; ///< empty for a constant that is not negative
};

inline Formula sin(const Formula& a) { return Formula::call(Formula::Kind::sin, a); }
inline Formula cos(const Formula& a) { return Formula::call(Formula::Kind::cos, a); }
inline Formula tan(const Formula& a) { return Formula::call(Formula::Kind::tan, a); }
inline Formula sqrt(const Formula& a) { return Formula::call(Formula::Kind::sqrt, a); }
inline Formula abs(const Formula& a) { return Formula::call(Formula::Kind::abs, a); }

struct Equation {
    Formula left;
    Formula right;
};

/// Sixteen entries, row by row.
using FormulaMatrix = std::array<Formula, 16>;
Mat4 valueOf(const FormulaMatrix& matrix);
/// Each symbol that the entries use, by its name.
std::map<std::string, Formula> symbolsOf(const FormulaMatrix& matrix);

// The counterparts of translation(), scaling(), shearAlongZ() and rotation() in linear.hpp.
FormulaMatrix translationBy(const Formula& x, const Formula& y, const Formula& z);
FormulaMatrix scalingBy(const Formula& x, const Formula& y, const Formula& z);
FormulaMatrix shearAlongZBy(const Formula& x, const Formula& y);
/// About the x, y or z axis, for `axis` 0, 1 or 2.
FormulaMatrix rotationBy(const Formula& angle, int axis);

} // namespace frusta
