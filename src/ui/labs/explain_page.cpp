#include "explain/reading.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "ui/files.hpp"
#include "ui/labs/lab_panels.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr std::string_view examplePaste =
    "projection = mat4x4(\n  (1.810660, 0.000000, 0.000000, 0.000000),\n  (0.000000, 2.414214, 0.000000, 0.000000),\n"
    "  (0.000000, 0.000000, -1.105263, -1.000000),\n  (0.000000, 0.000000, -2.105263, 0.000000))";
constexpr std::size_t mostMatricesShown = 12;

struct Analysis {
    std::vector<Explanation> matrices{};
    std::optional<std::vector<Remark>> differences{};
    std::string message{};
};

Analysis analyse(const std::string& text) {
    Analysis analysis;
    try {
        const Paste paste = parseMatrices(text);
        for (std::size_t i = 0; i < std::min(paste.matrices.size(), mostMatricesShown); ++i)
            analysis.matrices.push_back(explain(paste.matrices[i]));
        if (paste.matrices.size() == 2) analysis.differences = compare(analysis.matrices[0], analysis.matrices[1]);
        if (paste.strays > 0)
            analysis.message = counted(paste.strays, "other number") + " in the text belong to no matrix.";
        if (paste.matrices.size() > mostMatricesShown)
            analysis.message = fmt::format("Only the first {} matrices are shown.", mostMatricesShown);
    } catch (const InputError& error) {
        analysis.message = asSentence(error.what());
    }
    return analysis;
}

void useReading(const PanelContext& context, const Reading& reading) {
    const Camera camera = withReading(context.session.valid().camera, reading);
    if (const auto problem = problemOf(camera))
        return context.notices.complain("That reading makes no camera: " + std::string(problem->cause) + ".");
    context.session.document.explain.pastedView |= reading.lookAt.has_value();
    context.session.document.explain.pastedProjection |= reading.lens.has_value();
    context.session.moveTo(camera);
}

void drawReading(const PanelContext& context, Rect& room, const Reading& reading, std::size_t rank, std::size_t count) {
    Gui& gui = context.gui;
    const Palette& palette = gui.palette;
    Rect row = cutRow(room, 24);
    if ((reading.lens || reading.lookAt) &&
        gui.button(row, Align::right, "Use", "Makes this reading the live camera.", rank == 0))
        useReading(context, reading);
    const std::string title = (count == 1 ? "" : rank == 0 ? "Likeliest: " : "Or: ") + reading.title;
    gui.text(row.cutLeft(std::min(gui.widthOf(title, Font::bold) + 10, row.width())), title,
             reading.lens     ? palette.projection
             : reading.lookAt ? palette.view
                              : palette.ink,
             Font::bold);
    if (gui.widthOf(reading.traits(), Font::small) < row.width())
        gui.text(row, reading.traits(), palette.muted, Font::small);
    else gui.paragraph(room, reading.traits(), palette.muted, Font::small);
    gui.paragraph(room, reading.numbers(), palette.ink);
    gui.paragraph(room, reading.note, palette.muted, Font::small);
    if (reading.call.empty()) return;
    const Rect call = Rect(room).cutTop(gui.heightOf(reading.call, room.width(), Font::monoSmall));
    if (gui.interact("call", call, "Click to copy this call.").clicked) context.copy(reading.call, "the call");
    gui.paragraph(room, reading.call, palette.accent, Font::monoSmall);
}

void drawDifferences(Gui& gui, Rect& room, const std::string& heading, const std::vector<Remark>& remarks) {
    gui.text(cutRow(room, 20), heading, gui.palette.probe, Font::bold);
    if (remarks.empty()) gui.paragraph(room, "✓ They agree, to the digits given.", gui.palette.view);
    for (const Remark& remark : remarks) gui.paragraph(room, remark.message, gui.palette.ink);
    gui.fill(room.cutTop(11).inset(0, 5), gui.palette.rule);
}

std::vector<Remark> asHomework(std::vector<Remark> remarks) {
    for (Remark& remark : remarks)
        remark.message = replaced(replaced(replaced(remark.message, "The second", "Yours"), "the second", "yours"),
                                  "the first", "the live one");
    return remarks;
}

class ExplainPanel {
public:
    ExplainPanel(Files& files, const Host& host) : m_files(files), m_host(host) {}

