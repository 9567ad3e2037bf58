// All transformation happens here: clipFromObject holds the model matrix, the timeline's warp and the projection.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;
layout(location = 3) in vec2 uv;

uniform mat4 clipFromObject;

#ifdef LIT
uniform mat3 worldFromNormal;
uniform vec3 light;
out float lighting;
#endif
#ifdef COLORED
out vec3 vertexColor;
#endif
#if defined(TEXTURED) || defined(HOLES)
out vec2 vertexUv;
#endif
#ifdef VOLUME
uniform mat4 volumeFromObject;
out vec4 volumeClip;
#endif
#ifdef DEPTH
uniform mat4 depthFromObject;
out vec2 depthZw;
#endif
#ifdef POINTS
uniform float pointSize;
#endif

void main() {
    vec4 point = vec4(position, 1.0);
    gl_Position = clipFromObject * point;
#ifdef LIT
    vec3 normalWorld = worldFromNormal * normal;
    lighting = dot(normalWorld, light) * inversesqrt(dot(normalWorld, normalWorld) + 1e-20);
#endif
#ifdef COLORED
    vertexColor = color.rgb;
#endif
#if defined(TEXTURED) || defined(HOLES)
    vertexUv = uv;
#endif
#ifdef VOLUME
    volumeClip = volumeFromObject * point;
#endif
#ifdef DEPTH
    depthZw = (depthFromObject * point).zw;
#endif
#ifdef POINTS
    gl_PointSize = pointSize;
#endif
}
