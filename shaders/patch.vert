layout(location = 0) in vec3 position;
uniform mat4 clipFromLocal;
out vec2 local;

void main() {
    gl_Position = clipFromLocal * vec4(position, 1.0);
    local = position.xy;
}
