#include "code/interpreter.hpp"

#include "code/homework.hpp"
#include "support/algorithms.hpp"
#include "support/errors.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr std::size_t mostInterpreterSteps = 3'000'000;
constexpr std::size_t mostSlots = 400'000;
constexpr int mostInterpreterDepth = 700;
constexpr std::size_t mostCallDepth = 60;

[[noreturn]] void refuseCode(int line, std::string_view limit) {
    throw InputError(
        fmt::format("{}the code {}, which is the limit", line > 0 ? fmt::format("line {}: ", line) : "", limit));
}

bool isReshape(std::string_view name) {
    return mentionsAny(name, {"reshape", "resize", "changesize", "size_callback", "sizecallback", "surfacechanged"});
}

/// Set-up comes first, then the window's size, and drawing last. Empty for a function that answers to the user.
std::optional<int> turnOfFunction(std::string_view name, std::string_view owner) {
    if (isReshape(name)) return 2;
    if (mentionsAny(name, {"key", "mouse", "scroll", "motion", "input", "click", "wheel", "touch", "pointer", "cursor",
                           "menu", "special", "timer", "idle", "~"}))
        return std::nullopt;
    if (lowerCase(name) == "main" || mentionsAny(name, {"winmain"})) return 0;
    if (name == owner || name == "new" ||
        mentionsAny(name, {"init", "setup", "constructor", "create", "load", "start"}))
        return 1;
    return mentionsAny(name, {"display", "draw", "render", "paint", "animate", "frame", "loop"}) ? 4 : 3;
}

} // namespace

Interpreter::Step::Step(Interpreter& owner, const Syntax& at) : m_owner(owner) {
    if (++owner.m_steps > mostInterpreterSteps) refuseCode(at.span.line, "takes more than 3,000,000 steps");
    if (++owner.m_depth > mostInterpreterDepth)
        refuseCode(at.span.line, "has an expression or calls more than 700 levels deep");
}

Value* Interpreter::newSlot(Value value) {
    if (m_slots.size() + m_records.size() > mostSlots) refuseCode(0, "makes more than 400,000 variables");
    return &m_slots.emplace_back(std::move(value));
}

Value Interpreter::newRecord(std::string type) {
    newSlot({});
    return {.kind = ValueKind::record, .record = &m_records.emplace_back(Record{std::move(type)})};
}

void Interpreter::collect(const Syntax& node, const std::string& owner) {
    if (node.kind == Kind::type) m_types[node.text].push_back(&node);
    if (node.kind == Kind::type || node.kind == Kind::group || node.kind == Kind::block)
        for (const Syntax* part : node.parts) collect(*part, node.kind == Kind::type ? node.text : owner);
    if (node.kind != Kind::function) return;
    const std::string name(lastName(node.text));
    const std::string type = name.size() < node.text.size()
                                 ? std::string(lastName(node.text.substr(0, node.text.size() - name.size() - 2)))
                                 : owner;
    m_functions.push_back({&node, name, type, m_globals});
    m_functionsByName.emplace(name, &node);
    if (!type.empty()) m_functionsByName.emplace(type + "::" + name, &node);
    if (!type.empty()) m_types[type];
    m_reading.isProgram = true;
}

const Syntax* Interpreter::userFunction(const std::string& name, std::size_t arguments) const {
    const auto [first, last] = m_functionsByName.equal_range(name);
    for (auto one = first; one != last; ++one) {
        const std::vector<const Syntax*>& parts = one->second->parts;
        const auto needed = std::count_if(parts.begin() + 1, parts.end(), [](const Syntax* part) {
            return part->parts.empty() && part->text != "self";
        });
        if (m_program.language != Language::c ||
            (arguments + 1 <= parts.size() && static_cast<std::ptrdiff_t>(arguments) >= needed))
            return one->second;
    }
    // A default value may stand in a declaration that was passed over.
    return first != last && arguments < first->second->parts.size() ? first->second : nullptr;
}

