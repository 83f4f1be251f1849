// Averages the samples of each pixel, adds the water's reflection, and lays the picture out as a QImage is:
// top row first, and blue in the low byte.

uniform sampler2D lit;
uniform sampler2D reflections;
uniform vec4 tile; // This part's corner and size within the whole picture's unit square.

in vec2 vScreen;
out vec4 result;

void main() {
    vec2 uv = vec2(vScreen.x, 1.0 - vScreen.y);
    vec4 colour = textureLod(lit, uv, 0.0);
    // Sampled between texels, which smooths the grain of the search for reflections.
    vec4 mirrored = textureLod(reflections, tile.xy + uv * tile.zw + 0.5 / vec2(textureSize(reflections, 0)), 0.0);
    result = vec4(colour.bgr * (1.0 - colour.a * mirrored.a) + mirrored.bgr * colour.a, 1.0);
}
