// Averages the samples of each pixel, adds the water's reflection, and turns the picture top row first.

uniform sampler2D lit;
uniform sampler2D reflections;
uniform vec4 tile; // This part's corner and size within the whole picture's unit square.

in vec2 vScreen;
out vec4 result;

void main() {
    vec2 uv = vec2(vScreen.x, 1.0 - vScreen.y);
    vec4 colour = textureLod(lit, uv, 0.0);
    vec4 mirrored = textureLod(reflections, tile.xy + uv * tile.zw, 0.0);
    result = vec4(colour.rgb * (1.0 - colour.a * mirrored.a) + mirrored.rgb * colour.a, 1.0);
}
