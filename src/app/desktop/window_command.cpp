#include "app/commands.hpp"
#include "app/desktop/full_screen.hpp"
#include "app/report.hpp"
#include "app/setup.hpp"
#include "app/window_report.hpp"
#include "platform/desktop/desktop.hpp"
#include "render/desktop/gl_window.hpp"
#include "support/names.hpp"
#include "support/utf8.hpp"
#include "ui/user_interface.hpp"
#include "ui/widgets/key_layout.hpp"

#include <fmt/format.h>

#include <atomic>
#include <iostream>

namespace frusta {
namespace {

bool hasOnlyWindowFlags(const Options& options) {
    return std::ranges::all_of(options.values, [](const auto& flag) {
        return flag.first == "--window-size" || flag.first == "--report" || flag.first == "--theme" ||
               flag.first == "--errors-in-window";
    });
}

/// The system's dialog takes the thread's events while it is open, so it waits for the end of the frame that asks for
/// it.
class SystemDialog {
public:
    void offerTo(Host& host) {
        if (!m_choose) return;
        host.chooseFiles = [this](const FileQuestion& question, FilesChosen chosen) {
            m_pending.emplace(platform::FileDialog{question.title, question.extensions, question.start, question.writes,
                                                   question.confirmsReplacing},
                              std::move(chosen));
        };
    }

    void runIfAskedFor(UserInterface& ui) {
        const auto asked = std::exchange(m_pending, std::nullopt);
        if (!asked) return;
        if (const std::vector<Path> paths = m_choose(asked->first); !paths.empty())
            ui.notices().attempt([&] { asked->second(paths); });
        ui.wake();
    }

private:
    platform::FileChooser m_choose = platform::systemFileChooser();
    std::optional<std::pair<platform::FileDialog, FilesChosen>> m_pending;
};

/// Joins a GLFW window to the interface.
class WindowLoop {
public:
    WindowLoop(GLFWwindow* window, UserInterface& ui, SystemDialog& dialog)
        : m_window(window), m_ui(ui), m_dialog(dialog) {
        glfwSetWindowUserPointer(window, this);
        glfwSetWindowSizeLimits(window, 480, 320, largestPictureSide(), largestPictureSide());
        // On Wayland, a hidden window would wait for the screen for ever, and never see a request to end.
        glfwSwapInterval(runsOnWayland() ? 0 : 1);
        glfwSetCursorPosCallback(window, [](GLFWwindow* own, double x, double y) {
            loopOf(own).post(MouseMove{{x, y}});
        });
        glfwSetCursorEnterCallback(window, [](GLFWwindow* own, int entered) {
            const auto isDown = [&](int button) { return glfwGetMouseButton(own, button) == GLFW_PRESS; };
            if (entered == GLFW_FALSE && !isDown(0) && !isDown(1) && !isDown(2))
                loopOf(own).post(MouseMove{{-1e5, -1e5}});
        });
        glfwSetMouseButtonCallback(window, [](GLFWwindow* own, int button, int action, int /*modifiers*/) {
            if (button < 3) loopOf(own).post(MouseButton{button, action == GLFW_PRESS});
        });
        glfwSetScrollCallback(window,
                              [](GLFWwindow* own, double /*across*/, double along) { loopOf(own).post(Wheel{along}); });
        glfwSetKeyCallback(window, [](GLFWwindow* own, int key, int code, int action, int modifiers) {
            loopOf(own).postKey(key, code, action, modifiers);
        });
        glfwSetCharCallback(window, [](GLFWwindow* own, unsigned character) { loopOf(own).post(Typed{character}); });
        glfwSetDropCallback(window, [](GLFWwindow* own, int count, const char** paths) {
            loopOf(own).post(Dropped{{paths, paths + count}});
        });
        glfwSetWindowCloseCallback(window, [](GLFWwindow* own) { loopOf(own).post(CloseRequest{}); });
        glfwSetWindowRefreshCallback(window, [](GLFWwindow* own) { loopOf(own).redrawAll(); });
        glfwSetWindowFocusCallback(window, [](GLFWwindow* own, int focused) {
            if (focused == GLFW_TRUE) loopOf(own).redrawAll();
        });
        glfwSetMonitorCallback(
            [](GLFWmonitor* /*monitor*/, int /*event*/) { loopOf(glfwGetCurrentContext()).redrawAll(); });
        glfwSetFramebufferSizeCallback(
            window, [](GLFWwindow* own, int /*width*/, int /*height*/) { loopOf(own).m_damaged = true; });
    }

    ~WindowLoop() { glfwSetMonitorCallback(nullptr); }
    WindowLoop(const WindowLoop&) = delete;
    WindowLoop& operator=(const WindowLoop&) = delete;

