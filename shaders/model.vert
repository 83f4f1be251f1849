layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 colour;
layout(location = 4) in float surface;
layout(location = 5) in float openness;
layout(location = 6) in vec4 place; // The base, and the shear along x.
layout(location = 7) in vec3 scale;
layout(location = 8) in vec2 turn; // Cosine and sine.
layout(location = 9) in vec3 tint;

uniform mat4 viewProjection;
uniform mat3 normalSpace;

out vec4 vColour;
out vec4 vNormalDepth;
out vec2 vUv;
flat out float vSurface;

vec3 turned(vec3 v) {
    return vec3(v.x * turn.x - v.y * turn.y, v.x * turn.y + v.y * turn.x, v.z);
}

void main() {
    vec3 local = position * scale;
    local.z += local.x * place.w;
    gl_Position = viewProjection * vec4(place.xyz + turned(local), 1.0);
    vColour = vec4(colour.rgb * tint, openness);
    vNormalDepth = vec4(normalSpace * turned(normal), gl_Position.w);
    vUv = uv;
    vSurface = surface;
}
