uniform sampler2D image;

in vec2 vertexUv;
in vec4 vertexColor;
out vec4 fragment;

void main() {
    vec4 color = vertexColor * texture(image, vertexUv);
    fragment = vec4(color.rgb * color.a, color.a);
}
