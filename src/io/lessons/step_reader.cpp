#include "io/lessons/step_reader.hpp"

#include "figure/timeline.hpp"
#include "io/lessons/adjustables.hpp"
#include "io/text_scanner.hpp"
#include "parameters/lens_fields.hpp"
#include "support/algorithms.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

/// The scene keys that a row of the side panel can change.
std::vector<std::string> keysOfRow(const std::string& row, Lab lab) {
    if (row == "lab") return {std::string(nameOf(lab)), "probe", "pinned"};
    if (row == "size" || row == "corner" || row == "extent") return {"camera.size", "camera.viewport"};
    if (contains(std::array{"eye", "at", "up"}, row)) return {"camera." + row};
    if (contains(std::array{"steering", "yaw", "pitch", "roll", "vrp", "vpn", "vup", "prp"}, row))
        return {"camera.eye", "camera.at", "camera.up", "lens.prp", "lens.vpn_length"};
    return {"lens"};
}

class StepReader {
public:
    StepReader(TomlReader& reader, const toml::table& table, Document document)
        : m_reader(reader), m_table(table), m_step{.document = std::move(document)} {}

    LessonStep read(const toml::table& lesson, const ModelFinder& finder) {
        readNames(lesson);
        readNames(m_table);
        LiveValues& values = m_values.emplace(m_step.document, m_step.names);
        m_step.title = proseOf(m_reader, m_table, "title");
        m_step.text = words(m_table, "text");
        m_step.task = words(m_table, "try");
        readCases();
        for (const toml::node* node : list("requires")) {
            const std::string condition = m_step.requirements.emplace_back(m_reader.text(*node, "a requirement"));
            if (!at(*node, [&] { return values.holds(condition); }))
                m_reader.warn(*node, fmt::format("\"{}\" does not hold at the start of its step", condition));
        }
        readDisplay();
        for (const toml::node* node : list("controls")) {
            if (node->is_table()) m_step.controls.push_back(control(*node->as_table()));
            else readRow(*node);
        }
        for (const toml::node* node : list("free")) readFreeKey(*node);
        if (find("then") != nullptr) readChange(finder);
        if (find("question") != nullptr) readQuestion();
        return std::move(m_step);
    }

private:
    [[nodiscard]] const toml::node* find(std::string_view key) const { return TomlReader::find(m_table, key); }

    /// Runs `action`, and gives any fault the node's line.
    template <class Action> auto at(const toml::node& node, Action action) const -> decltype(action()) {
        try {
            return action();
        } catch (const InputError& error) {
            m_reader.fail(node, error.what());
        }
    }

    [[nodiscard]] std::vector<const toml::node*> items(const toml::node* node, std::string_view key) const {
        std::vector<const toml::node*> all;
        if (node == nullptr) return all;
        if (!node->is_array()) m_reader.fail(*node, fmt::format("{} must be a list, in square brackets", key));
        for (const toml::node& item : *node->as_array()) all.push_back(&item);
        return all;
    }

    [[nodiscard]] std::vector<const toml::node*> list(std::string_view key) const { return items(find(key), key); }

    void checkWords(const toml::node& node, const std::string& text) {
        std::vector<std::string> faults;
        static_cast<void>(m_values->filled(text, &faults));
        for (const std::string& fault : faults) m_reader.warn(node, fault);
    }

    std::string words(const toml::table& table, std::string_view key) {
        std::string text = proseOf(m_reader, table, key);
        if (!text.empty()) checkWords(*TomlReader::find(table, key), text);
        return text;
    }

    std::string formula(std::string_view key) {
        std::string text = proseOf(m_reader, m_table, key);
        if (!text.empty()) at(*find(key), [&] { return m_values->equation(text); });
        return text;
    }

    void readNames(const toml::table& owner) {
        for (const auto& [name, node] : m_reader.table(owner, "names")) {
            const std::string expression = m_reader.text(node, "a name's meaning");
            if (&owner == &m_table) at(node, [&] { return LiveValues(m_step.document).number(expression); });
            m_step.names[std::string(name.str())] = expression;
        }
    }

