#include "code/libraries.hpp"

#include "support/number_text.hpp"

#include <map>

namespace frusta {
namespace {

struct Row {
    Operation operation;
    Output output = Output::returned;
    bool takesCoordinates = false;
};
using Table = std::map<std::string_view, Row>;

namespace tables {

using enum Operation;
using enum Output;

// clang-format off
/// Radians. RH and −1..1, unless a suffix or a GLM_FORCE switch says otherwise.
const Table ofGlm{
    {"perspective", {perspective}}, {"perspectiveFov", {perspectiveOfImage}}, {"infinitePerspective", {infinitePerspective}},
    {"frustum", {frustum}}, {"ortho", {ortho}}, {"lookAt", {lookAt}}, {"translate", {translate}}, {"rotate", {rotate}},
    {"scale", {scale}}, {"identity", {Operation::identity}}, {"transpose", {transpose}}, {"inverse", {invert}}};

/// Degrees, RH and −1..1.
const Table classic{
    {"gluPerspective", {perspective, stack}}, {"glFrustum", {frustum, stack}}, {"glOrtho", {ortho, stack}},
    {"gluOrtho2D", {ortho, stack}}, {"gluLookAt", {lookAt, stack, true}}, {"glTranslate", {translate, stack, true}},
    {"glRotate", {rotate, stack, true}}, {"glScale", {scale, stack, true}}};

/// Radians. RH and −1..1, unless a suffix or a CGLM_FORCE switch says otherwise.
const Table cglm{
    {"perspective", {perspective, last}}, {"frustum", {frustum, last}}, {"ortho", {ortho, last}}, {"lookat", {lookAt, last}},
    {"look", {lookTo, last}}, {"translate", {translate, firstInPlace}}, {"rotate", {rotate, firstInPlace}},
    {"scale", {scale, firstInPlace}}, {"translate_make", {translate, first}}, {"rotate_make", {rotate, first}},
    {"scale_make", {scale, first}}, {"rotate_x", {rotateX, last}}, {"rotate_y", {rotateY, last}}, {"rotate_z", {rotateZ, last}},
    {"translate_to", {translate, last}}, {"scale_to", {scale, last}}, {"mat4_identity", {Operation::identity, first}},
    {"mat4_mul", {multiply, last}}, {"mul", {multiply, last}}, {"mat4_inv", {invert, last}}, {"mat4_copy", {copy, last}},
    {"mat4_transpose", {transpose, last}}, {"mat4_transpose_to", {transpose, last}}};

/// Radians, row vectors and 0..1. The suffix gives the handedness.
const Table directX{
    {"PerspectiveFov", {perspective}}, {"Perspective", {perspectiveOfWindow}}, {"PerspectiveOffCenter", {frustum}},
    {"Orthographic", {orthoOfWindow}}, {"OrthographicOffCenter", {ortho}}, {"LookAt", {lookAt}}, {"LookTo", {lookTo}},
    {"Translation", {translate, returned, true}}, {"TranslationFromVector", {translate}}, {"Scaling", {scale, returned, true}},
    {"RotationX", {rotateX}}, {"RotationY", {rotateY}}, {"RotationZ", {rotateZ}}, {"RotationAxis", {rotateAbout}},
    {"RotationRollPitchYaw", {pitchYawRoll, returned, true}}, {"Identity", {Operation::identity}}, {"Multiply", {multiply}},
    {"Transpose", {transpose}}, {"Inverse", {invert}}};

/// Radians and RH. −1..1, unless the suffix is ZO.
const Table glMatrix{
    {"create", {Operation::identity}}, {"identity", {Operation::identity, first}}, {"perspective", {perspective, first}},
    {"frustum", {frustum, first}}, {"ortho", {ortho, first}}, {"lookAt", {lookAt, first}}, {"translate", {translate, first}},
    {"rotate", {rotate, first}}, {"rotateX", {rotateX, first}}, {"rotateY", {rotateY, first}}, {"rotateZ", {rotateZ, first}},
    {"scale", {scale, first}}, {"fromTranslation", {translate, first}}, {"fromRotation", {rotate, first}},
    {"fromScaling", {scale, first}}, {"multiply", {multiply, first}}, {"mul", {multiply, first}}, {"invert", {invert, first}},
    {"transpose", {transpose, first}}, {"copy", {copy, first}}, {"clone", {copy}}};

/// Radians. The suffix gives the handedness, and depth is 0..1 unless it ends in _gl.
const Table glam{
    {"perspective", {perspective}}, {"perspective_infinite", {infinitePerspective}}, {"frustum", {frustum}},
    {"orthographic", {ortho}}, {"look_at", {lookAt}}, {"look_to", {lookTo}}, {"from_translation", {translate}},
    {"from_scale", {scale}}, {"from_axis_angle", {rotateAbout}}, {"from_rotation_x", {rotateX}}, {"from_rotation_y", {rotateY}},
    {"from_rotation_z", {rotateZ}}};
// clang-format on

} // namespace tables

bool takePrefix(std::string_view& name, std::string_view prefix) {
    if (!name.starts_with(prefix)) return false;
    name.remove_prefix(prefix.size());
    return true;
}

bool takeSuffix(std::string_view& name, std::string_view suffix) {
    if (!name.ends_with(suffix)) return false;
    name.remove_suffix(suffix.size());
    return true;
}

/// Sets the flag if the name ends in one of the two suffixes, which it loses.
void takeEither(std::string_view& name, std::string_view yes, std::string_view no, bool& flag) {
    if (takeSuffix(name, yes)) flag = true;
    else if (takeSuffix(name, no)) flag = false;
}

std::optional<LibraryFunction> rowOfTable(const Table& table, std::string_view name, LibraryFunction function) {
    const auto found = table.find(name);
    if (found == table.end()) return std::nullopt;
    std::tie(function.operation, function.output, function.takesCoordinates) =
        std::tie(found->second.operation, found->second.output, found->second.takesCoordinates);
    return function;
}

} // namespace

std::optional<LibraryFunction> libraryFunctionNamed(std::string_view name, const ParsedCode& program) {
    for (const std::string_view space : {"DirectX::", "glam::", "glMatrix.", "OpenGL.", "GL.", "GLU.", "gl.", "glu."})
        takePrefix(name, space);
    const auto forces = [&](const char* macro) { return program.macros.contains(macro); };
    LibraryFunction function{"", Operation::copy};
    if (const bool isOld = takePrefix(name, "D3DXMatrix"); isOld || takePrefix(name, "XMMatrix")) {
        function = {.library = "DirectXMath", .operation = Operation::copy, .rowVectors = true, .depthFromZero = true};
        takeEither(name, "LH", "RH", function.leftHanded);
        auto found = rowOfTable(tables::directX, isOld ? replaced(name, "Ortho", "Orthographic") : name, function);
        // D3DX has the same functions, with the result's address first.
        if (found && isOld) found->output = Output::first;
        return found;
    }
    if (takePrefix(name, "mat4.")) {
        function.library = "gl-matrix";
        takeEither(name, "ZO", "NO", function.depthFromZero);
        return rowOfTable(tables::glMatrix, name, function);
    }
    if (takePrefix(name, "Mat4::") || takePrefix(name, "DMat4::")) {
        function = {.library = "glam", .operation = Operation::copy, .depthFromZero = !takeSuffix(name, "_gl")};
        takeEither(name, "_lh", "_rh", function.leftHanded);
        function.reversed = takeSuffix(name, "_reverse");
        return program.language == Language::rust ? rowOfTable(tables::glam, name, function) : std::nullopt;
    }
    if (const bool returns = takePrefix(name, "glms_"); returns || takePrefix(name, "glm_")) {
        function = {.library = "cglm",
                    .operation = Operation::copy,
                    .leftHanded = forces("CGLM_FORCE_LEFT_HANDED"),
                    .depthFromZero = forces("CGLM_FORCE_DEPTH_ZERO_TO_ONE")};
        takeEither(name, "_zo", "_no", function.depthFromZero);
        takeEither(name, "_lh", "_rh", function.leftHanded);
        auto found = rowOfTable(tables::cglm, name, function);
        if (found && returns) found->output = Output::returned;
        return found;
    }
    if (takePrefix(name, "glm::") || takePrefix(name, "glm.") ||
        (program.language == Language::c && !name.starts_with("gl"))) {
        function = {.library = "GLM",
                    .operation = Operation::copy,
                    .leftHanded = forces("GLM_FORCE_LEFT_HANDED"),
                    .depthFromZero = forces("GLM_FORCE_DEPTH_ZERO_TO_ONE")};
        takeEither(name, "ZO", "NO", function.depthFromZero);
        takeSuffix(name, "_");
        takeEither(name, "LH", "RH", function.leftHanded);
        return rowOfTable(tables::ofGlm, name, function);
    }
    function = {.library = "OpenGL", .operation = Operation::copy, .takesDegrees = true};
    if (!takeSuffix(name, "f")) takeSuffix(name, "d");
    return rowOfTable(tables::classic, name, function);
}

} // namespace frusta
