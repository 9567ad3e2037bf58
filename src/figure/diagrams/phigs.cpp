#include "figure/diagrams/canvas.hpp"
#include "viewing/fit.hpp"

namespace frusta {

void phigsDiagram(DiagramCanvas& c) {
    requiredVolume(c.document);
    const Palette& colors = c.palette;
    const PhigsView view = phigsViewOf(c.camera);
    const PhigsLens& lens = view.mapping;
    const ViewVolume volume = volumeOf(withPhigsView(c.camera, view)).value();
    // Drawn in eye space, whose origin is the PRP.
    const Vec3 vrp = -lens.prp;
    const double plane = lens.prp.z - lens.viewPlane;
    const double zFar = std::min(volume.zFar, 2.5 * std::max(std::abs(plane), std::abs(volume.zNear)));
    const double arm = 0.62 * std::abs(lens.window.halfSize().y);
    std::vector<Vec3> extent = sectionsOf(volume, {volume.zNear, plane, zFar});
    extent.insert(extent.end(), {Vec3(0), vrp});
    const Rect area{c.room.min + Vec2(40, 20), c.room.max - Vec2(20, 8)};
    const Chart at = c.fit(area, extent, Fitting::readable, fromTheSide());

    const Points front = windowOn(at, volume.windowAt(volume.zNear), volume.zNear);
    const Points back = windowOn(at, volume.windowAt(zFar), zFar);
    const Points window =
        windowOn(at, ViewWindow::around(lens.window.centre() + Vec2(vrp), lens.window.halfSize()), plane);
    c.measure({"window", 0.0}, glm::length(window[2] - windowOn(at, volume.windowAt(plane), plane)[2]) / area.width());
    c.polygon(front, colors.projection, 0.08, 1.3);
    c.polygon(back, colors.projection, 0.04, 1.3);
    c.polygon(window, colors.accent, 0.1, 2);
    for (std::size_t i = 0; i < 4; ++i) {
        c.line(volume.perspective ? at(Vec3(0)) : front[i], back[i], colors.faint, 1);
        if (zFar != volume.zFar) c.axisBreak(glm::mix(window[i], back[i], 0.5), back[i], colors.projection);
    }
    c.dashes(at(Vec3(0)), (window[0] + window[2]) / 2.0, colors.muted);
    c.label(at(vrp), "VRP", colors.view, {-1, 1}, 14);
    for (int axis = 0; axis < 3; ++axis) {
        const Vec2 tip = at(vrp + unitAxis(axis) * (axis == 0 ? 1.3 * arm : arm));
        c.arrow(at(vrp), tip, colors.axes.at(axis), 2.2);
        c.label(tip, std::array{"$u$", "$v$", "$n$"}.at(axis), colors.axes.at(axis),
                axis == 0   ? below
                : axis == 1 ? rightOf
                            : above);
    }
    for (const auto& [name, way] :
         {std::pair{"VPN", unitAxis(2) * 2.2}, {"VUP", directionOf(view.vup * cameraAxes(c.camera.lookAt)) * 2.0}}) {
        c.arrow(at(vrp), at(vrp + way * arm), colors.view, 1.2);
        c.label(at(vrp + way * arm), name, colors.view, {-1, -1}, 13);
    }
    c.dot(at(vrp), colors.view, 4);
    c.handle(at(Vec3(0)), colors.view,
             {"Drag the PRP. The window and the planes stay.", [=](Document& edited, const Vec2& to) {
                  PhigsView moved = view;
                  moved.mapping.prp = roundedFor(view.mapping.prp + at.back(to), edited.camera.lookAt.distance());
                  edited.camera = withPhigsView(edited.camera, moved);
              }});
    c.label(at(Vec3(0)), "PRP", colors.view, below, 14);
    const Formula f{"F", lens.frontPlane};
    c.label(front[3], typesetMarkup("front, ") + c.stated(f, colors.projection), colors.projection, {-1, -1}, 13);
    c.label(back[1], typesetMarkup("back, ") + c.stated({"B", lens.backPlane}, colors.projection), colors.projection,
            rightOf, 13);
    c.label(window[3], "window, on the view plane", colors.accent, {-1, -1}, 13);
    c.tint("PRP_n", colors.view);
    c.working("near", Formula("PRP_n", lens.prp.z) - f, volume.zNear);
}

} // namespace frusta