    /// `keepSettings` is called before the program ends, also if a signal ends it.
    void run(const std::optional<Path>& report, const std::function<void()>& keepSettings) {
        std::atomic<bool> terminated = false;
        const platform::TerminationWatch watch([&] {
            terminated = true;
            glfwPostEmptyEvent();
        });
        // A new window is refreshed and focused. Taken after the first frame, those events would have it drawn again.
        glfwPollEvents();
        for (double last = glfwGetTime(); !m_ui.files().quitting() && !terminated;) {
            if (m_ui.busy() || m_damaged) {
                const double now = glfwGetTime();
                frame(now - std::exchange(last, now));
                if (report && !m_ui.busy()) writeFile(*report, jsonText(windowReport(m_ui, m_framesShown)));
            }
            m_damaged = m_fullScreen.keep(m_ui.layout().presenting) || m_damaged;
            m_dialog.runIfAskedFor(m_ui);
            if (m_ui.files().quitting() || terminated) break;
            // Software renderers do not wait for the screen, so an animation is held to its rate here.
            const double rest = m_showed || m_ui.jobs().running() ? last + 1.0 / 120 - glfwGetTime() : 0.001;
            if (!m_ui.busy() && !m_damaged) glfwWaitEvents();
            else if (rest > 0) glfwWaitEventsTimeout(rest);
            else glfwPollEvents();
        }
        if (terminated) m_ui.files().rescueWork();
        keepSettings();
    }

private:
    static WindowLoop& loopOf(GLFWwindow* window) {
        return *static_cast<WindowLoop*>(glfwGetWindowUserPointer(window));
    }
    void post(Event event) { m_ui.post(std::move(event)); }

    void redrawAll() {
        m_ui.dropKeptPictures();
        m_damaged = true;
    }

    void postKey(int key, int code, int action, int modifiers) {
        if (key == GLFW_KEY_UNKNOWN) return;
        // On X11 a modifier's own event still has the state from before it.
        for (const auto& [left, right, bit] : {std::array{GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT, GLFW_MOD_SHIFT},
                                               {GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL, GLFW_MOD_CONTROL},
                                               {GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER, GLFW_MOD_SUPER}})
            if (key == left || key == right) modifiers = action == GLFW_RELEASE ? modifiers & ~bit : modifiers | bit;
        int& meant = m_meanings.try_emplace(key, key).first->second;
        if (const char* label = glfwGetKeyName(key, code); action == GLFW_PRESS)
            meant = keyMeant(key, label != nullptr ? label : "", modifiers);
        post(KeyChange{meant, action != GLFW_RELEASE, modifiers, action == GLFW_REPEAT, key});
    }

    void frame(double seconds) {
        Screen screen;
        ImageSize units;
        float contentScale = 1;
        glfwGetFramebufferSize(m_window, &screen.pixels.width, &screen.pixels.height);
        glfwGetWindowSize(m_window, &units.width, &units.height);
        glfwGetWindowContentScale(m_window, &contentScale, nullptr);
        screen.pixelsPerUnit = units.width > 0 ? 1.0 * screen.pixels.width / units.width : 1;
        screen.contentScale = contentScale;
        // GLFW scales the size that it is asked for by the monitor's scale, so that is taken out again.
        if (const Vec2 kept = glm::round(screen.pixels.vector() / screen.contentScale);
            !m_fullScreen.isOn() && units.width > 0)
            m_ui.settings().window = {static_cast<int>(kept.x), static_cast<int>(kept.y)};

        m_ui.hurry(m_framesShown == 0 && drawsInSoftware());
        m_showed = (m_ui.update(screen, seconds) || m_damaged) && screen.pixels.width > 0;
        m_damaged = false;
        if (m_showed) {
            m_ui.draw();
            glfwSwapBuffers(m_window);
            ++m_framesShown;
        }
        for (const std::string& error : takeGlErrors()) {
            printWarnings({error}, std::cerr);
            m_ui.notices().complain(error);
            m_ui.wake();
        }

        const Path& file = m_ui.files().file();
        if (const std::string title = file.empty() ? "Frusta" : printable(file.filename().string()) + " - Frusta";
            title != m_title)
            glfwSetWindowTitle(m_window, (m_title = title).c_str());
    }

