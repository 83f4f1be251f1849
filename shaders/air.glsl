// The light of the sun and the sky, shared by the passes that need it. Colours are linear.

uniform vec3 eye;
uniform mat3 toRay; // From (x, y, 1) on the screen's unit square to a ray that is one metre deep.
uniform vec3 toSun;
uniform vec3 sunColour;
uniform vec3 skylight;
uniform vec3 zenithColour;
uniform vec3 horizonColour;
uniform sampler2D noise;
uniform sampler2DShadow shadows; // The whole site on the left, and the ground near the camera on the right.
uniform mat4 toWideShadow;
uniform mat4 toNearShadow;
uniform vec2 shadowTexelMetres; // Wide, near.

float fallOff(float from, float to, float value) {
    return 1.0 - smoothstep(from, to, value);
}

// A shoulder that leaves the middle tones as they are, a square root for the screen's curve, and a little
// contrast.
vec3 toneMapped(vec3 light) {
    vec3 shown = min(sqrt(light * inversesqrt(1.0 + light * light * 0.8)), 1.0);
    shown = mix(shown, vec3(dot(shown, vec3(0.3, 0.55, 0.15))), 0.08);
    return mix(shown, shown * shown * (3.0 - 2.0 * shown), 0.16);
}

vec3 hazeColour(vec3 direction) {
    float towardSun = max(dot(direction, toSun), 0.0);
    towardSun *= towardSun;
    return horizonColour + sunColour * (0.2 * towardSun * towardSun);
}

vec3 skyColour(vec3 direction) {
    float height = max(direction.z, 0.0);
    float low = 1.0 - height;
    low *= low;
    vec3 sky = mix(zenithColour, hazeColour(direction), low * low * low);
    vec2 overhead = direction.xy / (height + 0.16);
    float mass = textureLod(noise, overhead * 0.13 + 0.31, 0.0).g;
    float billows = textureLod(noise, overhead * 0.47, 0.0).g;
    float cloud = 0.72 * mass + 0.28 * billows;
    float shade = smoothstep(0.54, 0.72, cloud);
#if defined(SKY)
    cloud += 0.09 * (textureLod(noise, overhead * 1.6, 0.0).g - 0.5);
    // A cloud is bright on its upper side, and grey where more of it lies above.
    float above = textureLod(noise, overhead * 0.122 + 0.31, 0.0).g;
    shade = clamp(0.5 * shade + 0.15 + 3.2 * (above - mass) - 1.1 * (billows - 0.5), 0.0, 1.0);
#endif
    vec3 lit = horizonColour * mix(0.85, 0.62, shade) + sunColour * mix(0.95, 0.1, sqrt(shade));
    return mix(sky, lit, smoothstep(0.51, 0.585, cloud) * smoothstep(0.01, 0.14, height) * 0.94);
}

// 1 in full sun. `away` is the direction in which to step off the surface, to keep it from shading itself.
float sunlit(vec3 place, vec3 away) {
    vec3 near = (toNearShadow * vec4(place + away * shadowTexelMetres.y, 1.0)).xyz;
    vec3 wide = (toWideShadow * vec4(place + away * shadowTexelMetres.x, 1.0)).xyz;
    bool isNear = max(abs(near.x), abs(near.y)) < 0.99;
    vec3 at = clamp(isNear ? near : wide, -0.998, 0.998) * vec3(0.25, 0.5, 0.5) + vec3(isNear ? 0.75 : 0.25, 0.5, 0.5);
#if defined(REFINED)
    // Two taps, turned a quarter from one pixel to the next; the pixels are averaged later.
    vec2 tap = mod(gl_FragCoord.x + gl_FragCoord.y, 2.0) < 0.5 ? vec2(0.9, 0.35) : vec2(-0.35, 0.9);
    vec3 spread = vec3(tap / vec2(2.0 * SHADOW_PIXELS, SHADOW_PIXELS), 0.0);
    return 0.5 * (texture(shadows, at + spread) + texture(shadows, at - spread));
#else
    return texture(shadows, at);
#endif
}
