#include "figure/page_drawing.hpp"

namespace frusta {
namespace {

DepthSimulation simulatedDepthBuffer(const Document& document) {
    const Pipeline pipeline = pipelineOf(document.camera);
    return {document.depth.format,
            pipeline.clipFromWorld(),
            {pipeline.windowFromNdc[2][2], pipeline.windowFromNdc[3][2]},
            document.camera.notation.reversedDepth,
            document.depth.showBuffer};
}

std::optional<BufferView> depthBufferView(const Document& document) {
    if (!document.depth.showBuffer) return std::nullopt;
    return BufferView{"the depth buffer, with its greys stretched",
                      document.camera.notation.reversedDepth ? Color{} : white};
}

} // namespace

PageDrawing depthDrawing() {
    return {.probe = ProbeUse::followed,
            .buffer = depthBufferView,
            .depthBuffer = simulatedDepthBuffer,
            .expectedDiagnosis = "depth-precision"};
}

} // namespace frusta
