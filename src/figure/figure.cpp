#include "figure/figure.hpp"

namespace frusta {

Rect Rect::fitting(double aspect) const {
    const double fittedHeight = std::min(height(), width() / aspect);
    return around(centre(), Vec2(fittedHeight * aspect, fittedHeight) / 2.0);
}

Rect Rect::column(int index, int count, double gap) const {
    const double pitch = (width() + gap) / count;
    return sized({min.x + index * pitch, min.y}, {pitch - gap, height()});
}

Rect Rect::row(int index, int count, double gap) const {
    const double pitch = (height() + gap) / count;
    return sized({min.x, min.y + index * pitch}, {width(), pitch - gap});
}

Rect Rect::cutTop(double height) {
    min.y += height;
    return {{min.x, min.y - height}, {max.x, min.y}};
}

Rect Rect::cutBottom(double height) {
    max.y -= height;
    return {{min.x, max.y}, {max.x, max.y + height}};
}

Rect Rect::cutLeft(double width) {
    min.x += width;
    return {{min.x - width, min.y}, {min.x, max.y}};
}

Rect Rect::cutRight(double width) {
    max.x -= width;
    return {{max.x, min.y}, {max.x + width, max.y}};
}

int Figure::passes() const {
    std::size_t most = 1;
    for (const View& view : views)
        for (const MeshLayer& layer : view.meshes) most = std::max(most, layer.passViews.size());
    return static_cast<int>(most);
}

Figure identityFigure(const Figure& figure) {
    Figure coded{.size = figure.size, .scale = figure.scale};
    for (const View& view : figure.views) {
        if (view.meshes.empty()) continue;
        View& copy = coded.views.emplace_back(View{view.area, view.limit, view.clipFromView});
        for (const MeshLayer& layer : view.meshes) {
            if (layer.opacity < 0.5) continue;
            copy.meshes.push_back({.world = layer.world,
                                   .viewFromWorld = layer.viewFromWorld,
                                   .only = layer.only,
                                   .except = layer.except,
                                   .shading = Shading::identity,
                                   .cullBackFaces = layer.cullBackFaces});
            if (layer.volume && std::isfinite(layer.volume->cutBeyond))
                copy.meshes.back().volume =
                    VolumeTest{layer.volume->clipFromWorld, layer.volume->cutBeyond, transparent};
        }
    }
    return coded;
}

} // namespace frusta
