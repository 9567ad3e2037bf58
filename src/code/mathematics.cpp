// The functions of numbers, vectors and arrays that all the languages have under much the same names.
#include "code/interpreter.hpp"
#include "support/algorithms.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

namespace frusta {
namespace {

using Unary = double (*)(double);

const std::map<std::string_view, Unary>& unaryFunctions() {
    static const std::map<std::string_view, Unary> all{
        {"sin", [](double x) { return std::sin(x); }},     {"cos", [](double x) { return std::cos(x); }},
        {"tan", [](double x) { return std::tan(x); }},     {"asin", [](double x) { return std::asin(x); }},
        {"acos", [](double x) { return std::acos(x); }},   {"atan", [](double x) { return std::atan(x); }},
        {"sqrt", [](double x) { return std::sqrt(x); }},   {"abs", [](double x) { return std::abs(x); }},
        {"fabs", [](double x) { return std::abs(x); }},    {"floor", [](double x) { return std::floor(x); }},
        {"round", [](double x) { return std::round(x); }}, {"cot", [](double x) { return 1 / std::tan(x); }}};
    return all;
}

std::optional<Value> ofAngles(const std::string& name, const Argument& argument, Language language,
                              Findings& findings) {
    const bool toRadians =
        isAmong(name, {"radians", "to_radians", "toradian", "toradians", "to_rad", "torad", "deg_to_rad", "deg2rad",
                       "degtorad", "glm_rad", "xmconverttoradians", "d3dxtoradian"});
    if (!toRadians &&
        !isAmong(name, {"degrees", "to_degrees", "rad2deg", "radtodeg", "glm_deg", "xmconverttodegrees"})) {
        const auto function =
            unaryFunctions().find(name.ends_with('f') && name.size() > 3 ? name.substr(0, name.size() - 1) : name);
        if (function == unaryFunctions().end() || argument.value.is(Value::Kind::vector)) return std::nullopt;
        // Only the tangent is surely that of a view angle.
        Value value = function->first == "tan"
                          ? angleOf(argument, false, true, "tan", language, findings)
                          : findings.asNumber(argument.value, function->first.size() == 3 && function->first != "abs"
                                                                  ? Meaning::angle
                                                                  : Meaning::any);
        return Value{.kind = Value::Kind::number,
                     .numbers = {function->second(value.number()), 0, 0, 0},
                     .piPower = function->first[0] == 'a' && function->first != "abs" ? 1 : 0,
                     .marks = value.marks};
    }
    const Meaning meaning = meaningOfName(argument.value.name) == Meaning::angle ? Meaning::angle
                            : toRadians                                          ? Meaning::fovDegrees
                                                                                 : Meaning::fovRadians;
    Value value = argument.value.is(Value::Kind::vector) ? argument.value : findings.asNumber(argument.value, meaning);
    value.numbers *= toRadians ? glm::radians(1.0) : glm::degrees(1.0);
    value.piPower += toRadians ? 1 : -1;
    value.isWhole = false;
    return value;
}

std::optional<Value> ofVectors(const std::string& name, const Arguments& arguments, Findings& findings) {
    const bool normalises = isAmong(name, {"normalize", "normalized", "normalise", "unit_vector"});
    if (!normalises && !isAmong(name, {"cross", "dot", "length", "norm", "magnitude", "negate", "distance"}))
        return std::nullopt;
    const Value a = findings.asVector(
        arguments[0].value,
        normalises && meaningOfName(arguments[0].value.name) < Meaning::eye ? Meaning::forward : Meaning::any);
    if (normalises || name == "negate")
        return vectorValue(normalises ? a.numbers / glm::length(a.numbers) : -a.numbers, a.size, a.marks);
    if (name != "cross" && name != "dot" && name != "distance") return numberValue(glm::length(a.numbers), a.marks);
    if (arguments.size() < 2) return std::nullopt;
    const Value b = findings.asVector(arguments[1].value);
    const Marks marks = joined(a.marks, b.marks);
    return name == "cross"
               ? vectorValue(glm::cross(a.vector(), b.vector()), marks)
               : numberValue(name == "dot" ? glm::dot(a.numbers, b.numbers) : glm::length(a.numbers - b.numbers),
                             marks);
}

/// numpy's eye(4) and zeros((4, 4)), and JavaScript's Float32Array(16).
Value filledArray(const std::string& name, const Value& size, const Syntax& node) {
    const bool isFlat = size.is(Value::Kind::number) && size.number() == 16;
    const bool isIdentity = name == "eye" || name == "identity";
    if (!isFlat && size.number() != 3 && size.number() != 4) return {};
    if (!isFlat && !isIdentity && size.size == 1) return vectorValue(Vec4(0), static_cast<int>(size.number()));
    return matrixValue({.m = isIdentity           ? identity
                             : size.number() == 3 ? Mat4(Mat3(0))
                                                  : Mat4(0),
                        .indexing = isFlat ? Indexing::columns : Indexing::rows,
                        .size = size.number() == 3 ? 3 : 4,
                        .isFlat = isFlat,
                        .start = &node});
}

} // namespace

std::optional<Value> Interpreter::callMathematics(std::string_view given, const Syntax& node,
                                                  const Arguments& arguments) {
    const std::string name = lowerCase(given);
    if (arguments.empty()) {
        if (!isAmong(name, {"pi", "half_pi", "quarter_pi", "two_pi"})) return std::nullopt;
        Value pi = numberValue(glm::pi<double>() * (name == "pi"        ? 1
                                                    : name == "half_pi" ? 0.5
                                                    : name == "two_pi"  ? 2
                                                                        : 0.25));
        pi.piPower = 1;
        return pi;
    }
    const Value& first = arguments[0].value;
    const bool isArray = isAmong(name, {"array", "asarray", "matrix", "float32array", "float64array", "value_ptr",
                                        "flatten", "ascontiguousarray", "tensor", "float32"});
    if (isAmong(name, {"eye", "identity", "zeros", "empty"}) ||
        (isArray && first.is(ValueKind::number) && name != "float32"))
        return filledArray(name, first, node);
    if (isArray && first.is(ValueKind::record) && first.record->fields.size() == 3 && first.record->type == "list") {
        Arguments rows;
        for (const auto& [key, row] : first.record->fields) rows.push_back({*row, nullptr});
        return matrixOf(rows, {.indexing = Indexing::rows, .size = 3}, node, m_findings);
    }
    if (isArray) return first;
    const bool hasMatrix = anyOf(arguments, [](const Argument& one) { return one.value.is(ValueKind::matrix); });
    if (hasMatrix && name == "transpose") return m_arithmetic.transposed(first, node);
    if (hasMatrix && isAmong(name, {"inverse", "inv", "invert"})) return m_arithmetic.inverted(first, node);
    if (arguments.size() >= 2) {
        const Value& second = arguments[1].value;
        if (hasMatrix && isAmong(name, {"dot", "matmul", "mul", "mul_mat4"}))
            return m_arithmetic.apply("@", first, second, node);
        for (const auto& [word, sign] : {std::pair{"add", "+"},
                                         {"sub", "-"},
                                         {"subtract", "-"},
                                         {"multiplyscalar", "*"},
                                         {"scale", "*"},
                                         {"pow", "**"},
                                         {"powf", "**"}})
            if (name == word && !hasMatrix && (first.is(ValueKind::vector) || name.starts_with("pow")))
                return m_arithmetic.apply(sign, first, second, node);
        if (isAmong(name, {"min", "max", "atan2", "atan2f"}) &&
            (first.is(ValueKind::number) || second.is(ValueKind::number) ||
             meaningOfName(first.name) != Meaning::any)) {
            const Value a = m_findings.asNumber(first);
            const Value b = m_findings.asNumber(second);
            if (name.starts_with("atan"))
                return numberValue(std::atan2(a.number(), b.number()), joined(a.marks, b.marks));
            return (a.number() < b.number()) == (name == "min") ? a : b;
        }
    }
    if (hasMatrix) return std::nullopt;
    if (auto result = ofAngles(name, arguments[0], m_program.language, m_findings)) return result;
    return ofVectors(name, arguments, m_findings);
}

/// The vectors of gl-matrix, cglm and DirectXMath, whose results go into their first or last argument, or are returned.
std::optional<Value> Interpreter::callVectorLibrary(std::string_view path, const Syntax& node, Arguments arguments) {
    const std::string whole = replaced(replaced(path, "glMatrix.", ""), "DirectX::", "");
    if ((whole.starts_with("XMStore") || whole.starts_with("XMLoad")) && !arguments.empty()) {
        if (arguments.size() == 2)
            assign(arguments[0].syntax->kind == Kind::unary ? *arguments[0].syntax->parts[0] : *arguments[0].syntax,
                   arguments[1]);
        return arguments.back().value;
    }
    if (whole == "mat4.fromValues") return matrixOf(arguments, {.isFlat = true}, node, m_findings);
    std::string name;
    for (const std::string_view prefix : {"vec3.", "glm_vec3_", "XMVector3", "XMVector"})
        if (name.empty() && whole.starts_with(prefix)) name = lowerCase(whole.substr(prefix.size()));
    if (name.empty()) return std::nullopt;
    if (isAmong(name, {"create", "zero", "fromvalues"}) || (name == "set" && whole[0] == 'X'))
        return vectorOf(arguments, 3, m_findings);
    const Syntax* destination = nullptr;
    if (whole[0] != 'X' && !arguments.empty() && !isAmong(name, {"dot", "length", "norm", "clone", "distance"})) {
        destination = (whole[0] == 'v' ? arguments.front() : arguments.back()).syntax;
        if (arguments.size() > 1) arguments.erase(whole[0] == 'v' ? arguments.begin() : arguments.end() - 1);
    }
    if (arguments.empty()) return Value{};
    if (name != "set") arguments[0].value = m_findings.asVector(arguments[0].value);
    const Value result = isAmong(name, {"set", "copy", "clone"})
                             ? vectorOf(arguments, 3, m_findings)
                             : callMathematics(replaced(name, "_to", ""), node, arguments).value_or(Value{});
    if (Value* slot = destination != nullptr ? slotOf(*destination, true) : nullptr) *slot = result;
    return result;
}

} // namespace frusta
