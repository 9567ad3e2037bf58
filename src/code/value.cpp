#include "code/value.hpp"

#include "support/algorithms.hpp"
#include "support/names.hpp"

namespace frusta {

Marks joined(const Marks& a, const Marks& b) {
    if (a.empty() || b.empty()) return a.empty() ? b : a;
    Marks both;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
    return both;
}

std::string_view lastName(std::string_view path) { return path.substr(path.find_last_of(":.") + 1); }

bool isAmong(std::string_view name, std::initializer_list<std::string_view> names) { return contains(names, name); }

bool mentionsAny(std::string_view name, std::initializer_list<std::string_view> words) {
    const std::string lower = lowerCase(name);
    return anyOf(words, [&](std::string_view word) { return lower.find(word) != std::string::npos; });
}

MatrixRole roleOfName(std::string_view name) {
    name = lastName(name);
    const bool lens = mentionsAny(name, {"proj", "lens", "persp", "frustum", "ortho", "pmat"}) || name == "P";
    const bool view = mentionsAny(name, {"view", "lookat", "look_at", "vmat"}) || name == "V";
    const bool model = mentionsAny(name, {"model", "world", "mmat"}) || name == "M";
    if ((lens ? 1 : 0) + (view ? 1 : 0) + (model ? 1 : 0) != 1 ||
        mentionsAny(name, {"viewport", "inv", "mvp", "mvmat", "normal", "2ortho", "toortho", "to_ortho", "cam2",
                           "camto", "camerato", "tocam", "2cam"}))
        return MatrixRole::other;
    return lens ? MatrixRole::lens : view ? MatrixRole::view : MatrixRole::model;
}

bool CodeMatrix::has(MatrixRole role) const {
    return anyOf(factors, [&](const CodeFactor& factor) { return factor.role == role; });
}

std::vector<CodeFactor> CodeMatrix::asFactors(int line) const {
    return factors.empty() ? std::vector<CodeFactor>{{.matrix = forColumns(), .line = line}} : factors;
}

CodeMatrix classified(CodeMatrix matrix, int line) {
    if (!matrix.factors.empty() || matrix.size != 4) return matrix;
    const Mat4& m = matrix.m;
    const bool inRow = isProjective(m);
    const bool inColumn = isProjective(glm::transpose(m));
    const auto isUnit = [](double value) { return std::abs(value) == 1; };
    const bool hasLensForm = entry(m, 2, 3) != 0 && entry(m, 3, 2) != 0;
    const bool isLens = hasLensForm || (entry(m, 3, 3) == 0 && (inRow || inColumn));
    if (!matrix.rowVectors && (inRow || inColumn))
        matrix.rowVectors = isLens ? isUnit(entry(m, 2, 3)) && !isUnit(entry(m, 3, 2)) : inRow;
    if (isLens) matrix.factors = {{.matrix = matrix.forColumns(), .role = MatrixRole::lens, .line = line}};
    return matrix;
}

Value numberValue(double number, Marks marks, bool isWhole) {
    return {.kind = Value::Kind::number, .numbers = {number, 0, 0, 0}, .isWhole = isWhole, .marks = std::move(marks)};
}

Value vectorValue(const Vec4& numbers, int size, Marks marks) {
    Value value{.kind = Value::Kind::vector, .numbers = numbers, .size = size, .marks = std::move(marks)};
    for (int i = size; i < 4; ++i) value.numbers[i] = 0;
    return value;
}

Value matrixValue(CodeMatrix matrix, Marks marks) {
    return {.kind = Value::Kind::matrix,
            .marks = std::move(marks),
            .matrix = std::make_shared<const CodeMatrix>(std::move(matrix))};
}

Value unknownValue(std::string name) { return {.name = std::move(name)}; }

TypeTraits traitsOfType(std::string_view type) {
    using Kind = Value::Kind;
    const std::string name = lowerCase(lastName(type));

    if (isAmong(name, {"float", "double", "glfloat", "gldouble", "f32", "f64", "real", "scalar", "float32", "float64",
                       "c_float"}))
        return {Kind::number};
    if (isAmong(name,
                {"int",     "unsigned", "long",   "short", "glint", "gluint", "glsizei", "size_t", "uint", "uint32_t",
                 "int32_t", "uint16_t", "uint32", "dword", "i32",   "u32",    "usize",   "i64",    "u64",  "u16"}))
        return {Kind::number, 1, true};
    if (name == "d3dxvector3") return {Kind::vector, 3};
    if (name == "xmvector" || name == "fxmvector" || name == "xmvectorf32") return {Kind::vector, 4};
    if (isAmong(name, {"xmmatrix", "d3dxmatrix", "xmfloat4x4", "fxmmatrix", "cxmmatrix"}))
        return {Kind::matrix, 4, false, Indexing::rows};
    const std::size_t digit = std::min(name.find_first_of("234"), name.size());
    const std::string_view stem = std::string_view(name).substr(0, digit);
    const int size = digit < name.size() ? name[digit] - '0' : 0;
    if (name.size() > digit + 4) return {};
    if (contains(std::to_array<std::string_view>({"vec", "dvec", "ivec", "vector", "xmfloat", "point", "float"}),
                 stem) &&
        size > 0 && name.find('x', digit) == std::string::npos)
        return {Kind::vector, size};
    if (!contains(std::to_array<std::string_view>({"mat", "dmat", "matrix", "float"}), stem) || size == 2 ||
        (size == 0 && stem != "matrix"))
        return {};
    // Capitals are the user's own type, or glam's.
    const bool isShaderType = (stem == "mat" || stem == "dmat") && lastName(type)[0] >= 'a';
    const bool isEigen = stem == "matrix" && name.size() == digit + 2 && (type.back() == 'f' || type.back() == 'd');
    return {Kind::matrix, size == 0 ? 4 : size, false,
            isShaderType ? Indexing::columns
            : isEigen    ? Indexing::eigen
                         : Indexing::unknown,
            isShaderType};
}

} // namespace frusta
