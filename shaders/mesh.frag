uniform vec4 material; // the alpha is the layer's opacity
uniform vec4 tint;
out vec4 fragment;

#ifdef LIT
uniform float ambient;
in float lighting;
#endif
#ifdef COLORED
in vec3 vertexColor;
#endif
#if defined(TEXTURED) || defined(HOLES)
uniform sampler2D image;
uniform float cutoff;
in vec2 vertexUv;
#endif
#ifdef VOLUME
uniform vec4 dimmed;
uniform float cutBeyond;
in vec4 volumeClip;
#endif
#ifdef DEPTH
uniform vec2 windowFromNdc;
uniform float topValue; // 0 for a float buffer
uniform float showBuffer;
uniform vec2 greys; // the depths that are shown as black and as white
in vec2 depthZw;
#endif

void main() {
    vec3 color = material.rgb;
#ifdef COLORED
    color *= vertexColor;
#endif
#ifdef TEXTURED
    color *= texture(image, vertexUv).rgb;
#endif
#ifdef HOLES
    // At full size, as a ray sees it. In a smaller copy of the image, thin parts would fade away.
    if (textureLod(image, vertexUv, 0.0).a < cutoff) discard;
#endif
#ifdef VOLUME
    vec3 excess = abs(volumeClip.xyz) - volumeClip.w;
    float outside = max(excess.x, max(excess.y, excess.z));
#ifdef CUT
    if (outside > cutBeyond) discard;
#endif
    if (outside > 0.0) color = mix(color, dimmed.rgb, dimmed.a);
#endif
#ifdef LIT
    color = min(color * (ambient + (gl_FrontFacing ? lighting : -lighting)), 1.0);
#endif
    color = mix(color, tint.rgb, tint.a);
#ifdef DEPTH
    // OpenGL 3.3 cannot change its clip range or choose any number of bits, so the depth is worked out here.
    float depth = depthZw.x / depthZw.y * windowFromNdc.x + windowFromNdc.y;
    if (topValue > 0.0) depth = round(depth * topValue) / topValue;
    gl_FragDepth = depth;
    color = mix(color, vec3(clamp((depth - greys.x) / (greys.y - greys.x), 0.0, 1.0)), showBuffer);
#endif
    fragment = vec4(color * material.a, material.a);
}