    void readCases() {
        const auto tables = m_reader.tables(m_table, "cases");
        for (const toml::table* table : tables) {
            m_reader.checkKeys(*table, std::to_array<std::string_view>({"when", "text"}));
            const StepCase one{proseOf(m_reader, *table, "when"), words(*table, "text")};
            if (one.when.empty() != (table == tables.back()))
                m_reader.fail(*table, "each case needs a when, but the last has none: it is for when the others fail");
            if (!one.when.empty()) at(*TomlReader::find(*table, "when"), [&] { return m_values->holds(one.when); });
            m_step.cases.push_back(one);
        }
    }

    void readDisplay() {
        if (const auto* node = find("picture"))
            m_step.picture = static_cast<Pane>(
                m_reader.choice(*node, "picture", std::to_array<std::string_view>({"observer", "camera"})));
        m_step.formula = formula("formula");
        if (const auto* node = find("matrix")) m_step.matrix = m_reader.choice<StepMatrix>(*node, "matrix");
        const auto factors = static_cast<double>(stopsOf(m_step.document).size() - 1);
        if (m_step.matrix == StepMatrix::factor && (!showsFactors(m_step.document) || factors == 0))
            m_reader.fail(*find("matrix"), "a factor needs the page steps or model-chain, with something to derive");
        if (const auto* node = find("factor"))
            m_step.factor = static_cast<int>(m_reader.numbers(*node, "factor", 1, 1, factors)[0]) - 1;
        for (const toml::node* row : list("table")) {
            const auto cells = items(row, "a table's row");
            if (cells.size() != 2) m_reader.fail(*row, "a table's row has two texts: a name and a value");
            for (const std::string& text : m_step.table.emplace_back(
                     std::array{m_reader.text(*cells[0], "a cell"), m_reader.text(*cells[1], "a cell")}))
                checkWords(*row, text);
        }
    }

    void readRow(const toml::node& node) {
        std::vector<std::string_view> known{"lab", "steering", "eye", "at",  "up",   "yaw",  "pitch",  "roll",
                                            "vrp", "vpn",      "vup", "prp", "lens", "size", "corner", "extent"};
        for (const auto& [name, kind] : lensFieldOwners()) known.push_back(name);
        const std::string& name = m_step.rows.emplace_back(lowerCase(m_reader.text(node, "a control")));
        if (!contains(known, name))
            m_reader.warn(node, fmt::format("{} is no control; the nearest is \"{}\"", quotedWord(name),
                                            nearestName(name, known)));
        for (const std::string& key : keysOfRow(name, m_step.document.lab)) m_step.freeKeys.push_back(key);
    }

    /// The first whose key is this one, or lies below it if `orBelow`.
    Adjustable adjustable(const toml::node& node, const std::string& key, bool orBelow) {
        const std::vector<Adjustable> all = adjustablesOf(m_step.document);
        std::vector<std::string_view> keys;
        for (const Adjustable& one : all) {
            if (one.key == key || (orBelow && one.key.starts_with(key + "."))) return one;
            keys.push_back(one.key);
        }
        m_reader.fail(node, fmt::format("this step has no {} to change; the nearest is \"{}\"", quotedWord(key),
                                        nearestName(key, keys)));
    }

    void readFreeKey(const toml::node& node) {
        if (adjustable(node, m_step.freeKeys.emplace_back(m_reader.text(node, "a free key")), true).derived)
            m_reader.fail(node, "free takes keys of a scene file, such as \"camera.eye\"");
    }

