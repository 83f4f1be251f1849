uniform sampler2D colours;
uniform sampler2D normals;
uniform sampler2D depths;
uniform float hazeMetres;
uniform float snow;
uniform float adaptation; // How much the eye has opened to the shade that it stands in.

in vec2 vScreen;
out vec4 result; // Alpha is the share that the water's reflection takes.

const vec3 UNDER_LEAVES = vec3(1.5, 1.3, 0.7);
const vec3 LEAF_GLOW = vec3(0.99, 1.0, 0.92);
const vec3 BOUNCE = vec3(0.26, 0.25, 0.18);

#if defined(REFINED)
// How much of the sky the surfaces close by hide. Each of a pixel's four samples looks four other ways.
float crevice(vec3 offset, float depth, vec3 normal) {
    float radius = 0.7 + 0.006 * depth;
    vec2 reach = min(radius / (depth * vec2(length(toRay[0]), length(toRay[1]))), 0.06);
    vec2 parity = mod(floor(gl_FragCoord.xy), 2.0);
    vec2 way = mix(mix(vec2(1.0, 0.0), vec2(0.707, 0.707), parity.x),
                   mix(vec2(0.38, 0.92), vec2(0.92, 0.38), parity.x), parity.y);
    float hidden = 0.0;
    for (int tap = 0; tap < 4; ++tap) {
        way = vec2(-way.y, way.x);
        vec2 there = vScreen + way * reach * (0.15 + 0.85 * fract(0.25 * float(tap) + dot(parity, vec2(0.56, 0.37))));
        vec3 to = toRay * vec3(there, 1.0) * textureLod(depths, there, 0.0).r - offset;
        float gap = length(to) + 1e-3;
        hidden += max(dot(to, normal) / gap - 0.22, 0.0) * fallOff(radius, 2.5 * radius, gap);
    }
    return min(0.55 * hidden, 0.7);
}
#else
float crevice(vec3 offset, float depth, vec3 normal) {
    return 0.06;
}
#endif

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 surface = texelFetch(colours, pixel, 0);
    vec4 shape = texelFetch(normals, pixel, 0);
    float depth = texelFetch(depths, pixel, 0).r;
    vec3 offset = toRay * vec3(vScreen, 1.0) * depth;
    float range = length(offset);
    vec3 direction = offset / range;
    vec3 normal = shape.xyz * 2.0 - 1.0;
    float water = step(0.83, shape.a);
    float foliage = step(0.5, shape.a) - water;
    float solid = step(shape.a, 0.16);
    float openness = surface.a;

    vec3 albedo = surface.rgb * surface.rgb;
    float holdsSnow = solid + foliage * step(surface.r, surface.g) * 0.7;
    albedo = mix(albedo, vec3(0.8, 0.84, 0.9), snow * holdsSnow * smoothstep(0.6, 0.8, normal.z * openness));

    float sun = sunlit(eye + offset + toSun * (0.35 * foliage), mix(normal * 1.5 + toSun, toSun * 2.0, foliage));
    float facing = dot(normal, toSun);
    // Leaves scatter light round the crown, and glow with the sun behind them.
    float leafy = (max(facing * 0.75 + 0.35, 0.0) + 0.35 * max(dot(direction, toSun), 0.0)) * (0.22 + 0.88 * openness);
    vec3 direct = sunColour * mix(vec3(max(facing, 0.0) * sun), LEAF_GLOW * leafy * (0.08 + 0.84 * sun), foliage);
    vec3 ambient = mix(BOUNCE * (sunColour * toSun.z + skylight), skylight, normal.z * 0.4 + 0.6) * openness;
    ambient *= (1.0 + (adaptation - 1.0) * UNDER_LEAVES) * (1.0 + 0.3 * solid);
    float hidden = crevice(offset, depth, normal) * (1.0 - water) * (1.0 - 0.45 * foliage);
    vec3 light = albedo * (direct * (1.0 - 0.3 * solid - 0.4 * hidden) + ambient * (1.05 - hidden));

    float glint = max(dot(normalize(toSun - direction), normal), 0.0);
    light += sunColour * (water * sun * smoothstep(0.992, 1.0, glint) * 0.5);
    float grazing = 1.0 - clamp(-direction.z, 0.0, 1.0);
    float mirror = water * (0.22 + 0.62 * grazing * grazing * grazing);

    float haze = range / (range + hazeMetres) * range / (range + 120.0);
    result = vec4(toneMapped(mix(light, hazeColour(direction), haze)), mirror);
}
