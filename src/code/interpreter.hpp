// Walks the syntax tree. It follows what it can, and passes over the rest.
#pragma once

#include "code/arithmetic.hpp"
#include "code/library_matrices.hpp"
#include "code/sightings.hpp"

namespace frusta {

class Interpreter {
public:
    Interpreter(std::string_view source, const ParsedCode& program, const Definitions& definitions)
        : m_source(source), m_program(program), m_findings(source, definitions) {}

    CodeReading run();

private:
    using Kind = Syntax::Kind;
    using ValueKind = Value::Kind;
    enum class Flow { on, broke, continued, returned };

    /// Counts one step of work and one level of depth, against the limits.
    class Step {
    public:
        Step(Interpreter& owner, const Syntax& at);
        Step(const Step&) = delete;
        Step& operator=(const Step&) = delete;
        ~Step() { --m_owner.m_depth; }

    private:
        Interpreter& m_owner;
    };

    // interpreter.cpp: the program as a whole, and the user's functions.
    void collect(const Syntax& node, const std::string& owner);
    /// For calls that stand loose beside a whole C program, which sets up a camera of its own.
    void separateLooseCalls();
    void runUncalled();
    void checkTopLevel();
    void noteSkipped();
    [[nodiscard]] bool touchesMatrices(const Syntax* node);
    [[nodiscard]] const Syntax* userFunction(const std::string& name, std::size_t arguments) const;
    Value callUser(const Syntax& function, const Arguments& arguments, Record* closure, Value* self);
    Value construct(const std::string& type, const Arguments& arguments);
    void bind(const Syntax& parameter, const Argument* argument, Record& scope);
    Value* newSlot(Value value);
    Value newRecord(std::string type);

    // statements.cpp
    Flow execute(const Syntax& node);
    Flow executeAll(const Syntax& node);
    Flow executeBranch(const Syntax& node);
    Flow executeLoop(const Syntax& node);
    void executeExpression(const Syntax& node);
    void declare(const Syntax& node, Record& scope, bool isMember);
    Value converted(Value value, const Syntax& declaration);
    Value emptyValue(const Syntax& declaration, bool isMember);

    // expressions.cpp
    Value evaluate(const Syntax& node);
    Value evaluateName(const Syntax& node);
    Value evaluateMember(const Syntax& node);
    Value evaluateIndex(const Syntax& node);
    Value evaluateList(const Syntax& node);
    Value evaluateBinary(const Syntax& node);
    Value evaluateUnary(const Syntax& node);
    Value evaluateAssignment(const Syntax& node);
    Value cast(const Syntax& node, const Syntax& operand, std::string_view type);
    /// Empty if the code does not say.
    std::optional<bool> truthOf(const Syntax& condition);
    Arguments argumentsOf(const Syntax& node, std::size_t first);

    // places.cpp: what can be assigned to.
    [[nodiscard]] Value* find(std::string_view name) const;
    Value* slotOf(const Syntax& node, bool creates);
    void assign(const Syntax& target, const Argument& given);
    void store(const Syntax& target, Value& slot, Value value);
    /// For m[i][j], m(i, j), m.row(i) and the like: the matrix or vector, and the part of it.
    struct Part {
        const Syntax* whole;
        Value value;
        std::optional<Region> region;
    };
    std::optional<Part> partNamedBy(const Syntax& node);
    Value seen(const std::string& name, Value value, int line);

    // calls.cpp
    Value evaluateCall(const Syntax& node);
    std::optional<Value> callMethod(const Syntax& node, const Arguments& arguments);
    std::optional<Value> callConstructor(const std::string& path, const Syntax& node, const Arguments& arguments);
    Value callLibrary(const LibraryFunction& function, const Syntax& node, Arguments arguments);
    Value passOver(const std::string& path, const Syntax& node, const Arguments& arguments);
    /// "glm::vec3", "np.linalg.norm". Empty if it starts with a value.
    [[nodiscard]] std::string pathOf(const Syntax& callee) const;

    // mathematics.cpp
    std::optional<Value> callMathematics(std::string_view name, const Syntax& node, const Arguments& arguments);
    std::optional<Value> callVectorLibrary(std::string_view path, const Syntax& node, Arguments arguments);

    // graphics_calls.cpp: classic OpenGL's stacks, uniforms, viewports and windows.
    std::optional<Value> callGraphics(std::string_view name, const Syntax& node, const Arguments& arguments);
    bool callStack(std::string_view name, const Syntax& node, const Arguments& arguments);
    bool callShape(std::string_view name, const Syntax& node, const Arguments& arguments);
    void multiplyStack(const Value& matrix, const Syntax& node);
    void noteDraw(int line);
    Value asUploaded(const Argument& given, const Argument* transposes);

    // three.cpp
    std::optional<Value> constructThree(std::string_view name, const Syntax& node, const Arguments& arguments);
    std::optional<Value> callThree(Record& object, std::string_view name, const Syntax& node,
                                   const Arguments& arguments);
    void updateThreeLens(Record& camera, const Syntax& node);
    Value poseOfThree(const Record& object);
    void finishThree();

    std::string_view m_source;
    const ParsedCode& m_program;
    Findings m_findings;
    Arithmetic m_arithmetic{m_program.language, m_findings};
    Sightings m_sightings{m_findings};
    CodeReading m_reading;

    std::deque<Value> m_slots;
    std::deque<Record> m_records{1};
    Record* m_globals = &m_records.front();
    Record* m_scope = m_globals;
    Value m_returned;
    int m_returnLine = 0;
    int m_depth = 0;
    std::size_t m_steps = 0;
    std::size_t m_rounds = 0; ///< of all loops

    struct Function {
        const Syntax* syntax;
        std::string name;  ///< for an anonymous one, that of the call that it was given to
        std::string owner; ///< its class
        Record* closure;
    };
    std::vector<Function> m_functions;
    std::multimap<std::string, const Syntax*> m_functionsByName; ///< as "name" and as "Class::name"
    std::map<std::string, std::vector<const Syntax*>> m_types;
    std::map<std::string, Value*> m_instances; ///< the last of each class
    std::set<const Syntax*> m_called;
    std::vector<const Syntax*> m_calling;
    std::map<const Syntax*, bool> m_touches;

    /// The modelview's, the projection's, and one for the texture's.
    std::array<std::vector<Value>, 3> m_stacks;
    std::size_t m_mode = 0;
    bool m_usesStacks = false;
    bool m_hasDrawn = false;
    std::vector<std::pair<Record*, const Syntax*>> m_threeObjects;
    std::map<const Value*, const Syntax*> m_setBy; ///< the expression that last set a field of three.js
};

} // namespace frusta
