// The side panel's camera, projection and viewport.
#include "parameters/lens_fields.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/panels/panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

class CameraRows {
public:
    CameraRows(const PanelContext& context, Rect& room, const RowFilter& filter, RowSpacing spacing)
        : m_context(context), m_gui(context.gui), m_camera(context.session.document.camera), m_room(room),
          m_filter(filter), m_spacing(spacing), m_problem(problemOf(m_camera)) {}

    void pose() {
        m_color = m_gui.palette.view;
        if (wants("steering") && !isBrief()) {
            constexpr auto abouts = std::to_array<std::string_view>(
                {"Dragging in the camera's pane turns the camera about its target.",
                 "Dragging turns the camera in place; W, A, S and D move it. F1 lists the keys."});
            Steering& steering = m_context.session.document.display.steering;
            if (const auto chosen =
                    m_gui.segmented(cutRow(m_room, 25), std::to_array<std::string_view>({"Orbit", "Fly"}),
                                    static_cast<int>(steering), abouts))
                steering = static_cast<Steering>(*chosen);
        }
        if (kindOf(m_camera.lens) == LensKind::phigs) return phigsPose();
        const bool square = kindOf(m_camera.lens) == LensKind::square;
        vectorRow("eye", square ? "From" : "eye", "where the camera stands", m_camera.lookAt.eye,
                  [](Camera& camera, const Vec3& v) { camera.lookAt.eye = v; });
        vectorRow("at", square ? "At" : "at", "the point that the camera looks at", m_camera.lookAt.at,
                  [](Camera& camera, const Vec3& v) { camera.lookAt.at = v; });
        vectorRow("up", square ? "Up" : "up", "a direction that will point upwards in the image", m_camera.lookAt.up,
                  [](Camera& camera, const Vec3& v) { camera.lookAt.up = v; });
        if (!isBrief()) angles(m_spacing == RowSpacing::roomy || m_filter);
    }

    void lens() {
        m_color = m_gui.palette.projection;
        if (!m_filter) {
            Rect row = section("Projection");
            if (!m_problem && !isAspectMatched(m_camera) &&
                m_gui.link(row, Align::right, "Match aspect",
                           "The window's shape differs from the viewport's, so the image is stretched. This makes them "
                           "agree."))
                m_camera = withAspectMatched(m_camera);
        }
        if (wants("lens")) lensChooser();
        if (kindOf(m_camera.lens) == LensKind::matrix && !m_filter)
            m_gui.paragraph(m_room, "The projection is a matrix of your own. Edit its entries in the Pipeline lab.",
                            m_gui.palette.muted, Font::small);

        Lens lens = m_camera.lens;
        const std::vector<LensField> fields = fieldsOf(lens);
        const bool paired = (fields.size() > 4 || isBrief()) && !m_filter;
        for (std::size_t i = 0; i < fields.size(); ++i) {
            if (!wants(fields[i].name)) continue;
            if (!paired || i + 1 == fields.size() || fields[i].name == "focal") {
                lensField(labelledRow(m_gui, m_room, labelOf(fields[i].name)), fields, i);
                continue;
            }
            const Rect row = cutRow(m_room);
            for (int side = 0; side < 2; ++side) {
                Rect half = row.column(side, 2, 8);
                m_gui.text(half.cutLeft(side == 0 ? 58 : 44), labelOf(fields[i + side].name), m_gui.palette.muted);
                lensField(half, fields, i + side);
            }
            ++i;
        }
        if (m_filter) return;
        if (auto* phigs = std::get_if<PhigsLens>(&m_camera.lens)) {
            Rect row = cutRow(m_room);
            m_gui.toggle(row, Align::left, "Parallel", phigs->parallel,
                         "Projectors run parallel to the line from the PRP to the window's centre.");
        } else if (ViewWindow* window = sidedWindow()) {
            Rect row = cutRow(m_room);
            bool linked = sidesAreLinked();
            if (!m_gui.toggle(
                    row, Align::left, "Symmetric", linked,
                    "Centres the window, and moves opposite sides together. Unlink them for an off-axis volume."))
                return;
            m_context.session.document.display.symmetric = linked;
            if (linked) *window = ViewWindow::around({0, 0}, window->halfSize());
        }
    }

