// A distant plant is one point, which shows a picture of its mesh taken from about the same elevation.

layout(location = 0) in vec3 centre;
layout(location = 1) in vec2 size;  // Metres across and up. A negative width mirrors the picture.
layout(location = 2) in float tile; // The first of the plant's pictures in the atlas.
layout(location = 3) in vec3 tint;

uniform mat4 viewProjection;
uniform vec4 eye; // A position, or a direction when w is 0.
uniform vec3 cameraRight;
uniform vec3 cameraUp;
uniform vec2 viewport;
uniform vec2 viewportCorner;
uniform float focalPixels;
uniform sampler2D groundRelief;
uniform vec2 extent;

flat out vec4 vToTile;     // From pixels off the centre to the tile's square, as a 2 x 2 matrix.
flat out vec4 vCentreTile; // The centre in pixels, and the tile's middle in the atlas.
flat out vec4 vTintLevel;
flat out vec4 vRightDepth; // The picture's level x axis, the centre's depth, and the sphere's diameter.
flat out vec3 vToEye;
flat out vec3 vGround; // The slope that the plant is lit by, and the openness of the ground at its foot.

void main() {
    vec3 toEye = normalize(eye.xyz - centre * eye.w);
    vec3 right = normalize(vec3(-toEye.y, toEye.x, 0.0) + 0.02 * cameraRight);
    vec3 up = cross(toEye, right);
    vec4 clip = viewProjection * vec4(centre, 1.0);
    float width = abs(size.x);
    vec2 pixels = vec2(width, mix(size.y, width, toEye.z * toEye.z)) * focalPixels / clip.w;
    vec2 screenUp = normalize(vec2(dot(up, cameraRight), dot(up, cameraUp)));
    vToTile = vec4(vec2(screenUp.y, -screenUp.x) / (pixels.x * sign(size.x)), screenUp / pixels.y);

    float elevation = clamp(floor(asin(toEye.z) / radians(90.0) * ELEVATIONS), 0.0, ELEVATIONS - 1.0);
    float index = tile + elevation + 0.5;
    vec2 onScreen = clip.xy / clip.w;
    vCentreTile = vec4(viewportCorner + (onScreen * 0.5 + 0.5) * viewport,
                       (floor(vec2(mod(index, TILES), index / TILES)) + 0.5) / TILES);
    vTintLevel = vec4(tint, clamp(log2(TILE_PIXELS / pixels.y) - 0.2, 0.0, 4.0));
    vRightDepth = vec4(right.xy * sign(size.x), clip.w, width * size.y / max(width, size.y));
    vToEye = toEye;
    // From far off, single crowns are lost and it is the lie of the canopy that takes the light.
    vec4 relief = textureLod(groundRelief, vec2(centre.x, extent.y - centre.y) / extent, 0.0);
    vGround = vec3((relief.xy - 0.5) * 5.0 * smoothstep(0.0, 1.0, clip.w / 2000.0), relief.a);

    // Drawn a little in front of its centre, so that sloping ground does not cut it.
    vec4 front = viewProjection * vec4(centre + toEye * (0.25 * width * eye.w), 1.0);
    // A point whose centre is off the screen would be dropped whole.
    gl_Position = vec4(clamp(onScreen, -0.9999, 0.9999), front.z / front.w, 1.0);
    gl_PointSize = max(pixels.x, pixels.y);
}
