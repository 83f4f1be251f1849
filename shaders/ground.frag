// Paths, paving and water are painted on the terrain from their signed distances. Their edges are therefore sharp at
// any range, and there is no second surface to fight the terrain for depth.

uniform sampler2D groundColours;
uniform sampler2D groundEdges;  // Distance outside a path, paving and water; 0.5 on the edge. Then the paving's grain.
uniform sampler2D groundRelief; // The normal's x and y, the water's depth, and the openness to the sky.
uniform sampler2D noise;
uniform vec2 extent;
uniform float edgeRange;
uniform float natural; // 0 for a map of classes, whose colours must stay as they are.
uniform float snow;
uniform vec3 pathColour;

in vec4 vPlaceDepth;

const float KERB_METRES = 0.16;
const float STEP_METRES = 0.5;
const vec2 SLAB_METRES = vec2(1.2, 0.8);
const vec3 PAVING = vec3(0.69, 0.665, 0.595);
const vec3 KERB = vec3(0.66, 0.64, 0.58);
const vec3 SHINGLE = vec3(0.56, 0.53, 0.44);
const vec3 SHALLOWS = vec3(0.3, 0.47, 0.42);
const vec3 DEEPS = vec3(0.1, 0.27, 0.3);

float inside(float distance, float pixel) {
    return clamp(0.5 - distance / pixel, 0.0, 1.0);
}

// Slabs in a running bond, with a darker band round every large square. Fine lines fade out before they alias.
float slabs(vec2 place, float pixel) {
    vec2 cell = place / SLAB_METRES;
    cell.x += 0.5 * floor(cell.y);
    vec2 toJoint = (0.5 - abs(fract(cell) - 0.5)) * SLAB_METRES;
    float joint = inside(min(toJoint.x, toJoint.y) - 0.012, pixel) * min(1.0, 0.03 / pixel);
    vec2 number = floor(cell);
    float shade = fract(dot(number * number.yx + number, vec2(0.137, 0.731))) - 0.5;
    vec2 toBand = abs(fract(place / 7.2 - 0.4 / 7.2 + 0.5) - 0.5) * 7.2;
    float band = inside(min(toBand.x, toBand.y) - 0.4, pixel);
    return (1.0 - 0.3 * joint) * (1.0 + 0.06 * shade * inside(pixel - 0.6, 0.5)) * (1.0 - 0.09 * band);
}

void main() {
    vec2 place = vPlaceDepth.xy;
    vec2 uv = vec2(place.x, extent.y - place.y) / extent;
    vec3 colour = texture(groundColours, uv).rgb;
    vec4 edgeTexel = textureLod(groundEdges, uv, 0.0);
    vec3 edges = (edgeTexel.rgb - 0.5) * (2.0 * edgeRange);
    vec2 grain = normalize(vec2(1.0 - edgeTexel.a, edgeTexel.a) * (1.0 + 0.57 * vec2(edgeTexel.a, 1.0 - edgeTexel.a)));
    vec4 relief = textureLod(groundRelief, uv, 0.0);
    vec4 fine = texture(noise, place / 2.3, -1.0) - 0.5;
    vec4 broad = texture(noise, mat2(0.8, 0.6, -0.6, 0.8) * place / 31.0, -0.5) - 0.5;
    float pixel = clamp(0.7 * sqrt(length(dFdx(place)) * length(dFdy(place))), 0.02, edgeRange);

    // From far off the noise would show how it repeats.
    broad *= 1.0 - 0.65 * smoothstep(0.1, 0.4, pixel);
    float paved = inside(edges.g, pixel);
    float growth = (0.42 * fine.r + 0.16 * fine.g + 0.14 * broad.r + 0.16 * broad.g) * natural * (1.0 - 0.8 * snow);
    vec3 turf = mix(colour, colour.ggg, 0.14) * vec3(0.83, 0.83, 0.82);
    vec3 soft = mix(colour, turf, natural - snow) * (1.0 + growth * vec3(1.25, 1.0, 0.7));
    soft =
        mix(soft, SHINGLE * (1.0 + 0.7 * fine.r), inside(edges.b - 0.45 - 1.2 * broad.r - fine.g * 0.5, 0.4 + pixel));
    float onPath = inside(edges.r, pixel);
    vec3 paving = PAVING * slabs(place * mat2(grain, -grain.y, grain.x), pixel);
    // Where paving slopes into a lake it is laid as steps.
    float riser = inside(abs(fract(edges.b / STEP_METRES) - 0.5) * STEP_METRES - 0.06, pixel);
    paving =
        mix(paving, KERB * (1.0 - 0.45 * riser * min(1.0, 0.2 / pixel)), inside(edges.b - 3.7 * STEP_METRES, pixel));
    colour = mix(soft, paving * (1.0 + 0.07 * fine.r + 0.06 * broad.g), paved);

    vec3 gravel = pathColour * (0.93 + 0.22 * fine.r + 0.05 * broad.r + 0.07 * broad.g);
    colour = mix(colour, gravel, onPath * (1.0 - paved * inside(edges.b - 3.7 * STEP_METRES, pixel)));
    float hard = min(edges.r, edges.g);
    float kerb = max(inside(abs(hard + 0.5 * KERB_METRES) - 0.5 * KERB_METRES, pixel),
                     0.8 * inside(abs(edges.r) - KERB_METRES, pixel) * paved);
    colour = mix(colour, KERB * (1.0 + 0.1 * fine.g), kerb * min(1.0, 1.5 * KERB_METRES / pixel));
    // The turf stands a little above the kerb, and shades its edge.
    colour *= 1.0 - 0.3 * inside(abs(hard - 0.04) - 0.04, pixel) * min(1.0, 0.12 / pixel);

    float wet = inside(edges.b, pixel);
    colour *= 1.0 - 0.25 * inside(edges.b - 0.15, 0.25 + pixel);
    vec3 body = mix(SHALLOWS, DEEPS, smoothstep(0.0, 1.0, relief.b));
    colour = mix(colour, mix(0.72 * SHINGLE, body, inside(edges.b + 0.5, 1.4)), wet);

    vec2 lean = (relief.xy - 128.0 / 255.0) * 2.0;
    lean += (fine.ba * 0.3 * (1.0 - 0.7 * snow) + broad.ba * 0.16) * natural * (1.0 - max(paved, onPath));
    lean = mix(lean, fine.ba * 0.1 + broad.ba * 0.1, wet);
    vec3 normal = vec3(lean, sqrt(max(1.0 - dot(lean, lean), 0.0)));
    emit(colour, relief.a, normal, wet > 0.5 ? WATER : GROUND, vPlaceDepth.w);
}
