#include "parameters/lens_fields.hpp"

namespace frusta {
namespace {

using Fields = std::vector<LensField>;

Fields sidesOf(ViewWindow& window) {
    return {{"left", &window.left, Unit::length, "x of the window's left edge, which goes to NDC −1"},
            {"right", &window.right, Unit::length, "x of the window's right edge, which goes to NDC +1"},
            {"bottom", &window.bottom, Unit::length, "y of the window's bottom edge"},
            {"top", &window.top, Unit::length, "y of the window's top edge"}};
}

template <class AnyLens> Fields withPlanes(Fields fields, AnyLens& lens) {
    fields.push_back({"near", &lens.zNear, Unit::length, "distance from the eye to the near plane"});
    fields.push_back({"far", &lens.zFar, Unit::length, "distance from the eye to the far plane"});
    return fields;
}

LensField aspectField(double& aspect) {
    return {"aspect", &aspect, Unit::ratio, "the window's width divided by its height"};
}

struct ToFields {
    Fields operator()(FovLens& lens) const {
        return withPlanes({{"fovy", &lens.fovy.value, Unit::viewAngle, "the angle between the top and bottom planes"},
                           aspectField(lens.aspect)},
                          lens);
    }
    Fields operator()(FrustumLens& lens) const { return withPlanes(sidesOf(lens.window), lens); }
    Fields operator()(OrthoLens& lens) const {
        Fields fields = withPlanes(sidesOf(lens.window), lens);
        fields.push_back({"oblique", &lens.obliqueScale, Unit::ratio,
                          "scale of receding edges; 0 is orthographic, ½ cabinet, 1 cavalier"});
        fields.push_back({"angle", &lens.obliqueAngle.value, Unit::angle,
                          "the direction in which edges recede in an oblique projection"});
        return fields;
    }
    Fields operator()(HorizontalFovLens& lens) const {
        return withPlanes({{"fovx", &lens.fovx.value, Unit::viewAngle, "the angle between the left and right planes"},
                           aspectField(lens.aspect)},
                          lens);
    }
    Fields operator()(SquareLens& lens) const {
        return withPlanes({{"view_angle", &lens.viewAngle.value, Unit::viewAngle,
                            "the angle that the square picture spans, both ways"}},
                          lens);
    }
    Fields operator()(FocalLens& lens) const {
        return withPlanes(
            {{"focal", &lens.focalLength, Unit::millimetres, "focal length in millimetres; a longer lens sees less"},
             {"sensor_w", &lens.sensor.x, Unit::millimetres, "the sensor's width in millimetres; full frame is 36"},
             {"sensor_h", &lens.sensor.y, Unit::millimetres, "the sensor's height in millimetres; full frame is 24"}},
            lens);
    }
    Fields operator()(IntrinsicsLens& lens) const {
        return withPlanes(
            {{"fx", &lens.focal.x, Unit::pixels, "focal length in pixel widths"},
             {"fy", &lens.focal.y, Unit::pixels, "focal length in pixel heights"},
             {"cx", &lens.principal.x, Unit::pixels, "the column where the optical axis meets the image"},
             {"cy", &lens.principal.y, Unit::pixels, "the row, from the top, where the optical axis meets the image"}},
            lens);
    }
    Fields operator()(PhigsLens& lens) const {
        return {{"umin", &lens.window.left, Unit::length, "the window's left edge on the view plane, from the VRP"},
                {"umax", &lens.window.right, Unit::length, "the window's right edge on the view plane, from the VRP"},
                {"vmin", &lens.window.bottom, Unit::length, "the window's bottom edge on the view plane, from the VRP"},
                {"vmax", &lens.window.top, Unit::length, "the window's top edge on the view plane, from the VRP"},
                {"front", &lens.frontPlane, Unit::length, "the front clipping plane's position along the VPN"},
                {"back", &lens.backPlane, Unit::length, "the back clipping plane's position along the VPN"},
                {"view_plane", &lens.viewPlane, Unit::length, "the view plane's position along the VPN"}};
    }
    Fields operator()(MatrixLens& /*lens*/) const { return {}; }
};

} // namespace

std::vector<LensField> fieldsOf(Lens& lens) { return std::visit(ToFields{}, lens); }

std::map<std::string_view, LensKind> lensFieldOwners() {
    std::map<std::string_view, LensKind> owners;
    for (std::size_t i = 0; i < std::variant_size_v<Lens>; ++i) {
        Lens lens = describe(static_cast<LensKind>(i), {}, {});
        for (const LensField& field : fieldsOf(lens)) owners.emplace(field.name, kindOf(lens));
    }
    return owners;
}

} // namespace frusta
