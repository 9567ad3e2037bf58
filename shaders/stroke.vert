// A wide line is a quad. All six of its vertices carry both ends.
layout(location = 0) in vec3 from;
layout(location = 1) in vec3 to;
layout(location = 2) in vec4 color;

uniform mat4 clipFromLocal;
uniform mat4 volumeFromLocal;
uniform vec4 pixelFromNdc; // scale, then offset
uniform vec2 targetSize;
uniform float halfWidth;

out vec3 place; // pixels along the line and across it, and its length
out vec4 volumeClip;
out vec4 vertexColor;

void main() {
    vec4 a = clipFromLocal * vec4(from, 1.0);
    vec4 b = clipFromLocal * vec4(to, 1.0);

    // Clip before the divide: against near, far, and sides well outside the view.
    const vec4 planes[6] = vec4[6](vec4(0, 0, 1, 1), vec4(0, 0, -1, 1), vec4(1, 0, 0, 2), vec4(-1, 0, 0, 2),
                                   vec4(0, 1, 0, 2), vec4(0, -1, 0, 2));
    vec2 kept = vec2(0.0, 1.0);
    for (int i = 0; i < 6; ++i) {
        float atA = dot(planes[i], a);
        float atB = dot(planes[i], b);
        if (atA < 0.0 && atB < 0.0) kept.x = 2.0;
        else if (atA < 0.0) kept.x = max(kept.x, atA / (atA - atB));
        else if (atB < 0.0) kept.y = min(kept.y, atA / (atA - atB));
    }
    vec4 start = a + (b - a) * kept.x;
    vec4 end = a + (b - a) * kept.y;
    vec2 startPixel = start.xy / start.w * pixelFromNdc.xy + pixelFromNdc.zw;
    vec2 endPixel = end.xy / end.w * pixelFromNdc.xy + pixelFromNdc.zw;
    float span = length(endPixel - startPixel);
    vec2 along = span > 1e-4 ? (endPixel - startPixel) / span : vec2(1.0, 0.0);

    int corner = gl_VertexID % 6;
    bool atEnd = corner == 1 || corner == 2 || corner == 4;
    float reach = halfWidth + 1.0;
    vec2 offset = vec2(atEnd ? reach : -reach, corner == 2 || corner >= 4 ? reach : -reach);
    vec2 pixel = (atEnd ? endPixel : startPixel) + along * offset.x + vec2(-along.y, along.x) * offset.y;

    // With w = 1, everything is interpolated on the screen, as widths and dashes must be.
    float depth = clamp(atEnd ? end.z / end.w : start.z / start.w, -1.0, 1.0);
    gl_Position = kept.x < kept.y ? vec4(pixel / targetSize * 2.0 - 1.0, depth, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
    place = vec3((atEnd ? span : 0.0) + offset.x, offset.y, span);
    volumeClip = volumeFromLocal * vec4(mix(from, to, atEnd ? kept.y : kept.x), 1.0) / (atEnd ? end.w : start.w);
    vertexColor = color;
}
