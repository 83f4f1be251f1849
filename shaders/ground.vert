layout(location = 0) in vec3 position;

uniform mat4 viewProjection;

out vec4 vPlaceDepth;

void main() {
    gl_Position = viewProjection * vec4(position, 1.0);
    vPlaceDepth = vec4(position, gl_Position.w);
}
