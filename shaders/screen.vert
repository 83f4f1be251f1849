// One triangle that covers the screen, on the far plane.

out vec2 vScreen;

void main() {
    vScreen = vec2(gl_VertexID == 1 ? 2.0 : 0.0, gl_VertexID == 2 ? 2.0 : 0.0);
    gl_Position = vec4(vScreen * 2.0 - 1.0, 1.0, 1.0);
}
