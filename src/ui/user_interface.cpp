#include "ui/user_interface.hpp"

#include "support/utf8.hpp"
#include "ui/panels/panels.hpp"
#include "viewing/controls.hpp"

namespace frusta {
namespace {

constexpr double cardGap = 8;
constexpr double cardRadius = 8;

bool asksForLab(const LessonStep& step) { return std::ranges::count(step.controls, "lab") > 0; }

void roundCorners(Gui& gui, const Rect& card) {
    for (int corner = 0; corner < 4; ++corner) {
        const Vec2 inwards{corner == 0 || corner == 3 ? 1 : -1, corner < 2 ? 1 : -1};
        const Vec2 centre = card.centre() - inwards * (card.size() / 2.0 - cardRadius);
        std::array<Vec2, 7> arc{};
        for (int i = 0; i < 7; ++i) arc.at(i) = centre - inwards * unitCircle({15.0 * i}) * (cardRadius + 2.5);
        gui.polyline(arc, gui.palette.backdrop, 5);
    }
}

} // namespace

UserInterface::UserInterface(Document start, Settings settings, Path settingsFolder, Clipboard clipboard)
    : m_bridge(std::move(clipboard)), m_session(std::move(start)), m_settings(std::move(settings)),
      m_files(m_session, m_lessons, m_jobs, m_dialogs, m_notices, m_settings, std::move(settingsFolder)) {}

/// Pixels per point. The layout grows with a large window and shrinks to fit a small one.
double UserInterface::scaleFor(const Screen& screen) const {
    const auto fitting = [&](double width, double height) {
        return std::min(screen.pixels.width / width, screen.pixels.height / height);
    };
    const double natural = std::max(fitting(1440, 810), std::min(fitting(1280, 720), screen.contentScale));
    double scale = std::min(natural * m_settings.uiScale, fitting(1100, 600));
    if (m_layout.presenting) scale = fitting(980, m_lessons.isOpen() ? 660 : 590);
    // A lesson's text above the panes and a lab below leave the panes little, so a large screen spares them some.
    if (m_layout.presenting && m_lessons.isOpen() && asksForLab(m_lessons.step()))
        scale = std::max(fitting(980, 720), std::min(scale, 1.1));
    // In steps, so that resizing a window seldom needs new fonts.
    return std::clamp(std::floor(scale * 24 + 1e-6) / 24, 0.375, 6.0);
}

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
            if (button->down && m_buttonsDown.empty()) m_session.settle();
            if (button->down) m_buttonsDown.insert(button->button);
            else m_buttonsDown.erase(button->button);
            m_framesToWait = button->down ? 1 : 4;
        } else if (const auto* key = std::get_if<KeyChange>(&event)) {
            keys.push_back(*key);
            if (key->down) m_keysDown.insert(key->key);
            else m_keysDown.erase(key->key);
            const bool opensField = key->down && (key->key == GLFW_KEY_TAB || (key->modifiers & GLFW_MOD_CONTROL) != 0);
            m_framesToWait = opensField ? 4 : 1;
        } else if (const auto* drop = std::get_if<Dropped>(&event)) {
            m_files.open(drop->paths);
        } else if (std::holds_alternative<CloseRequest>(event)) {
            m_files.requestQuit();
        } else if (std::holds_alternative<Wheel>(event)) {
            m_wheelRest = 0.25;
        }
        const bool begins = !keys.empty() ? keys.back().down : !m_buttonsDown.empty();
        if (isChange && begins && !m_notices.showsError()) m_notices.dismiss();
        m_bridge.feed(event);
    }
    return keys;
}

