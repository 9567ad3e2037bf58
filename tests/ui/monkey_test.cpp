// Seeded clicks, drags, keys, resizes and extreme values. FRUSTA_MONKEY_ACTIONS and FRUSTA_MONKEY_SEED choose the run.
#include "support/fixtures.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "viewing/family.hpp"

#include <malloc.h>

namespace frusta {
namespace {

int numberFromEnvironment(const char* name, int fallback) {
    const char* text = std::getenv(name);
    return text != nullptr ? static_cast<int>(parseNumber(text).value()) : fallback;
}

std::size_t bytesInUse() {
    const auto heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

class Monkey : public WithInterface {
protected:
    void act() {
        const int choice = m_random.below(100);
        if (choice < 38) clickAt(anyWidget());
        else if (choice < 46) clickAt(anywhere());
        else if (choice < 66) dragFrom(choice < 54 ? anyWidget() : choice < 60 ? anyHandle() : anywhere());
        else if (choice < 80) typeExtreme();
        else if (choice < 94) pressKey();
        else if (choice < 99) post({moveTo(anywhere()), Wheel{m_random.between(-6, 6)}});
        else resize();
        // Just enough frames to take the events in, so that the next action lands in the middle of animations.
        for (int frame = 0; frame < 3 || ui->hasEvents(); ++frame) {
            ui->update(screen, 0.12);
            // A file browser would let it roam the disk, so that is closed as soon as it has been drawn.
            if (ui->record().widgets.contains("files/name")) ui->dialogs().close();
        }
    }

    [[nodiscard]] std::string notANumberOnScreen() const {
        for (const std::string& text : ui->record().texts)
            if (const std::string padded = " " + text + " ";
                padded.find(" nan") != std::string::npos || padded.find("(nan") != std::string::npos ||
                padded.find("−nan") != std::string::npos || padded.find("-nan") != std::string::npos || text == "–")
                if (text.find("is not a number") == std::string::npos) return text;
        return "";
    }

    /// It is put into each place in turn, but has to find the pages and the controls by itself.
    void enter(int turn) {
        constexpr auto labs = static_cast<int>(namesOf(Lab{}).size());
        const int place = turn % (labs + 4);
        ui->layout().presenting = false;
        ui->dialogs().close();
        ui->lessons().close();
        if (place < labs) {
            chooseLab(ui->session(), ui->layout(), static_cast<Lab>(place));
        } else if (place == labs) {
            Document next = ui->session().valid();
            next.diagram.shown =
                static_cast<Diagram>(1 + m_random.below(static_cast<int>(namesOf(Diagram{}).size()) - 1));
            ui->session().switchTo(next);
        } else if (place == labs + 1) {
            const Lesson lesson =
                loadLesson(builtinLessons().at(m_random.below(static_cast<int>(builtinLessons().size()))).name);
            ui->lessons().open(lesson, m_random.below(static_cast<int>(lesson.steps.size())));
        } else if (place == labs + 2) {
            ui->files().paste(readFile(
                FRUSTA_TEST_DATA + std::string(m_random.coin() ? "/code/five_faults.cpp.txt" : "/code/stack.c.txt"),
                1 << 20));
        } else {
            ui->files().paste(R"({"camera_angle_x": 0.7, "frames": [
                {"file_path": "a", "transform_matrix": [[1, 0, 0, 0], [0, 1, 0, 1], [0, 0, 1, 6], [0, 0, 0, 1]]},
                {"file_path": "b", "transform_matrix": [[0, 0, 1, 6], [0, 1, 0, 1], [-1, 0, 0, 0], [0, 0, 0, 1]]}]})");
        }
        for (int frame = 0; frame < 3; ++frame) ui->update(screen, 0.12);
    }

    Random m_random{static_cast<unsigned>(numberFromEnvironment("FRUSTA_MONKEY_SEED", 1))};

private:
    void post(std::initializer_list<Event> events) {
        for (const Event& event : events) ui->post(event);
    }
    Vec2 anywhere() {
        return Vec2(m_random.between(-0.02, 1.02), m_random.between(-0.02, 1.02)) * screen.pixels.vector();
    }

    Vec2 anyWidget() {
        // An open menu or dialog gets most of the attention, and everything but the matrices' many cells the rest.
        std::vector<Rect> all;
        std::vector<Rect> onTop;
        for (const auto& [name, rect] : ui->record().widgets) {
            if (std::isdigit(static_cast<unsigned char>(name.back())) == 0 || m_random.below(6) == 0)
                all.push_back(rect);
            if (name.find('/') != std::string::npos && !m_before.contains(name)) onTop.push_back(rect);
        }
        m_before = ui->record().widgets;
        const std::vector<Rect>& from = !onTop.empty() && m_random.below(4) != 0 ? onTop : all;
        return from.empty() ? anywhere() : from[m_random.below(static_cast<int>(from.size()))].centre();
    }

    Vec2 anyHandle() {
        const PaneView& pane = ui->pane(m_random.below(4) == 0 ? Pane::camera : Pane::observer);
        const auto& handles = pane.picture().figure().handles;
        return handles.empty()
                   ? anywhere()
                   : glm::clamp(pane.pixels().min + handles[m_random.below(static_cast<int>(handles.size()))].pixel(),
                                -1e4, 1e4);
    }

    void clickAt(const Vec2& pixel) { post({moveTo(pixel), MouseButton{0, true}, MouseButton{0, false}}); }

