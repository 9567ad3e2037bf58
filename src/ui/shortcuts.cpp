#include "figure/timeline.hpp"
#include "ui/dialogs.hpp"
#include "ui/panels.hpp"

namespace frusta {
namespace {

void handleControlKey(Desk& desk, int key, bool shift) {
    Session& session = desk.session;
    switch (key) {
    case GLFW_KEY_Z: return shift ? session.redo() : session.undo();
    case GLFW_KEY_Y: return session.redo();
    case GLFW_KEY_C: return copyScene(desk);
    case GLFW_KEY_V: return paste(desk);
    case GLFW_KEY_S: return save(desk, shift);
    case GLFW_KEY_R: return session.reset();
    case GLFW_KEY_Q: return requestQuit(desk);
    case GLFW_KEY_O: desk.dialog = openDialog(desk, false); return;
    case GLFW_KEY_E: desk.dialog = exportDialog(desk); return;
    case GLFW_KEY_EQUAL:
    case GLFW_KEY_KP_ADD: return changeUiScale(desk, desk.settings.uiScale + 0.1);
    case GLFW_KEY_MINUS:
    case GLFW_KEY_KP_SUBTRACT: return changeUiScale(desk, desk.settings.uiScale - 0.1);
    case GLFW_KEY_0: return changeUiScale(desk, 1);
    default: return;
    }
}

/// Undoes the most recent thing that covers or changes the view.
void backOut(Desk& desk) {
    if (desk.notice && desk.notice->isError) desk.notice.reset();
    else if (desk.maximised) desk.maximised.reset();
    else if (desk.presenting) desk.presenting = false;
    else desk.session.document.selection.reset();
}

} // namespace

void handleShortcut(Desk& desk, const KeyChange& change, std::optional<Pane> paneUnderCursor) {
    Session& session = desk.session;
    const int key = change.key;
    if (change.repeat && key != GLFW_KEY_Z && key != GLFW_KEY_Y) return;
    if ((change.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0)
        return handleControlKey(desk, key, (change.modifiers & GLFW_MOD_SHIFT) != 0);
    const bool arrowsAreFree = session.document.display.steering == Steering::orbit;
    const auto lastStop = static_cast<int>(stopsOf(desk.shown).size()) - 1;

    if (key == GLFW_KEY_F1) desk.dialog = helpDialog();
    if (key == GLFW_KEY_F5) desk.presenting = !desk.presenting;
    if (key == GLFW_KEY_ESCAPE) backOut(desk);
    if (key == GLFW_KEY_F && paneUnderCursor != Pane::observer) session.fitCamera();
    if (key == GLFW_KEY_F && paneUnderCursor == Pane::observer) session.refitObserver();
    if (key == GLFW_KEY_M) desk.maximised = desk.maximised ? std::nullopt : paneUnderCursor;
    if (key == GLFW_KEY_DELETE && session.document.selection) removeNode(session.document, *session.document.selection);
    if (key == GLFW_KEY_SPACE) session.togglePlay();
    if (key == GLFW_KEY_PERIOD || (key == GLFW_KEY_RIGHT && arrowsAreFree)) session.stepTimeline(1);
    if (key == GLFW_KEY_COMMA || (key == GLFW_KEY_LEFT && arrowsAreFree)) session.stepTimeline(-1);
    if (key >= GLFW_KEY_1 && key <= GLFW_KEY_6) session.travelTo(std::min(key - GLFW_KEY_1, lastStop));
    if (key == GLFW_KEY_PAGE_DOWN) turnPage(desk, 1);
    if (key == GLFW_KEY_PAGE_UP) turnPage(desk, -1);
}

} // namespace frusta