void UserInterface::handleKeys(const std::vector<KeyChange>& keys) {
    for (const KeyChange& key : keys) {
        if (!key.down) continue;
        if (key.key == GLFW_KEY_F12 && !key.repeat) m_actions.screenshot = Screenshot::window;
        // A text field keeps its keys, but for those that it has no use for.
        const bool control = (key.modifiers & GLFW_MOD_CONTROL) != 0;
        const bool beyondFields =
            key.key == GLFW_KEY_F1 || key.key == GLFW_KEY_F5 ||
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
    const FlightRates rates{
        45.0 *
            Vec3(axis(GLFW_KEY_UP, GLFW_KEY_DOWN), axis(GLFW_KEY_LEFT, GLFW_KEY_RIGHT), axis(GLFW_KEY_Q, GLFW_KEY_E)),
        0.4 * document.camera.lookAt.distance() *
            Vec3(axis(GLFW_KEY_D, GLFW_KEY_A), axis(GLFW_KEY_R, GLFW_KEY_V), axis(GLFW_KEY_S, GLFW_KEY_W))};
    if (rates == FlightRates{}) return false;
    document.camera.lookAt = flown(document.camera.lookAt, rates, seconds);
    return true;
}

void UserInterface::layOutWindow(Rect window) {
    const Rect menuBar = window.cutTop(m_layout.presenting ? 0 : 35);
    const Rect statusBar = window.cutBottom(30);
    const auto gap = [&](const Rect& rect) {
        if (!rect.empty()) m_frame.window.gaps.push_back(m_gui.pixelsOf(rect));
    };
    gap(statusBar);
    gap(window.cutTop(cardGap));
    gap(window.cutLeft(cardGap));
    gap(window.cutRight(cardGap));

    const auto card = [&](const Rect& rect) {
        roundCorners(m_gui, rect);
        return rect;
    };
    const bool teaching = m_lessons.isOpen() && m_layout.presenting;
    const bool showsLab = !m_layout.maximised && (!teaching || asksForLab(m_lessons.step()));
    const bool showsSide = !teaching && !(m_layout.maximised && m_layout.presenting);
    const PageInfo& proportions = infoOf(m_session.document.page());
    const auto cut = [&](Rect (Rect::*side)(double), double size) {
        const Rect part = card((window.*side)(size));
        gap((window.*side)(cardGap));
        return part;
    };
    const Rect strip = teaching ? cut(&Rect::cutTop, lessonStripHeight(context(), m_lessons, window.width())) : Rect{};
    // When presenting, the lab has the window's whole width.
    Rect lab = showsLab && m_layout.presenting ? cut(&Rect::cutBottom, proportions.height) : Rect{};
    const Rect side = showsSide ? cut(&Rect::cutLeft, m_lessons.isOpen() ? 300 : 272) : Rect{};
    if (showsLab && !m_layout.presenting) lab = cut(&Rect::cutBottom, proportions.height);

    // The panels go first, so that the panes show this frame's edits and marks.
    if (!m_layout.presenting) drawMenuBar(context(), m_actions, menuBar);
    if (teaching) drawLessonStrip(context(), m_lessons, strip);
    if (showsSide && m_layout.showOutline && !m_layout.presenting) drawOutline(context(), m_layout, m_files, side);
    else if (showsSide) drawSidePanel(context(), m_layout, m_lessons, side);
    if (showsLab) {
        const PageAreas areas = m_labs.drawTabs(m_gui, m_session, lab);
        m_labs.drawPage(context(), areas);
    }

    const std::optional<Pane> alone = m_layout.maximised;
    if (alone) {
        (alone == Pane::observer ? m_observer : m_camera).draw(context(), card(window));
    } else {
        const bool stacked = window.height() > 0.85 * window.width();
        m_observer.draw(context(), stacked ? cut(&Rect::cutTop, window.height() * 0.54)
                                           : cut(&Rect::cutLeft, window.width() * proportions.observerShare));
        m_camera.draw(context(), card(window));
    }
    drawStatusBar(context(), m_actions, m_jobs, statusBar);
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
    const bool moving = m_dragging || m_wheelRest > 0 || wasFlying || m_session.animating();

    const double scale = scaleFor(screen);
    const Palette palette = paletteOf(m_settings.theme, m_layout.presenting);
    const WindowFrame before =
        std::exchange(m_frame, {{screen.pixels, palette.paper, palette.backdrop}, moving}).window;
    m_bridge.beginFrame(m_frame.window, scale, palette, seconds);
    m_gui.beginFrame(palette, scale, keys);
    const bool hadDialog = m_dialogs.isOpen();
    handleKeys(keys);
    layOutWindow({{0, 0}, glm::max(screen.pixels.vector() / scale, Vec2(900, 560))});
    if (hadDialog) m_dialogs.draw(m_gui);
    m_gui.endFrame();
    m_frame.window.widgets = m_bridge.endFrame();

    if (!m_gui.complaint.empty()) m_notices.refuse(printable(m_gui.complaint), m_session.document);
    if (const auto& notice = m_notices.current();
        notice && notice->lastsWhile && notice->lastsWhile != m_session.document)
        m_notices.dismiss();
    if (m_buttonsDown.empty()) m_dragging = false;
    if (!gesturing && !(m_gui.isTyping() && m_session.document.explain.text != m_session.atPress().explain.text))
        m_session.settle();
    if (m_frame.unsettled || m_jobs.running() || wasFlying || m_wheelRest > 0 || m_session.animating() ||
        m_framesToWait > 0)
        m_framesOwed = std::max(m_framesOwed, 2);
    if (m_actions.screenshot && (m_framesOwed == 0 || m_session.playing())) takeScreenshot();
    return m_frame.window != before;
}

void UserInterface::settle(const Screen& screen) {
    do update(screen, 0.05);
    while (busy());
}

void UserInterface::draw() {
    m_painter.paint(m_frame.window);
    m_painter.present();
}

Image UserInterface::capture() {
    m_painter.paint(m_frame.window);
    return m_painter.read();
}

void UserInterface::takeScreenshot() {
    const Screenshot what = *std::exchange(m_actions.screenshot, std::nullopt);
    m_notices.attempt([&] {
        const Path path = unusedName(std::filesystem::current_path(), ".png");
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
