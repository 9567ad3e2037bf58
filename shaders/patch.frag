// Flat polygons, and the marks that are drawn on a square from (-1, -1) to (1, 1).
uniform vec4 ink;  // premultiplied
uniform vec4 halo; // premultiplied; behind a mark, or a picture's paper
uniform sampler2D image;
uniform vec3 radii; // in pixels: the square's, the halo's and the hole's; 0 for text
uniform float isArrow;

in vec2 local;
out vec4 fragment;

void main() {
#if defined(PICTURE)
    vec4 color = ink * texture(image, local * 0.5 + 0.5);
    fragment = color + halo * (1.0 - color.a);
#elif defined(MARK)
    // Of the ink, and of the halo.
    vec2 coverage = texture(image, local * 0.5 + 0.5).rg;
    if (radii.x > 0.0) {
        float radius = length(local) * radii.x;
        float inked = clamp(radii.x - 1.0 - radii.y - radius + 0.5, 0.0, 1.0) * clamp(radius - radii.z + 0.5, 0.0, 1.0);
        // An arrow's tip is at x = 0.6 and its base at x = -0.8.
        float inside = min(local.x + 0.8, (0.6 - local.x) * 0.34 - abs(local.y) * 0.94);
        coverage = clamp(isArrow > 0.0 ? vec2(inside * radii.x + 0.5, 0.0) : vec2(inked, radii.x - radius - 0.5), 0.0, 1.0);
    }
    fragment = ink * coverage.r + halo * coverage.g * (1.0 - ink.a * coverage.r);
#else
    fragment = ink;
#endif
}