    void viewport() {
        m_color = m_gui.palette.viewport;
        if (!m_filter) {
            Rect row = section(kindOf(m_camera.lens) == LensKind::phigs ? "Viewport limits" : "Viewport");
            if (m_camera.viewport &&
                m_gui.link(row, Align::right, "Whole image", "Makes the viewport follow the image's size again."))
                m_camera.viewport.reset();
        }
        const Viewport now = viewportOf(m_camera);
        const auto part = [now](int Viewport::*member) {
            return [now, member](Camera& camera, int value) { camera.viewport.emplace(now).*member = value; };
        };
        pixelRow("size",
                 {"size width", "the image's width in pixels", m_camera.image.width,
                  [](Camera& camera, int value) { camera.image.width = value; }},
                 {"size height", "the image's height in pixels", m_camera.image.height,
                  [](Camera& camera, int value) { camera.image.height = value; }});
        pixelRow("corner",
                 {"corner x", "the viewport's left edge, in pixels from the image's", now.x, part(&Viewport::x)},
                 {"corner y", "the viewport's bottom edge, in pixels from the image's", now.y, part(&Viewport::y)});
        pixelRow("extent",
                 {"extent width", "the viewport's width, which NDC's −1..1 is stretched to", now.width,
                  part(&Viewport::width)},
                 {"extent height", "the viewport's height, which NDC's −1..1 is stretched to", now.height,
                  part(&Viewport::height)});
    }

private:
    using Setter = std::function<void(Camera&, double)>;

    struct PixelField {
        std::string_view name;
        std::string_view meaning;
        int value;
        std::function<void(Camera&, int)> set;
    };

    [[nodiscard]] bool isBrief() const { return m_spacing == RowSpacing::brief; }
    /// Of a lens that is described by its four sides.
    [[nodiscard]] ViewWindow* sidedWindow() const {
        if (auto* frustum = std::get_if<FrustumLens>(&m_camera.lens)) return &frustum->window;
        auto* ortho = std::get_if<OrthoLens>(&m_camera.lens);
        return ortho != nullptr ? &ortho->window : nullptr;
    }
    [[nodiscard]] bool sidesAreLinked() const {
        const ViewWindow* window = sidedWindow();
        return m_context.session.document.display.symmetric && window != nullptr && window->centre() == Vec2(0);
    }

    [[nodiscard]] bool wants(std::string_view name) const {
        return !m_filter || std::count(m_filter->begin(), m_filter->end(), name) > 0;
    }

    static std::string labelOf(std::string_view name) {
        if (name == "view_angle" || name == "view_plane") return std::string(name.substr(5));
        return name == "sensor_w" ? "sensor" : name == "sensor_h" ? "by" : std::string(name);
    }

    Rect section(std::string_view title) {
        m_room.cutTop(7);
        return heading(m_gui, m_room, title, m_color);
    }

    /// One number of the camera. Hovering nudges it, and whatever that changes gets marked.
    void field(std::string_view parameter, const std::string& name, const Rect& rect, double value, NumberStyle style,
               std::string_view meaning, const Setter& set) {
        style.accent = m_color;
        style.wrong = m_problem && std::count(m_problem->fields.begin(), m_problem->fields.end(), parameter) > 0;
        const NumberResult result =
            m_gui.number(name, rect, value, style, fmt::format("{}: {}.", replaced(name, "_", " "), meaning));
        if (result.changed) {
            Camera changed = m_camera;
            set(changed, value);
            // A drag passes over values that make no camera. A typed one is taken, so that its fault can be shown.
            if (!result.dragged || m_problem || !problemOf(changed)) m_camera = changed;
        }
        if (!result.hovered) return;
        m_context.frame.highlight.parameter = parameter;
        Camera nudged = m_camera;
        const double step = style.proportional                ? -0.01 * value
                            : value + style.step > style.most ? -style.step
                                                              : style.step;
        set(nudged, std::isinf(value) ? std::copysign(1e6, value) : value + step);
        if (!m_problem && !problemOf(nudged)) m_context.frame.highlight.nudged = nudged;
    }

