uniform sampler2D colours;
uniform sampler2D normals;
uniform sampler2D depths;
uniform float hazeMetres;
uniform float snow;

in vec2 vScreen;
out vec4 result; // Alpha is the share that the water's reflection takes.

const vec3 BOUNCE = vec3(0.2, 0.19, 0.12);

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 surface = texelFetch(colours, pixel, 0);
    vec4 shape = texelFetch(normals, pixel, 0);
    vec3 offset = toRay * vec3(vScreen, 1.0) * texelFetch(depths, pixel, 0).r;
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
    float leafy = (max(facing * 0.75 + 0.35, 0.0) + 0.35 * max(dot(direction, toSun), 0.0)) * (0.35 + 0.75 * openness);
    vec3 direct = sunColour * mix(max(facing, 0.0) * sun, leafy * (0.1 + 0.9 * sun), foliage) * mix(vec3(1.0), vec3(1.12, 1.1, 0.8), foliage);
    vec3 ambient = mix(BOUNCE * (sunColour * toSun.z + skylight), skylight, normal.z * 0.4 + 0.6) * openness;
    vec3 light = albedo * (direct + ambient);

    float glint = max(dot(normalize(toSun - direction), normal), 0.0);
    light += sunColour * (water * sun * smoothstep(0.992, 1.0, glint) * 0.5);
    float grazing = 1.0 - clamp(-direction.z, 0.0, 1.0);
    float mirror = water * (0.16 + 0.66 * grazing * grazing * grazing);

    float haze = range / (range + hazeMetres);
    result = vec4(toneMapped(mix(light, hazeColour(direction), haze)), mirror);
}
