uniform sampler2DArray surfaces;
uniform float firstFoliage;
uniform float firstBand;

in vec4 vColour;
in vec4 vNormalDepth;
in vec2 vUv;
flat in float vSurface;

void main() {
    vec4 texel = texture(surfaces, vec3(vUv, vSurface));
    bool foliage = vSurface >= firstFoliage;
    // A card of leaves that is seen edge-on would show as a streak, so it thins out as it turns away.
    vec2 across = dFdx(vUv);
    vec2 up = dFdy(vUv);
    float squareness = abs(across.x * up.y - across.y * up.x) / (dot(across, across) + dot(up, up) + 1e-12);
    bool card = foliage && vSurface < firstBand;
    if (texel.a * (card ? min(1.0, squareness * 2.6) : 1.0) < 0.5)
        discard;
    vec3 normal = vNormalDepth.xyz * (foliage || gl_FrontFacing ? 1.0 : -1.0);
    // Each leaf has its own shade; tilting it by that shade makes single leaves catch the sun.
    normal = normalize(normal + (foliage ? (texel.r - 0.86) * vec3(1.3, -1.1, 1.6) : vec3(0.0)));
    emit(vColour.rgb * texel.rgb * 1.06, vColour.a, normal, foliage ? FOLIAGE : SOLID, vNormalDepth.w);
}
