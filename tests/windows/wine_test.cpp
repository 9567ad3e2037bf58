// frusta.exe under Wine, beside the Linux program. scripts/test-windows sets up what these tests need.
#include "support/real_window.hpp"

namespace frusta {
namespace {

class UnderWine : public RealWindow {
protected:
    static std::string environment(const char* name) {
        const char* value = std::getenv(name);
        return value != nullptr ? value : throw std::runtime_error("run these tests through scripts/test-windows");
    }
    [[nodiscard]] std::vector<std::string> program() const override {
        std::vector<std::string> command{"env"};
        command.insert(command.end(), variables.begin(), variables.end());
        command.insert(command.end(), {"wine", environment("FRUSTA_EXE")});
        return command;
    }
    static Path settingsFolder() {
        for (const auto& user : std::filesystem::directory_iterator(environment("WINEPREFIX") + "/drive_c/users"))
            if (user.path().filename() != "Public") return user.path() / "AppData/Roaming/Frusta";
        throw std::runtime_error("Wine has no user");
    }
    void SetUp() override { std::filesystem::remove_all(settingsFolder()); }

    /// The status, and all that it prints.
    std::pair<int, std::string> run(std::vector<std::string> command, const std::vector<std::string>& arguments) {
        command.insert(command.end(), arguments.begin(), arguments.end());
        const int status = waitFor(spawn(command, workFolder.folder(), workFolder.path("output")));
        return {status, workFolder.read("output")};
    }

    static void focus(const std::string& title) {
        ASSERT_EQ(execute({"timeout", "60", "xdotool", "search", "--sync", "--onlyvisible", "--name", title,
                           "windowfocus", "--sync", "sleep", "1"}),
                  0);
    }
    static void enter(const std::string& text) {
        xdotool({"type", text});
        xdotool({"key", "Return"});
    }
    void setEyeX(const char* number) {
        click("eye x");
        enter(number);
        until([&](const Json& report) { return report["eye"][0] == parseNumber(number).value(); });
    }

    const std::string model =
        workFolder.write("папка/чайник é 茶 🫖.obj", "o Würfel\nv 0 0 0\nv 2 0 0\nv 0 2 0\nf 1 2 3\n")
            .substr(workFolder.folder().string().size() + 1);
    std::vector<std::string> variables;
};

TEST_F(UnderWine, TheProgramNeedsOnlyTheSystemsLibraries) {
    std::istringstream lines(run({"x86_64-w64-mingw32-objdump", "-p"}, {environment("FRUSTA_EXE")}).second);
    std::set<std::string> libraries;
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with("\tDLL Name: ")) libraries.insert(lowerCase(line.substr(11)));
    EXPECT_EQ(libraries, (std::set<std::string>{"comdlg32.dll", "gdi32.dll", "kernel32.dll", "msvcrt.dll", "ole32.dll",
                                                "shell32.dll", "user32.dll"}));
}

TEST_F(UnderWine, CommandsPrintWhatTheyPrintOnLinux) {
    workFolder.write("код.cpp", "auto p = glm::perspective(45.0f, 1.5f, 0.1f, 100.0f);\n");
    const std::vector<std::vector<std::string>> commands{{"trace", "--frustum", "-1,1,-1,1,1,4", "--point", "1,-1,-2"},
                                                         {"info", model},
                                                         {"explain", "код.cpp"},
                                                         {"pick", model, "--pixel", "350,320", "--method", "color"},
                                                         {"link", "--lesson", "frustum"},
                                                         {"info", "нет.obj"},
                                                         {"--version"}};
    for (const auto& arguments : commands)
        EXPECT_EQ(run(program(), arguments), run({FRUSTA_PROGRAM}, arguments)) << arguments[0];
}

TEST_F(UnderWine, APictureAndItsSceneMoveBetweenTheSystems) {
    workFolder.write("рисунок.png", "an older file");
    ASSERT_EQ(run(program(), {"render", model, "-o", "рисунок.png"}).first, 0);
    ASSERT_EQ(run({FRUSTA_PROGRAM}, {"render", "рисунок.png", "-o", "linux.png"}).first, 0);
    const Image windows = imageIn(workFolder, "рисунок.png");
    EXPECT_GT(inkIn(windows), 1000U);
    EXPECT_TRUE(windows == imageIn(workFolder, "linux.png"));
    EXPECT_TRUE(mentions(run(program(), {"info", "linux.png", "--json"}).second, "\"triangles\":1,"));
}

TEST_F(UnderWine, TheWindowSavesAndOpensThroughTheSystemsDialog) {
    launch({"--window-size", "1000x640", model});
    setEyeX("1.625");
    xdotool({"key", "ctrl+s"});
    focus("Save the scene");
    const std::string scene = "Z:" + replaced(workFolder.path("mine"), "/", "\\");
    enter(scene);
    until([](const Json& report) { return report["texts"].dump().find("Saved") != std::string::npos; });
    EXPECT_TRUE(mentions(workFolder.read("mine.toml"), model));
    focus("Frusta$");
    ASSERT_EQ(quit(), 0);
    EXPECT_TRUE(std::filesystem::exists(settingsFolder() / "settings.toml"));

    launch({});
    xdotool({"key", "ctrl+o"});
    focus("Open a model");
    enter(scene + ".toml");
    EXPECT_NO_THROW(until([](const Json& report) { return report["eye"][0] == 1.625; }));
    focus("Frusta$");
    EXPECT_EQ(quit(), 0);
}

TEST_F(UnderWine, WorkSurvivesALogOff) {
    launch({"--window-size", "1000x640", model});
    setEyeX("2.375");
    ASSERT_EQ(execute({"wine", "wineboot", "--end-session", "--force"}), 0);
    awaitExit();
    EXPECT_TRUE(mentions(readFile(settingsFolder() / "unsaved-1.toml", 1 << 20), "2.375"));
}

TEST_F(UnderWine, WithoutOpenGlAMessageBoxWaitsForTheUser) {
    variables = {"MESA_GL_VERSION_OVERRIDE=2.1"};
    EXPECT_TRUE(mentions(run(program(), {"render", "-o", "a.png"}).second, "frusta.html"));
    start({});
    focus("^Frusta$");
    xdotool({"key", "Return"});
    EXPECT_EQ(awaitExit(), 1);
}

} // namespace
} // namespace frusta
