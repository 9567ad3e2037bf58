#include "code/arithmetic.hpp"

#include "support/algorithms.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

using ValueKind = Value::Kind;

double combined(std::string_view sign, double a, double b) {
    if (sign == "+") return a + b;
    if (sign == "-") return a - b;
    if (sign == "*" || sign == "@") return a * b;
    if (sign == "/") return a / b;
    if (sign == "//") return std::floor(a / b);
    if (sign == "%") return std::fmod(a, b);
    return std::pow(a, b);
}

std::optional<bool> compared(std::string_view sign, double a, double b) {
    if (sign.starts_with("==")) return a == b;
    if (sign.starts_with("!=")) return a != b;
    if (sign == "<" || sign == "<=") return a < b || (sign == "<=" && a == b);
    if (sign == ">" || sign == ">=") return a > b || (sign == ">=" && a == b);
    return std::nullopt;
}

MatrixRole leadingRole(const CodeMatrix& matrix) {
    for (const MatrixRole role : {MatrixRole::lens, MatrixRole::view, MatrixRole::model})
        if (matrix.has(role)) return role;
    return MatrixRole::other;
}

} // namespace

void Arithmetic::suspectDivision(Value& quotient, double exact, const Syntax& at) {
    if (!(std::abs(quotient.number() - exact) > 0.02 * std::abs(exact)) || at.kind != Syntax::Kind::binary) return;
    const bool inMacro = at.parts[0]->span.begin == at.parts[1]->span.begin;
    const auto textOf = [&](const Syntax& part) { return m_findings.textOf(inMacro ? part.written : part.span); };
    const Syntax& left = *at.parts[0];
    const Syntax& right = *at.parts[1];
    const bool isCast = !inMacro && enclosingCast != nullptr && enclosingCast->parts.back() == &at;
    Span place = isCast    ? enclosingCast->span
                 : inMacro ? Span{left.written.begin, right.written.end, left.written.line}
                           : Span{left.span.begin, right.span.end, at.span.line};
    const bool isLiteral =
        left.kind == Syntax::Kind::number && textOf(left).find_first_not_of("0123456789") == std::string::npos;
    std::string fix =
        m_language == Language::python ? fmt::format("{} / {}", textOf(left), textOf(right))
        : m_language == Language::rust ? fmt::format("{} as f32 / {} as f32", textOf(left), textOf(right))
        : isLiteral                    ? fmt::format("{}.0f / {}", textOf(left), textOf(right))
        : left.kind == Syntax::Kind::name && !isCast
            ? fmt::format("(float){} / {}", textOf(left), textOf(right))
            : fmt::format("{}({}) / {}", isCast && enclosingCast->kind == Syntax::Kind::call ? "float" : "(float)",
                          textOf(left), textOf(right));
    if (place.end < place.begin || m_findings.textOf(place).find('\n') != std::string::npos) {
        place = {at.span.begin, at.span.begin, at.span.line};
        fix.clear();
    }
    const std::string outcome =
        isAssumed(quotient.marks)
            ? ""
            : fmt::format(": it gives {}, and not {}", shortText(quotient.number()), shortText(exact, 4));
    quotient.marks = joined(
        quotient.marks, {m_findings.suspect({"integer-division", place.line,
                                             fmt::format("{} {} {} divides whole numbers, which drops the fraction{}.",
                                                         textOf(left), at.text, textOf(right), outcome),
                                             place, fix})});
}

Value Arithmetic::ofNumbers(std::string_view sign, const Value& a, const Value& b, const Syntax& at) {
    Value result = numberValue(0, joined(a.marks, b.marks), a.isWhole && b.isWhole);
    if (const auto truth = compared(sign, a.number(), b.number()))
        return numberValue(*truth ? 1 : 0, result.marks, true);
    result.numbers.x = combined(sign, a.number(), b.number());
    result.piPower = sign == "*"   ? a.piPower + b.piPower
                     : sign == "/" ? a.piPower - b.piPower
                                   : std::max(a.piPower, b.piPower);
    const bool truncates = sign == "/" && result.isWhole && (m_language == Language::c || m_language == Language::rust);
    if (truncates) result.numbers.x = std::trunc(result.number());
    // Python's // is meant, unless it divides the two sides of an image.
    if (truncates || (sign == "//" && b.number() >= 100)) suspectDivision(result, a.number() / b.number(), at);
    else if (sign == "/" || sign == "**") result.isWhole = false;
    return result;
}