    void dragFrom(const Vec2& pixel) {
        const int button = m_random.below(5) == 0 ? 1 + m_random.below(2) : 0;
        post({moveTo(pixel), MouseButton{button, true},
              moveTo(m_random.coin() ? pixel + Vec2(m_random.point(50)) : anywhere()), MouseButton{button, false}});
    }

    void typeExtreme() {
        constexpr auto values = std::to_array<std::string_view>(
            {"0",    "-0",  "1",        "-1",  "1e-300", "1e300", "1e-9",   "1e9", "1e12", "-1e12", "inf",
             "-inf", "nan", "179.9999", "180", "90",     "16384", "0.0001", "1/0", "",     "%n"});
        clickAt(anyWidget());
        for (const char character : values.at(m_random.below(values.size())))
            ui->post(Typed{static_cast<char32_t>(character)});
        post({KeyChange{GLFW_KEY_ENTER, true}, KeyChange{GLFW_KEY_ENTER, false}});
    }

    void pressKey() {
        constexpr std::array plain{GLFW_KEY_F,      GLFW_KEY_M,      GLFW_KEY_W,         GLFW_KEY_Q,
                                   GLFW_KEY_UP,     GLFW_KEY_LEFT,   GLFW_KEY_RIGHT,     GLFW_KEY_SPACE,
                                   GLFW_KEY_1,      GLFW_KEY_4,      GLFW_KEY_6,         GLFW_KEY_TAB,
                                   GLFW_KEY_DELETE, GLFW_KEY_ESCAPE, GLFW_KEY_ESCAPE,    GLFW_KEY_ESCAPE,
                                   GLFW_KEY_F1,     GLFW_KEY_F5,     GLFW_KEY_PAGE_DOWN, GLFW_KEY_PAGE_UP};
        constexpr std::array withControl{GLFW_KEY_Z, GLFW_KEY_Y, GLFW_KEY_C,     GLFW_KEY_V,
                                         GLFW_KEY_R, GLFW_KEY_R, GLFW_KEY_EQUAL, GLFW_KEY_MINUS};
        const bool control = m_random.below(3) == 0;
        const int key =
            control ? withControl.at(m_random.below(withControl.size())) : plain.at(m_random.below(plain.size()));
        post({KeyChange{key, true, control ? GLFW_MOD_CONTROL : 0}, KeyChange{key, false}});
    }

    void resize() {
        constexpr std::array<ImageSize, 7> sizes{
            {{0, 0}, {1, 1}, {90, 400}, {480, 320}, {512, 288}, {512, 288}, {640, 360}}};
        ui->update({sizes.at(m_random.below(sizes.size()))}, 0.1);
        screen.pixels = sizes.at(3 + m_random.below(4));
    }

    std::map<std::string, Rect> m_before;
};

TEST_F(Monkey, BreaksNothingAndUndoReturnsToTheStart) {
    const int actions = numberFromEnvironment("FRUSTA_MONKEY_ACTIONS", 500);
    const Path home = std::filesystem::current_path();
    std::filesystem::current_path(scratch.folder());
    screen.pixels = {512, 288};
    const Document beginning = document();
    std::size_t settledBytes = 0;
    std::set<Page> pagesFound;
    int cameraEdits = 0;
    std::map<std::string, int> editsIn;
    for (int action = 0; action < actions; ++action) {
        if (action % 25 == 0) enter(action / 25);
        const Document before = document();
        ASSERT_NO_THROW(act()) << "action " << action << "\n" << sceneText(ui->session().shown(), "");
        if (action % 10 == 0) {
            ASSERT_GT(inkIn(ui->capture()), 0U);
            ASSERT_TRUE(nothingIsStale()) << "action " << action;
        }
        if (document().page() != before.page()) pagesFound.insert(document().page());
        const bool isAboutCode = before.page() == Page::explain && !before.explain.text.empty();
        if (document() != before)
            ++editsIn[ui->lessons().isOpen()                  ? "lessons"
                      : isAboutCode                           ? "code"
                      : before.diagram.shown != Diagram::none ? "diagrams"
                      : hasCameraFile(before.scene)           ? "cameras"
                                                              : "labs"];
        cameraEdits += document().camera != before.camera ? 1 : 0;
        // The glyphs, two panes and the thumbnails. A driver need not reuse the names of dead textures.
        ASSERT_LE(ui->frame().revisions.size(), 3 + namesOf(ProjectionType{}).size());
        ASSERT_EQ(notANumberOnScreen(), "") << "action " << action << "\n" << sceneText(ui->session().shown(), "");
        if (action == actions / 2) settledBytes = bytesInUse();
    }
    // The second half may still meet new shaders and fill the history, but no more than that.
    EXPECT_LT(bytesInUse(), settledBytes + (std::size_t{96} << 20));
    RecordProperty("megabytes_halfway", static_cast<int>(settledBytes >> 20));
    RecordProperty("megabytes_at_end", static_cast<int>(bytesInUse() >> 20));
    // A monkey whose events went nowhere would break nothing either.
    EXPECT_GE(pagesFound.size(), 5U);
    EXPECT_GE(cameraEdits, actions / 25);
    for (const char* place : {"labs", "diagrams", "lessons", "code", "cameras"}) {
        EXPECT_GT(editsIn[place], 0) << place;
        RecordProperty(place, editsIn[place]);
    }
    while (ui->session().canUndo()) ui->session().undo();
    EXPECT_TRUE(document() == beginning);
    std::filesystem::current_path(home);
}

} // namespace
} // namespace frusta
