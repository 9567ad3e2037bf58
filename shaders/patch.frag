// Flat polygons, and the marks that are drawn on a square from (-1, -1) to (1, 1).
uniform vec4 ink;  // premultiplied
uniform vec4 halo; // premultiplied
uniform sampler2D image;
uniform vec3 radii; // in pixels: the square's, the halo's and the hole's

in vec2 local;
out vec4 fragment;

void main() {
#if defined(PICTURE)
    fragment = ink * texture(image, local * 0.5 + 0.5);
#elif defined(TEXT)
    vec2 coverage = texture(image, local * 0.5 + 0.5).rg;
    fragment = ink * coverage.r + halo * coverage.g * (1.0 - ink.a * coverage.r);
#elif defined(DOT)
    float radius = length(local) * radii.x;
    float inked = clamp(radii.x - 1.0 - radii.y - radius + 0.5, 0.0, 1.0) * clamp(radius - radii.z + 0.5, 0.0, 1.0);
    fragment = ink * inked + halo * clamp(radii.x - radius - 0.5, 0.0, 1.0) * (1.0 - ink.a * inked);
#elif defined(ARROW)
    // The tip is at x = 0.6 and the base at x = -0.8.
    float inside = min(local.x + 0.8, (0.6 - local.x) * 0.34 - abs(local.y) * 0.94);
    fragment = ink * clamp(inside * radii.x + 0.5, 0.0, 1.0);
#else
    fragment = ink;
#endif
}
