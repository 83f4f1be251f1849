uniform sampler2DArray surfaces;
uniform float firstFoliage;

in vec4 vColour;
in vec4 vNormalDepth;
in vec2 vUv;
flat in float vSurface;

void main() {
    vec4 texel = texture(surfaces, vec3(vUv, vSurface));
    if (texel.a < 0.5)
        discard;
    bool foliage = vSurface >= firstFoliage;
    vec3 normal = vNormalDepth.xyz * (foliage || gl_FrontFacing ? 1.0 : -1.0);
    // Each leaf has its own shade; tilting it by that shade makes single leaves catch the sun.
    normal = normalize(normal + (foliage ? (texel.r - 0.86) * vec3(1.3, -1.1, 1.6) : vec3(0.0)));
    emit(vColour.rgb * texel.rgb * 1.06, vColour.a, normal, foliage ? FOLIAGE : SOLID, vNormalDepth.w);
}
