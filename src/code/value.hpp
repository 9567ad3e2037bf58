// The interpreter's values.
#pragma once

#include "code/syntax.hpp"
#include "viewing/look_at.hpp"

#include <map>
#include <memory>
#include <span>
#include <utility>

namespace frusta {

/// What a value depends on: assumptions count from 0 upwards, and suspected faults from −1 downwards. It is sorted.
using Marks = std::vector<int>;
Marks joined(const Marks& a, const Marks& b);
inline bool isAssumed(const Marks& marks) { return !marks.empty() && marks.back() >= 0; }

enum class MatrixRole { other, model, view, lens };
/// By its words: "projMatrix" is a lens. A product such as "viewProj" has no one role.
MatrixRole roleOfName(std::string_view name);

/// One factor of a product, for column vectors.
struct CodeFactor {
    Mat4 matrix = identity;
    MatrixRole role = MatrixRole::other;
    int line = 0;
    const Syntax* call = nullptr; ///< of a library, if that alone made it
    std::optional<bool> leftHanded{};
    std::optional<bool> depthFromZero{};
    std::optional<LookAt> lookAt{};
    bool isUnknown = false; ///< the code does not say what it is
};

/// What m[i] and m[i][j] mean, and how the numbers lie in memory.
enum class Indexing {
    columns, ///< GLM, GLSL and a flat array, which is OpenGL's order
    rows,    ///< an array of arrays, numpy and DirectXMath
    eigen,   ///< by rows, but columns lie together
    unknown  ///< the user's own type
};

struct CodeMatrix {
    Mat4 m = identity; ///< as its indices have it on paper
    Indexing indexing = Indexing::columns;
    int size = 4;
    bool isFlat = false;                     ///< m[i] is one number
    bool isShaderType = false;               ///< GLM's or GLSL's, which multiply column vectors
    std::optional<bool> rowVectors{};        ///< empty while nothing shows on which side vectors go
    std::vector<CodeFactor> factors{};       ///< from left to right; empty for a matrix that was filled in by hand
    std::array<const Syntax*, 16> entries{}; ///< the expressions that set them, by rows
    const Syntax* start = nullptr;           ///< the identity or the zeros that it began as
    const Syntax* unsetSince = nullptr;      ///< its declaration, while it has no value
    bool isOpen = false;                     ///< entries that were never set are not known

    [[nodiscard]] Mat4 forColumns() const { return rowVectors == true ? glm::transpose(m) : m; }
    [[nodiscard]] bool has(MatrixRole role) const;
    /// With `line` for a matrix that was filled in by hand.
    [[nodiscard]] std::vector<CodeFactor> asFactors(int line) const;
};

/// Whether w depends on the point.
inline bool isProjective(const Mat4& m) { return Vec3(rowOf(m, 3)) != Vec3(0); }

/// A matrix that was filled in by hand shows by its form whether it is a perspective, and on which side vectors go.
CodeMatrix classified(CodeMatrix matrix, int line);

struct Record;

struct Value {
    enum class Kind { unknown, number, vector, matrix, record, function, text };
    Kind kind = Kind::unknown;
    Vec4 numbers{0};
    int size = 1;
    bool isWhole = false;
    int piPower = 0; ///< 1 for an angle that has been turned into radians
    Marks marks{};
    std::string name{}; ///< of an unknown; or the text itself
    std::shared_ptr<const CodeMatrix> matrix{};
    Record* record = nullptr; ///< for a function, the scope that it was made in
    const Syntax* function = nullptr;

    [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
    [[nodiscard]] double number() const { return numbers.x; }
    [[nodiscard]] Vec3 vector() const { return numbers; }
};

Value numberValue(double number, Marks marks = {}, bool isWhole = false);
Value vectorValue(const Vec4& numbers, int size, Marks marks = {});
inline Value vectorValue(const Vec3& numbers, Marks marks = {}) {
    return vectorValue({numbers, 0}, 3, std::move(marks));
}
Value matrixValue(CodeMatrix matrix, Marks marks = {});
Value unknownValue(std::string name);

/// An object, a list or a scope. The interpreter owns all of them, and all the values that they point to.
struct Record {
    std::string type{};
    std::map<std::string, Value*, std::less<>> fields{};
    Record* outer = nullptr; ///< of a scope; for an object of three.js, its parent
    std::string openName{};  ///< set if it was never declared, so that its other fields are unknown
};

/// What a type's name says: Matrix4f, vec3, GLfloat.
struct TypeTraits {
    Value::Kind kind = Value::Kind::unknown;
    int size = 1;
    bool isWhole = false;
    Indexing indexing = Indexing::unknown;
    bool isShaderType = false;
};
TypeTraits traitsOfType(std::string_view type);

/// What follows the last :: or dot.
std::string_view lastName(std::string_view path);
/// Whether the name has one of the words in it, in any letter case.
bool isAmong(std::string_view name, std::initializer_list<std::string_view> names);
bool mentionsAny(std::string_view name, std::initializer_list<std::string_view> words);

} // namespace frusta
