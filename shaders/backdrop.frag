// What lies behind the model. From the air it stands on a pale floor; from the ground, in hazy open country.

uniform float floorLevel;
uniform float floorMetres; // The range at which the floor is half lost in haze.
uniform float immersion;   // 0 from the air and 1 on foot.
uniform vec3 countryColour;

in vec2 vScreen;
out vec4 result;

const vec3 FLOOR = vec3(0.6, 0.585, 0.55);

vec3 withSkyline(vec3 sky, vec3 direction, vec3 haze, vec3 country) {
    vec2 bearing = normalize(direction.xy + 1e-6);
    float hills = 0.075 * textureLod(noise, bearing * 0.13, 0.0).g - 0.008;
    float woods = 0.03 * textureLod(noise, bearing * 1.7, 0.0).g;
    sky = mix(sky, haze * vec3(0.7, 0.78, 0.84), immersion * smoothstep(0.001, -0.001, direction.z - hills));
    return mix(sky, mix(country * 0.6, haze, 0.4), immersion * smoothstep(0.0007, -0.0007, direction.z - woods));
}

void main() {
    vec3 direction = normalize(toRay * vec3(vScreen, 1.0));
    vec3 haze = hazeColour(direction);
    vec3 daylight = skylight + sunColour * toSun.z;
    float range = (eye.z - floorLevel) / max(-direction.z, 1e-4);
    float sun = sunlit(eye + direction * range, toSun * 2.0);
    vec3 floorLight = mix(FLOOR, countryColour, immersion) * mix(daylight, skylight, 0.62 * (1.0 - sun));
    float lost = range * range / (range * range + floorMetres * floorMetres);
    vec3 light = mix(floorLight, haze, lost * (1.0 - 0.6 * immersion));
#if defined(SKY)
    vec3 sky = skyColour(direction) + sunColour * 4.0 * smoothstep(0.9995, 0.9999, dot(direction, toSun));
    light = direction.z < 0.0 ? light : withSkyline(sky, direction, haze, countryColour * daylight);
#endif
    result = vec4(toneMapped(light), 0.0);
}
