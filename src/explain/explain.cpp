#include "explain/evidence.hpp"
#include "support/errors.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "viewing/camera_check.hpp"
#include "viewing/pipeline.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace frusta {
namespace {

bool isSingular(const Evidence& evidence) {
    return !inverseOf(evidence.matrix) || (evidence.looksAffine() && !inverseOf(Mat4(Mat3(evidence.matrix))));
}

void readAnyAffine(const Evidence& evidence, std::size_t count, std::vector<Reading>& readings) {
    const std::size_t before = readings.size();
    readRigid(evidence, readings);
    const bool rigid = readings.size() > before;
    if (count == 16 && (!rigid || evidence.at(2, 2) == -1)) readOrthographic(evidence, readings);
    if (count == 9) readIntrinsics(evidence, readings);
    if (count == 12 && !rigid) readCameraMatrix(evidence, readings);
    if (!rigid) readAffine(evidence, readings);
}

std::vector<Reading> allReadings(const PastedMatrix& pasted, const std::vector<Evidence>& layouts) {
    std::vector<Reading> readings;
    const bool affine = std::any_of(layouts.begin(), layouts.end(), std::mem_fn(&Evidence::looksAffine));
    for (const Evidence& evidence : layouts) {
        if (isSingular(evidence) || (affine && &evidence != layouts.data() && evidence.matrix == layouts[0].matrix))
            continue;
        if (!affine) readPerspective(evidence, readings);
        else if (evidence.looksAffine()) readAnyAffine(evidence, pasted.values.size(), readings);
    }
    // Structure outranks a label, which only breaks ties.
    for (Reading& reading : readings)
        if (reading.layout != pasted.hint.value_or(Layout::rows)) reading.doubt += pasted.hint ? 1 : 0.1;
    std::erase_if(readings, [](const Reading& reading) { return !std::isfinite(reading.doubt); });
    std::stable_sort(readings.begin(), readings.end(),
                     [](const Reading& a, const Reading& b) { return a.doubt < b.doubt; });
    if (!readings.empty() && readings[0].doubt < 100)
        std::erase_if(readings, [](const Reading& reading) { return reading.doubt >= 100; });
    return readings;
}

void warnOfRadians(const Evidence& evidence, Explanation& explanation) {
    const Reading& best = explanation.readings[0];
    if (!best.lens || kindOf(*best.lens) != LensKind::fov) return;
    const bool signIsKnown = best.kind == MatrixKind::perspective;
    const Evidence::Formula scale = [&](const Mat4& m) { return signIsKnown ? m[1][1] : glm::length(row3(m, 1)); };
    const auto fits = [&](double radians, bool anySign) {
        const double wanted = 1 / std::tan(radians / 2);
        return evidence.vanishes(
            [&](const Mat4& m) { return anySign ? std::abs(scale(m)) - std::abs(wanted) : scale(m) - wanted; },
            1e-6 * std::abs(wanted));
    };
    for (int degrees = 1; degrees < 180; ++degrees)
        if (fits(glm::radians(1.0 * degrees), true)) return;
    for (int angle = 5; angle <= 120; angle += 5) {
        // Vulkan code negates this entry afterwards, which shows in its sign against the first entry's.
        if (fits(angle, !signIsKnown || evidence.at(0, 0) * evidence.at(1, 1) < 0))
            return explanation.warnings.push_back(
                {"radians", fmt::format("The vertical scale is {}, which is what {} gives when it is passed as "
                                        "radians. Probably {}° was meant: use radians({}).",
                                        shortText(scale(evidence.matrix), 7), angle, angle, angle)});
    }
}

Remark whyNoReading(const Evidence& evidence) {
    const char* cause =
        "In a view matrix that usually means that up was parallel to the line of sight, or that eye equals at";
    if (!isFinite(evidence.matrix))
        return {"not-finite",
                fmt::format("It holds NaN or infinity. {}; in a projection, that near equals far or the aspect is 0.",
                            cause)};
    if (isSingular(evidence))
        return {"singular",
                fmt::format("It is singular, so it flattens space. {}; in a projection, that near is 0.", cause)};
    for (const Mat4& m : {evidence.matrix, glm::transpose(evidence.matrix)})
        if (glm::abs(rowOf(m, 3)) == Vec4(0, 0, 1, 0))
            return {"unrecognised", "Its last row is a projection's, but the rest is not. It may be view × projection, "
                                    "in the wrong order, or have a slanted near plane."};
    return {"unrecognised", "It is invertible, but has the structure of no view, projection or product of the two."};
}

std::optional<Remark> remarkOnInverse(const std::vector<Evidence>& layouts) {
    std::vector<Reading> readings;
    for (const Evidence& evidence : layouts) {
        if (!isFinite(evidence.matrix) || isSingular(evidence)) continue;
        Evidence inverse{glm::inverse(evidence.matrix), {}, evidence.layout};
        for (int i = 0; i < 16; ++i)
            inverse.errors[i / 4][i % 4] =
                evidence.errorOf([&](const Mat4& m) { return glm::inverse(m)[i / 4][i % 4]; });
        readPerspective(inverse, readings);
    }
    const auto best = std::min_element(readings.begin(), readings.end(),
                                       [](const Reading& a, const Reading& b) { return a.doubt < b.doubt; });
    if (best == readings.end() || !(best->doubt < 100)) return std::nullopt;
    return Remark{"inverse-projection",
                  fmt::format("It is the inverse of a camera's matrix. That one is likeliest: {} ({}), with {}.",
                              lowerCase(best->title), best->traits(), best->numbers())};
}

/// The product as a view and a projection, which together give the pasted matrix to its digits.
Camera withProductSplit(Camera camera, const Reading& product) {
    const Camera read = withReading(camera, product);
    camera.lookAt = read.lookAt;
    camera.eyeFromCamera = read.eyeFromCamera;
    Mat4 projection = product.matrix * glm::inverse(pipelineOf(camera).eyeFromWorld);
    const Mat4 form = glProjectionMatrix(read);
    for (int i = 0; i < 16; ++i)
        if (form[i / 4][i % 4] == 0 && i != 10 && i != 14) projection[i / 4][i % 4] = 0;
    return withProjectionMatrix(camera, projection);
}

Notation notationOf(const Reading& reading, Notation current) {
    if (!reading.depth) {
        if (reading.yFlipped || reading.axes.ends_with("OpenCV")) return {Convention::opencv, current.reversedDepth};
        const bool leftHanded = reading.leftHanded == true;
        if (leftHanded == (rulesOf(current.convention).eyeSigns.z < 0)) return current;
        return {leftHanded ? Convention::direct3d : Convention::opengl, current.reversedDepth};
    }
    const bool flipped = reading.yFlipped && (kindOf(reading.lens.value()) != LensKind::ortho || reading.lookAt);
    if (!reading.depth->fromZero) return {Convention::opengl, reading.depth->reversed};
    if (reading.leftHanded == true) return {Convention::direct3d, reading.depth->reversed};
    return {flipped ? Convention::vulkan : Convention::webgpu, reading.depth->reversed};
}

Camera withReadLens(Camera camera, const Reading& reading) {
    const auto planes = volumeOf(camera).value_or(ViewVolume{});
    camera.lens = reading.lens.value();
    if (auto* ortho = std::get_if<OrthoLens>(&camera.lens); ortho != nullptr && ortho->obliqueScale != 0) {
        // A reading's sides are on z = 0, and a lens's on the plane of the target.
        const Vec2 shift = ortho->obliqueScale * unitCircle(ortho->obliqueAngle) * camera.lookAt.distance();
        ortho->window = Window::around(ortho->window.centre() - shift, ortho->window.halfSize());
    }
    auto* intrinsics = std::get_if<IntrinsicsLens>(&camera.lens);
    if (intrinsics == nullptr) return camera;
    intrinsics->zNear = planes.zNear > 0 ? planes.zNear : 0.1;
    intrinsics->zFar = std::max(planes.zFar, 2 * intrinsics->zNear);
    return camera;
}

template <class Wanted> Explanation firstOfKind(std::string_view text, Wanted wanted) {
    const Paste paste = parseMatrices(text);
    for (const PastedMatrix& pasted : paste.matrices)
        if (Explanation explanation = explain(pasted); wanted(explanation.readings[0].kind)) return explanation;
    return explain(paste.matrices[0]);
}

} // namespace

