#include "app/web/page.hpp"

#include "app/web/worker_loading.hpp"
#include "app/window_report.hpp"

#include <emscripten/bind.h>

namespace frusta {
namespace {

using emscripten::val;

val browser() { return val::module_property("host"); }

std::vector<Path> pathsIn(const val& names) {
    const auto texts = emscripten::vecFromJSArray<std::string>(names);
    return {texts.begin(), texts.end()};
}

} // namespace

BrowserPage::BrowserPage(bool embedded, bool hasCommandKey)
    : m_host{.clipboard = {[] { return browser().call<std::string>("pastedText"); },
                           [](const std::string& text) { browser().call<void>("copy", text); }},
             // A frame in a course page is for looking at, and must not push the user's own work out of the list.
             .settingsFolder = embedded ? "" : "/settings",
             .load = loadInAWorker,
             .requestPaste = [] { browser().call<void>("requestPaste"); },
             .inBrowser = true,
             .hasCommandKey = hasCommandKey} {
    m_host.chooseFiles = [this](const FileQuestion& question, FilesChosen chosen) {
        // What is written becomes a download, and the browser asks where to put it.
        if (question.writes) return chosen({question.start.filename()});
        m_chosen = std::move(chosen);
        browser().call<void>("chooseFiles");
    };
    Notices().attempt([&] { m_written = loadSettings("/settings"); });
    m_kept = State{Session(documentOf(Builtin::house)), m_written, {.embedded = embedded}};
    restoreGraphics();
}

void BrowserPage::post(const val& event) {
    if (!m_ui) return;
    const auto type = event["type"].as<std::string>();
    const auto number = [&](const char* name) { return event[name].as<double>(); };
    const auto whole = [&](const char* name) { return event[name].as<int>(); };
    const auto flag = [&](const char* name) { return event[name].isTrue(); };
    if (type == "move") m_ui->post(MouseMove{{number("x"), number("y")}});
    if (type == "button") m_ui->post(MouseButton{whole("button"), flag("down"), flag("byFinger")});
    if (type == "wheel") m_ui->post(Wheel{number("notches")});
    if (type == "pinch") m_ui->post(Pinch{number("magnification")});
    if (type == "key")
        m_ui->post(KeyChange{whole("key"), flag("down"), whole("modifiers"), flag("repeat"),
                             whole(event["place"].isNumber() ? "place" : "key")});
    if (type == "typed") m_ui->post(Typed{static_cast<char32_t>(whole("character"))});
    if (type == "dropped") m_ui->post(Dropped{pathsIn(event["names"])});
    if (type == "chosen" && m_chosen) std::exchange(m_chosen, {})(pathsIn(event["names"]));
    m_ui->wake();
}

void BrowserPage::update(int width, int height, double pixelRatio, double seconds) {
    if (!m_ui) return;
    m_ui->hurry(m_framesShown == 0 && drawsInSoftware());
    Notices failure;
    if (failure.attempt([&] { m_changed |= m_ui->update({{width, height}, 1, pixelRatio, true}, seconds); })) return;
    // A frame that was given up halfway leaves the widgets in no state to go on.
    loseGraphics();
    m_kept->session.undo();
    restoreGraphics();
    complain(failure.current()->text + " The last change was undone.");
}

void BrowserPage::draw(bool anyway) {
    if (!m_ui || !(std::exchange(m_changed, false) || anyway)) return;
    m_ui->notices().attempt([&] { m_ui->draw(); });
    ++m_framesShown;
}

val BrowserPage::status() {
    val status = val::object();
    if (!m_ui) return status;
    const LessonPlayer& lessons = m_ui->lessons();
    status.set("busy", m_ui->busy());
    status.set("hasEvents", m_ui->hasEvents());
    status.set("lacksGlyphs", m_ui->lacksGlyphs());
    status.set("working", m_ui->jobs().running());
    status.set("typing", m_ui->isTyping());
    status.set("presenting", m_ui->layout().presenting);
    status.set("unsaved", m_ui->session().hasUnsavedWork());
    status.set("missing", val::array(missingModels(m_ui->session().document.scene)));
    status.set("lesson", lessons.isOpen() ? lessons.lesson().name : "");
    status.set("step", lessons.stepIndex() + 1);
    status.set("lessonText", val::array(m_ui->spokenLesson()));
    status.set("statusText", m_ui->spokenStatus());
    return status;
}

std::string BrowserPage::report() { return m_ui ? jsonText(windowReport(*m_ui, m_framesShown)) : R"({"busy": true})"; }

std::string BrowserPage::link() {
    std::string link;
    if (m_ui) Notices().attempt([&] { link = m_ui->files().link(); });
    return link;
}

void BrowserPage::openLink(const std::string& link, bool isSaved) {
    if (m_ui && !isLink(link) && m_framesShown == 0) m_ui->welcome();
    if (!m_ui || !isLink(link)) return;
    m_ui->files().openLink(link, isSaved);
    // The first frame shows the link's state at once, and undo does not lead back to a scene that was never seen.
    if (m_framesShown == 0) m_ui->session().forgetThePast();
    if (m_framesShown == 0 && !m_ui->notices().showsError()) m_ui->notices().dismiss();
    m_ui->wake();
}

void BrowserPage::setAddress(const std::string& address) {
    if (m_ui) m_ui->settings().pageAddress = m_written.pageAddress = address;
}

void BrowserPage::complain(const std::string& message) {
    if (!m_ui) return;
    m_ui->notices().complain(message);
    m_ui->wake();
}

void BrowserPage::stopPresenting() {
    if (!m_ui) return;
    m_ui->layout().presenting = false;
    m_ui->wake();
}

void BrowserPage::keepWork(bool leaving) {
    if (!m_ui) return;
    if (leaving) m_ui->files().rescueWork();
    if (std::exchange(m_written, m_ui->settings()) != m_ui->settings())
        m_ui->notices().attempt([&] { saveSettings(m_written, m_host.settingsFolder); });
}

void BrowserPage::loseGraphics() {
    if (!m_ui) return;
    const LessonPlayer& lessons = m_ui->lessons();
    m_kept = State{std::move(m_ui->session()),
                   m_ui->settings(),
                   m_ui->layout(),
                   m_ui->files().file(),
                   lessons.isOpen() ? std::optional(lessons.lesson()) : std::nullopt,
                   lessons.stepIndex()};
    m_chosen = {};
    m_ui.reset();
}

void BrowserPage::restoreGraphics() {
    if (!m_kept) return;
    m_ui.emplace(m_kept->session.valid(), m_kept->settings, m_host);
    m_ui->session() = std::move(m_kept->session);
    if (m_kept->lesson) m_ui->lessons().open(*m_kept->lesson, m_kept->step);
    m_ui->layout() = m_kept->layout;
    m_ui->files().setFile(m_kept->file);
    m_ui->wake();
    m_kept.reset();
}

} // namespace frusta
