#include "code/sightings.hpp"

#include "support/algorithms.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr std::size_t mostSightings = 32;
constexpr std::size_t mostShapes = 300;
constexpr std::size_t mostSteps = 2000;

/// The product as one factor with this role. It keeps what is known of the factor that had the role.
CodeFactor collapsed(std::span<const CodeFactor> factors, MatrixRole role) {
    const auto main =
        std::find_if(factors.begin(), factors.end(), [&](const CodeFactor& one) { return one.role == role; });
    CodeFactor whole = main != factors.end() ? *main : factors.front();
    const Mat4 own = whole.matrix;
    whole.matrix = identity;
    whole.role = role;
    for (const CodeFactor& factor : factors) whole.matrix *= factor.matrix;
    if (whole.matrix != own) whole.lookAt.reset();
    if (main == factors.end())
        whole.isUnknown =
            std::all_of(factors.begin(), factors.end(), [](const CodeFactor& one) { return one.isUnknown; });
    // A flip of z changes the handedness, and one of y alone does not.
    if (role == MatrixRole::view ? glm::determinant(whole.matrix) * glm::determinant(own) < 0
                                 : whole.matrix[2][3] * own[2][3] + whole.matrix[2][2] * own[2][2] < 0)
        whole.leftHanded.reset();
    return whole;
}

/// A product's lens, its view and its model. Any may be empty.
std::array<std::span<const CodeFactor>, 3> partsOfProduct(std::span<const CodeFactor> factors) {
    const auto endOf = [&](MatrixRole role) {
        return static_cast<std::size_t>(
            factors.rend() -
            std::find_if(factors.rbegin(), factors.rend(), [&](const CodeFactor& one) { return one.role == role; }));
    };
    const std::size_t lens = endOf(MatrixRole::lens);
    const std::size_t view = std::max(endOf(MatrixRole::view), lens);
    return {factors.first(lens), factors.subspan(lens, view - lens), factors.subspan(view)};
}

Mat4 modelPartOf(const CodeMatrix& matrix) {
    const std::vector<CodeFactor> factors = matrix.asFactors(0);
    const auto model = partsOfProduct(factors)[2];
    return model.empty() ? identity : collapsed(model, MatrixRole::model).matrix;
}

bool isForALight(const std::string& name) { return mentionsAny(name, {"light", "shadow", "capture"}); }

} // namespace

void Sightings::keep(std::vector<Sighting>& list, Sighting sighting) const {
    if (sighting.factor.isUnknown || !isFinite(sighting.factor.matrix)) return;
    sighting.version = m_version;
    const auto earlier = std::find_if(list.begin(), list.end(), [&](const Sighting& one) {
        return one.factor.line == sighting.factor.line ||
               (!one.name.empty() && one.name == sighting.name && !one.isUsed);
    });
    if (earlier == list.end()) {
        if (list.size() < mostSightings && !(fillsGapsOnly && !list.empty())) list.push_back(std::move(sighting));
        return;
    }
    earlier->partner = std::max(earlier->partner, sighting.partner);
    if (earlier->isUsed || (fillsGapsOnly && earlier->factor.line != sighting.factor.line)) return;
    if (sighting.name.empty()) sighting.name = earlier->name;
    sighting.partner = earlier->partner;
    *earlier = std::move(sighting);
}

void Sightings::forget(const Mat4& matrix) {
    for (auto* list : {&m_lenses, &m_views})
        std::erase_if(*list, [&](const Sighting& one) {
            return !one.isUsed && one.factor.call == nullptr && one.factor.matrix == matrix;
        });
}

void Sightings::seeViewport(const Value& matrix) {
    const Mat4 m = matrix.matrix->forColumns();
    const Vec2 size = 2.0 * glm::abs(Vec2(m[0][0], m[1][1]));
    if (!isProjective(m) && size == glm::round(size) && std::min(size.x, size.y) >= 4)
        setSize(numberValue(size.x, matrix.marks), numberValue(size.y, matrix.marks),
                glm::ceil(Vec2(m[3]) - size / 2.0));
}