Explanation explain(const PastedMatrix& pasted) {
    const std::vector<Evidence> layouts = evidenceOf(pasted);
    Explanation explanation{pasted};
    if (isFinite(layouts[0].matrix)) explanation.readings = allReadings(pasted, layouts);
    const bool doubtful = explanation.readings.empty() || explanation.readings[0].doubt >= 100;
    const auto inverse = doubtful ? remarkOnInverse(layouts) : std::nullopt;
    if (explanation.readings.empty() || inverse) {
        const bool byColumns = layouts.size() > 1 && pasted.hint == Layout::columns;
        explanation.readings = {layouts[byColumns ? 1 : 0].reading(MatrixKind::invalid, "No camera matrix")};
        explanation.warnings = {inverse.value_or(whyNoReading(layouts[0]))};
        return explanation;
    }
    const Reading& best = explanation.readings[0];
    if (best.layout == Layout::columns && pasted.hint != Layout::columns)
        explanation.warnings.push_back({"transposed", "It is printed transposed: each printed group is a column, as in "
                                                      "OpenGL's memory or a library with row vectors."});
    if (best.layout == Layout::rows && pasted.hint == Layout::columns)
        explanation.warnings.push_back({"transposed", "Its label says that the groups are columns, but its structure "
                                                      "says rows. It may have been transposed on the way."});
    warnOfRadians(*std::find_if(layouts.begin(), layouts.end(),
                                [&](const Evidence& evidence) { return evidence.layout == best.layout; }),
                  explanation);
    return explanation;
}