bool Interpreter::touchesMatrices(const Syntax* node) {
    if (node == nullptr) return false;
    const auto [known, isNew] = m_touches.try_emplace(node, false);
    if (!isNew) return known->second;
    const Step step(*this, *node);
    bool touches = traitsOfType(node->type).kind == ValueKind::matrix ||
                   (node->kind == Kind::name && roleOfName(node->text) != MatrixRole::other);
    if (node->kind == Kind::call) {
        const std::string path = pathOf(*node->parts[0]);
        const std::string name(lastName(path.empty() ? node->parts[0]->text : path));
        touches = libraryFunctionNamed(path, m_program) || traitsOfType(name).kind == ValueKind::matrix ||
                  name == "eye" || name == "identity" ||
                  mentionsAny(name, {"matrix", "camera", "lookat", "viewport", "glutsolid", "glutwire", "loadidentity",
                                     "mesh"});
        for (auto [one, last] = m_functionsByName.equal_range(name); one != last && !touches && m_depth < 300; ++one)
            touches = touchesMatrices(one->second);
    }
    return m_touches[node] = touches || anyOf(node->parts, [&](const Syntax* part) { return touchesMatrices(part); });
}

void Interpreter::bind(const Syntax& parameter, const Argument* argument, Record& scope) {
    if (argument == nullptr) {
        Value usual = parameter.parts.empty() ? unknownValue(parameter.text) : evaluate(*parameter.parts[0]);
        usual.isWhole = usual.isWhole || (usual.is(ValueKind::unknown) && traitsOfType(parameter.type).isWhole);
        scope.fields[parameter.text] = newSlot(converted(std::move(usual), parameter));
        return;
    }
    const Value& value = argument->value;
    const bool isScript = m_program.language == Language::javascript || m_program.language == Language::python;
    const bool isShared = parameter.isReference ||
                          (isScript && (value.is(ValueKind::matrix) || value.is(ValueKind::vector))) ||
                          (value.is(ValueKind::matrix) && value.matrix->unsetSince != nullptr);
    Value* shared = isShared && argument->syntax != nullptr ? slotOf(*argument->syntax, false) : nullptr;
    if (shared != nullptr && shared->is(ValueKind::unknown) && !parameter.type.empty()) shared = nullptr;
    scope.fields[parameter.text] = shared != nullptr ? shared : newSlot(converted(value, parameter));
}

Value Interpreter::callUser(const Syntax& function, const Arguments& arguments, Record* closure, Value* self) {
    const auto isOpen = [](const Argument& one) {
        return one.value.is(ValueKind::unknown) || isAssumed(one.value.marks);
    };
    if (contains(m_calling, &function) &&
        (arguments.empty() || anyOf(arguments, isOpen) || !touchesMatrices(&function)))
        return {};
    if (m_calling.size() == mostCallDepth) refuseCode(function.span.line, "calls functions more than 60 deep");
    m_called.insert(&function);
    Record& scope = *newRecord("function").record;
    scope.outer = closure;
    if (self != nullptr) scope.fields = {{"this", self}, {"self", self}};

    std::vector<NamedValue> parameters;
    std::size_t next = 0;
    for (const Syntax* parameter : std::span(function.parts).subspan(1)) {
        if (parameter->text == "self") continue;
        const auto keyword = std::find_if(arguments.begin(), arguments.end(), [&](const Argument& one) {
            return one.syntax != nullptr && one.syntax->kind == Kind::keyword && one.syntax->text == parameter->text;
        });
        const bool isNext = next < arguments.size() &&
                            (arguments[next].syntax == nullptr || arguments[next].syntax->kind != Kind::keyword);
        bind(*parameter, keyword != arguments.end() ? &*keyword : isNext ? &arguments[next++] : nullptr, scope);
        parameters.push_back({parameter->text, *scope.fields[parameter->text]});
    }
    Record* const caller = std::exchange(m_scope, &scope);
    m_calling.push_back(&function);
    m_returned = {};
    Value result = execute(*function.parts[0]) == Flow::returned ? std::move(m_returned) : Value{};
    m_calling.pop_back();
    m_scope = caller;

    // The matrix that it has made is its result, or has been written into an argument.
    Value* made = result.is(ValueKind::matrix) ? &result : nullptr;
    for (NamedValue& parameter : parameters) {
        Value* now = scope.fields[parameter.name];
        if (now->is(ValueKind::matrix) && now->matrix != parameter.value.matrix && now->matrix->factors.size() < 2 &&
            anyOf(now->matrix->entries, [](const Syntax* one) { return one != nullptr; }))
            made = made == nullptr || made->matrix == now->matrix ? now : made;
    }
    if (made == nullptr) return result;
    for (NamedValue& parameter : parameters)
        if (parameter.value.is(ValueKind::unknown))
            parameter.value = isVectorMeaning(meaningOfName(parameter.name)) ? m_findings.asVector(parameter.value)
                                                                             : m_findings.asNumber(parameter.value);
    if (made->matrix->factors.empty()) m_sightings.forget(made->matrix->forColumns());
    const int line = made == &result ? m_returnLine : function.span.line;
    const std::string name = std::string(lastName(function.text));
    *made =
        m_sightings.see(name,
                        checkedByHand(roleOfName(name) == MatrixRole::view ? m_sightings.see(name, *made, line) : *made,
                                      parameters, true, line, m_findings),
                        line);
    m_reading.isComputed = true;
    return result.is(ValueKind::matrix) ? *made : result;
}