Value Sightings::see(const std::string& name, const Value& matrix, int line, bool isUsed) {
    if (matrix.matrix->size != 4 || matrix.matrix->unsetSince != nullptr || matrix.matrix->m == Mat4(0)) return matrix;
    CodeMatrix named = classified(*matrix.matrix, line);
    const bool isByHand = matrix.matrix->factors.empty();
    std::vector<CodeFactor> factors = named.asFactors(line);
    if (mentionsAny(name, {"viewport"})) seeViewport(matrixValue(named, matrix.marks));

    const MatrixRole role = roleOfName(name);
    const auto isAbove = [&](const CodeFactor& one) {
        return one.role > role || (role == MatrixRole::lens && one.role == MatrixRole::view);
    };
    const bool isRenamed =
        role != MatrixRole::other && !anyOf(factors, isAbove) && (role != MatrixRole::lens || named.m != identity);
    if (isRenamed) factors = {collapsed(factors, role)};
    // In the wrong order the parts are still those that were meant.
    if (!std::is_sorted(factors.begin(), factors.end(), [](const CodeFactor& a, const CodeFactor& b) {
            return a.role > b.role && b.role != MatrixRole::other;
        }))
        std::stable_sort(factors.begin(), factors.end(),
                         [](const CodeFactor& a, const CodeFactor& b) { return a.role > b.role; });

    const auto [lens, view, model] = partsOfProduct(factors);
    const bool isWhole = factors.size() == 1;
    const auto sightingOf = [&](std::span<const CodeFactor> part, MatrixRole own) {
        return Sighting{isWhole ? name : "", collapsed(part, own), matrix.marks, isUsed};
    };
    if (!view.empty()) keep(m_views, sightingOf(view, MatrixRole::view));
    if (!lens.empty()) {
        Sighting sighting = sightingOf(lens, MatrixRole::lens);
        if (!view.empty()) sighting.partner = collapsed(view, MatrixRole::view).line;
        keep(m_lenses, std::move(sighting));
    }
    if (!model.empty() && (role == MatrixRole::model || !lens.empty() || !view.empty() ||
                           mentionsAny(name, {"modelview", "model_view", "mvmat"})))
        keep(m_models, sightingOf(model, MatrixRole::model));
    viewIsImplied = viewIsImplied || (!lens.empty() && view.empty() && !model.empty()) ||
                    mentionsAny(name, {"modelview", "model_view", "mvmat"});
    // A matrix that is being filled in keeps its entries, but a product needs its role.
    if (!isRenamed && isByHand) return matrix;
    if (isRenamed) named.factors = factors;
    return matrixValue(std::move(named), matrix.marks);
}

void Sightings::addShape(std::string_view shape, const CodeMatrix& modelView, const Mat4& objectFromShape,
                         const Marks& marks, int line) {
    if (m_shapes.size() == mostShapes) return m_findings.note(0, "Only the first 300 shapes are shown.");
    const Mat4 model = modelPartOf(modelView);
    if (!(largestDifference(model * objectFromShape, Mat4(0)) < 1e9) || isProjective(model)) return;
    m_shapes.push_back({shape, model * objectFromShape, Vec3(model[3]), line});
    m_shapeMarks = joined(m_shapeMarks, marks);
}

void Sightings::addStep(int line, const std::string& name, const std::vector<Value>& stack) {
    const CodeMatrix& top = *stack.back().matrix;
    if (m_steps.size() == mostSteps || top.size != 4 || top.unsetSince != nullptr) return;
    if (!m_steps.empty() && m_steps.back().line == line && m_steps.back().name == name) m_steps.pop_back();
    CodeStep& step = m_steps.emplace_back(CodeStep{line, name, top.forColumns(), {}});
    for (std::size_t i = stack.size() - std::min<std::size_t>(stack.size(), 32);
         i < stack.size() && !top.has(MatrixRole::lens) && name != "GL_PROJECTION"; ++i)
        if (const Mat4 frame = modelPartOf(*stack[i].matrix);
            !isProjective(frame) && largestDifference(frame, Mat4(0)) < 1e9)
            step.frames.push_back(frame);
}

void Sightings::setSize(const Value& width, const Value& height, std::optional<Vec2> viewportCorner) {
    if (!(std::min(width.number(), height.number()) >= 1 && width.number() + height.number() <= largestImageSide))
        return;
    // A square viewport beside another is that of a shadow map.
    if (viewportCorner && m_viewport && width.number() == height.number()) return;
    if (viewportCorner && !(glm::length(*viewportCorner) < largestImageSide)) return;
    (viewportCorner ? m_viewport : m_window) = {width, height};
    m_corner = viewportCorner.value_or(m_corner);
}

