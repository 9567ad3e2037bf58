#include "ui/workbench.hpp"

#include "support/utf8.hpp"
#include "ui/panels.hpp"
#include "viewing/controls.hpp"

namespace frusta {
namespace {

constexpr double cardGap = 8;
constexpr double cardRadius = 8;

bool asksForLab(const LessonStep& step) { return std::ranges::count(step.controls, "lab") > 0; }

/// Pixels per point. The layout grows with a large window and shrinks to fit a small one.
double uiScaleFor(const Screen& screen, const Desk& desk) {
    const auto fitting = [&](double width, double height) {
        return std::min(screen.pixels.width / width, screen.pixels.height / height);
    };
    const double natural = std::max(fitting(1440, 810), std::min(fitting(1280, 720), screen.contentScale));
    double scale = std::min(natural * desk.settings.uiScale, fitting(1100, 600));
    if (desk.presenting) scale = fitting(980, desk.lesson ? 660 : 590);
    // A lesson's text above the panes and a lab below leave the panes little, so a large screen spares them some.
    if (desk.presenting && desk.lesson && asksForLab(desk.lesson->current()))
        scale = std::max(fitting(980, 720), std::min(scale, 1.1));
    // In steps, so that resizing a window seldom needs new fonts.
    return std::clamp(std::floor(scale * 24 + 1e-6) / 24, 0.375, 6.0);
}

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

Workbench::Workbench(Document start, Settings settings, Path settingsFolder, Clipboard clipboard)
    : m_bridge(clipboard), m_desk{m_gui,
                                  m_renderer,
                                  std::move(clipboard),
                                  Session(std::move(start)),
                                  std::move(settings),
                                  std::move(settingsFolder)} {
    m_desk.saved = m_desk.shown = m_desk.session.document;
}

Workbench::~Workbench() {
    if (m_desk.loading) m_desk.loading->progress->cancel();
}

std::vector<KeyChange> Workbench::takeEvents(const Screen& screen) {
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
            if (button->down && m_buttonsDown.empty()) m_desk.session.settle();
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
            openPaths(m_desk, drop->paths);
        } else if (std::holds_alternative<CloseRequest>(event)) {
            requestQuit(m_desk);
        } else if (std::holds_alternative<Wheel>(event)) {
            m_wheelRest = 0.25;
        }
        const bool begins = !keys.empty() ? keys.back().down : !m_buttonsDown.empty();
        if (isChange && begins && m_desk.notice && !m_desk.notice->isError) m_desk.notice.reset();
        m_bridge.feed(event);
    }
    return keys;
}

void Workbench::handleKeys(const std::vector<KeyChange>& keys) {
    for (const KeyChange& key : keys) {
        if (!key.down) continue;
        if (key.key == GLFW_KEY_F12 && !key.repeat) m_desk.screenshot = Screenshot::window;
        // A text field keeps its keys, but for those that it has no use for.
        const bool control = (key.modifiers & GLFW_MOD_CONTROL) != 0;
        const bool beyondFields =
            key.key == GLFW_KEY_F1 || key.key == GLFW_KEY_F5 ||
            (m_desk.lesson && (key.key == GLFW_KEY_PAGE_UP || key.key == GLFW_KEY_PAGE_DOWN)) ||
            (control && (key.key == GLFW_KEY_S || key.key == GLFW_KEY_O || key.key == GLFW_KEY_Q));
        if (m_desk.dialog || (m_gui.isTyping() && !beyondFields) || !m_buttonsDown.empty() || Gui::anyPopupOpen())
            continue;
        handleShortcut(m_desk, key,
                       m_observer.hovered() ? std::optional(Pane::observer)
                       : m_camera.hovered() ? std::optional(Pane::camera)
                                            : std::nullopt);
    }
}