Value Arithmetic::ofVectors(std::string_view sign, const Value& a, const Value& b) {
    if (sign == "@") return numberValue(glm::dot(a.numbers, b.numbers), joined(a.marks, b.marks));
    Vec4 numbers;
    for (int i = 0; i < 4; ++i)
        numbers[i] =
            combined(sign, a.numbers[a.is(ValueKind::number) ? 0 : i], b.numbers[b.is(ValueKind::number) ? 0 : i]);
    return vectorValue(numbers, std::max(a.size, b.size), joined(a.marks, b.marks));
}

Value Arithmetic::asMatrix(const Value& value, const Syntax& at) {
    if (!value.is(ValueKind::matrix)) {
        const CodeFactor unknown{.role = roleOfName(value.name), .line = at.span.line, .isUnknown = true};
        if (!value.name.empty()) m_findings.note(0, value.name + " is not known, so it is taken to be the identity.");
        return matrixValue({.factors = {unknown}});
    }
    const CodeMatrix& matrix = *value.matrix;
    const Syntax* empty = matrix.unsetSince != nullptr ? matrix.unsetSince
                          : matrix.m == Mat4(0)        ? matrix.start
                                                       : nullptr;
    if (empty == nullptr)
        return matrix.factors.empty() ? matrixValue(classified(matrix, at.span.line), value.marks) : value;

    const bool isDeclaration = empty->kind == Syntax::Kind::declaration;
    const std::string type = isDeclaration          ? empty->type
                             : empty->parts.empty() ? ""
                                                    : m_findings.textOf(*empty->parts[0]);
    std::string fix = matrix.indexing == Indexing::eigen ? type + "::Identity()" : type + "(1.0f)";
    if (isDeclaration && type == "mat4" && matrix.isFlat) fix = "GLM_MAT4_IDENTITY_INIT";
    if (isDeclaration) fix = empty->text + " = " + fix;
    const bool hasFix = matrix.isShaderType || (isDeclaration && matrix.indexing == Indexing::eigen);
    m_findings.fault({"uninitialised", empty->span.line,
                      fmt::format("{} is used on line {}, but it was never set to the identity, so it holds {}.",
                                  isDeclaration ? empty->text : "This matrix", at.span.line,
                                  matrix.unsetSince != nullptr ? "zeros or garbage" : "only zeros"),
                      empty->span, hasFix ? fix : ""});
    // The rest is judged as if that were mended.
    CodeMatrix mended = matrix;
    mended.m = identity;
    mended.unsetSince = nullptr;
    mended.factors = {{.role = isDeclaration ? roleOfName(empty->text) : MatrixRole::other, .line = empty->span.line}};
    return matrixValue(std::move(mended));
}

void Arithmetic::checkOrder(const CodeMatrix& first, const CodeMatrix& second, bool rowVectors, const Syntax& at) {
    const MatrixRole before = leadingRole(first);
    if (before == MatrixRole::other || before >= leadingRole(second)) return;
    std::vector<const Syntax*> operands;
    const Syntax* rest = &at;
    for (; rest->kind == Syntax::Kind::binary && rest->text == at.text && (rest == &at || !rest->isBracketed);
         rest = rest->parts[0])
        operands.insert(operands.begin(), rest->parts[1]);
    operands.insert(operands.begin(), rest);
    Span place = at.span;
    std::string fix;
    if (operands.size() > 1) {
        place = {operands.front()->span.begin, operands.back()->span.end, at.span.line};
        // What has no role of its own stays with the model.
        const auto rank = [&](const Syntax* operand) { return std::max(m_roleOfOperand[operand], MatrixRole::model); };
        std::stable_sort(operands.begin(), operands.end(), [&](const Syntax* a, const Syntax* b) {
            return rowVectors ? rank(a) < rank(b) : rank(a) > rank(b);
        });
        for (const Syntax* operand : operands)
            fix += (fix.empty() ? "" : " " + at.text + " ") + m_findings.textOf(*operand);
    }
    m_findings.fault({"wrong-order", at.span.line,
                      rowVectors
                          ? "The product is in the wrong order: with row vectors it is model × view × projection."
                          : "The product is in the wrong order: with column vectors it is projection × view × model.",
                      place, place.begin <= place.end ? fix : ""});
}

