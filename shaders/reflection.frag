// What a lake mirrors: the reflected ray is followed through the depths of the finished picture, or ends in the sky.

uniform sampler2D lit;
uniform sampler2D depths;
uniform mat4 viewProjection;
uniform int steps;

in vec4 vPlaceDepth;
out vec4 result;

const float TALLEST_METRES = 45.0;
const float FURTHEST_METRES = 400.0;

void main() {
    vec3 place = vPlaceDepth.xyz;
    vec2 ripple = texture(noise, place.xy / vec2(9.0, 6.0)).ba + texture(noise, place.yx / 47.0).ba - 1.0;
    // The wind ruffles the water in long patches, and leaves the rest calm.
    float ruffled = smoothstep(0.46, 0.66, textureLod(noise, place.xy / vec2(420.0, 170.0), 0.0).g);
    vec3 ray = reflect(normalize(place - eye), normalize(vec3(ripple * (0.03 + 0.05 * ruffled), 1.0)));
    ray.z = max(ray.z, 0.002);
    vec4 start = viewProjection * vec4(place, 1.0);
    vec4 stride = viewProjection * vec4(ray * min(TALLEST_METRES / ray.z, FURTHEST_METRES), 0.0);
    float jitter = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)));

    vec2 hit = vec2(0.0);
    float found = 0.0;
    float lastDepth = start.w;
    for (int i = 0; i < steps; ++i) {
        float along = (float(i) + 0.7 + 0.3 * jitter) / float(steps);
        vec4 clip = start + stride * (along * along);
        hit = clip.xy / clip.w * 0.5 + 0.5;
        float depth = textureLod(depths, hit, 0.0).r;
        // Something much nearer than the ray only hides it from the camera; the ray passes behind.
        if (depth > 0.0 && depth < clip.w - 0.05 && depth > lastDepth - 9.0 - 0.08 * clip.w) {
            found = fallOff(0.98, 1.08, abs(hit.x * 2.0 - 1.0)) * fallOff(0.96, 1.0, hit.y);
            break;
        }
        lastDepth = clip.w;
    }
    vec3 sky =
        toneMapped(mix(skyColour(ray), horizonColour, (0.1 + 0.3 * ruffled) * clamp(1.0 + 2.5 * ripple.x, 0.0, 2.0)));
    result = vec4(mix(sky, textureLod(lit, hit, 0.0).rgb * 0.8, found), 1.0);
}
