// The first pass writes what each pixel shows; light.frag lights it once, however many leaves were drawn over it.

const float SOLID = 0.0;
const float GROUND = 1.0 / 3.0;
const float FOLIAGE = 2.0 / 3.0;
const float WATER = 1.0;

#if defined(SHADOW)
void emit(vec3 colour, float openness, vec3 normal, float material, float depth) {}
#else
layout(location = 0) out vec4 colourOut;
layout(location = 1) out vec4 normalOut;
layout(location = 2) out float depthOut;

// `colour` is sRGB, and `depth` is metres along the camera's axis.
void emit(vec3 colour, float openness, vec3 normal, float material, float depth) {
#if defined(BAKE)
    // A sprite: alpha is cover, and depth runs from 0 at the front of its sphere to 1 at the back.
    colourOut = vec4(colour, 1.0);
    normalOut = vec4(normal.xy * 0.5 + 0.5, openness, gl_FragCoord.z);
#else
    colourOut = vec4(colour, openness);
    normalOut = vec4(normal * 0.5 + 0.5, material);
    depthOut = depth;
#endif
}
#endif