bool Workbench::fly(double seconds) {
    Document& document = m_desk.session.document;
    if (document.display.steering != Steering::fly || m_desk.dialog || m_gui.isTyping() || ImGui::GetIO().KeyCtrl ||
        problemOf(document.camera))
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

void Workbench::layOutWindow(Rect window) {
    Desk& desk = m_desk;
    const Rect menuBar = window.cutTop(desk.presenting ? 0 : 35);
    const Rect statusBar = window.cutBottom(30);
    const auto gap = [&](const Rect& rect) {
        if (!rect.empty()) desk.frame.gaps.push_back(m_gui.pixelsOf(rect));
    };
    gap(statusBar);
    gap(window.cutTop(cardGap));
    gap(window.cutLeft(cardGap));
    gap(window.cutRight(cardGap));

    const auto card = [&](const Rect& rect) {
        roundCorners(m_gui, rect);
        return rect;
    };
    const bool teaching = desk.lesson && desk.presenting;
    const bool showsLab = !desk.maximised && (!teaching || asksForLab(desk.lesson->current()));
    const bool showsSide = !teaching && !(desk.maximised && desk.presenting);
    const LabProportions proportions = proportionsFor(desk.shown);
    const auto cut = [&](Rect (Rect::*side)(double), double size) {
        const Rect part = card((window.*side)(size));
        gap((window.*side)(cardGap));
        return part;
    };
    const Rect strip = teaching ? cut(&Rect::cutTop, lessonStripHeight(desk, window.width())) : Rect{};
    // When presenting, the lab has the window's whole width.
    Rect lab = showsLab && desk.presenting ? cut(&Rect::cutBottom, proportions.height) : Rect{};
    const Rect side = showsSide ? cut(&Rect::cutLeft, desk.lesson ? 300 : 272) : Rect{};
    if (showsLab && !desk.presenting) lab = cut(&Rect::cutBottom, proportions.height);

    // The panels go first, so that the panes show this frame's edits and marks.
    if (!desk.presenting) drawMenuBar(desk, menuBar);
    desk.shown = desk.session.shown();
    if (teaching) drawLessonStrip(desk, strip);
    if (showsSide) drawSidePanel(desk, side);
    desk.shown = desk.session.shown();
    if (showsLab) m_labs.draw(desk, lab);
    desk.shown = desk.session.shown();
    const std::optional<Pane> alone = desk.maximised;
    if (alone) {
        (alone == Pane::observer ? m_observer : m_camera).draw(desk, card(window));
    } else {
        const bool stacked = window.height() > 0.85 * window.width();
        m_observer.draw(desk, stacked ? cut(&Rect::cutTop, window.height() * 0.54)
                                      : cut(&Rect::cutLeft, window.width() * proportions.observerShare));
        m_camera.draw(desk, card(window));
    }
    drawStatusBar(desk, statusBar);
}

void Workbench::drawDialog() {
    if (!m_desk.dialog) return;
    // A dialog may open another as it closes.
    Dialog current = std::exchange(m_desk.dialog, {});
    if (current(m_desk) && !m_desk.dialog) m_desk.dialog = std::move(current);
}

bool Workbench::update(const Screen& screen, double seconds) {
    if (screen.pixels.width < 16 || screen.pixels.height < 16) {
        m_framesOwed = 0;
        m_events.clear();
        return false;
    }
    Desk& desk = m_desk;
    // Time spent idle must not count as flight or animation.
    if (m_framesOwed == 0) seconds = 0;
    if (desk.frame.size != screen.pixels) m_framesOwed = 3;
    m_framesOwed = std::max(m_framesOwed - 1, 0);
    desk.unsettled = false;
    const bool wasFlying = !desk.frame.whole().empty() && fly(seconds);
    const std::vector<KeyChange> keys = takeEvents(screen);
    pollJobs(desk);
    desk.session.advance(seconds);
    m_wheelRest = std::max(m_wheelRest - seconds, 0.0);
    const bool gesturing = !m_buttonsDown.empty() || m_wheelRest > 0 || wasFlying;
    desk.moving = m_dragging || m_wheelRest > 0 || wasFlying || desk.session.animating();

    const double scale = uiScaleFor(screen, desk);
    const Palette palette = paletteOf(desk.settings.theme, desk.presenting);
    const WindowFrame before = std::exchange(desk.frame, {screen.pixels, palette.paper, palette.backdrop});
    m_bridge.beginFrame(desk.frame, scale, palette, seconds);
    m_gui.beginFrame(palette, scale, keys);
    desk.attention = {};
    desk.shown = desk.session.shown();
    const bool hadDialog = static_cast<bool>(desk.dialog);
    handleKeys(keys);
    desk.shown = desk.session.shown();
    layOutWindow({{0, 0}, glm::max(screen.pixels.vector() / scale, Vec2(900, 560))});
    if (hadDialog) drawDialog();
    m_gui.endFrame();
    desk.frame.widgets = m_bridge.endFrame();

    if (!m_gui.complaint.empty()) desk.notice = Notice{printable(m_gui.complaint), true, desk.session.document};
    if (desk.notice && desk.notice->lastsWhile && desk.notice->lastsWhile != desk.session.document) desk.notice.reset();
    if (m_buttonsDown.empty()) m_dragging = false;
    if (!gesturing && !(m_gui.isTyping() && desk.session.document.explain.text != desk.session.atPress().explain.text))
        desk.session.settle();
    if (desk.unsettled || wasFlying || m_wheelRest > 0 || desk.session.animating() || m_framesToWait > 0)
        m_framesOwed = std::max(m_framesOwed, 2);
    if (desk.screenshot && (m_framesOwed == 0 || desk.session.playing())) takeScreenshot();
    return desk.frame != before;
}

void Workbench::settle(const Screen& screen) {
    do update(screen, 0.05);
    while (busy());
}

void Workbench::draw() {
    m_painter.paint(m_desk.frame);
    m_painter.present();
}

Image Workbench::capture() {
    m_painter.paint(m_desk.frame);
    return m_painter.read();
}

void Workbench::takeScreenshot() {
    const Screenshot what = *std::exchange(m_desk.screenshot, std::nullopt);
    m_desk.attempt([&] {
        const Path path = unusedName(std::filesystem::current_path(), ".png");
        writePicture(
            path,
            what == Screenshot::window
                ? capture()
                : pane(what == Screenshot::observer ? Pane::observer : Pane::camera).picture().picture().read(),
            m_desk.session.sound());
        m_desk.say("Saved " + printable(path.string()));
    });
    m_framesOwed = 2;
}

} // namespace frusta