    void operator()(const PanelContext& context, Rect room, const Rect& /*footer*/) {
        Gui& gui = context.gui;
        drawInput(context, room.cutLeft(0.39 * room.width()));
        room.cutLeft(20);
        const std::string& text = context.session.document.explain.text;
        if (trimmed(text).empty()) {
            gui.text(cutRow(room, 24), "What is my matrix, and why is my screen black?", gui.palette.ink, Font::title);
            gui.paragraph(room,
                          "Press " + m_host.shortcut("Ctrl+V") +
                              " anywhere in the window to paste what your program printed, labels and all: "
                              "GLM, numpy, Eigen, MATLAB, Unity, RenderDoc, a debugger's watch list, LaTeX.",
                          gui.palette.muted);
            gui.paragraph(room,
                          "Paste a view and a projection to see their frustum around your model. Paste two of a kind "
                          "to have the difference named, or one to check it against the live camera.",
                          gui.palette.muted);
            return;
        }
        const Analysis& analysis = m_analysis.get(text, [&] { return analyse(text); });
        gui.scroll("readings", room,
                   [&](Rect& list, const Rect& /*visible*/) { drawAnalysis(context, list, analysis); });
    }

private:
    void drawInput(const PanelContext& context, Rect room) {
        Gui& gui = context.gui;
        std::string& text = context.session.document.explain.text;
        Rect buttons = room.cutBottom(25);
        room.cutBottom(6);
        gui.textArea("text", room, text);
        if (gui.button(buttons, Align::left, "Paste", "Takes the clipboard's text.")) m_files.requestPaste();
        if (gui.button(buttons, Align::left, "Example")) text = examplePaste;
        if (!text.empty() && gui.button(buttons, Align::left, "Clear")) text.clear();
        buttons.max.x += 8;
        gui.toggle(buttons, Align::right, "Check against live", m_checks,
                   "Compares the paste with the camera's own matrix: for checking homework.");
    }

    void drawAnalysis(const PanelContext& context, Rect& room, const Analysis& analysis) {
        Gui& gui = context.gui;
        gui.paragraph(room, analysis.message, analysis.matrices.empty() ? gui.palette.danger : gui.palette.muted);
        if (analysis.differences) drawDifferences(gui, room, "The second against the first", *analysis.differences);
        if (m_checks && !analysis.matrices.empty()) {
            const Camera camera = context.session.valid().camera;
            const auto& checks = m_comparison.get({context.session.document.explain.text, camera}, [&] {
                std::vector<Comparison> all(analysis.matrices.size());
                std::transform(analysis.matrices.begin(), analysis.matrices.end(), all.begin(),
                               [&](const Explanation& one) { return compareWithCamera(camera, one); });
                return all;
            });
            for (const Comparison& check : checks)
                drawDifferences(
                    gui, room,
                    check ? fmt::format("Yours against the live {}", check->first) : "Yours against the live camera",
                    check ? asHomework(check->second)
                          : std::vector<Remark>{
                                {"", "It is of another kind than the view, the projection and their product."}});
        }
        for (std::size_t i = 0; i < analysis.matrices.size(); ++i) {
            const Explanation& matrix = analysis.matrices[i];
            if (analysis.matrices.size() > 1)
                gui.text(cutRow(room, 22), fmt::format("Matrix {}", i + 1), gui.palette.ink, Font::title);
            for (const Remark& warning : matrix.warnings) gui.paragraph(room, warning.message, gui.palette.danger);
            // With several matrices, each one's rarer readings would push the next out of sight.
            const std::size_t count = matrix.readings.size();
            const bool folded = analysis.matrices.size() > 1 && count > 1 && m_unfolded != i;
            gui.scope(std::to_string(i), [&] {
                for (std::size_t rank = 0; rank < (folded ? 1 : count); ++rank)
                    gui.scope(std::to_string(rank),
                              [&] { drawReading(context, room, matrix.readings[rank], rank, count); });
                if (Rect row = folded ? cutRow(room, 20) : Rect{};
                    folded && gui.link(row, Align::left, counted(count - 1, "other reading"),
                                       "The same numbers can be read in other ways.", true))
                    m_unfolded = i;
            });
        }
    }

    using Comparison = std::optional<std::pair<std::string_view, std::vector<Remark>>>;
    Files& m_files;
    const Host& m_host;
    Memo<std::string, Analysis> m_analysis;
    Memo<std::pair<std::string, Camera>, std::vector<Comparison>> m_comparison;
    bool m_checks = false;
    std::optional<std::size_t> m_unfolded;
};

} // namespace

PagePanel explainPanel(const PageServices& services) { return {ExplainPanel(services.files, services.host)}; }

} // namespace frusta
