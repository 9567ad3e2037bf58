// The matrices that the code names, uploads and draws with, and the cameras that they make.
#pragma once

#include "code/findings.hpp"

namespace frusta {

class Sightings {
public:
    explicit Sightings(Findings& findings) : m_findings(findings) {}

    /// Returns the matrix with the role that its name gives it. One that `isUsed` by a shader stays, whatever its
    /// variable holds later.
    Value see(const std::string& name, const Value& matrix, int line, bool isUsed = false);
    /// For a function's own variable, when its result is about to be seen in its place.
    void forget(const Mat4& matrix);
    /// `modelView` may begin with a view, which is taken off again.
    void addShape(std::string_view shape, const CodeMatrix& modelView, const Mat4& objectFromShape, const Marks& marks,
                  int line);
    void addStep(int line, const std::string& name, const std::vector<Value>& stack);
    /// What is seen from now on is another version of the code, and makes no camera with what came before.
    void beginVersion() { ++m_version; }
    /// A viewport goes before the size of a window.
    void setSize(const Value& width, const Value& height, std::optional<Vec2> viewportCorner = {});
    [[nodiscard]] std::optional<std::array<Value, 2>> windowSize() const { return m_window; }

    [[nodiscard]] bool has(MatrixRole role) const { return !(role == MatrixRole::lens ? m_lenses : m_views).empty(); }
    /// While set, only what is still lacking is taken.
    bool fillsGapsOnly = false;
    /// In classic OpenGL and three.js, a camera that is never moved stands at the origin.
    bool viewIsImplied = false;

    /// Returns all that the result depends on.
    Marks report(CodeReading& reading);

private:
    struct Sighting {
        std::string name;
        CodeFactor factor;
        Marks marks;
        bool isUsed;
        int partner = 0; ///< of a lens: the line of the view that it was multiplied with
        int version = 0;
    };
    void keep(std::vector<Sighting>& list, Sighting sighting) const;
    void seeViewport(const Value& matrix);
    [[nodiscard]] const Sighting* viewFor(const Sighting& lens) const;
    void checkHandedness(const CodeFactor& lens, const CodeFactor& view);
    void reportSize(CodeReading& reading, Marks& used) const;

    Findings& m_findings;
    std::vector<Sighting> m_lenses;
    std::vector<Sighting> m_views;
    std::vector<Sighting> m_models;
    std::vector<CodeShape> m_shapes;
    std::vector<CodeStep> m_steps;
    Marks m_shapeMarks;
    std::optional<std::array<Value, 2>> m_window;
    std::optional<std::array<Value, 2>> m_viewport;
    Vec2 m_corner{0};
    int m_version = 0;
};

} // namespace frusta