Value Interpreter::construct(const std::string& type, const Arguments& arguments) {
    Value object = newRecord(type);
    Value* self = m_instances[type] = newSlot(object);
    object.record->openName = type;
    std::vector<std::string> members;
    for (const Syntax* definition : m_types[type])
        for (const Syntax* part : definition->parts) {
            for (const Syntax* member : part->kind == Kind::group ? part->parts : std::vector<const Syntax*>{}) {
                if (member->kind != Kind::declaration || lastName(member->type) == type) continue;
                declare(*member, *object.record, true);
                members.push_back(member->text);
            }
            if (const Syntax* field = part->kind == Kind::expression ? part->parts[0] : nullptr;
                field != nullptr && field->kind == Kind::assignment && field->parts[0]->kind == Kind::name)
                object.record->fields[field->parts[0]->text] = newSlot(evaluate(*field->parts[1]));
        }
    for (const std::string& name : {type, std::string("constructor"), std::string("__init__")})
        if (const Syntax* constructor = userFunction(fmt::format("{}::{}", type, name), arguments.size())) {
            callUser(*constructor, arguments, m_globals, self);
            return object;
        }
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const bool isNamed = arguments[i].syntax != nullptr && arguments[i].syntax->kind == Kind::keyword;
        if (!isNamed && i >= members.size()) continue;
        const std::string& name = isNamed ? arguments[i].syntax->text : members[i];
        object.record->fields[name] =
            newSlot(seen(name, arguments[i].value, isNamed ? arguments[i].syntax->span.line : 0));
    }
    return object;
}

void Interpreter::runUncalled() {
    for (const bool gapsOnly : {false, true})
        for (int turn = 0; turn <= 4; ++turn)
            // Running one function can add others to the list.
            for (std::size_t i = 0; i < m_functions.size(); ++i) { // NOLINT(modernize-loop-convert)
                const Function one = m_functions[i];
                if (turnOfFunction(one.name, one.owner) != turn || m_called.contains(one.syntax)) continue;
                const bool isHelper = turn == 3 && anyOf(std::span(one.syntax->parts).subspan(1),
                                                         [](const Syntax* part) { return part->text != "self"; });
                const bool lacks = !m_sightings.has(MatrixRole::lens) || !m_sightings.has(MatrixRole::view);
                if (isHelper != gapsOnly || (isHelper && !lacks) ||
                    ((turn > 2 || one.syntax->parts.size() > 3) && !touchesMatrices(one.syntax)))
                    continue;
                if (turn == 1 && !one.owner.empty() && one.name == one.owner && m_instances.contains(one.owner))
                    continue;
                Arguments arguments;
                const auto size = m_sightings.windowSize();
                for (const Syntax* parameter : std::span(one.syntax->parts).subspan(1)) {
                    const Meaning meaning = meaningOfName(parameter->text);
                    const bool isSide = meaning == Meaning::width || meaning == Meaning::height;
                    if (turn == 2 && size && parameter->text != "self")
                        arguments.push_back(
                            {isSide ? size->at(meaning == Meaning::width ? 0 : 1) : unknownValue(parameter->text),
                             nullptr});
                }
                if (!one.owner.empty() && !m_instances.contains(one.owner))
                    m_instances[one.owner] = newSlot(construct(one.owner, {}));
                m_sightings.fillsGapsOnly = gapsOnly;
                if (!m_called.contains(one.syntax))
                    callUser(*one.syntax, arguments, one.closure, one.owner.empty() ? nullptr : m_instances[one.owner]);
            }
    m_sightings.fillsGapsOnly = false;
    for (const Function& one : m_functions)
        if (!m_called.contains(one.syntax) && !turnOfFunction(one.name, one.owner) && touchesMatrices(one.syntax))
            m_findings.note(one.syntax->span.line, one.name + " answers to the user's input, so it is not followed.");
}

