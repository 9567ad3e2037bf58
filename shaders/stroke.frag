uniform vec4 ink;
uniform float halfWidth;
uniform float dash; // a dash's length in pixels; 0 for a solid line

in vec3 place;
in vec4 volumeClip;
in vec4 vertexColor;
out vec4 fragment;

#ifdef VOLUME
uniform vec4 dimmed;
#endif

void main() {
    float past = max(max(-place.x, place.x - place.z), 0.0);
    float coverage = clamp(halfWidth + 0.5 - length(vec2(past, place.y)), 0.0, 1.0);
    if (dash > 0.0) coverage *= clamp(dash * 0.5 + 0.5 - abs(mod(place.x + dash * 0.5, 2.0 * dash) - dash), 0.0, 1.0);
    vec4 color = ink * vertexColor;
#ifdef VOLUME
    if (any(greaterThan(abs(volumeClip.xyz), vec3(volumeClip.w)))) {
#ifdef CUT
        discard;
#endif
        color.rgb = mix(color.rgb, dimmed.rgb, dimmed.a);
    }
#endif
#ifdef SOLID
    if (coverage < 0.5) discard;
    coverage = 1.0;
#endif
    fragment = vec4(color.rgb, 1.0) * (color.a * coverage);
}
