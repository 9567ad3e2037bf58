// The real window, under a real X server, worked by xdotool. It reports its state through --report.
#pragma once

#include "app/report.hpp"
#include "support/fixtures.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <csignal>
#include <thread>

namespace frusta {

class RealWindow : public testing::Test {
protected:
    [[nodiscard]] virtual std::vector<std::string> program() const {
        return {"env", "XDG_CONFIG_HOME=" + m_private.folder().string(), FRUSTA_PROGRAM};
    }

    void start(std::vector<std::string> arguments) {
        const std::vector<std::string> command = program();
        arguments.insert(arguments.begin(), {"--report", m_private.path("report.json")});
        arguments.insert(arguments.begin(), command.begin(), command.end());
        std::filesystem::remove(m_private.path("report.json"));
        m_process = spawn(arguments, workFolder.folder(), m_private.path("log"));
    }

    void launch(std::vector<std::string> arguments) {
        start(std::move(arguments));
        until([](const Json& report) { return report.contains("image"); });
        xdotool({"search", "--sync", "--onlyvisible", "--name", "Frusta$", "windowfocus", "--sync"});
    }

    void TearDown() override {
        if (m_process == 0) return;
        kill(m_process, SIGKILL);
        waitFor(m_process);
    }

    /// Returns the exit status.
    int awaitExit() {
        const int status = waitFor(std::exchange(m_process, 0));
        EXPECT_FALSE(mentions(m_private.read("log"), "OpenGL error"));
        return status;
    }
    int quit() {
        xdotool({"key", "ctrl+q"});
        return awaitExit();
    }

    /// Ends it as a logout does, and returns what it kept for recovery.
    std::string terminate() {
        kill(m_process, SIGTERM);
        EXPECT_NE(awaitExit(), 0);
        return m_private.read("frusta/unsaved-1.toml");
    }

    static void xdotool(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), "xdotool");
        ASSERT_EQ(execute(arguments), 0);
    }

    Json until(const std::function<bool(const Json&)>& holds) {
        for (int attempt = 0; attempt < 3000; ++attempt) {
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
            if (!std::filesystem::exists(m_private.path("report.json"))) continue;
            if (Json report = Json::parse(m_private.read("report.json"), nullptr, false);
                report.is_object() && holds(report))
                return report;
        }
        throw std::runtime_error("the window never got there; it printed: " + m_private.read("log"));
    }

    std::string windowSize() {
        execute({"xdotool", "getwindowfocus", "-f", "getwindowgeometry"}, m_private.path("geometry"));
        const std::string text = m_private.read("geometry");
        return replaced(trimmed(std::string_view(text).substr(text.rfind(' '))), "x", " ");
    }

    /// Moves the mouse to the middle of a widget, or of the camera's image.
    void point(const std::string& name) {
        const Json report =
            until([&](const Json& state) { return name == "image" || state["widgets"].contains(name); });
        const Json& rect = name == "image" ? report["image"] : report["widgets"][name];
        xdotool({"search", "--onlyvisible", "--name", "Frusta$", "mousemove", "--window", "%1",
                 std::to_string(rect[0].get<int>() + rect[2].get<int>() / 2),
                 std::to_string(rect[1].get<int>() + rect[3].get<int>() / 2)});
    }
    void click(const std::string& name) {
        point(name);
        xdotool({"click", "1"});
    }

    Scratch workFolder;

private:
    Scratch m_private;
    int m_process = 0;
};

} // namespace frusta
