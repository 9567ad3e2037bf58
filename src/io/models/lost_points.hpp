// A scanner writes NaN for a point that it could not measure.
#pragma once

#include "scene/mesh.hpp"

#include <string>

namespace frusta {

class LostPoints {
public:
    /// `refusal` names its place, and is the error if too much of the model goes with these points.
    void add(std::string refusal);
    /// Takes out the positions that are not finite, with their attributes and all that joins them.
    void removeFrom(MeshData& mesh, std::vector<Vec3>& positions);
    /// Once every mesh is through. Throws InputError if nothing is left, or more than a tenth of the triangles is lost.
    void report(const std::string& file, std::vector<std::string>& warnings) const;

private:
    std::string m_firstRefusal;
    std::size_t m_points = 0;
    std::size_t m_lostTriangles = 0;
    std::size_t m_keptTriangles = 0;
    bool m_anythingLeft = false;
};

} // namespace frusta