const Sightings::Sighting* Sightings::viewFor(const Sighting& lens) const {
    const auto cost = [&](const Sighting& view) {
        return std::tuple{view.version != lens.version,
                          view.factor.line != lens.partner,
                          isForALight(view.name) != isForALight(lens.name),
                          view.factor.matrix == identity,
                          !view.isUsed,
                          view.isUsed ? 0 : std::abs(view.factor.line - lens.factor.line)};
    };
    const auto best = std::min_element(m_views.begin(), m_views.end(),
                                       [&](const Sighting& a, const Sighting& b) { return cost(a) < cost(b); });
    return best == m_views.end() || best->version != lens.version ? nullptr : &*best;
}

void Sightings::checkHandedness(const CodeFactor& lens, const CodeFactor& view) {
    if (!lens.leftHanded || !view.leftHanded || lens.leftHanded == view.leftHanded || view.call == nullptr) return;
    const Syntax& callee = *view.call->parts[0];
    const std::string name = m_findings.textOf(callee);
    std::string fix = *lens.leftHanded ? replaced(replaced(name, "RH", "LH"), "_rh", "_lh")
                                       : replaced(replaced(name, "LH", "RH"), "_lh", "_rh");
    if (fix == name)
        fix += name.starts_with("glm_") ? (*lens.leftHanded ? "_lh" : "_rh") : *lens.leftHanded ? "LH" : "RH";
    m_findings.fault({"mixed-handedness", view.line,
                      fmt::format("This view is {}-handed, but the projection on line {} is {}-handed, so the camera "
                                  "looks away from its target.",
                                  *view.leftHanded ? "left" : "right", lens.line, *lens.leftHanded ? "left" : "right"),
                      callee.span, name.starts_with("glu") || name.starts_with("mat4") ? "" : fix});
}

void Sightings::reportSize(CodeReading& reading, Marks& used) const {
    const auto& stated = m_viewport ? m_viewport : m_window;
    if (!stated) return;
    const auto& [width, height] = *stated;
    used = joined(used, joined(width.marks, height.marks));
    const Viewport viewport{static_cast<int>(m_corner.x), static_cast<int>(m_corner.y),
                            static_cast<int>(width.number()), static_cast<int>(height.number())};
    reading.size = {std::clamp(viewport.x + viewport.width, 1, largestImageSide),
                    std::clamp(viewport.y + viewport.height, 1, largestImageSide)};
    if (m_corner == Vec2(0)) return;
    reading.viewport = viewport;
    if (m_window) reading.size = {static_cast<int>((*m_window)[0].number()), static_cast<int>((*m_window)[1].number())};
}

Marks Sightings::report(CodeReading& reading) {
    Marks used = m_shapeMarks;
    const auto rank = [](const Sighting& lens) {
        return std::tuple{-lens.version, isForALight(lens.name), !isProjective(lens.factor.matrix), !lens.isUsed};
    };
    std::stable_sort(m_lenses.begin(), m_lenses.end(),
                     [&](const Sighting& a, const Sighting& b) { return rank(a) < rank(b); });
    const auto addCamera = [&](const Sighting* lens, const Sighting* view) {
        CodeCamera camera{.view = viewIsImplied && lens != nullptr ? std::optional(identity) : std::nullopt};
        if (view != nullptr) {
            camera = {view->name, view->factor.matrix, view->factor.lookAt};
            camera.leftHanded = view->factor.leftHanded == true;
            used = joined(used, view->marks);
        }
        if (lens != nullptr) {
            std::tie(camera.name, camera.projection, camera.depthFromZero) =
                std::tie(lens->name, lens->factor.matrix, lens->factor.depthFromZero);
            used = joined(used, lens->marks);
        }
        if (lens != nullptr && view != nullptr) checkHandedness(lens->factor, view->factor);
        if (!anyOf(reading.cameras, [&](const CodeCamera& other) {
                return other.view == camera.view && other.projection == camera.projection;
            }))
            reading.cameras.push_back(std::move(camera));
    };
    for (const Sighting& lens : m_lenses) addCamera(&lens, viewFor(lens));
    for (const Sighting& view : m_views)
        if (m_lenses.empty() && (view.factor.matrix != identity || view.factor.call != nullptr))
            addCamera(nullptr, &view);

    const auto model = std::find_if(m_models.begin(), m_models.end(), [](const Sighting& one) {
        return one.factor.matrix != identity && !isProjective(one.factor.matrix);
    });
    if (model != m_models.end() && m_shapes.empty() && largestDifference(model->factor.matrix, Mat4(0)) < 1e9) {
        reading.model = model->factor.matrix;
        used = joined(used, model->marks);
    }
    reportSize(reading, used);
    reading.shapes = std::move(m_shapes);
    reading.steps = std::move(m_steps);
    return used;
}

} // namespace frusta
