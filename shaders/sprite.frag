uniform sampler2D spriteColours;
uniform sampler2D spriteNormals;
uniform float dither; // 1 when four pixels will be averaged into one.

flat in vec4 vToTile;
flat in vec4 vCentreTile;
flat in vec4 vTintLevel;
flat in vec4 vRightDepth;
flat in vec3 vToEye;
flat in vec3 vGround;

void main() {
    vec2 offset = gl_FragCoord.xy - vCentreTile.xy;
    vec2 inTile = clamp(vec2(dot(offset, vToTile.xy), dot(offset, vToTile.zw)), -0.49, 0.49);
    vec2 uv = vCentreTile.zw + inTile / TILES;
    vec4 colour = textureLod(spriteColours, uv, vTintLevel.w);
    float order = fract(dot(floor(gl_FragCoord.xy), vec2(0.5, 0.0)) + mod(floor(gl_FragCoord.y), 2.0) * 0.75);
    if (colour.a < mix(0.3, 0.1 + 0.7 * order, dither))
        discard;
    vec4 shape = textureLod(spriteNormals, uv, vTintLevel.w) / colour.a;
    vec2 lean = shape.xy * 2.0 - 1.0;
    vec3 right = vec3(vRightDepth.xy, 0.0);
    vec3 up = cross(vToEye, right) * sign(vToTile.x * vToTile.w - vToTile.y * vToTile.z);
    vec3 normal = right * lean.x + up * lean.y + vToEye * sqrt(max(1.0 - dot(lean, lean), 0.0));
    // Neighbours hide the sky from the lower part of a crown.
    float height = up.z * inTile.y + vToEye.z * (0.5 - shape.w);
    float openness = shape.z * mix(min(1.0, 1.25 * vGround.z), 1.0, clamp(height * 2.8, 0.0, 1.0));
    emit(colour.rgb / colour.a * vTintLevel.rgb, openness, normalize(normal + vec3(vGround.xy, 0.0)), FOLIAGE,
         vRightDepth.z + (shape.w - 0.5) * vRightDepth.w);
}