    void vectorRow(std::string_view parameter, std::string_view label, std::string_view meaning, Vec3 value,
                   const std::function<void(Camera&, const Vec3&)>& set) {
        if (!wants(parameter)) return;
        const bool isDirection = parameter == "up" || parameter == "vpn" || parameter == "vup";
        NumberStyle style = isDirection ? NumberStyle{} : m_context.lengthStyle();
        const VectorCells cells = vectorCells(m_gui, m_room, label, value, style);
        for (int axis = 0; axis < 3; ++axis) {
            style.stripe = m_gui.palette.axes.at(axis);
            field(parameter, fmt::format("{} {}", parameter, (parameter == "prp" ? "uvn" : "xyz")[axis]),
                  cells.at(axis), value[axis], style, meaning, [&](Camera& camera, double number) {
                      Vec3 changed = value;
                      changed[axis] = number;
                      set(camera, changed);
                  });
        }
    }

    void phigsPose() {
        const PhigsView view = phigsViewOf(m_camera);
        const auto row = [&](std::string_view name, std::string_view label, std::string_view meaning,
                             const std::function<Vec3&(PhigsView&)>& part) {
            PhigsView copy = view;
            vectorRow(name, label, meaning, part(copy), [&](Camera& camera, const Vec3& value) {
                part(copy) = value;
                camera = withPhigsView(camera, copy);
            });
        };
        row("vrp", "VRP", "the view reference point, the origin of the view's coordinates",
            [](PhigsView& v) -> Vec3& { return v.vrp; });
        row("vpn", "VPN", "the view plane's normal, which points at the viewer",
            [](PhigsView& v) -> Vec3& { return v.vpn; });
        row("vup", "VUP", "the view's up vector", [](PhigsView& v) -> Vec3& { return v.vup; });
        row("prp", "PRP", "the projection reference point: the eye, in the view's coordinates",
            [](PhigsView& v) -> Vec3& { return v.mapping.prp; });
    }

    void angles(bool ownRows) {
        const LookAt from = m_context.session.valid().camera.lookAt;
        const EulerAngles euler = eulerAnglesOf(cameraAxes(from));
        const std::array parts{std::tuple{"yaw", &EulerAngles::yaw,
                                          "the turn about the world's y axis; the pose is Ry(yaw)·Rx(pitch)·Rz(roll)"},
                               std::tuple{"pitch", &EulerAngles::pitch, "the tilt above the horizon"},
                               std::tuple{"roll", &EulerAngles::roll, "the turn about the line of sight"}};
        const Rect shared = ownRows ? Rect{} : labelledRow(m_gui, m_room, "angles");
        for (int i = 0; i < 3; ++i) {
            const auto& [name, member, meaning] = parts.at(i);
            if (!wants(name)) continue;
            const double limit = i == 1 ? 90 : 1e6;
            field(name, name, ownRows ? labelledRow(m_gui, m_room, name) : shared.column(i, 3, 3),
                  (euler.*member).value, {0.2, 1, "°", -limit, limit}, meaning,
                  [&, part = member](Camera& camera, double value) {
                      EulerAngles turned = euler;
                      (turned.*part).value = value;
                      camera.lookAt = lookAlong(from.eye, axesOf(turned), from.distance());
                  });
        }
    }