    GLFWwindow* m_window;
    UserInterface& m_ui;
    SystemDialog& m_dialog;
    bool m_damaged = true;
    bool m_showed = false;
    std::size_t m_framesShown = 0;
    FullScreen m_fullScreen{m_window};
    std::map<int, int> m_meanings; ///< what each key stood for when it went down
    std::string m_title;
};

Settings settingsFor(const Options& options, const Path& folder, std::ostream& err) {
    Settings settings;
    try {
        settings = loadSettings(folder);
    } catch (const InputError& error) {
        printWarnings({std::string(error.what()) + "; using the default settings"}, err);
    }
    settings.theme = options.choice("--theme", settings.theme);
    if (options.has("--window-size")) {
        const auto sides = options.wholes("--window-size", 1, largestImageSide);
        settings.window = {sides[0], sides[1]};
    }
    return settings;
}

/// A size in the settings may come from a larger screen, and GLFW multiplies it by the monitor's scale.
void fitIntoWorkArea(GLFWwindow* window) {
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (monitor == nullptr) return;
    Viewport area;
    ImageSize size;
    glfwGetMonitorWorkarea(monitor, &area.x, &area.y, &area.width, &area.height);
    glfwGetWindowSize(window, &size.width, &size.height);
    if (area.width <= 0 || (size.width <= area.width && size.height <= area.height)) return;
    // A tenth is left for the window's frame, whose size is not known yet.
    glfwSetWindowSize(window, std::min(size.width, area.width * 9 / 10), std::min(size.height, area.height * 9 / 10));
}

/// Large files with nothing but their names on the command line load behind the window, with progress and cancel.
/// So do all files when there is no terminal to show their errors.
bool loadsInWindow(const Options& options, bool hasNoTerminal) {
    std::uintmax_t bytes = 0;
    for (const std::string& file : options.files)
        if (std::error_code ignored; std::filesystem::is_regular_file(file, ignored))
            bytes += std::filesystem::file_size(file, ignored);
    return (bytes > (std::uintmax_t{20} << 20) || (hasNoTerminal && !options.files.empty())) && !linkAmong(options) &&
           hasOnlyWindowFlags(options);
}

/// A link is often cut off on its way, and then the window opens all the same, to say so.
Setup setUpWindow(const Options& options) {
    try {
        if (const auto link = linkAmong(options)) readLink(*link);
    } catch (const InputError& error) {
        return {documentOf(Builtin::house), {error.what()}};
    }
    return setUp(options);
}

void showWindow(const Options& options, bool hasNoTerminal, std::ostream& err) {
    const bool isText =
        options.files.size() == 1 && isTextToExplain(options.files.front()) && hasOnlyWindowFlags(options);
    const bool later = isText || loadsInWindow(options, hasNoTerminal);
    const Setup setup = later ? Setup{isText ? documentOf(Builtin::house) : documentOf(Scene{})} : setUpWindow(options);
    printWarnings(setup.warnings, err);
    const Path folder = platform::settingsFolder();
    const Settings settings = settingsFor(options, folder, err);

    const GlWindow window(settings.window, true);
    if (!options.has("--window-size")) fitIntoWorkArea(window.handle());
    const Clipboard clipboard{[] {
                                  const char* text = glfwGetClipboardString(nullptr);
                                  return std::string(text != nullptr ? text : "");
                              },
                              [](const std::string& text) { glfwSetClipboardString(nullptr, text.c_str()); }};
    Host host{clipboard, folder};
    SystemDialog dialog;
    dialog.offerTo(host);
    UserInterface ui(setup.document, settings, std::move(host));
    ui.layout().presenting = options.has("--present");
    if (setup.lesson) ui.lessons().open(*setup.lesson, setup.step);
    else if (options.files.empty() && setup.document == documentOf(Builtin::house)) ui.welcome();
    if (!setup.warnings.empty()) ui.notices().report("", setup.warnings, setup.document.scene);
    if (later) ui.files().open({options.files.begin(), options.files.end()});
    const auto link = linkAmong(options);
    if (link) ui.files().cameFrom(*link);
    if (options.files.size() == 1 && extensionOf(options.files.front()) == ".toml" && !setup.lesson && !later && !link)
        ui.files().setFile(std::filesystem::absolute(options.files.front()));
    for (const std::string& file : options.files)
        if (file != link) ui.settings().remember(file);

    try {
        WindowLoop(window.handle(), ui, dialog)
            .run(options.has("--report") ? std::optional<Path>(options.text("--report")) : std::nullopt, [&] {
                if (!ui.notices().attempt([&] { saveSettings(ui.settings(), folder); }))
                    printWarnings({ui.notices().current()->text}, err);
            });
    } catch (const std::exception&) {
        // Whatever went wrong, the user's work goes where File > Recover finds it.
        ui.files().rescueWork();
        throw;
    }
}

} // namespace

std::string runWindow(const Options& options, std::ostream& err) {
    const bool hasNoTerminal = platform::leaveOwnConsole() || options.has("--errors-in-window");
    try {
        showWindow(options, hasNoTerminal, err);
    } catch (const std::exception& error) {
        if (hasNoTerminal || dynamic_cast<const NoOpenGl*>(&error) != nullptr)
            platform::showErrorBox(asSentence(error.what()));
        throw;
    }
    return "";
}

} // namespace frusta