    StepControl control(const toml::table& table) {
        m_reader.checkKeys(table, std::to_array<std::string_view>({"label", "key", "from", "to", "options"}));
        StepControl made{proseOf(m_reader, table, "label"), proseOf(m_reader, table, "key")};
        if (made.key.empty()) made.key = m_step.names.contains(made.label) ? m_step.names[made.label] : made.label;
        if (made.label.empty()) made.label = made.key;
        const Adjustable target = adjustable(table, made.key, false);
        made.whole = target.whole;
        const auto number = [&](const toml::node& node, std::string_view key) {
            if (target.isSwitch) return m_reader.flag(node, key) ? 1.0 : 0.0;
            if (!target.choices.empty()) return static_cast<double>(m_reader.choice(node, key, target.choices));
            return m_reader.numbers(node, key, 1, std::max(target.limits.x, -1e15), std::min(target.limits.y, 1e15))[0];
        };
        for (const toml::node* option : items(TomlReader::find(table, "options"), "options")) {
            const auto parts = items(option, "an option");
            if (parts.size() != 2) m_reader.fail(*option, "an option is a text and a value, as in [\"Off\", false]");
            made.options.emplace_back(m_reader.text(*parts[0], "an option's name"), number(*parts[1], made.key));
        }
        if (!made.options.empty()) return made;
        const toml::node* from = TomlReader::find(table, "from");
        const toml::node* to = TomlReader::find(table, "to");
        if (from == nullptr || to == nullptr || target.isSwitch || !target.choices.empty())
            m_reader.fail(table, "a control needs options, or for a number from and to");
        made.from = number(*from, "from");
        made.to = number(*to, "to");
        if (!(made.to - made.from > 1e-12)) m_reader.fail(*to, "to must be more than from");
        return made;
    }

    void readChange(const ModelFinder& finder) {
        Progress unwatched;
        const toml::table& change = m_reader.table(m_table, "then");
        Document planned = applySceneTable(m_step.document, change, m_reader, finder, unwatched);
        m_step.then = [change, finder, start = m_step.document, planned = std::move(planned)](const Document& now) {
            if (now == start) return planned;
            try {
                TomlReader quiet("lesson");
                Progress idle;
                return applySceneTable(now, change, quiet, finder, idle);
            } catch (const InputError&) {
                return planned; // the student's own edits and the step's change make no camera together
            }
        };
    }

    void readQuestion() {
        Question& question =
            m_step.question.emplace(Question{words(m_table, "question"), proseOf(m_reader, m_table, "answer"),
                                             formula("working"), words(m_table, "because")});
        if (question.answer.empty()) m_reader.fail(*find("question"), "a question needs an answer");
        at(*find("answer"), [&] { return m_values->number(question.answer); });
        if (const auto* node = find("tolerance")) {
            const std::string text = node->is_string() ? m_reader.text(*node, "tolerance") : "";
            const auto percent = text.ends_with('%') ? parseTyped(text.substr(0, text.size() - 1)) : std::nullopt;
            question.toleranceIsShare = percent.has_value();
            question.tolerance = percent ? std::abs(*percent) / 100 : m_reader.numbers(*node, "tolerance", 1, 0)[0];
        }
        const Outcome outcome = outcomeOf(m_step, m_step.document);
        if (outcome.working && !isRightAnswer(question, outcome.answer, outcome.working->right.value()))
            m_reader.warn(*find("working"),
                          fmt::format("the working gives {}, but the answer is {}",
                                      shortText(outcome.working->right.value()), shortText(outcome.answer)));
    }

    TomlReader& m_reader;
    const toml::table& m_table;
    LessonStep m_step;
    std::optional<LiveValues> m_values;
};

} // namespace

std::string proseOf(const TomlReader& reader, const toml::table& table, std::string_view key) {
    const toml::node* node = TomlReader::find(table, key);
    return node != nullptr ? std::string(trimmed(replaced(replaced(reader.text(*node, key), "\r", ""), "\n", " ")))
                           : "";
}

Document stepDocument(TomlReader& reader, const toml::table& table, Document before, const ModelFinder& finder) {
    Progress unwatched;
    return applySceneTable(std::move(before), reader.table(table, "set"), reader, finder, unwatched);
}

LessonStep readStep(TomlReader& reader, const toml::table& lesson, const toml::table& table, Document document,
                    const ModelFinder& finder) {
    reader.checkKeys(table, std::to_array<std::string_view>({"title",     "text",     "cases",   "try",      "requires",
                                                             "names",     "picture",  "formula", "matrix",   "factor",
                                                             "table",     "controls", "free",    "question", "answer",
                                                             "tolerance", "working",  "because", "set",      "then"}));
    return StepReader(reader, table, stepDocument(reader, table, std::move(document), finder)).read(lesson, finder);
}

} // namespace frusta