Value Arithmetic::product(const Value& left, const Value& right, const Syntax& at) {
    const Value a = asMatrix(left, at);
    const Value b = asMatrix(right, at);
    if (at.kind == Syntax::Kind::binary) {
        m_roleOfOperand[at.parts[0]] = leadingRole(*a.matrix);
        m_roleOfOperand[at.parts[1]] = leadingRole(*b.matrix);
    }
    CodeMatrix result{a.matrix->m * b.matrix->m, a.matrix->indexing, a.matrix->size, a.matrix->isFlat,
                      a.matrix->isShaderType};
    result.rowVectors = a.matrix->rowVectors ? a.matrix->rowVectors : b.matrix->rowVectors;
    const bool rowVectors = result.rowVectors == true;
    const auto factorsOf = [&](CodeMatrix matrix) {
        if (!matrix.rowVectors) matrix.rowVectors = rowVectors;
        return matrix.asFactors(at.span.line);
    };
    if (b.matrix->rowVectors.value_or(rowVectors) == rowVectors) {
        const CodeMatrix& first = *(rowVectors ? b : a).matrix;
        const CodeMatrix& second = *(rowVectors ? a : b).matrix;
        checkOrder(first, second, rowVectors, at);
        result.factors = factorsOf(first);
        for (const CodeFactor& factor : factorsOf(second)) {
            CodeFactor& last = result.factors.back();
            // Transforms that only place things merge, so that a loop cannot grow the list.
            const bool merges =
                result.factors.size() > 12 || (last.role <= MatrixRole::model && factor.role <= MatrixRole::model &&
                                               last.isUnknown == factor.isUnknown);
            if (!merges) result.factors.push_back(factor);
            else
                last = {.matrix = last.matrix * factor.matrix,
                        .role = std::max(last.role, factor.role),
                        .line = last.line,
                        .isUnknown = last.isUnknown};
        }
    }
    return matrixValue(std::move(result), joined(a.marks, b.marks));
}

Value Arithmetic::transposed(const Value& value, const Syntax& at) {
    if (value.is(ValueKind::vector)) return value;
    const Value known = asMatrix(value, at);
    CodeMatrix result = *known.matrix;
    result.m = glm::transpose(result.m);
    result.entries = {};
    // Without a known side, as for a rotation, the transpose is simply another matrix.
    if (result.rowVectors && (isProjective(result.m) || isProjective(known.matrix->m) || !result.factors.empty()))
        result.rowVectors = !*result.rowVectors;
    else result.factors.clear();
    return matrixValue(std::move(result), known.marks);
}

Value Arithmetic::inverted(const Value& value, const Syntax& at) {
    const Value known = asMatrix(value, at);
    CodeMatrix result = *known.matrix;
    const bool isUnknown = anyOf(result.factors, [](const CodeFactor& factor) { return factor.isUnknown; });
    result.m = glm::inverse(result.m);
    result.entries = {};
    result.factors = {{.matrix = result.forColumns(), .line = at.span.line, .isUnknown = isUnknown}};
    return matrixValue(std::move(result), known.marks);
}

