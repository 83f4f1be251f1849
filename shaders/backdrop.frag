// What lies behind the model. From the air it stands on a pale floor; from the ground, in hazy open country.

uniform float floorLevel;
uniform float floorMetres; // The range at which the floor is half lost in haze.
uniform float immersion;   // 0 from the air and 1 on foot.
uniform vec3 floorColour;
uniform vec3 countryColour;
uniform sampler2D floorShade;
uniform vec4 shadedFloor; // The corner and the size, in metres, of what `floorShade` covers.

in vec2 vScreen;
out vec4 result;

// Far hills, then a line of woods.
vec3 withSkyline(vec3 light, vec3 direction, vec3 haze, vec3 country) {
    vec2 bearing = normalize(direction.xy + 1e-6);
    float hills = 0.13 * textureLod(noise, bearing * 0.21, 0.0).g - 0.025;
    float woods = 0.05 * textureLod(noise, bearing * 1.7, 0.0).g + 0.002;
    float above = step(0.0, direction.z) * immersion;
    light = mix(light, haze * vec3(0.55, 0.62, 0.68), above * fallOff(-0.001, 0.001, direction.z - hills));
    return mix(light, mix(country * 0.45, haze, 0.12), above * fallOff(-0.0007, 0.0007, direction.z - woods));
}

void main() {
    vec3 direction = normalize(toRay * vec3(vScreen, 1.0));
    vec3 haze = hazeColour(direction);
    vec3 daylight = skylight + sunColour * toSun.z;
    float range = (eye.z - floorLevel) / max(-direction.z, 1e-4);
    vec3 place = eye + direction * range;
    vec3 ground = mix(floorColour, countryColour, immersion);
    vec3 light = ground * mix(daylight, 0.8 * skylight, 0.8 * (1.0 - sunlit(place, toSun * 2.0)));
    vec2 onShade = clamp((place.xy - shadedFloor.xy) / shadedFloor.zw, 0.005, 0.995);
    light *= 1.0 - 0.62 * textureLod(floorShade, onShade, 0.0).r;
    float lost = range * range / (range * range + floorMetres * floorMetres);
    // From the air the floor fades into the colour of the sky, as a studio's backcloth would.
    vec3 cloth = mix(haze, zenithColour, 0.5 * fallOff(-0.3, 0.0, direction.z) * min(1.0, 2.0 * toSun.z));
    vec3 distant = mix(cloth, mix(countryColour * daylight * 0.45, haze, 0.12), immersion);
    light = mix(light, distant, smoothstep(0.15, 0.8, lost));
#if defined(SKY)
    // Fields and copses, which the low angle draws out into bands.
    float wooded = smoothstep(0.45, 0.55, textureLod(noise, place.xy / (3.0 * floorMetres + range), 0.0).g);
    light *= 1.0 + immersion * (0.25 - 0.5 * wooded) * vec3(1.0, 0.85, 0.5);
    vec3 sky = skyColour(direction) + sunColour * 4.0 * smoothstep(0.9995, 0.9999, dot(direction, toSun));
    light = withSkyline(direction.z < 0.0 ? light : sky, direction, haze, countryColour * daylight);
#endif
    result = vec4(toneMapped(light), 0.0);
}
