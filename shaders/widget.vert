// Positions are pixels from the top left, and the top row goes first in the framebuffer.
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 color;

uniform vec2 size;
out vec2 vertexUv;
out vec4 vertexColor;

void main() {
    gl_Position = vec4(position / size * 2.0 - 1.0, 0.0, 1.0);
    vertexUv = uv;
    vertexColor = color;
}
