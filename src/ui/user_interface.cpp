#include "ui/user_interface.hpp"

#include "support/algorithms.hpp"
#include "support/utf8.hpp"
#include "ui/panels/panels.hpp"
#include "viewing/controls.hpp"

namespace frusta {

UserInterface::UserInterface(Document start, Settings settings, Host host)
    : m_host(std::move(host)), m_session(std::move(start)), m_settings(std::move(settings)) {}

namespace {

/// Pairs of opposites: rolling, and moving right, up and back.
constexpr std::array flightKeys{GLFW_KEY_Q, GLFW_KEY_E, GLFW_KEY_D, GLFW_KEY_A,
                                GLFW_KEY_R, GLFW_KEY_V, GLFW_KEY_S, GLFW_KEY_W};

} // namespace

std::vector<KeyChange> UserInterface::takeEvents(const Screen& screen) {
    // ImGui sees one state a frame, so a frame takes at most one press or release, and nothing after it.
    std::vector<KeyChange> keys;
    if (m_framesToWait > 0) --m_framesToWait;
    for (bool first = true; !m_events.empty() && m_framesToWait == 0; first = false) {
        const bool isChange = std::holds_alternative<MouseButton>(m_events.front()) ||
                              std::holds_alternative<KeyChange>(m_events.front());
        if (isChange && !first) break;
        Event event = std::move(m_events.front());
        m_events.pop_front();
        m_framesOwed = 3;
        if (auto* move = std::get_if<MouseMove>(&event)) {
            move->position *= screen.pixelsPerUnit;
            m_dragging =
                m_dragging || (!m_buttonsDown.empty() && glm::length(move->position - m_pressedAt) > 3 * m_gui.scale());
            if (m_buttonsDown.empty()) m_pressedAt = move->position;
        } else if (const auto* button = std::get_if<MouseButton>(&event)) {
            if (button->down && m_buttonsDown.empty()) {
                m_session.settle();
                m_fingers = {button->byFinger};
            }
            if (button->down) m_buttonsDown.insert(button->button);
            else m_buttonsDown.erase(button->button);
            m_framesToWait = button->down ? 1 : 4;
        } else if (const auto* key = std::get_if<KeyChange>(&event)) {
            keys.push_back(*key);
            if (key->down) m_keysDown.insert(key->place);
            else m_keysDown.erase(key->place);
            const bool opensField = key->down && (key->key == GLFW_KEY_TAB || (key->modifiers & GLFW_MOD_CONTROL) != 0);
            m_framesToWait = opensField ? 4 : 1;
        } else if (const auto* drop = std::get_if<Dropped>(&event)) {
            m_files.open(drop->paths);
        } else if (std::holds_alternative<CloseRequest>(event)) {
            m_files.requestQuit();
        } else if (const auto* pinch = std::get_if<Pinch>(&event)) {
            m_fingers.pinch = pinch->magnification;
            m_dragging = true;
        } else if (const auto* typed = std::get_if<Typed>(&event)) {
            // No number starts with a letter, so those stay shortcuts.
            if (m_frame.awaitsAnswer &&
                (typed->character == ' ' || (typed->character >= 'A' && typed->character <= 'z')))
                continue;
        } else if (std::holds_alternative<Wheel>(event)) {
            m_wheelRest = 0.25;
        }
        const bool begins = !keys.empty() ? keys.back().down : !m_buttonsDown.empty();
        if (isChange && begins && !m_notices.showsError()) m_notices.dismiss();
        m_bridge.feed(event);
    }
    return keys;
}

void UserInterface::handleKeys(const std::vector<KeyChange>& keys, bool awaitsAnswer) {
    for (const KeyChange& key : keys) {
        if (!key.down) continue;
        if (key.key == GLFW_KEY_F12 && !key.repeat) m_actions.screenshot = Screenshot::window;
        // A text field keeps its keys, but for those that it has no use for.
        const bool control = (key.modifiers & GLFW_MOD_CONTROL) != 0;
        // On Dvorak, the key that flies upwards has a P on it.

        if (!control && m_session.document.display.steering == Steering::fly && contains(flightKeys, key.place))
            continue;
        const bool beyondFields =
            key.key == GLFW_KEY_F1 || key.key == GLFW_KEY_F5 ||
            (awaitsAnswer && (control || key.key == GLFW_KEY_ESCAPE || key.key == GLFW_KEY_P)) ||
            (control && (key.key == GLFW_KEY_EQUAL || key.key == GLFW_KEY_MINUS)) ||
            (m_lessons.isOpen() && (key.key == GLFW_KEY_PAGE_UP || key.key == GLFW_KEY_PAGE_DOWN)) ||
            (control && (key.key == GLFW_KEY_S || key.key == GLFW_KEY_O || key.key == GLFW_KEY_Q));
        if (m_dialogs.isOpen() || (m_gui.isTyping() && !beyondFields) || !m_buttonsDown.empty() || Gui::anyPopupOpen())
            continue;
        handleShortcut(context(), m_actions, key,
                       m_observer.hovered() ? std::optional(Pane::observer)
                       : m_camera.hovered() ? std::optional(Pane::camera)
                                            : std::nullopt);
    }
}

bool UserInterface::fly(double seconds) {
    Document& document = m_session.document;
    if (document.display.steering != Steering::fly || m_dialogs.isOpen() || m_gui.isTyping() ||
        ImGui::GetIO().KeyCtrl || problemOf(document.camera))
        return false;
    const auto axis = [&](int positive, int negative) {
        return static_cast<double>(m_keysDown.count(positive)) - static_cast<double>(m_keysDown.count(negative));
    };
    const auto letters = [&](std::size_t pair) { return axis(flightKeys.at(2 * pair), flightKeys.at(2 * pair + 1)); };
    const FlightRates rates{45.0 *
                                Vec3(axis(GLFW_KEY_UP, GLFW_KEY_DOWN), axis(GLFW_KEY_LEFT, GLFW_KEY_RIGHT), letters(0)),
                            0.4 * document.camera.lookAt.distance() * Vec3(letters(1), letters(2), letters(3))};
    if (rates == FlightRates{}) return false;
    document.camera.lookAt = flown(document.camera.lookAt, rates, seconds);
    return true;
}

bool UserInterface::update(const Screen& screen, double seconds) {
    if (screen.pixels.width < 16 || screen.pixels.height < 16) {
        m_framesOwed = 0;
        m_events.clear();
        return false;
    }

    // Time spent idle must not count as flight or animation.
    if (m_framesOwed == 0) seconds = 0;
    if (m_frame.window.size != screen.pixels) m_framesOwed = 3;
    m_framesOwed = std::max(m_framesOwed - 1, 0);

    const bool wasFlying = !m_frame.window.whole().empty() && fly(seconds);
    m_jobs.poll(m_buttonsDown.empty() && !m_dialogs.isOpen());
    const std::vector<KeyChange> keys = takeEvents(screen);
    m_session.advance(seconds);
    m_wheelRest = std::max(m_wheelRest - seconds, 0.0);
    const bool gesturing = !m_buttonsDown.empty() || m_wheelRest > 0 || wasFlying;
    const bool moving = m_hurries || m_dragging || m_wheelRest > 0 || wasFlying || m_session.animating();

    const double scale = scaleFor(screen);
    const Palette palette = paletteOf(m_settings.theme, m_layout.presenting);
    const bool awaitsAnswer = m_frame.awaitsAnswer;
    const Page pageBefore = m_pageOnShow;
    const WindowFrame before =
        std::exchange(m_frame, {{screen.pixels, palette.paper, palette.backdrop}, moving}).window;
    m_bridge.beginFrame(m_frame.window, scale, palette, seconds);
    m_gui.beginFrame(palette, scale, keys, m_fingers);
    const bool hadDialog = m_dialogs.isOpen();
    handleKeys(keys, awaitsAnswer);
    // Whatever turned to another page, such as a paste, wants it to be seen.
    if ((m_pageOnShow = m_session.document.page()) != pageBefore) m_layout.showsLessonList = false;
    if (m_pageOnShow != pageBefore && infoOf(m_pageOnShow).lab == Lab::explain && !m_lessons.isOpenAt(m_pageOnShow))
        m_layout.exploring = true;
    m_observer.forgetCursor();
    m_camera.forgetCursor();
    if (isCompact(screen)) layOutCompact({{0, 0}, glm::max(screen.pixels.vector() / scale, Vec2(320))});
    else if (showsSlide()) layOutSlide({{0, 0}, screen.pixels.vector() / scale});
    else layOutWindow({{0, 0}, glm::max(screen.pixels.vector() / scale, Vec2(900, 560))});
    if (m_lessons.isOpen()) m_frame.lessonText = lessonText(context(), m_lessons);
    if (m_notices.showsError()) m_frame.statusText = m_notices.current()->text;
    // A change of layout may need another scale.
    m_frame.unsettled = m_frame.unsettled || scaleFor(screen) != scale;
    if (hadDialog) m_dialogs.draw(m_gui);
    if (std::exchange(m_layout.asksForGallery, false)) m_dialogs.open(galleryDialog(m_session));
    m_gui.endFrame();
    m_frame.window.widgets = m_bridge.endFrame();

    if (!m_gui.complaint.empty()) m_notices.refuse(printable(m_gui.complaint), m_session.document);
    if (const auto& notice = m_notices.current();
        notice && notice->lastsWhile && notice->lastsWhile != m_session.document)
        m_notices.dismiss();
    if (m_buttonsDown.empty()) m_dragging = false;
    if (!gesturing && !(m_gui.isTyping() && m_session.document.explain.text != m_session.atPress().explain.text))
        m_session.settle();
    if (m_frame.unsettled || m_bridge.lacksGlyphs() || m_jobs.running() || wasFlying || m_wheelRest > 0 ||
        m_session.animating() || m_framesToWait > 0)
        m_framesOwed = std::max(m_framesOwed, 2);
    if (m_actions.screenshot && (m_framesOwed == 0 || m_session.playing())) takeScreenshot();
    // A frame with question marks for new glyphs is not worth showing, and the next one differs anyway.
    return !m_bridge.lacksGlyphs() && m_frame.window != before;
}

void UserInterface::settle(const Screen& screen) {
    do update(screen, 0.05);
    while (busy());
}

void UserInterface::draw() {
    m_painter.paint(m_frame.window);
    m_painter.present();
}

void UserInterface::dropKeptPictures() {
    m_renderer.dropKeptPictures();
    m_observer.dropKeptPictures();
    m_camera.dropKeptPictures();
    m_painter.dropKeptPicture();
    m_exporter.dropKeptPicture();
    wake();
}

Image UserInterface::capture() {
    m_painter.paint(m_frame.window);
    return m_painter.read();
}

void UserInterface::takeScreenshot() {
    const Screenshot what = *std::exchange(m_actions.screenshot, std::nullopt);
    m_notices.attempt([&] {
        const Path path = unusedName(m_host.inBrowser ? "" : std::filesystem::current_path(), ".png");
        writePicture(
            path,
            what == Screenshot::window
                ? capture()
                : pane(what == Screenshot::observer ? Pane::observer : Pane::camera).picture().picture().read(),
            m_session.valid());
        m_notices.say("Saved " + printable(path.string()));
    });
    m_framesOwed = 2;
}

} // namespace frusta
