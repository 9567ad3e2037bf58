// What the pages of the Pipeline lab share.
#pragma once

#include "ui/labs/lab_panels.hpp"
#include "ui/labs/matrix_view.hpp"

namespace frusta {

enum class WithTimeline { no, yes };
/// A page with the lab's two switches beside the tabs.
PagePanel pipelinePage(WithTimeline timeline, void (*draw)(const PanelContext&, Rect body));

void drawTimeline(const PanelContext& context, Rect rect);
/// Shows the factors of this matrix, by the route that suits the camera.
void openSteps(Session& session, Transform transform);
/// Moves the probe to where these coordinates of a space put it, if that is anywhere.
void placeProbe(const PanelContext& context, const Mat4& spaceFromWorld, const Vec3& coordinates);

} // namespace frusta