    void lensChooser() {
        constexpr auto titles =
            std::to_array<std::string_view>({"FOV", "Frustum", "Ortho", "Horizontal FOV", "From, At, Up",
                                             "Focal length and sensor", "OpenCV intrinsics", "PHIGS", "Matrix"});
        constexpr auto briefs =
            std::to_array<std::string_view>({"FOV x", "From/At", "Focal", "OpenCV", "PHIGS", "Matrix"});
        constexpr auto abouts = std::to_array<std::string_view>(
            {"Perspective from a vertical view angle, as gluPerspective takes it.",
             "Perspective from the near plane's four edges, as glFrustum takes it.",
             "A parallel projection of a box, as glOrtho takes it.", "Other descriptions of the same camera."});
        const int current = static_cast<int>(kindOf(m_camera.lens));
        Rect row = cutRow(m_room, 25);
        const auto describeAs = [&](int kind) {
            Document target = m_context.session.valid();
            target.camera = describedAs(static_cast<LensKind>(kind), target.camera);
            m_context.session.moveTo(target);
        };
        const auto chosen =
            m_gui.segmented(row,
                            std::to_array({titles[0], titles[1], titles[2],
                                           current < 3 ? std::string_view("More…") : briefs.at(current - 3)}),
                            std::min(current, 3), abouts);
        if (chosen && *chosen < 3) describeAs(*chosen);
        m_gui.popup("lenses", row.cutRight(70), chosen == 3, [&] {
            for (int kind = 3; kind < std::ssize(titles); ++kind)
                if (m_gui.item(titles.at(kind), {.checked = kind == current})) describeAs(kind);
        });
    }

    void lensField(const Rect& rect, const std::vector<LensField>& fields, std::size_t index) {
        const LensField& own = fields[index];
        const bool isPlane = own.name == "near" || own.name == "far";
        NumberStyle style = m_context.lengthStyle();
        if (own.unit == Unit::angle) style = {0.2, 1, "°"};
        if (own.unit == Unit::viewAngle)
            style = {.step = 0.2, .decimals = 1, .suffix = "°", .dragLeast = 1, .dragMost = 179};
        if (own.unit == Unit::ratio)
            style = {.step = 0.005, .decimals = own.name == "aspect" ? 3 : 2, .proportional = own.name == "aspect"};
        if (own.unit == Unit::pixels) style = {1, 1};
        if (own.unit == Unit::millimetres) style = {.step = 0.2, .decimals = 1, .proportional = true};
        if (isPlane && isPerspective(m_context.shown.camera)) style.proportional = true;
        if (own.name == "far") style.most = infinity;
        if (own.name == "back") style.least = -infinity;
        const bool isSide = index < 4 && sidedWindow() != nullptr;
        if (isSide) style.step = std::max(std::abs(*fields[index].value - *fields[index ^ 1].value), 1e-6) / 300;
        const bool linked = isSide && sidesAreLinked();
        field(own.name, std::string(own.name), rect, *own.value, style, own.meaning, [&](Camera& camera, double value) {
            const std::vector<LensField> targets = fieldsOf(camera.lens);
            *targets[index].value = value;
            if (linked) *targets[index ^ 1].value = -value;
        });
    }

    void pixelRow(std::string_view parameter, const PixelField& first, const PixelField& second) {
        if (!wants(parameter)) return;
        const Rect row = labelledRow(m_gui, m_room, parameter);
        const NumberStyle style{1, 0, "", parameter == "corner" ? -largestImageSide : 1.0, largestImageSide};
        for (const PixelField* own : {&first, &second})
            field(parameter, std::string(own->name), row.column(own == &first ? 0 : 1, 2, 3), own->value, style,
                  own->meaning,
                  [&](Camera& camera, double value) { own->set(camera, static_cast<int>(std::lround(value))); });
    }

    const PanelContext& m_context;
    Gui& m_gui;
    Camera& m_camera;
    Rect& m_room;
    const RowFilter& m_filter;
    RowSpacing m_spacing;
    std::optional<CameraProblem> m_problem;
    Color m_color;
};

} // namespace

void drawCameraRows(const PanelContext& context, Rect& room, const RowFilter& filter, RowSpacing spacing) {
    CameraRows rows(context, room, filter, spacing);
    rows.pose();
    rows.lens();
    rows.viewport();
}

} // namespace frusta
