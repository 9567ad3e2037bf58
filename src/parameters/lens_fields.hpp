// The numbers of each description of a lens. Panels and scene files are both made from these lists.
#pragma once

#include "viewing/lens.hpp"

#include <map>
#include <string_view>

namespace frusta {

enum class Unit { length, angle, viewAngle, ratio, pixels, millimetres };

struct LensField {
    std::string_view name;
    double* value;
    Unit unit;
    std::string_view meaning;
};

std::vector<LensField> fieldsOf(Lens& lens);
/// The names of all descriptions' numbers, each with the first description that has it.
std::map<std::string_view, LensKind> lensFieldOwners();

} // namespace frusta