Camera withReading(Camera camera, const Reading& reading) {
    camera.notation = notationOf(reading, camera.notation);
    if (reading.lookAt) {
        const Mat3 axes = cameraAxes(*reading.lookAt);
        camera.lookAt = lookAlong(reading.lookAt->eye, axes, camera.lookAt.distance());
        camera.eyeFromCamera = reading.mirrored ? scaling({-1, 1, 1}) : identity;
    }
    if (!reading.lens) return camera;
    camera = withReadLens(camera, reading);
    // The matrix says nothing of pixels, so the image takes the lens's shape.
    const auto* intrinsics = std::get_if<IntrinsicsLens>(&camera.lens);
    if (intrinsics == nullptr) return withImageMatched(camera);
    const Vec2 size = glm::clamp(2.0 * glm::ceil(intrinsics->principal), 1.0, 1.0 * largestImageSide);
    if (size.x >= 16 && size.y >= 16) camera.image = {static_cast<int>(size.x), static_cast<int>(size.y)};
    camera.viewport.reset();
    return camera;
}

Camera withPastedView(const Camera& camera, std::string_view text) {
    const Explanation explanation =
        firstOfKind(text, [](MatrixKind kind) { return kind == MatrixKind::view || kind == MatrixKind::pose; });
    const auto& readings = explanation.readings;
    if (readings[0].kind == MatrixKind::invalid) throw InputError(explanation.warnings[0].message);
    if (!isAffine(readings[0].matrix))
        throw InputError("this is a projection, not a view matrix: its last row is not 0, 0, 0, 1");
    // Without a translation both layouts fit, and then the text is taken at its word.
    const auto asLabelled = std::find_if(readings.begin(), readings.end(), [&](const Reading& reading) {
        return reading.layout == explanation.pasted.hint.value_or(Layout::rows);
    });
    return withViewMatrix(
        camera, (asLabelled != readings.end() && explanation.pasted.groups != 0 ? *asLabelled : readings[0]).matrix);
}

Camera withPastedProjection(const Camera& camera, std::string_view text, bool viewIsOpen) {
    const Explanation explanation =
        firstOfKind(text, [](MatrixKind kind) { return kind != MatrixKind::view && kind != MatrixKind::pose; });
    const Reading& best = explanation.readings[0];
    if (best.kind == MatrixKind::invalid && explanation.warnings[0].code != "unrecognised")
        throw InputError(explanation.warnings[0].message);
    if (viewIsOpen && best.kind == MatrixKind::viewProjection && best.depth) return withProductSplit(camera, best);
    if (explanation.pasted.values.size() == 16) return withProjectionMatrix(camera, best.matrix);
    if (best.kind != MatrixKind::intrinsics) throw InputError("a projection must be a 4x4 matrix or 3x3 intrinsics");
    return withReadLens(camera, best);
}

} // namespace frusta
