#include "support/fixtures.hpp"

namespace frusta {
namespace {

using DiagramPane = WithInterface;

TEST_F(DiagramPane, TheGalleryOpensOneWhoseHandleEditsAndUndoes) {
    click("observer/diagram");
    click("observer/diagram/All diagrams…");
    click("gallery/similar-triangles");
    ASSERT_EQ(document().diagram.shown, Diagram::similarTriangles);
    const Document before = document();
    const Vec2 point = handle(HandleKind::diagramPoint, 0);
    drag(point, point - Vec2(60, 0));
    EXPECT_LT(distanceAhead(camera(), probeInWorld(document())), distanceAhead(camera(), probeInWorld(before)) - 0.3);
    EXPECT_TRUE(nothingIsStale());
    press(GLFW_KEY_Z, GLFW_MOD_CONTROL);
    EXPECT_TRUE(document() == before);

    click("Ortho");
    click("observer/Use perspective");
    EXPECT_TRUE(isPerspective(camera()));
}

TEST_F(DiagramPane, TheExportsPreviewFollowsItsChoices) {
    press(GLFW_KEY_E, GLFW_MOD_CONTROL);
    const Vec2 corner = widget("export/LaTeX").max + Vec2(40, 160);
    const auto brightness = [&] { return ui->capture().at(static_cast<int>(corner.x), static_cast<int>(corner.y)).r; };
    EXPECT_GT(brightness(), 200);
    click("export/Dark");
    EXPECT_LT(brightness(), 60);
    EXPECT_TRUE(nothingIsStale());
}

} // namespace
} // namespace frusta