void Interpreter::separateLooseCalls() {
    if (m_program.language != Language::c || !m_usesStacks || userFunction("main", 0) == nullptr) return;
    const auto setsALens = [&](const Function& one) {
        return mentionsAny(m_findings.textOf(*one.syntax->parts[0]),
                           {"gluperspective", "glfrustum", "glortho", "gluortho"});
    };
    // A lens with a fault has not been sighted, but it is on its stack.
    const auto holdsALens = [](const std::vector<Value>& stack) { return stack.back().matrix->has(MatrixRole::lens); };
    if (!anyOf(m_stacks, holdsALens) || !anyOf(m_functions, setsALens)) return;
    noteDraw(0);
    m_findings.note(0, "Some calls stand outside every function, where C cannot run them. They are taken as another "
                       "version, with a camera of its own.");
    m_sightings.beginVersion();
    m_hasDrawn = false;
    for (auto& stack : m_stacks) stack = {matrixValue({.rowVectors = false})};
}

void Interpreter::checkTopLevel() {
    std::vector<NamedValue> known;
    for (const auto& [name, slot] : m_globals->fields) known.push_back({name, *slot});
    for (const auto& [name, value] : known) {
        if (!value.is(ValueKind::matrix)) continue;
        const auto set = std::find_if(value.matrix->entries.begin(), value.matrix->entries.end(),
                                      [](const Syntax* one) { return one != nullptr; });
        if (set == value.matrix->entries.end() ||
            anyOf(value.matrix->factors, [](const CodeFactor& one) { return one.depthFromZero.has_value(); }))
            continue;
        const int line = value.matrix->factors.empty() ? (*set)->span.line : value.matrix->factors[0].line;
        m_sightings.see(name, checkedByHand(value, known, false, line, m_findings), line);
    }
}

void Interpreter::noteSkipped() {
    for (const Span& span : m_program.skipped) {
        const std::string text = m_findings.textOf(span);
        const bool isPrototype = text.starts_with("void ") || text.starts_with("import ") || text.starts_with("use ");
        if (!isPrototype && text.find('(') != std::string::npos &&
            mentionsAny(text, {"lookat", "perspective", "frustum", "glortho", "glm::ortho", "translate", "rotate"}))
            m_findings.note(span.line, "This could not be read, so it is passed over.");
    }
}

CodeReading Interpreter::run() {
    m_reading.language = m_program.language;
    m_reading.isProgram = m_source.find("#include") != std::string_view::npos;
    for (auto& stack : m_stacks) stack = {matrixValue({.rowVectors = false})};
    collect(*m_program.root, "");
    for (const Syntax* statement : m_program.root->parts) execute(*statement);
    separateLooseCalls();
    runUncalled();
    checkTopLevel();
    if (m_usesStacks) noteDraw(0);
    finishThree();
    noteSkipped();
    m_findings.report(m_sightings.report(m_reading), m_reading);
    return std::move(m_reading);
}

CodeReading readCode(std::string_view source, const Definitions& definitions) {
    if (source.size() > mostCodeBytes) refuseCode(0, "has more than " + counted(mostCodeBytes, "byte"));
    const ParsedCode program = parseProgram(source);
    return Interpreter(source, program, definitions).run();
}

} // namespace frusta
