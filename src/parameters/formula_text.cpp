#include "parameters/formula_text.hpp"

#include "parameters/formula_spelling.hpp"
#include "support/number_text.hpp"

namespace frusta {
namespace {

struct AsciiWriter {
    using Text = std::string;
    bool stacks = false;

    static Text atom(const Formula& f) { return f.isNamed() ? f.name() : exactText(f.value()); }
    static bool isSigned(const Formula& /*atom*/) { return false; }
    static Text bracketed(const Text& a) { return "(" + a + ")"; }
    static Text negated(const Text& a) { return "-" + a; }
    static Text joined(const Text& a, Formula::Kind kind, const Text& b) {
        return a + (kind == Formula::Kind::sum ? "+" : "-") + b;
    }
    static Text product(const Text& a, const Text& b, bool /*needsDot*/) { return a + "*" + b; }
    static Text quotient(const Text& a, const Text& b) { return a + "/" + b; }
    static Text call(Formula::Kind kind, const Text& a, bool /*isAtom*/) {
        return Text(functionName(kind)) + bracketed(a);
    }
};

struct LatexWriter {
    using Text = std::string;
    bool stacks = true;

    static Text atom(const Formula& f) {
        if (!f.isNamed()) return exactText(f.value());
        const auto [letter, subscript, primed] = partsOfSymbol(f.name());
        // A word is set upright, so that it does not read as a product of letters.
        const auto word = [](const Text& text) { return text.size() > 1 ? "\\mathrm{" + text + "}" : text; };
        const Text base = letter == "phi" ? "\\varphi" : greekLetter(letter).empty() ? word(letter) : "\\" + letter;
        return base + (primed ? "'" : "") + (subscript.empty() ? "" : "_{" + word(subscript) + "}");
    }
    static bool isSigned(const Formula& /*atom*/) { return false; }
    static Text bracketed(const Text& a) { return "\\left(" + a + "\\right)"; }
    static Text negated(const Text& a) { return "-" + a; }
    static Text joined(const Text& a, Formula::Kind kind, const Text& b) {
        return a + (kind == Formula::Kind::sum ? " + " : " - ") + b;
    }
    static Text product(const Text& a, const Text& b, bool needsDot) { return a + (needsDot ? " \\cdot " : " ") + b; }
    static Text quotient(const Text& a, const Text& b) { return "\\frac{" + a + "}{" + b + "}"; }
    static Text call(Formula::Kind kind, const Text& a, bool isAtom) {
        if (kind == Formula::Kind::sqrt) return "\\sqrt{" + a + "}";
        if (kind == Formula::Kind::abs) return "\\left|" + a + "\\right|";
        return "\\" + Text(functionName(kind)) + " " + (isAtom ? a : bracketed(a));
    }
};

} // namespace

SymbolParts partsOfSymbol(std::string_view name) {
    constexpr std::string_view prime = "_prime";
    const bool primed = name.ends_with(prime);
    if (primed) name.remove_suffix(prime.size());
    const std::size_t bar = name.find('_');
    return {std::string(name.substr(0, bar)), std::string(bar == std::string_view::npos ? "" : name.substr(bar + 1)),
            primed};
}

std::string_view greekLetter(std::string_view name) {
    for (const auto& [spelled, letter] :
         {std::pair{"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"theta", "θ"}, {"phi", "φ"}})
        if (name == spelled) return letter;
    return "";
}

std::string_view functionName(Formula::Kind function) {
    switch (function) {
    case Formula::Kind::sin: return "sin";
    case Formula::Kind::cos: return "cos";
    case Formula::Kind::tan: return "tan";
    case Formula::Kind::sqrt: return "sqrt";
    default: return "abs";
    }
}

std::string asciiOf(const Formula& formula) { return spell(formula, AsciiWriter{}); }

std::string latexOf(const Formula& formula) { return spell(formula, LatexWriter{}); }

} // namespace frusta