Value Arithmetic::withMatrix(std::string_view sign, const Value& a, const Value& b, const Syntax& at) {
    const Value& matrix = a.is(ValueKind::matrix) ? a : b;
    const Value& other = a.is(ValueKind::matrix) ? b : a;
    const bool isNumpy = m_language == Language::python && matrix.matrix->indexing == Indexing::rows;
    const bool multiplies = sign == "@" || (sign == "*" && !isNumpy);
    if (other.is(ValueKind::vector) && multiplies) {
        const Value known = asMatrix(matrix, at);
        const Vec4 point = other.size == 3 && known.matrix->size == 4 ? Vec4(other.vector(), 1) : other.numbers;
        return vectorValue(&matrix == &a ? known.matrix->m * point : point * known.matrix->m, other.size,
                           joined(known.marks, other.marks));
    }
    if (multiplies && (other.is(ValueKind::matrix) || other.is(ValueKind::unknown))) return product(a, b, at);
    if (!other.is(ValueKind::matrix) && !other.is(ValueKind::number)) return {};
    CodeMatrix result{
        .indexing = matrix.matrix->indexing, .size = matrix.matrix->size, .isShaderType = matrix.matrix->isShaderType};
    const auto entryOf = [](const Value& value, int i) {
        return value.is(ValueKind::matrix) ? value.matrix->m[i / 4][i % 4] : value.number();
    };
    for (int i = 0; i < 16; ++i)
        if (i / 4 < result.size && i % 4 < result.size)
            result.m[i / 4][i % 4] = combined(sign, entryOf(a, i), entryOf(b, i));
    if (sign == "*" && other.is(ValueKind::matrix))
        m_findings.note(at.span.line, "In numpy, * multiplies entry by entry. The product of matrices is @.");
    return matrixValue(std::move(result), joined(a.marks, b.marks));
}

Value Arithmetic::apply(std::string_view sign, Value left, Value right, const Syntax& at) {
    const bool isComparison = compared(sign, 0, 0).has_value();
    if (!isComparison && !contains(std::to_array<std::string_view>({"+", "-", "*", "/", "//", "%", "**", "@"}), sign))
        return {};
    const auto either = [&](ValueKind kind) { return left.is(kind) || right.is(kind); };
    if (either(ValueKind::text) || either(ValueKind::function)) return {};
    if (isComparison) {
        for (Value* side : {&left, &right})
            if (side->is(ValueKind::unknown) &&
                (m_findings.isDefined(side->name) ||
                 (meaningOfName(side->name) != Meaning::any && meaningOfName(side->name) < Meaning::low)))
                *side = m_findings.asNumber(*side);
        return left.is(ValueKind::number) && right.is(ValueKind::number) ? ofNumbers(sign, left, right, at) : Value{};
    }
    if (either(ValueKind::matrix)) return withMatrix(sign, left, right, at);
    const auto soundsLike = [&](auto test) {
        return (left.is(ValueKind::unknown) && test(left.name)) || (right.is(ValueKind::unknown) && test(right.name));
    };
    if ((sign == "*" || sign == "@") && left.is(ValueKind::unknown) && right.is(ValueKind::unknown) &&
        roleOfName(left.name) != MatrixRole::other && roleOfName(right.name) != MatrixRole::other)
        return product(left, right, at);

    const bool adds = sign == "+" || sign == "-";
    const bool isVector = either(ValueKind::vector) || either(ValueKind::record) ||
                          soundsLike([](const std::string& name) { return isVectorMeaning(meaningOfName(name)); });
    if (!isVector && !either(ValueKind::number) && !soundsLike([&](const std::string& name) {
            return meaningOfName(name) != Meaning::any || m_findings.isDefined(name);
        }) &&
        !left.isWhole)
        return unknownValue(m_findings.textOf(at).size() <= 40 ? m_findings.textOf(at) : "");
    const bool hasVector = either(ValueKind::vector);
    for (Value* side : {&left, &right}) {
        if (side->is(ValueKind::number)) continue;
        const bool asVector = !side->is(ValueKind::unknown) || isVectorMeaning(meaningOfName(side->name)) ||
                              (adds && isVector && (hasVector || !either(ValueKind::number)));
        // A step of unknown length is no step.
        *side = asVector
                    ? m_findings.asVector(*side)
                    : m_findings.asNumber(*side, adds && side == &right && meaningOfName(side->name) == Meaning::any
                                                     ? Meaning::angle
                                                     : Meaning::any);
    }
    return either(ValueKind::vector) ? ofVectors(sign, left, right) : ofNumbers(sign, left, right, at);
}

} // namespace frusta
